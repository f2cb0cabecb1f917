package org.insula.urban.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.insula.core.shape.Cover;
import org.insula.geometry.IntList;

/**
 * Gives bridges their heights: they rise from where they meet the ground, and agree where they
 * join.
 */
final class Bridges {
  private static final double GRADIENT = 0.08;
  private static final double STEP_METRES = 16;
  private static final int MOST_STEPS = 64;

  /** Where a deck begins, so that it and the ground do not flicker. */
  private static final double LIP_METRES = 0.15;

  private record Reached(int point, double rise) {}

  private final Points points = new Points();
  private final IntList ends = new IntList();

  private Bridges() {}

  static void raise(List<Way> ways) {
    List<Way> bridges = ways.stream().filter(way -> way.bridge).toList();
    Bridges net = new Bridges();
    bridges.forEach(net::add);
    double[] rise = new double[net.points.size()];
    for (Way way : bridges) {
      for (int at = 0; at < way.xy.length; at += 2) {
        int point = net.points.add(way.xy[at], way.xy[at + 1]);
        rise[point] = Math.max(rise[point], way.clearance);
      }
    }
    net.land(ways, rise);
    net.lower(rise);
    for (Way way : bridges) {
      way.rise = new double[way.xy.length / 2];
      Arrays.setAll(way.rise, i -> rise[net.points.add(way.xy[2 * i], way.xy[2 * i + 1])]);
      thin(way);
    }
  }

  /**
   * Returns the height of a deck above the ground: that of the nearest point of its centre line.
   */
  static double riseAt(Way way, double x, double y) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at + 2 < way.xy.length; at += 2) {
      double distance = Polylines.distance(way.xy, at, at + 2, x, y);
      if (distance < least) {
        least = distance;
        nearest = at;
      }
    }
    double t = Polylines.along(way.xy, nearest, nearest + 2, x, y);
    return (1 - t) * way.rise[nearest / 2] + t * way.rise[nearest / 2 + 1];
  }

  /** Adds a way, with points close enough together to bend its profile. */
  private void add(Way way) {
    IntList path = new IntList();
    double[] xy = way.xy;
    path.add(points.add(xy[0], xy[1]));
    for (int at = 0; at + 2 < xy.length; at += 2) {
      double dx = xy[at + 2] - xy[at];
      double dy = xy[at + 3] - xy[at + 1];
      int steps = (int) Math.min(MOST_STEPS, Math.ceil(Polylines.length(dx, dy) / STEP_METRES));
      for (int step = 1; step <= steps; step++) {
        ends.add(path.get(path.size() - 1));
        path.add(points.add(xy[at] + dx * step / steps, xy[at + 1] + dy * step / steps));
        ends.add(path.get(path.size() - 1));
      }
    }
    way.xy = new double[2 * path.size()];
    Arrays.setAll(way.xy, i -> i % 2 == 0 ? points.x(path.get(i / 2)) : points.y(path.get(i / 2)));
  }

  /** Pins the points where a bridge ends and a way of its kind goes on along the ground. */
  private void land(List<Way> ways, double[] rise) {
    Map<Integer, Cover> bridgeEnds = new HashMap<>();
    for (boolean bridge : new boolean[] {true, false}) {
      for (Way way : ways) {
        for (int end = 0; way.bridge == bridge && end < 2; end++) {
          int point = points.add(way.xy[way.offsetOf(end)], way.xy[way.offsetOf(end) + 1]);
          if (bridge) {
            bridgeEnds.put(point, way.cover());
          } else if (bridgeEnds.get(point) == way.cover()) {
            rise[point] = LIP_METRES;
          }
        }
      }
    }
  }

  /** Pins the free ends too, and spreads the gradient from all landings by Dijkstra's method. */
  private void lower(double[] rise) {
    Buckets links = new Buckets(rise.length, ends.toArray());
    PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::rise));
    for (int point = 0; point < rise.length; point++) {
      rise[point] = links.get(point).length == 1 ? LIP_METRES : rise[point];
      queue.add(new Reached(point, rise[point]));
    }
    while (!queue.isEmpty()) {
      int point = queue.remove().point;
      for (int link : links.get(point)) {
        int other = ends.get(link ^ 1);
        double allowed = rise[point] + GRADIENT * points.distance(point, other);
        if (allowed < rise[other]) {
          rise[other] = allowed;
          queue.add(new Reached(other, allowed));
        }
      }
    }
  }

  /** Keeps the points where the profile or the plan bends. */
  private static void thin(Way way) {
    double[] xy = way.xy;
    double[] profile = new double[xy.length];
    for (int at = 0; at < xy.length; at += 2) {
      profile[at] =
          at == 0
              ? 0
              : profile[at - 2] + Polylines.length(xy[at] - xy[at - 2], xy[at + 1] - xy[at - 1]);
      profile[at + 1] = way.rise[at / 2];
    }
    boolean[] kept = new boolean[way.rise.length];
    Polylines.simplify(profile, 0.05, kept);
    way.xy = Polylines.simplify(xy, Network.TOLERANCE_METRES / 2, kept);
    way.rise =
        IntStream.range(0, kept.length)
            .filter(i -> kept[i])
            .mapToDouble(i -> profile[2 * i + 1])
            .toArray();
  }
}
