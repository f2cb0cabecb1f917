package org.insula.io.raster;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.io.InputFile;
import org.insula.io.elevation.ElevationReader;
import org.insula.io.elevation.PixelTransform;
import org.insula.io.elevation.Raster;
import org.insula.io.elevation.RasterHeader;
import org.insula.io.elevation.Window;

/**
 * Reads lines of X, Y and Z that lie on a regular grid, in any order and with any points missing.
 */
public final class XyzReader implements ElevationReader {
  private static final String NUMBER = "\"?[-+\u2212]?[\\d.]++(?:[eE][-+]?\\d++)?\"?";
  private static final Pattern WITH_COMMAS =
      Pattern.compile("(?m)^(?:[ \\t]*+" + NUMBER + "[ \\t]*+,){2}");
  private static final List<Pattern> COLUMN_NAMES =
      List.of(
          Pattern.compile("(?i)x|lon(g|gitude)?|east(ing)?|rechtswert"),
          Pattern.compile("(?i)y|lat(itude)?|north(ing)?|hochwert"));
  private static final int LINES_TO_RECOGNISE = 200;
  private static final int LONGEST_HEADER_LINES = 20;

  /** Scattered points fit some very fine grid too, but leave nearly all of it empty. */
  private static final double LEAST_SHARE_FILLED = 0.02;

  private interface PointSink {
    boolean accept(double x, double y, double z);
  }

  @Override
  public String formatName() {
    return "XYZ grid";
  }

  /**
   * A table of three numbers is a grid if its name says so, or if its points share rows or columns.
   */
  @Override
  public boolean recognises(InputFile file) throws IOException {
    if (file.name().toLowerCase(Locale.ROOT).matches(".*\\.xyz(\\.\\w+)?")) {
      return true;
    }
    List<double[]> points = new ArrayList<>();
    try {
      scan(
          file,
          Progress.NONE,
          (x, y, z) -> points.add(new double[] {x, y}) && points.size() < LINES_TO_RECOGNISE);
    } catch (Refusal notThreeNumbers) {
      return false;
    }
    long lines =
        Math.min(
            points.stream().map(point -> point[0]).distinct().count(),
            points.stream().map(point -> point[1]).distinct().count());
    return points.size() >= 4 && lines <= points.size() / 2;
  }

  @Override
  public Raster<float[]> openHeights(InputFile file) throws IOException {
    Set<Double> xs = new HashSet<>();
    Set<Double> ys = new HashSet<>();
    long count =
        scan(
            file,
            Progress.NONE,
            (x, y, z) -> {
              xs.add(x);
              ys.add(y);
              return Math.max(xs.size(), ys.size()) <= RasterHeader.MOST_PIXELS;
            });
    if (xs.size() < 2 || ys.size() < 2) {
      throw file.refusal("it holds no grid of X, Y and Z: that needs two rows and two columns.");
    }
    Axis east = Axis.of(xs);
    Axis north = Axis.of(ys);
    if (!east.regular()
        || !north.regular()
        || count < LEAST_SHARE_FILLED * east.count() * north.count()) {
      throw file.refusal(
          "its points do not lie on a regular grid. Make one from them first, as with gdal_grid.");
    }
    PixelTransform transform =
        PixelTransform.northUp(
            east.least(),
            north.least() + (north.count() - 1) * north.step(),
            east.step(),
            north.step());
    return new Raster<>(
        new RasterHeader(
            file.name(),
            east.count(),
            north.count(),
            Optional.of(transform),
            new Sidecars(file).referenceSystem(),
            OptionalDouble.empty(),
            List.of()),
        (window, progress) -> read(file, east, north, window, progress));
  }

  private static float[] read(
      InputFile file, Axis east, Axis north, Window window, Progress progress) throws IOException {
    float[] heights = window.voids();
    scan(
        file,
        progress,
        (x, y, z) -> {
          int at = window.indexOf(east.index(x), north.count() - 1 - north.index(y));
          if (at >= 0) {
            heights[at] = (float) z;
          }
          return true;
        });
    return heights;
  }

