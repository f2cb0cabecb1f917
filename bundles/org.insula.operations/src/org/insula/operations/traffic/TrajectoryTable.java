package org.insula.operations.traffic;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.insula.core.Progress;
import org.insula.io.InputFile;
import org.insula.io.TextEncoding;
import org.insula.operations.CsvLine;

/**
 * Reads CSV of time, id and position, with any common separator and with the columns in any order.
 */
final class TrajectoryTable {
  private static final String SEPARATORS = ",;\t| ";
  private static final int MOST_TITLE_LINES = 50;
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  /** A column, by the names that it may have: the likeliest first, in lower case, letters only. */
  private enum Column {
    TIME("time", "t", "timestamp", "seconds", "datetime", "timesteptime", "timestep", "times"),
    ID(
        "id",
        "vehicleid",
        "vehicle",
        "trackid",
        "tripid",
        "trajectoryid",
        "objectid",
        "agentid",
        "name"),
    X("x", "vehiclex", "easting", "east", "posx", "xm"),
    Y("y", "vehicley", "northing", "north", "posy", "ym"),
    LONGITUDE("lon", "longitude", "lng", "long"),
    LATITUDE("lat", "latitude"),
    Z("z", "vehiclez", "posz", "zm"),
    TYPE("type", "kind", "class", "vehicletype", "vclass", "mode"),
    NOSE("vehicleangle");

    final List<String> names;

    Column(String... names) {
      this.names = List.of(names);
    }
  }

  private final Fixes fixes;
  private final char separator;
  private final int width;
  private final Map<Column, Integer> places = new EnumMap<>(Column.class);

  private TrajectoryTable(Fixes fixes, char separator, String header) {
    this.fixes = fixes;
    this.separator = separator;
    List<String> names =
        Arrays.stream(split(header))
            .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("\\(.*\\)|\\[.*]|[^a-z]", ""))
            .toList();
    width = names.size();
    for (Column column : Column.values()) {
      column.names.stream()
          .filter(names::contains)
          .findFirst()
          .ifPresent(name -> places.put(column, names.indexOf(name)));
    }
  }

  static void read(InputFile file, Fixes fixes, Progress progress) throws IOException {
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(file.open(progress), charsetOf(file)))) {
      for (int line = 1; line <= MOST_TITLE_LINES; line++) {
        String header = Objects.requireNonNullElse(in.readLine(), "");
        for (char separator : SEPARATORS.toCharArray()) {
          TrajectoryTable table = new TrajectoryTable(fixes, separator, header);
          if (table.has(Column.TIME, Column.ID)
              && (table.has(Column.X, Column.Y) || table.has(Column.LONGITUDE, Column.LATITUDE))) {
            table.readRows(in, line, header);
            return;
          }
        }
      }
    }
    throw file.refusal(
        "it is neither SUMO's floating-car XML, nor a table with the header time,id,x,y or time,id,lon,lat.");
  }

  private static Charset charsetOf(InputFile file) throws IOException {
    boolean unicode = file.headText().replaceFirst("\uFFFD$", "").indexOf('\uFFFD') < 0;
    return unicode ? TextEncoding.of(file.head()) : Charset.forName("windows-1252");
  }

  private boolean has(Column one, Column other) {
    return places.containsKey(one) && places.containsKey(other);
  }

  private void readRows(BufferedReader in, int headerLine, String header) throws IOException {
    boolean geographic = has(Column.LONGITUDE, Column.LATITUDE);
    if (geographic) {
      fixes.setGeographic();
    }
    long line = headerLine;
    for (String row = in.readLine(); row != null; row = in.readLine()) {
      line++;
      String[] cells = row.startsWith("# ") || row.equals(header) ? new String[0] : split(row);
      if (isBlank(cells)) {
        continue;
      }
      if (Arrays.stream(cells).skip(width).anyMatch(cell -> !cell.isEmpty())) {
        throw fixes.fault(line, "it has more values than the header has names");
      }
      fixes.add(
          cell(cells, Column.ID),
          cell(cells, Column.TYPE),
          new Fixes.Fix(
              line,
              fixes.seconds(line, decimal(cells, Column.TIME)),
              number(line, cells, geographic ? Column.LONGITUDE : Column.X),
              number(line, cells, geographic ? Column.LATITUDE : Column.Y),
              cell(cells, Column.Z).isEmpty() ? Double.NaN : number(line, cells, Column.Z),
              cell(cells, Column.NOSE).isEmpty() ? Double.NaN : number(line, cells, Column.NOSE)));
    }
  }

  /** SUMO's own converter writes a row with nothing but the time for an empty step. */
  private boolean isBlank(String[] cells) {
    return (cells.length != 1 || cells[0].isEmpty())
        && Stream.of(Column.ID, Column.X, Column.Y, Column.LONGITUDE, Column.LATITUDE)
            .allMatch(column -> cell(cells, column).isEmpty());
  }

  private double number(long line, String[] cells, Column column) {
    return fixes.number(line, column.names.get(0), decimal(cells, column));
  }

  /**
   * Between semicolons a comma is a decimal mark. Elsewhere 1,234 could be either number, and stays
   * as it is.
   */
  private String decimal(String[] cells, Column column) {
    String text = cell(cells, column).replace('\u2212', '-');
    boolean plain = text.indexOf(',') < 0 || text.contains(".");
    return plain || separator != ';' && THOUSANDS.matcher(text).matches()
        ? text
        : text.replace(',', '.');
  }

  private String cell(String[] cells, Column column) {
    int place = places.getOrDefault(column, cells.length);
    return place < cells.length ? cells[place] : "";
  }

  /** A line whose quotes do not pair is one cell. */
  private String[] split(String given) {
    String row = given.replace('\u00a0', ' ');
    row = separator == ' ' ? row.strip().replaceAll(" +", " ") : row;
    if (row.indexOf('"') < 0) {
      return Arrays.stream(row.split(separator == '|' ? "\\|" : String.valueOf(separator), -1))
          .map(String::strip)
          .toArray(String[]::new);
    }
    return CsvLine.cells(row.replace("\uFEFF", ""), separator).orElse(new String[] {row});
  }
}
