package org.insula.io.gis;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.insula.core.Attributes;
import org.insula.io.ReadOptions;

/**
 * Finds the ids and names of a layer's features. A row number is no id: it changes with each
 * edition.
 */
final class Identities {
  private static final Pattern ID =
      Names.anyOf("id *id ident* uuid guid cleabs bin uprn gid kod refcat");
  private static final Pattern JUST_ID = Names.anyOf("id gml_id");
  private static final Pattern ROW_NUMBER =
      Names.anyOf("fid ogc_fid oid object_id row* index valid grid centroid");
  private static final Pattern NAME =
      Names.anyOf(
          "name nom naam nombre nome nazev nazwa navn namn nimi bezeichnung название имя 名称 名前 이름 (bldg|building|street|st|road|full)_name");

  private final String idField;
  private final String nameField;
  private final boolean usesOwnIds;

  Identities(Sample sample, Choices choices) {
    usesOwnIds =
        choices.given(ReadOptions.ID_FIELD).isEmpty()
            && sample.rows().stream().anyMatch(row -> !row.id().isEmpty());
    idField =
        choices.field(
            ReadOptions.ID_FIELD,
            () ->
                usesOwnIds
                    ? ""
                    : choices.fieldsNamed(ID, ROW_NUMBER).stream()
                        .filter(
                            field ->
                                isUnique(sample, field)
                                    && (choices.isJust(field, JUST_ID)
                                        || !countsRows(sample, row -> text(row, field))))
                        .min(Comparator.comparing(field -> !choices.isJust(field, JUST_ID)))
                        .orElse(""));
    nameField = choices.first(NAME, ROW_NUMBER, field -> choices.isJust(field, NAME));
  }

  String id(Row row) {
    return usesOwnIds || idField.isEmpty() ? row.id() : text(row, idField);
  }

  String name(Row row) {
    return text(row, nameField);
  }

  static String text(Row row, String field) {
    // Tables with no integer type hold 12 as 12.0.
    if (row.values().get(field) instanceof Double number && number == number.longValue()) {
      return Long.toString(number.longValue());
    }
    return new Attributes(row.values()).text(field);
  }

  /** Real ids are repeated now and then, where an object was split; import tells those apart. */
  private static boolean isUnique(Sample sample, String field) {
    return sample.rows().stream()
            .map(row -> text(row, field))
            .filter(id -> !id.isBlank())
            .distinct()
            .count()
        >= 0.99 * sample.rows().size();
  }

  private static boolean countsRows(Sample sample, Function<Row, String> value) {
    List<Row> rows = sample.rows();
    return rows.size() > 2
        && IntStream.of(0, 1)
            .anyMatch(
                first ->
                    IntStream.range(0, rows.size())
                        .allMatch(
                            i -> value.apply(rows.get(i)).equals(Integer.toString(first + i))));
  }
}
