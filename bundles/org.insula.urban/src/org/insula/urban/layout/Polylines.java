package org.insula.urban.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.insula.geometry.IntList;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/**
 * Works on lines held as x, y pairs. A ring repeats its first point, and has its inside on the
 * left.
 */
final class Polylines {
  private Polylines() {}

  static double length(double dx, double dy) {
    return Math.sqrt(dx * dx + dy * dy);
  }

  /**
   * Returns the lines of a geometry, or the rings of its polygons, less repeated and unusable
   * points.
   */
  static List<double[]> of(Geometry geometry) {
    List<double[]> lines = new ArrayList<>();
    collect(geometry, lines);
    lines.removeIf(line -> line.length < 4);
    return lines;
  }

  static Envelope envelope(double[] xy) {
    Envelope box = new Envelope();
    for (int at = 0; at < xy.length; at += 2) {
      box.expandToInclude(xy[at], xy[at + 1]);
    }
    return box;
  }

  /** Returns how far along the segment that starts at {@code at} a point lies, from 0 to 1. */
  static double along(double[] xy, int at, int to, double x, double y) {
    double dx = xy[to] - xy[at];
    double dy = xy[to + 1] - xy[at + 1];
    double squared = dx * dx + dy * dy;
    return squared == 0
        ? 0
        : Math.max(0, Math.min(1, ((x - xy[at]) * dx + (y - xy[at + 1]) * dy) / squared));
  }

  /**
   * Returns the distance from a point to the segment between the offsets {@code at} and {@code to}.
   */
  static double distance(double[] xy, int at, int to, double x, double y) {
    double t = along(xy, at, to, x, y);
    return length(
        xy[at] + t * (xy[to] - xy[at]) - x, xy[at + 1] + t * (xy[to + 1] - xy[at + 1]) - y);
  }

  /**
   * Simplifies by Douglas and Peucker's method. The ends and the points marked in {@code kept}
   * stay.
   */
  static double[] simplify(double[] xy, double toleranceMetres, boolean[] kept) {
    kept[0] = true;
    kept[kept.length - 1] = true;
    double[] result = Arrays.copyOf(xy, xy.length);
    int size = 2;
    for (int from = 0; from < kept.length - 1; ) {
      int to = from + 1;
      while (!kept[to]) {
        to++;
      }
      int farthest = -1;
      // A loop keeps a corner however small it is, so that no segment has length 0.
      double greatest =
          xy[2 * from] == xy[2 * to] && xy[2 * from + 1] == xy[2 * to + 1] ? 0 : toleranceMetres;
      for (int i = from + 1; i < to; i++) {
        double distance = distance(xy, 2 * from, 2 * to, xy[2 * i], xy[2 * i + 1]);
        if (distance > greatest) {
          greatest = distance;
          farthest = i;
        }
      }
      if (farthest >= 0) {
        kept[farthest] = true;
      } else {
        result[size++] = xy[2 * to];
        result[size++] = xy[2 * to + 1];
        from = to;
      }
    }
    return Arrays.copyOf(result, size);
  }

  /**
   * Drops corners of a ring that make no difference inside a box. Unlike clipping, this leaves the
   * edges that reach the box as they are, so neighbouring blocks find the same crossings.
   */
  static double[] trim(double[] ring, Envelope box) {
    IntList kept = new IntList();
    kept.add(0);
    int previous = outside(ring, 0, box);
    for (int at = 2; at < ring.length; at += 2) {
      int here = outside(ring, at, box);
      if (at == ring.length - 2 || (previous & here & outside(ring, at + 2, box)) == 0) {
        kept.add(at);
        previous = here;
      }
    }
    double[] result = new double[2 * kept.size()];
    Arrays.setAll(result, i -> ring[kept.get(i / 2) + i % 2]);
    return result;
  }

  /** Returns a bit for each side of the box that a point lies beyond. */
  static int outside(double[] xy, int at, Envelope box) {
    return (xy[at] < box.getMinX() ? 1 : 0)
        | (xy[at] > box.getMaxX() ? 2 : 0)
        | (xy[at + 1] < box.getMinY() ? 4 : 0)
        | (xy[at + 1] > box.getMaxY() ? 8 : 0);
  }

  private static void collect(Geometry geometry, List<double[]> lines) {
    if (geometry instanceof Polygon polygon) {
      for (int i = -1; i < polygon.getNumInteriorRing(); i++) {
        Coordinate[] ring =
            (i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i)).getCoordinates();
        if (Arrays.stream(ring).allMatch(corner -> Points.isUsable(corner.x, corner.y))) {
          lines.add(flatten(ring, Orientation.isCCWArea(ring) != i < 0));
        }
      }
    } else if (geometry instanceof LineString line) {
      lines.add(flatten(line.getCoordinates(), false));
    } else if (geometry instanceof GeometryCollection) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        collect(geometry.getGeometryN(i), lines);
      }
    }
  }

  private static double[] flatten(Coordinate[] corners, boolean reversed) {
    double[] xy = new double[2 * corners.length];
    int size = 0;
    for (int i = 0; i < corners.length; i++) {
      Coordinate corner = corners[reversed ? corners.length - 1 - i : i];
      xy[size] = Points.snap(corner.x);
      xy[size + 1] = Points.snap(corner.y);
      if (Points.isUsable(corner.x, corner.y)
          && (size == 0 || xy[size] != xy[size - 2] || xy[size + 1] != xy[size - 1])) {
        size += 2;
      }
    }
    return size == xy.length ? xy : Arrays.copyOf(xy, size);
  }
}
