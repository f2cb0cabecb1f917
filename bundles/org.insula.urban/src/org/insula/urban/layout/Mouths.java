package org.insula.urban.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.insula.geometry.Plans;
import org.locationtech.jts.linearref.LengthIndexedLine;

/**
 * Finds where tunnels meet ways on the surface. A map begins a tunnel at its portal, so its ramp is
 * laid back into the way that leads there, as far as the next junction. One that branches off a
 * street begins at the kerb.
 */
final class Mouths {
  /** What a ramp leaves free before a junction. */
  private static final double JUNCTION_METRES = 6;

  private record Meeting(Way way, int at) {
    boolean isEnd() {
      return at == 0 || at == way.offsetOf(1);
    }
  }

  private final Points points = new Points();
  private final Map<Integer, List<Meeting>> meetings = new HashMap<>();

  private Mouths() {}

  /**
   * Marks the mouths of the bores, and moves their ends. The surface ways must not be thinned yet.
   */
  static void find(List<Bore> bores, List<Way> surface) {
    Mouths mouths = new Mouths();
    Map<Integer, Integer> boreEnds = new HashMap<>();
    for (Bore bore : bores) {
      for (int end = 0; end < 2; end++) {
        boreEnds.merge(mouths.point(bore.way, bore.way.offsetOf(end)), 1, Integer::sum);
      }
    }
    mouths.scan(surface);
    for (Meeting meeting : mouths.meetings.values().stream().flatMap(List::stream).toList()) {
      for (int at = 0; meeting.isEnd() && at < meeting.way.xy.length; at += 2) {
        mouths.point(meeting.way, at);
      }
    }
    mouths.scan(surface);
    for (Bore bore : bores) {
      for (int end = 0; end < 2; end++) {
        int point = mouths.point(bore.way, bore.way.offsetOf(end));
        Integer count = boreEnds.remove(point);
        if (count != null) {
          mouths.open(bore, end, point, count == 1);
        }
      }
    }
  }

  private int point(Way way, int at) {
    return points.add(way.xy[at], way.xy[at + 1]);
  }

  private void scan(List<Way> surface) {
    meetings.clear();
    for (Way way : surface) {
      for (int at = 0; points.size() > 0 && at < way.xy.length; at += 2) {
        int point = points.find(way.xy[at], way.xy[at + 1]);
        if (point >= 0) {
          meetings.computeIfAbsent(point, unused -> new ArrayList<>()).add(new Meeting(way, at));
        }
      }
    }
  }

  private void open(Bore bore, int end, int point, boolean alone) {
    List<Meeting> met =
        meetings.getOrDefault(point, List.of()).stream()
            .filter(
                meeting ->
                    Gauge.of(meeting.way.kind)
                        .filter(gauge -> gauge == Gauge.RAIL == (bore.gauge == Gauge.RAIL))
                        .isPresent())
            .toList();
    bore.mouths[end] = !met.isEmpty();
    double[] outward = end == 1 ? bore.way.xy : reversed(bore.way.xy);
    if (met.size() == 1
        && met.get(0).isEnd()
        && !met.get(0).way.bridge
        && met.get(0).way.cover() == bore.way.cover()) {
      double[] ramp = approach(met.get(0), bore.gauge.rampMetres());
      double[] whole = Arrays.copyOf(outward, outward.length + Math.max(0, ramp.length - 2));
      System.arraycopy(ramp, 0, whole, outward.length - 2, ramp.length);
      outward = whole;
    } else if (alone && (met.size() > 1 || met.size() == 1 && !met.get(0).isEnd())) {
      double length = Plans.line(outward).getLength();
      double kerb = met.stream().mapToDouble(meeting -> meeting.way.halfWidth).max().orElseThrow();
      double[] shorter = head(outward, length - Math.min(kerb, length / 3));
      outward = shorter.length == 0 ? outward : shorter;
    }
    bore.way.xy = end == 1 ? outward : reversed(outward);
  }

  /** Returns the start of a way, from where it meets a tunnel. */
  private double[] approach(Meeting meeting, double wantedMetres) {
    double[] xy = meeting.at == 0 ? meeting.way.xy : reversed(meeting.way.xy);
    double free = 0;
    for (int at = 2; at < xy.length; at += 2) {
      free += Polylines.length(xy[at] - xy[at - 2], xy[at + 1] - xy[at - 1]);
      if (meetings.getOrDefault(points.find(xy[at], xy[at + 1]), List.of()).size() > 1) {
        break;
      }
    }
    // The way's other end may lead to a tunnel too.
    return head(
        xy,
        Math.min(wantedMetres, Math.min(free - JUNCTION_METRES, Plans.line(xy).getLength() / 2)));
  }

  private static double[] head(double[] xy, double metres) {
    return metres < 1
        ? new double[0]
        : Polylines.of(new LengthIndexedLine(Plans.line(xy)).extractLine(0, metres)).stream()
            .findFirst()
            .orElse(new double[0]);
  }

  private static double[] reversed(double[] xy) {
    double[] result = new double[xy.length];
    Arrays.setAll(result, i -> xy[xy.length - 2 - i / 2 * 2 + i % 2]);
    return result;
  }
}
