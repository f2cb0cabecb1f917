package org.insula.lod.reduce;

import java.util.Arrays;

/**
 * The convex hull of one plan or two.
 *
 * @param gapMetres no point of the hull is farther than this from what it was drawn around
 */
record Hull(Plan plan, double gapMetres) {
  private static final int FEW_CORNERS = 128;

  /** A convex plan, with what is asked of it for each neighbour. */
  record Summary(Plan plan, double middleX, double middleY, double area) {
    static Summary of(Plan plan) {
      return new Summary(plan, plan.middle(0), plan.middle(1), plan.area());
    }
  }

  /**
   * A point in a bay is no farther from the shore than the bay is deep, or than its area allows.
   */
  static Hull of(Plan plan) {
    int count = plan.ringEnds()[0];
    int[] hull = corners(plan, count);
    double gap = 0;
    for (int i = 0; i < hull.length; i++) {
      int from = hull[i];
      int to = hull[(i + 1) % hull.length];
      double depth = 0;
      double twiceArea = 0;
      for (int corner = (from + 1) % count; corner != to; corner = (corner + 1) % count) {
        depth = Math.max(depth, plan.distance(plan.x(corner), plan.y(corner), from, to));
        twiceArea += plan.turn(from, corner, (corner + 1) % count);
      }
      gap = Math.max(gap, Math.min(depth, Math.sqrt(Math.abs(twiceArea) / Math.PI)));
    }
    for (int ring = 1; ring < plan.ringEnds().length; ring++) {
      gap = Math.max(gap, Math.sqrt(Math.abs(plan.area(ring)) / Math.PI));
    }
    return new Hull(plan.pick(hull), gap);
  }

  /** Returns the hull of loose points. */
  static Plan around(double[] xy) {
    Plan points = Plan.ring(xy);
    return points.pick(corners(points, points.size()));
  }

  /**
   * Joins two convex plans. The gap is widest on an edge that bridges them, and there the distance
   * to each is convex, so it lies under its chord.
   */
  static Hull of(Plan a, Plan b) {
    double[] xy = Arrays.copyOf(a.xy(), a.xy().length + b.xy().length);
    System.arraycopy(b.xy(), 0, xy, a.xy().length, b.xy().length);
    Plan both = Plan.ring(xy);
    int[] hull = corners(both, both.size());
    double gap = 0;
    for (int i = 0, last = hull.length - 1; i < hull.length; last = i++) {
      int ofA = Math.min(hull[last], hull[i]);
      int ofB = Math.max(hull[last], hull[i]);
      if (ofA < a.size() && ofB >= a.size()) {
        double toB = distance(b, both.x(ofA), both.y(ofA));
        double toA = distance(a, both.x(ofB), both.y(ofB));
        gap = Math.max(gap, toA * toB / (toA + toB + Double.MIN_NORMAL));
      }
    }
    return new Hull(both.pick(hull), gap);
  }

  /**
   * Estimates the area of the hull of two convex plans: half of each, and the band between their
   * middles.
   */
  static double estimatedArea(Summary a, Summary b) {
    double east = b.middleX - a.middleX;
    double north = b.middleY - a.middleY;
    double band = a.plan.breadth(east, north) + b.plan.breadth(east, north);
    return Math.max(Math.max(a.area, b.area), (a.area + b.area + band) / 2);
  }

  private static double distance(Plan ring, double x, double y) {
    double least = Double.POSITIVE_INFINITY;
    for (int to = 0, from = ring.size() - 1; to < ring.size(); from = to++) {
      least = Math.min(least, ring.distance(x, y, from, to));
    }
    return least;
  }

  /** Andrew's monotone chain. The hulls of a library cost more than all the rest of a merge. */
  private static int[] corners(Plan plan, int count) {
    int[] order = sorted(plan, count);
    int[] hull = new int[2 * count];
    int size = 0;
    for (int i = 0, floor = 2; i < 2 * count - 1; i++) {
      int corner = order[i < count ? i : 2 * count - 2 - i];
      floor = i == count ? size + 1 : floor;
      while (size >= floor && plan.turn(hull[size - 2], hull[size - 1], corner) <= 1e-9) {
        size--;
      }
      hull[size++] = corner;
    }
    return Arrays.copyOf(hull, Math.max(1, size - 1));
  }

  private static int[] sorted(Plan plan, int count) {
    if (count > FEW_CORNERS) {
      Integer[] boxed = new Integer[count];
      Arrays.setAll(boxed, Integer::valueOf);
      Arrays.sort(boxed, (a, b) -> compare(plan, a, b));
      return Arrays.stream(boxed).mapToInt(Integer::intValue).toArray();
    }
    int[] order = new int[count];
    double[] xy = plan.xy();
    for (int corner = 0; corner < count; corner++) {
      double x = xy[2 * corner];
      double y = xy[2 * corner + 1];
      int at = corner;
      for (;
          at > 0
              && (xy[2 * order[at - 1]] > x
                  || xy[2 * order[at - 1]] == x && xy[2 * order[at - 1] + 1] > y);
          at--) {
        order[at] = order[at - 1];
      }
      order[at] = corner;
    }
    return order;
  }

  private static int compare(Plan plan, int a, int b) {
    return plan.x(a) != plan.x(b)
        ? Double.compare(plan.x(a), plan.x(b))
        : Double.compare(plan.y(a), plan.y(b));
  }
}
