package org.insula.operations.traffic;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.geometry.Box;
import org.insula.geometry.BoxBuilder;
import org.insula.geometry.PointMap;
import org.insula.io.InputFile;
import org.insula.traffic.VehicleKind;
import org.insula.traffic.replay.Trajectory;

/** The positions of a file of trajectories, in any order, as its readers find them. */
final class Fixes {
  private static final int MOST = 20_000_000;
  private static final int FIELDS = 6;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");
  private static final Pattern CLOCK =
      Pattern.compile("(?:(\\d{1,4}):)?(\\d{1,4}):(\\d\\d):(\\d\\d(?:\\.\\d+)?)");

  /**
   * One position.
   *
   * @param z NaN if there is none
   * @param noseDegrees the heading from north, if the position is that of the vehicle's front; else
   *     NaN
   */
  record Fix(long line, double seconds, double x, double y, double z, double noseDegrees) {}

  private static final class Log {
    final VehicleKind kind;
    double[] values = new double[4 * FIELDS];
    int size;

    Log(VehicleKind kind) {
      this.kind = kind;
    }

    Fix get(int i) {
      int at = FIELDS * i;
      return new Fix(
          (long) values[at],
          values[at + 1],
          values[at + 2],
          values[at + 3],
          values[at + 4],
          values[at + 5]);
    }
  }

  private final InputFile file;
  private final Map<String, Log> logs = new TreeMap<>();
  private final BoxBuilder bounds = new BoxBuilder();
  private double start = Double.POSITIVE_INFINITY;
  private boolean hasHeights;
  private boolean geographic;
  private int count;

  Fixes(InputFile file) {
    this.file = file;
  }

  /** Reads a word such as SUMO's vehicle types and classes. What it does not know is a car. */
  private static VehicleKind kindOf(String type) {
    String words = type.toLowerCase(Locale.ROOT);
    if (words.matches(
        "(.*[^a-z])?(ped(estrian|type)?|person|walk(ing|er)?|foot|bi(cycle|ke|ketype))s?([^a-z].*)?")) {
      return VehicleKind.PEDESTRIAN;
    }
    if (words.matches("(.*[^a-z])?(rail(way|type)?|train|tram|subway|metro)s?([^a-z].*)?")) {
      return VehicleKind.TRAIN;
    }
    return words.matches("(.*[^a-z])?(bus(es)?|coach|trolleybus|truck|lorry)([^a-z].*)?")
        ? VehicleKind.BUS
        : VehicleKind.CAR;
  }

  Refusal fault(long line, String cause) {
    return new Refusal(file.name() + ", line " + line + ": " + cause + ".");
  }

  double number(long line, String name, String text) {
    if (!NUMBER.matcher(text).matches()) {
      throw fault(
          line,
          name
              + (text.isEmpty()
                  ? " is missing"
                  : " is '" + text + "', not a number such as 1234.5"));
    }
    return Double.parseDouble(text);
  }

