package org.insula.traffic.lanes;

import java.util.Arrays;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A line of at least two distinct points, measured in plan. A height of NaN means on the ground.
 */
final class CentreLine {
  private static final double SHORTEST_SEGMENT_METRES = 0.05;
  private static final double FARTHEST_METRES = 1e6;

  private final float[] points; // x, y, z, and the distance from the start

  private CentreLine(float[] points) {
    this.points = points;
  }

  /** Drops repeated and unusable points, and returns nothing if no length is left. */
  static Optional<CentreLine> of(Coordinate[] corners) {
    float[] points = new float[4 * corners.length];
    int at = 0;
    double along = 0;
    for (Coordinate corner : corners) {
      double step =
          at == 0
              ? 0
              : Math.hypot((float) corner.x - points[at - 4], (float) corner.y - points[at - 3]);
      if (Math.abs(corner.x) + Math.abs(corner.y) < FARTHEST_METRES
          && (at == 0
              || step >= SHORTEST_SEGMENT_METRES && (float) (along + step) > (float) along)) {
        along += step;
        points[at++] = (float) corner.x;
        points[at++] = (float) corner.y;
        points[at++] = Float.NaN;
        points[at++] = (float) along;
      }
    }
    return at < 8 ? Optional.empty() : Optional.of(new CentreLine(Arrays.copyOf(points, at)));
  }

  int size() {
    return points.length / 4;
  }

  double x(int point) {
    return points[4 * point];
  }

  double y(int point) {
    return points[4 * point + 1];
  }

  double z(int point) {
    return points[4 * point + 2];
  }

  double along(int point) {
    return points[4 * point + 3];
  }

  double length() {
    return points[points.length - 1];
  }

  Envelope extent() {
    Envelope extent = new Envelope();
    for (int point = 0; point < size(); point++) {
      extent.expandToInclude(x(point), y(point));
    }
    return extent;
  }

  boolean sharesAnEnd(CentreLine other, double withinMetres) {
    for (int own : new int[] {0, size() - 1}) {
      for (int theirs : new int[] {0, other.size() - 1}) {
        if (Math.hypot(x(own) - other.x(theirs), y(own) - other.y(theirs)) <= withinMetres) {
          return true;
        }
      }
    }
    return false;
  }

  boolean comesNear(int segment, Envelope area) {
    return Math.max(x(segment), x(segment + 1)) >= area.getMinX()
        && Math.min(x(segment), x(segment + 1)) <= area.getMaxX()
        && Math.max(y(segment), y(segment + 1)) >= area.getMinY()
        && Math.min(y(segment), y(segment + 1)) <= area.getMaxY();
  }

  /** Returns the first point of the segment at a distance, or of the nearer end's. */
  int segmentAt(double along) {
    int low = 0;
    int high = size() - 2;
    while (low < high) {
      int middle = low + high + 1 >> 1;
      if (along(middle) <= along) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** Finds a point by its distance. Beyond its ends the line goes on straight and level. */
  void locate(double along, LanePoint out) {
    int from = segmentAt(along);
    double share = (along - along(from)) / (along(from + 1) - along(from));
    out.x = x(from) + share * (x(from + 1) - x(from));
    out.y = y(from) + share * (y(from + 1) - y(from));
    out.ownZ = 0;
    out.groundShare = 0;
    share = Math.max(0, Math.min(1, share));
    out.addHeight(z(from), 1 - share);
    out.addHeight(z(from + 1), share);
  }

  /** Returns the same line with a point at least every so often. */
  CentreLine divided(double stepMetres) {
    int[] parts = new int[size() - 1];
    Arrays.setAll(parts, from -> (int) Math.ceil((along(from + 1) - along(from)) / stepMetres));
    float[] dense = new float[4 * (Arrays.stream(parts).sum() + 1)];
    int at = 0;
    for (int from = 0; from < parts.length; from++) {
      for (int part = 0; part < parts[from]; part++) {
        for (int field = 4 * from; field < 4 * from + 4; field++) {
          dense[at++] = points[field] + (points[field + 4] - points[field]) * part / parts[from];
        }
      }
    }
    System.arraycopy(points, points.length - 4, dense, at, 4);
    return new CentreLine(dense);
  }

  CentreLine withHeights(double[] heights) {
    float[] raised = points.clone();
    for (int point = 0; point < heights.length; point++) {
      raised[4 * point + 2] = (float) heights[point];
    }
    return new CentreLine(raised);
  }

  boolean isSameAs(CentreLine other) {
    return Arrays.equals(points, other.points);
  }
}
