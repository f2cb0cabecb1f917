package org.insula.urban.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.insula.geometry.IntList;

/**
 * Ways as points and links, joined where they share a point, to work out the heights along them.
 */
final class WayGraph {
  private static final int MOST_STEPS = 4096;
  private static final int MOST_ITERATIONS = 4000;
  private static final double SETTLED = 1e-12;

  private record Reached(int point, double value) {}

  final Points points = new Points();
  private final IntList ends = new IntList();
  private final IntList gradientBits = new IntList();

  /** Gives a way points close enough together to bend its profile, and returns their numbers. */
  int[] add(Way way, double stepMetres, double gradient) {
    IntList path = new IntList();
    double[] xy = way.xy;
    path.add(points.add(xy[0], xy[1]));
    for (int at = 0; at + 2 < xy.length; at += 2) {
      double dx = xy[at + 2] - xy[at];
      double dy = xy[at + 3] - xy[at + 1];
      int steps = (int) Math.min(MOST_STEPS, Math.ceil(Polylines.length(dx, dy) / stepMetres));
      for (int step = 1; step <= steps; step++) {
        int point = points.add(xy[at] + dx * step / steps, xy[at + 1] + dy * step / steps);
        if (point != path.get(path.size() - 1)) {
          ends.add(path.get(path.size() - 1));
          ends.add(point);
          gradientBits.add(Float.floatToIntBits((float) gradient));
          path.add(point);
        }
      }
    }
    way.xy = new double[2 * path.size()];
    Arrays.setAll(way.xy, i -> i % 2 == 0 ? points.x(path.get(i / 2)) : points.y(path.get(i / 2)));
    return path.toArray();
  }

  /** Returns the points that have one link only. */
  BitSet looseEnds() {
    Buckets links = new Buckets(points.size(), ends.toArray());
    BitSet loose = new BitSet();
    for (int point = 0; point < points.size(); point++) {
      loose.set(point, links.start(point + 1) - links.start(point) == 1);
    }
    return loose;
  }

  /**
   * Lowers values until no link is steeper than so many times its gradient, by Dijkstra's method.
   */
  void lower(double[] values, double times) {
    Buckets links = new Buckets(values.length, ends.toArray());
    PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::value));
    for (int link = 0; link < ends.size(); link++) {
      relax(link, values, times, queue);
    }
    while (!queue.isEmpty()) {
      for (int link : links.get(queue.remove().point)) {
        relax(link, values, times, queue);
      }
    }
  }

  /**
   * Stretches heights between the pinned points as taut strings would lie: along a chain they are
   * linear. It solves Laplace's equation by conjugate gradients.
   */
  double[] span(double[] heights, BitSet pinned) {
    double[] z = heights.clone();
    double[] weights = new double[ends.size() / 2];
    Arrays.setAll(
        weights,
        link -> 1 / Math.max(0.5, points.distance(ends.get(2 * link), ends.get(2 * link + 1))));
    double[] residual = pull(z, weights, pinned);
    double[] direction = residual.clone();
    double squared = dot(residual, residual);
    for (int i = 0; i < MOST_ITERATIONS && squared > SETTLED; i++) {
      double[] change = pull(direction, weights, pinned);
      double step = -squared / dot(direction, change);
      if (!Double.isFinite(step)) {
        break;
      }
      for (int point = 0; point < z.length; point++) {
        z[point] += step * direction[point];
        residual[point] += step * change[point];
      }
      double before = squared;
      squared = dot(residual, residual);
      for (int point = 0; point < z.length; point++) {
        direction[point] = residual[point] + squared / before * direction[point];
      }
    }
    return z;
  }

  /** Keeps the marked points of a way, and those where its plan or its profile bends. */
  static void thin(Way way, double toleranceMetres, boolean[] kept) {
    double[] xy = way.xy;
    double[] profile = new double[xy.length];
    for (int at = 0; at < xy.length; at += 2) {
      profile[at] =
          at == 0
              ? 0
              : profile[at - 2] + Polylines.length(xy[at] - xy[at - 2], xy[at + 1] - xy[at - 1]);
      profile[at + 1] = way.z[at / 2];
    }
    Polylines.simplify(profile, toleranceMetres, kept);
    way.xy = Polylines.simplify(xy, Network.TOLERANCE_METRES / 2, kept);
    way.z =
        IntStream.range(0, kept.length)
            .filter(i -> kept[i])
            .mapToDouble(i -> profile[2 * i + 1])
            .toArray();
  }

  private void relax(int link, double[] values, double times, PriorityQueue<Reached> queue) {
    int point = ends.get(link);
    int other = ends.get(link ^ 1);
    double allowed =
        values[point]
            + times
                * Float.intBitsToFloat(gradientBits.get(link / 2))
                * points.distance(point, other);
    if (allowed < values[other]) {
      values[other] = allowed;
      queue.add(new Reached(other, allowed));
    }
  }

  private double[] pull(double[] z, double[] weights, BitSet pinned) {
    double[] forces = new double[z.length];
    for (int link = 0; link < weights.length; link++) {
      double force = weights[link] * (z[ends.get(2 * link + 1)] - z[ends.get(2 * link)]);
      forces[ends.get(2 * link)] += force;
      forces[ends.get(2 * link + 1)] -= force;
    }
    pinned.stream().forEach(point -> forces[point] = 0);
    return forces;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