  /**
   * Reads seconds, a time of day with or without a count of days, or a date and time as ISO 8601
   * has it.
   */
  double seconds(long line, String text) {
    if (text.isEmpty() || NUMBER.matcher(text).matches()) {
      return number(line, "the time", text);
    }
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      double days = clock.group(1) == null ? 0 : Double.parseDouble(clock.group(1));
      return ((24 * days + Double.parseDouble(clock.group(2))) * 60
                  + Double.parseDouble(clock.group(3)))
              * 60
          + Double.parseDouble(clock.group(4));
    }
    try {
      String stamp =
          text.replaceFirst(" ", "T")
              .replaceFirst(" ?(UTC|GMT)$", "Z")
              .replaceFirst("(T.*[-+]\\d\\d):?(\\d\\d)$", "$1:$2");
      Instant instant =
          stamp.matches(".*T.*[-+Z].*")
              ? OffsetDateTime.parse(stamp).toInstant()
              : LocalDateTime.parse(stamp).toInstant(ZoneOffset.UTC);
      return instant.getEpochSecond() + instant.getNano() / 1e9;
    } catch (DateTimeParseException e) {
      throw fault(line, "the time is '" + text + "', not seconds, 08:15:30 or 2025-06-21T08:15:30");
    }
  }

  void add(String id, String type, Fix fix) {
    if (id.isEmpty()) {
      throw fault(fix.line, "the vehicle's id is missing");
    }
    if (geographic && (Math.abs(fix.x) > 360 || Math.abs(fix.y) > 90)) {
      throw fault(
          fix.line, "longitude " + fix.x + " and latitude " + fix.y + " are no place on Earth");
    }
    if (++count > MOST) {
      throw file.refusal(
          "it has over 20 million positions. Cut it to a shorter time, or sample it less often.");
    }
    Log log = logs.computeIfAbsent(id, fresh -> new Log(kindOf(type)));
    if (log.values.length == FIELDS * log.size) {
      log.values = Arrays.copyOf(log.values, 2 * log.values.length);
    }
    double[] values = {fix.line, fix.seconds, fix.x, fix.y, fix.z, fix.noseDegrees};
    System.arraycopy(values, 0, log.values, FIELDS * log.size++, FIELDS);
    bounds.add(fix.x, fix.y, 0);
    start = Math.min(start, fix.seconds);
    hasHeights |= Math.abs(fix.z) > 0;
  }

  boolean isEmpty() {
    return count == 0;
  }

  void setGeographic() {
    geographic = true;
  }

  boolean isGeographic() {
    return geographic;
  }

  Box bounds() {
    return bounds.build();
  }

  /** Sorts them by id and time. Time 0 is that of the first position. */
  List<Trajectory> toTrajectories(PointMap intoFrame, Progress progress) {
    List<Trajectory> trajectories = new ArrayList<>();
    logs.forEach(
        (id, log) -> {
          progress.checkCancelled();
          List<Fix> fixes = inOrder(id, log);
          float[] xyz = new float[3 * fixes.size()];
          for (int i = 0; i < fixes.size(); i++) {
            place(fixes.get(i), log.kind, intoFrame, xyz, 3 * i);
          }
          double[] seconds = fixes.stream().mapToDouble(fix -> fix.seconds - start).toArray();
          trajectories.add(new Trajectory(id, log.kind, seconds, xyz));
        });
    return trajectories;
  }

  /** A row that is only repeated does no harm. */
  private List<Fix> inOrder(String id, Log log) {
    List<Fix> kept = new ArrayList<>();
    for (Fix fix :
        IntStream.range(0, log.size)
            .mapToObj(log::get)
            .sorted(Comparator.comparingDouble(Fix::seconds))
            .toList()) {
      Fix before = kept.isEmpty() ? null : kept.get(kept.size() - 1);
      if (before == null || before.seconds < fix.seconds) {
        kept.add(fix);
      } else if (before.x != fix.x || before.y != fix.y) {
        throw fault(
            fix.line, "'" + id + "' is somewhere else at the same time on line " + before.line);
      }
    }
    return kept;
  }

  private void place(Fix fix, VehicleKind kind, PointMap intoFrame, float[] xyz, int at) {
    double[] point = {fix.x, fix.y, 0};
    intoFrame.apply(point);
    if (!(Math.abs(point[0]) + Math.abs(point[1]) < 1e8) || Math.abs(fix.z) > 1e5) {
      throw fault(fix.line, "the position is no place in the city's frame");
    }
    if (!Double.isNaN(fix.noseDegrees) && kind != VehicleKind.PEDESTRIAN) {
      double half = kind.parts() * kind.lengthMetres() / 2;
      point[0] -= half * Math.sin(Math.toRadians(fix.noseDegrees));
      point[1] -= half * Math.cos(Math.toRadians(fix.noseDegrees));
    }
    xyz[at] = (float) point[0];
    xyz[at + 1] = (float) point[1];
    xyz[at + 2] = hasHeights ? (float) fix.z : Float.NaN;
  }
}
