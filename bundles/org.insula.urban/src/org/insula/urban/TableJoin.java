package org.insula.urban;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.insula.core.Attributes;
import org.insula.core.Feature;
import org.insula.core.Json;
import org.insula.core.Lineage;
import org.insula.io.AttributeTable;
import org.insula.io.AttributeTable.Row;
import org.insula.io.Measures;
import org.insula.urban.edit.FeatureEdits;

/** Joins the rows of a table to features, by id or by the attribute named like the id column. */
final class TableJoin {
  private static final Set<String> HEIGHT_COLUMNS =
      Set.of("height", "height_m", "hauteur", "hoehe", "höhe", "hoogte", "altura");

  private final String file;
  private final AttributeTable table;
  private final Optional<String> heightColumn;
  private final boolean heightChosen;
  private final Map<String, Row> rows = new HashMap<>();
  private final Set<String> joined = ConcurrentHashMap.newKeySet();

  TableJoin(String file, AttributeTable table, Optional<String> heightField) {
    this.file = file;
    this.table = table;
    heightChosen = heightField.filter(this::hasColumn).isPresent();
    heightColumn =
        table.columns().stream()
            .filter(
                column ->
                    heightChosen
                        ? column.equalsIgnoreCase(heightField.get())
                        : HEIGHT_COLUMNS.contains(column.toLowerCase(Locale.ROOT)))
            .findFirst();
    table.rows().stream()
        .filter(row -> row.fault().isEmpty() && !row.id().isEmpty())
        .forEach(row -> rows.putIfAbsent(row.id(), row));
  }

  String file() {
    return file;
  }

  AttributeTable table() {
    return table;
  }

  Optional<String> heightColumn() {
    return heightColumn;
  }

  boolean hasColumn(String name) {
    return table.columns().stream().anyMatch(name::equalsIgnoreCase);
  }

  /**
   * Adds the feature's row, if it has one, around the values set by hand. Any thread may call it.
   */
  Feature apply(Feature feature) {
    Row row =
        rows.getOrDefault(feature.id(), rows.get(feature.attributes().text(table.idColumn())));
    if (row == null) {
      return feature;
    }
    joined.add(row.id());
    Set<String> setByHand = feature.lineage().setByHand();
    Map<String, Object> values = new LinkedHashMap<>(feature.attributes().values());
    row.values()
        .forEach(
            (name, value) -> {
              if (!setByHand.contains(Lineage.ATTRIBUTE + name)
                  && (value != Json.NULL || !values.containsKey(name))) {
                values.put(name, value);
              }
            });
    Feature result = feature.withAttributes(Attributes.of(values));
    OptionalDouble height = Measures.height(heightColumn.map(row.values()::get).orElse(Json.NULL));
    boolean open = heightChosen || FeatureEdits.hasGuessedHeight(feature);
    return height.isPresent()
            && open
            && !setByHand.contains(Lineage.HEIGHT)
            && FeatureEdits.hasHeight(feature)
        ? FeatureEdits.withHeight(result, height.getAsDouble())
        : result;
  }

  long joinedCount() {
    return joined.size();
  }

  /** Gives the id of each row that joined nothing, and why. */
  void forEachLeftOver(BiConsumer<String, String> action) {
    for (Row row : table.rows()) {
      if (!row.fault().isEmpty()) {
        action.accept(row.id(), "Line " + row.line() + ": " + row.fault() + ".");
      } else if (!joined.contains(row.id())) {
        action.accept(
            row.id(), "Line " + row.line() + ": no object has this " + table.idColumn() + ".");
      } else if (rows.get(row.id()) != row) {
        action.accept(
            row.id(),
            "Line " + row.line() + ": an earlier row has the same " + table.idColumn() + ".");
      }
    }
  }
}
