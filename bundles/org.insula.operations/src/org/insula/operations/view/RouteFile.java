package org.insula.operations.view;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.insula.core.AtomicOutput;
import org.insula.core.Refusal;
import org.insula.io.TextEncoding;
import org.insula.operations.CsvLine;
import org.joml.Vector3d;

/**
 * A route as CSV: a header, then a pose on each row. It is read as spreadsheets save it too: with
 * other separators, decimal commas, a title, or the columns in another order.
 */
public final class RouteFile {
  private static final List<String> COLUMNS =
      List.of("eye_x", "eye_y", "eye_z", "target_x", "target_y", "target_z");
  private static final String HEADER = String.join(",", COLUMNS);
  private static final String SEPARATORS = ",;\t|";
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
  private static final int MOST_BYTES = 128 << 20;

  private final Path file;
  private final List<String> lines;

  private RouteFile(Path file) {
    this.file = file;
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES);
      if (bytes.length == MOST_BYTES) {
        throw new Refusal(file + " is too large to be a route.");
      }
      lines = TextEncoding.decodeHead(bytes).lines().toList();
    } catch (IOException e) {
      throw new Refusal("Cannot read " + file + ": " + AtomicOutput.causeOf(e) + ".", e);
    }
  }

  /** Reads at least one pose, or refuses. */
  public static List<Pose> read(Path file) {
    return new RouteFile(file).poses();
  }

  public static void write(List<Pose> route, Path file) {
    StringBuilder text = new StringBuilder(HEADER).append('\n');
    for (Pose pose : route) {
      text.append(
          String.format(
              Locale.ROOT,
              "%.2f,%.2f,%.2f,%.2f,%.2f,%.2f\n",
              pose.eye().x(),
              pose.eye().y(),
              pose.eye().z(),
              pose.target().x(),
              pose.target().y(),
              pose.target().z()));
    }
    try (AtomicOutput output = new AtomicOutput(file)) {
      try {
        Files.writeString(output.draft(), text);
      } catch (IOException e) {
        throw output.failure(e);
      }
      output.commit();
    }
  }

  private List<Pose> poses() {
    for (int line = 0; line < Math.min(50, lines.size()); line++) {
      for (char separator : SEPARATORS.toCharArray()) {
        List<String> names =
            cells(line, separator).stream()
                .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[\\s-]+", "_"))
                .toList();
        if (names.containsAll(COLUMNS)) {
          return posesBelow(line, separator, names);
        }
      }
    }
    throw new Refusal(file + " is not a route: it lacks the header " + HEADER + ".");
  }

  private List<Pose> posesBelow(int header, char separator, List<String> names) {
    List<Pose> route = new ArrayList<>();
    for (int line = header + 1; line < lines.size(); line++) {
      List<String> cells = cells(line, separator);
      if (lines.get(line).replace(separator, ' ').replace('"', ' ').isBlank()
          || lines.get(line).startsWith("# ")) {
        continue;
      }
      try {
        if (cells.stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())) {
          throw new IllegalArgumentException("it has more values than the header has names");
        }
        double[] values =
            COLUMNS.stream()
                .mapToDouble(
                    column ->
                        number(
                            column,
                            names.indexOf(column) < cells.size()
                                ? cells.get(names.indexOf(column))
                                : "",
                            separator))
                .toArray();
        route.add(
            new Pose(
                new Vector3d(values[0], values[1], values[2]),
                new Vector3d(values[3], values[4], values[5])));
      } catch (IllegalArgumentException e) {
        throw new Refusal(file + ", line " + (line + 1) + ": " + e.getMessage() + ".", e);
      }
    }
    if (route.isEmpty()) {
      throw new Refusal(file + " has no rows below its header.");
    }
    return route;
  }

  /** Returns no cells for a line whose quotes do not pair. */
  private List<String> cells(int line, char separator) {
    return List.of(
        CsvLine.cells(lines.get(line).replace('\u00a0', ' '), separator).orElse(new String[0]));
  }

  private static double number(String column, String cell, char separator) {
    String text = cell.replace('\u2212', '-').replace(',', '.');
    // Between semicolons a comma is a decimal mark. Elsewhere, 1,234 could be either number.
    if (!NUMBER.matcher(text).matches() || separator != ';' && THOUSANDS.matcher(cell).matches()) {
      throw new IllegalArgumentException(
          column
              + (cell.isEmpty()
                  ? " is missing"
                  : " is '" + cell + "', not a number such as 1234.5"));
    }
    return Double.parseDouble(text);
  }
}