  /** Gives points to the sink until it declines, and returns how many it took. */
  private static long scan(InputFile file, Progress progress, PointSink sink) throws IOException {
    try (TextLines text =
        new TextLines(file, WITH_COMMAS.matcher(file.headText()).find(), progress)) {
      int[] order = columnOrder(readHeader(file, text));
      double[] point = new double[3];
      long count = 0;
      for (boolean more = !text.word().isEmpty(); more; count++) {
        long line = text.line();
        int found = 0;
        for (; more && text.line() == line; more = text.advance()) {
          point[Math.min(found++, 2)] = text.number();
        }
        if (found != 3 || !Double.isFinite(point[0] + point[1])) {
          throw file.refusal("line " + line + ": it must hold X, Y and Z, and nothing else.");
        }
        if (!sink.accept(point[order[0]], point[order[1]], point[order[2]])) {
          break;
        }
      }
      return count;
    }
  }

  /** Stops on the first line that begins with a number, and returns the words of those before. */
  private static List<List<String>> readHeader(InputFile file, TextLines text) throws IOException {
    List<List<String>> lines = new ArrayList<>();
    long line = 0;
    while (text.advance()) {
      if (text.line() != line) {
        if (Numbers.parse(text.word().split(",", 2)[0]).isPresent()
            || text.line() > LONGEST_HEADER_LINES) {
          break;
        }
        lines.add(new ArrayList<>());
        line = text.line();
      }
      List<String> words = lines.get(lines.size() - 1);
      if (words.size() <= 3) {
        words.add(text.word());
      }
    }
    List<String> last = lines.isEmpty() ? List.of() : lines.get(lines.size() - 1);
    if (last.size() == 3
        && last.stream().skip(1).allMatch(word -> Numbers.parse(word).isPresent())) {
      throw file.refusal("line " + line + ": \"" + last.get(0) + "\" is no number.");
    }
    return lines;
  }

  /** Returns the columns of X, Y and Z: as a line of the header names them, else in that order. */
  private static int[] columnOrder(List<List<String>> header) {
    for (List<String> words : header) {
      int[] found =
          COLUMN_NAMES.stream()
              .flatMapToInt(
                  name ->
                      IntStream.range(0, words.size())
                          .filter(at -> name.matcher(words.get(at)).matches())
                          .limit(1))
              .toArray();
      if (words.size() == 3 && found.length == 2) {
        return new int[] {found[0], found[1], 3 - found[0] - found[1]};
      }
    }
    return new int[] {0, 1, 2};
  }

  private record Axis(double least, double step, int count, boolean regular) {
    /** Counts the steps gap by gap, so that rounded coordinates do not add up to a lost column. */
    static Axis of(Set<Double> values) {
      double[] sorted = values.stream().mapToDouble(value -> value).sorted().toArray();
      double[] gaps =
          IntStream.range(1, sorted.length)
              .mapToDouble(at -> sorted[at] - sorted[at - 1])
              .sorted()
              .toArray();
      double range = sorted[sorted.length - 1] - sorted[0];
      // Gaps far below the widest are the noise of one coordinate written in two ways.
      int noise =
          (int) Arrays.stream(gaps).filter(gap -> gap < gaps[gaps.length - 1] * 1e-5).count();
      double usual = gaps[(noise + gaps.length - 1) / 2];
      double steps = Arrays.stream(gaps).map(gap -> Math.rint(gap / usual)).sum();
      double step = range / steps;
      return new Axis(
          sorted[0],
          step,
          (int) (steps + 1),
          Arrays.stream(sorted)
              .allMatch(
                  value -> Math.abs(Math.IEEEremainder(value - sorted[0], step)) < step / 10));
    }

    int index(double value) {
      return (int) Math.round((value - least) / step);
    }
  }
}
