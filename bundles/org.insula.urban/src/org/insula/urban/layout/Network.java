package org.insula.urban.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Prepares centre lines: thins their points, and finds which way carries on which. */
final class Network {
  /** How far a thinned line may stray. A ground's triangles follow the number of its points. */
  static final double TOLERANCE_METRES = 0.5;

  /** Drawn streets often stop just short of the street that they meet. */
  private static final double UNDERSHOOT_METRES = 1;

  private static final double SHARPEST_JOINT_RADIANS = Math.toRadians(110);

  private Network() {}

  /** Thins the ways, and returns the lines that bound blocks. Their junctions stay exact. */
  static List<double[]> thin(List<Way> ways) {
    Points points = new Points();
    BitSet shared = new BitSet();
    for (Way way : ways) {
      for (int at = 0; way.boundsBlocks() && at < way.xy.length; at += 2) {
        int count = points.size();
        int point = points.add(way.xy[at], way.xy[at + 1]);
        shared.set(point, point < count);
      }
    }
    List<double[]> dividers = new ArrayList<>();
    for (Way way : ways) {
      boolean[] kept = new boolean[way.xy.length / 2];
      for (int i = 0; way.boundsBlocks() && i < kept.length; i++) {
        kept[i] = shared.get(points.add(way.xy[2 * i], way.xy[2 * i + 1]));
      }

      boolean[] loose = {!kept[0], !kept[kept.length - 1]};
      if (!way.bridge) {
        way.xy = Polylines.simplify(way.xy, TOLERANCE_METRES, kept);
      }
      if (way.boundsBlocks()) {
        dividers.add(way.xy);
        addExtensions(way, loose, dividers);
      }
    }

    return dividers;
  }

  /** Pairs off the ways that end at one point, widest and straightest first, for a mitred joint. */
  static void join(List<Way> ways) {
    Points points = new Points();
    int[] pointOfEnd = new int[2 * ways.size()];
    for (int end = 0; end < pointOfEnd.length; end++) {
      Way way = ways.get(end / 2);
      int at = way.offsetOf(end % 2);
      pointOfEnd[end] = points.add(way.xy[at], way.xy[at + 1]);
    }
    Buckets meetings = new Buckets(points.size(), pointOfEnd);
    for (int point = 0; point < points.size(); point++) {
      int[] ends = meetings.get(point);
      ends = Arrays.copyOf(ends, Math.min(ends.length, 12));
      boolean joined = ends.length > 1;
      while (joined) {
        joined = joinBestPair(ways, ends);
      }
    }
  }

  private static void addExtensions(Way way, boolean[] loose, List<double[]> dividers) {
    for (int end = 0; end < 2; end++) {
      int at = way.offsetOf(end);
      if (loose[end]) {
        double heading = way.headingOut(end);
        dividers.add(
            new double[] {
              way.xy[at],
              way.xy[at + 1],
              way.xy[at] + UNDERSHOOT_METRES * StrictMath.cos(heading),
              way.xy[at + 1] + UNDERSHOOT_METRES * StrictMath.sin(heading)
            });
      }
    }
  }

  private static boolean joinBestPair(List<Way> ways, int[] ends) {
    double best = Double.NEGATIVE_INFINITY;
    int first = -1;
    int second = -1;
    for (int i = 0; i < ends.length; i++) {
      for (int j = 0; j < i; j++) {
        double merit =
            merit(ways.get(ends[i] / 2), ends[i] % 2, ways.get(ends[j] / 2), ends[j] % 2);
        if (merit > best) {
          best = merit;
          first = ends[i];
          second = ends[j];
        }
      }
    }
    if (first >= 0) {
      ways.get(first / 2).onward[first % 2] = ways.get(second / 2).headingOut(second % 2) + Math.PI;
      ways.get(second / 2).onward[second % 2] = ways.get(first / 2).headingOut(first % 2) + Math.PI;
    }
    return first >= 0;
  }

  private static double merit(Way a, int endA, Way b, int endB) {
    if (!Double.isNaN(a.onward[endA]) || !Double.isNaN(b.onward[endB])) {
      return Double.NEGATIVE_INFINITY;
    }
    double turn =
        Math.abs(
            Math.IEEEremainder(a.headingOut(endA) - b.headingOut(endB) + Math.PI, 2 * Math.PI));
    return turn > SHARPEST_JOINT_RADIANS
        ? Double.NEGATIVE_INFINITY
        : (a.cover() == b.cover() ? 10 : 0) + Math.min(a.halfWidth, b.halfWidth) - 2 * turn;
  }
}
