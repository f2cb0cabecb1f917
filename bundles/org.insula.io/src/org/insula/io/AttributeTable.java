package org.insula.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.insula.core.Json;

/**
 * A CSV table of attributes, with a row for each object. A column is numeric or true-or-false if
 * all its cells are; an empty cell is null.
 *
 * @param idColumn the column that names the object
 */
public record AttributeTable(String idColumn, List<String> columns, List<Row> rows) {
  private static final long MOST_BYTES = 512L << 20;
  private static final int SAMPLE_ROWS = 50;
  private static final Pattern INTEGER = Pattern.compile("-?(0|[1-9]\\d{0,17})");
  private static final Pattern DECIMAL =
      Pattern.compile("-?(0|[1-9]\\d{0,17})([.,]\\d+)?([eE][-+]?\\d{1,2})?");
  private static final Pattern THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2},\\d{3}");

  /**
   * One row.
   *
   * @param fault why it cannot be used, or empty
   */
  public record Row(long line, String id, Map<String, Object> values, String fault) {}

  /** The ways to write thousands. One cell with a fraction must show which sign is which. */
  private enum Grouping {
    COMMAS("[, \u00A0\u202F']", "."),
    POINTS("[. \u00A0\u202F']", ",");

    private final String thousands;
    private final String point;
    private final Pattern number;

    Grouping(String thousands, String point) {
      this.thousands = thousands;
      this.point = point;
      number =
          Pattern.compile(
              "-?(0|[1-9]\\d*|[1-9]\\d{0,2}(" + thousands + "\\d{3})+)(\\" + point + "\\d+)?");
    }

    boolean fits(List<String> cells) {
      return cells.stream().allMatch(number.asMatchPredicate())
          && cells.stream()
              .anyMatch(
                  cell -> cell.contains(point) && !cell.replaceAll(thousands, "").equals(cell));
    }

    Object parse(String cell) {
      return Double.valueOf(cell.replaceAll(thousands, "").replace(',', '.'));
    }
  }

  private record Cells(long line, List<String> texts) {
    String text(int column) {
      return column < texts.size() ? texts.get(column) : "";
    }

    /** Spreadsheets pad a title with empty cells, so those do not count. */
    int width() {
      int width = texts.size();
      while (width > 0 && texts.get(width - 1).isBlank()) {
        width--;
      }
      return width;
    }
  }

  /** Reads any common separator and encoding. The id is in {@code idField}, in "id", or first. */
  public static AttributeTable read(InputFile file, Optional<String> idField) throws IOException {
    if (Files.size(file.path()) > MOST_BYTES) {
      throw file.refusal("a table may have at most 512 MB. Split it.");
    }
    String text =
        decode(Files.readAllBytes(file.path())).replaceFirst("^\uFEFF?(\"?sep=.\"?(?=\\R))?", "");
    char separator =
        ",;\t|"
            .chars()
            .mapToObj(sign -> (char) sign)
            .max(Comparator.comparingInt(sign -> evenness(text, sign)))
            .orElse(',');
    List<Cells> records = new ArrayList<>();
    try {
      parse(text, separator, Integer.MAX_VALUE, records);
    } catch (IOException | UncheckedIOException e) {
      throw file.refusal("not a readable table: " + e.getMessage());
    }
    // Titles and headings over groups of columns are narrower than the table.
    int usual =
        records.stream()
            .mapToInt(Cells::width)
            .sorted()
            .skip(records.size() / 2)
            .findFirst()
            .orElse(0);
    int header =
        IntStream.range(0, records.size())
            .filter(row -> records.get(row).width() >= Math.max(2, usual))
            .findFirst()
            .orElseThrow(
                () ->
                    file.refusal(
                        "a table needs a header with an id column and at least one more."));
    List<String> columns = names(records.get(header));
    int idIndex =
        idField.flatMap(name -> find(columns, name)).or(() -> find(columns, "id")).orElse(0);
    return new AttributeTable(
        columns.get(idIndex),
        columns,
        rows(records.subList(header + 1, records.size()), columns, idIndex, separator));
  }

  private static String decode(byte[] bytes) {
    try {
      return TextEncoding.of(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUnicode) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  /** Scores a separator by how many of the first rows it cuts into the same number of cells. */
  private static int evenness(String text, char separator) {
    List<Cells> sample = new ArrayList<>();
    try {
      parse(text, separator, SAMPLE_ROWS, sample);
    } catch (IOException | UncheckedIOException wrongSeparator) {
      // A quote left open spoils only the rows after it; the full reading reports it.
      sample.add(new Cells(0, List.of()));
    }
    return sample.stream()
        .filter(row -> row.texts().size() > 1)
        .collect(Collectors.groupingBy(row -> row.texts().size(), Collectors.counting()))
        .entrySet()
        .stream()
        .mapToInt(same -> (int) (1000 * same.getValue() + Math.min(999, same.getKey())))
        .max()
        .orElse(0);
  }

  private static void parse(String text, char separator, int most, List<Cells> records)
      throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        Cells cells = new Cells(parser.getCurrentLineNumber(), record.toList());
        if (cells.width() > 0) {
          records.add(cells);
        }
        if (records.size() == most) {
          return;
        }
      }
    }
  }

  private static List<String> names(Cells header) {
    List<String> names = new ArrayList<>();
    for (int column = 0; column < header.width(); column++) {
      String name = header.text(column).strip();
      names.add(name.isEmpty() || names.contains(name) ? name + "_" + (column + 1) : name);
    }
    return names;
  }

  private static Optional<Integer> find(List<String> columns, String name) {
    return IntStream.range(0, columns.size())
        .filter(column -> columns.get(column).equalsIgnoreCase(name))
        .boxed()
        .findFirst();
  }

  private static List<Row> rows(
      List<Cells> records, List<String> columns, int idIndex, char separator) {
    // A row of units has no id, and must not turn its columns into text.
    List<Cells> named = records.stream().filter(row -> !row.text(idIndex).isEmpty()).toList();
    List<Function<String, Object>> types =
        IntStream.range(0, columns.size())
            .mapToObj(
                column ->
                    typeOf(
                        named.stream()
                            .map(row -> row.text(column))
                            .filter(cell -> !cell.isEmpty())
                            .toList(),
                        separator))
            .toList();
    List<Row> rows = new ArrayList<>();
    for (Cells cells : records) {
      Map<String, Object> values = new LinkedHashMap<>();
      for (int column = 0; column < columns.size(); column++) {
        String cell = cells.text(column);
        if (column != idIndex) {
          values.put(
              columns.get(column),
              cell.isEmpty() || cells.text(idIndex).isEmpty()
                  ? Json.NULL
                  : types.get(column).apply(cell));
        }
      }
      String fault = cells.width() > columns.size() ? "it has more cells than the header" : "";
      rows.add(new Row(cells.line(), cells.text(idIndex), values, fault));
    }
    return rows;
  }

  private static Function<String, Object> typeOf(List<String> cells, char separator) {
    if (cells.stream().allMatch(INTEGER.asMatchPredicate())) {
      return Long::valueOf;
    }
    // Between commas, 1,234 may be a thousand or a fraction, so it stays text.
    boolean ambiguous = separator == ',' && cells.stream().anyMatch(THOUSANDS.asMatchPredicate());
    if (!ambiguous && cells.stream().allMatch(DECIMAL.asMatchPredicate())) {
      return cell -> Double.valueOf(cell.replace(',', '.'));
    }
    for (Grouping grouping : Grouping.values()) {
      if (grouping.fits(cells)) {
        return grouping::parse;
      }
    }
    if (cells.stream()
        .allMatch(cell -> cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false"))) {
      return Boolean::valueOf;
    }
    return cell -> cell;
  }
}
