package org.insula.io.gis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.insula.core.ObjectClass;
import org.insula.core.Words;
import org.insula.geodesy.ReferenceSystem;
import org.insula.io.Companions;
import org.insula.io.Layer;
import org.insula.io.LayerSink;
import org.insula.io.ReadOptions;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.TopologyException;

/**
 * Takes the rows of one layer in any format. It holds back the first, to guess from them, and
 * streams the rest.
 */
final class VectorLayer {
  private static final int SAMPLE_ROWS = 3000;
  private static final int SAMPLE_VALUES = 500_000;
  private static final int MOST_LOOSE_WALLS = 100_000;
  private static final String SKIP = "skip";

  private final Reading reading;
  private final String name;
  private final String key;
  private final Function<Sample, String> system;
  private final Optional<Theme> theme;
  private final List<Row> held = new ArrayList<>();
  private final Map<Row, String> heldFaults = new LinkedHashMap<>();
  private final List<Row> looseWalls = new ArrayList<>();
  private int heldValues;
  private @Nullable Open open;

  private record Open(LayerSink sink, Features features, boolean skipped) {}

  /** Makes a layer whose name, or else its file's, tells what it shows. */
  VectorLayer(Reading reading, String name, Function<Sample, String> system) {
    this(
        reading,
        name,
        system,
        Theme.named(name.isEmpty() ? Companions.stem(reading.file()) : name));
  }

  VectorLayer(
      Reading reading, String name, Function<Sample, String> system, Optional<Theme> theme) {
    this.reading = reading;
    this.name = name;
    this.system = system;
    this.theme = theme;
    key = name.isEmpty() ? Companions.stem(reading.file()) : name;
  }

  /**
   * Adds the row whose geometry {@code decode} makes, or rejects it if that throws {@link
   * BadRecord}.
   */
  void add(
      String place, String id, Map<String, Object> values, Function<Outlines, Geometry> decode) {
    reading.progress().checkCancelled();
    Outlines outlines = new Outlines();
    try {
      add(new Row(place, id, decode.apply(outlines), values, outlines.repairs()));
    } catch (BadRecord fault) {
      reject(place, id, values, String.valueOf(fault.getMessage()));
    }
  }

  void reject(String place, String id, Map<String, Object> values, String cause) {
    Row row = new Row(place, id, Outlines.NOTHING, values, List.of());
    Open known = open;
    if (known != null) {
      reject(known, row, cause);
    } else {
      heldFaults.put(row, cause);
      hold(row);
    }
  }

  void finish() {
    joinWalls(opened());
  }

  void add(Row row) {
    Open known = open;
    if (known != null) {
      route(known, row);
    } else {
      hold(row);
    }
  }

  private void hold(Row row) {
    held.add(row);
    heldValues += row.geometry().getNumPoints() + row.values().size();
    if (held.size() == SAMPLE_ROWS || heldValues > SAMPLE_VALUES) {
      opened();
    }
  }

  private Open opened() {
    Open known = open;
    if (known != null) {
      return known;
    }
    Open made = begin(Sample.of(held));
    open = made;
    for (Row row : held) {
      if (row.geometry().isEmpty() && heldFaults.containsKey(row)) {
        reject(made, row, heldFaults.getOrDefault(row, ""));
      } else {
        route(made, row);
      }
    }
    held.clear();
    heldFaults.clear();
    return made;
  }

  private Open begin(Sample sample) {
    Choices choices = new Choices(reading.options(), key, sample);
    String declared = system.apply(sample);
    if (declared.matches("(?is)(LOCAL_CS|ENGCRS|undefined).*")
        && reading.system(declared).isEmpty()) {
      declared = "";
    }
    boolean skipped = choices.given(ReadOptions.ROLE).filter(SKIP::equals).isPresent();
    Optional<ObjectClass> role =
        choices.given(ReadOptions.ROLE).filter(word -> !skipped).map(this::objectClass);
    Features features =
        new Features(
            sample,
            choices,
            role,
            theme,
            reading.system(declared).map(ReferenceSystem::heightUnitMetres).orElse(1.0));
    if (skipped) {
      choices.report(ReadOptions.ROLE, SKIP);
    } else if (!held.isEmpty()) {
      choices.missing().forEach(field -> complain(field, sample, features));
    }
    Layer layer =
        new Layer(
            name,
            declared,
            false,
            "",
            relevant(choices.made(), features.mainClass()),
            sample.fields());
    return new Open(reading.sink().layer(layer), features, skipped);
  }

  private static Map<String, String> relevant(
      Map<String, String> choices, ObjectClass objectClass) {
    List<String> idle =
        switch (objectClass) {
          case BUILDING -> List.of(ReadOptions.WIDTH_FIELD);
          case TREE, FURNITURE ->
              List.of(ReadOptions.WIDTH_FIELD, ReadOptions.STOREYS_FIELD, ReadOptions.BASE_FIELD);
          default ->
              List.of(ReadOptions.HEIGHT_FIELD, ReadOptions.STOREYS_FIELD, ReadOptions.BASE_FIELD);
        };
    choices.keySet().removeAll(idle);
    return choices;
  }

  /**
   * A field named for every layer is meant for the buildings, and may first occur after the sample.
   */
  private void complain(String field, Sample sample, Features features) {
    String message =
        "The layer "
            + key
            + " has no field "
            + field
            + ". Its fields are: "
            + String.join(", ", sample.fields())
            + ".";
    if (features.mainClass() == ObjectClass.BUILDING) {
      throw reading.file().refusal(message);
    }
    if (reading.options().choices().entrySet().stream()
        .anyMatch(
            choice ->
                choice.getValue().equals(field)
                    && !choice.getKey().equals(ReadOptions.HEIGHT_FIELD))) {
      reading.warn(message);
    }
  }

  private ObjectClass objectClass(String word) {
    try {
      return Words.parse(ObjectClass.class, word);
    } catch (IllegalArgumentException unknown) {
      throw reading
          .file()
          .refusal(
              "\""
                  + word
                  + "\" is no role. Give a class of object, such as building, street, utility or tree, or skip.");
    }
  }

  private void route(Open to, Row row) {
    if (to.skipped) {
      return;
    }
    if (!to.features.isLooseWall(row)) {
      convert(to, row);
      return;
    }
    looseWalls.add(row);
    if (looseWalls.size() == MOST_LOOSE_WALLS) {
      joinWalls(to);
    }
  }

  private void joinWalls(Open to) {
    if (!looseWalls.isEmpty()) {
      LooseWalls.join(looseWalls, row -> convert(to, row));
    }
    looseWalls.clear();
  }

  private static void convert(Open to, Row row) {
    List<String> repairs = new ArrayList<>(row.repairs());
    try {
      to.sink.add(to.features.of(row, repairs), repairs);
    } catch (BadRecord fault) {
      reject(to, row, String.valueOf(fault.getMessage()));
    } catch (TopologyException tangled) {
      reject(to, row, "has an outline too tangled to repair");
    }
  }

  private static void reject(Open to, Row row, String cause) {
    if (to.skipped) {
      return;
    }
    String reason = row.place() + " " + cause + ".";
    Coordinate at = row.geometry().getCoordinate();
    if (at == null) {
      to.sink.reject(to.features.id(row), reason);
    } else {
      to.sink.reject(to.features.id(row), reason, at.x, at.y);
    }
  }
}
