package org.insula.geometry;

import earcut4j.Earcut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;

/**
 * Cuts a polygon with holes into triangles. Convex rings become fans and the rest is ear-clipped.
 * Where that gives the wrong area, the rings cross, so they are repaired first. It takes any rings
 * without throwing, on any thread.
 */
public final class Triangulator {
  private static final double AREA_TOLERANCE = 1e-7;
  private static final int MOST_CORNERS_COMPARED = 64;

  private final int stride;
  private final int[] ringEnds;
  private double[] points;

  /**
   * Anticlockwise triangles.
   *
   * @param points the given points, followed by any that were added where rings cross
   * @param corners three indices of points for each triangle
   */
  public record Triangles(double[] points, int[] corners) {}

  private Triangulator(double[] points, int stride, int[] ringEnds) {
    this.points = points;
    this.stride = stride;
    this.ringEnds = ringEnds;
  }

  /**
   * Triangulates rings of either winding, of which the first is the outline.
   *
   * @param points x, y and {@code stride - 2} more numbers, which an added point takes from its
   *     edge
   * @param ringEnds for each ring, the point after its last
   */
  public static Triangles of(double[] points, int stride, int... ringEnds) {
    Triangulator work = new Triangulator(points, stride, ringEnds);
    int[] corners = work.isUsable() ? work.quick() : new int[0];
    return new Triangles(work.points, corners);
  }

  /** As {@link #of}, but slower and with short edges, which suits a surface that is not level. */
  public static Triangles wellShaped(double[] points, int stride, int... ringEnds) {
    Triangulator work = new Triangulator(points, stride, ringEnds);
    int[] corners = work.isUsable() ? work.repaired(new int[0]) : new int[0];
    return corners.length == 0 ? of(points, stride, ringEnds) : new Triangles(work.points, corners);
  }

  /**
   * Tells whether the first {@code count} points turn one way at every corner, and go round once.
   */
  public static boolean isConvex(double[] points, int stride, int count) {
    int turns = 0;
    int reversals = 0;
    for (int i = 0; i < count; i++) {
      int a = i * stride;
      int b = (i + 1) % count * stride;
      int c = (i + 2) % count * stride;
      turns += (int) Math.signum(twiceArea(points, a, b, c));
      reversals += points[b] > points[a] == points[c] > points[b] ? 0 : 1;
    }
    return Math.abs(turns) == count && reversals == 2;
  }

  private static double twiceArea(double[] p, int a, int b, int c) {
    return (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[b + 1] - p[a + 1]) * (p[c] - p[a]);
  }

  private boolean isUsable() {
    for (double value : points) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return ringEnds.length > 0 && ringEnds[0] >= 3;
  }

  private int[] quick() {
    if (ringEnds.length == 1 && isConvex(points, stride, ringEnds[0])) {
      int[] fan = new int[3 * (ringEnds[0] - 2)];
      for (int i = 1; i < ringEnds[0] - 1; i++) {
        fan[3 * i - 2] = i;
        fan[3 * i - 1] = i + 1;
      }
      return anticlockwise(fan);
    }
    int[] corners = clipEars();
    if (ringEnds[0] <= MOST_CORNERS_COMPARED && outlineCrossesItself()) {
      return repaired(corners);
    }
    double found = 0;
    for (int at = 0; at < corners.length; at += 3) {
      found +=
          twiceArea(
              points, corners[at] * stride, corners[at + 1] * stride, corners[at + 2] * stride);
    }
    double expected = 0;
    for (int ring = 0; ring < ringEnds.length; ring++) {
      expected += ring == 0 ? twiceRingArea(ring) : -twiceRingArea(ring);
    }
    if (!(found > 0 && Math.abs(found - expected) <= AREA_TOLERANCE * found)) {
      return repaired(corners);
    }
    return Seams.close(points, stride, ringEnds, corners);
  }

  /** A loop that lies inside the outline is counted twice by both areas, so they do not show it. */
  private boolean outlineCrossesItself() {
    int end = ringEnds[0] * stride;
    for (int a = 0; a < end; a += stride) {
      for (int c = a + 2 * stride; c < end; c += stride) {
        int b = a + stride;
        int d = (c + stride) % end;
        if (twiceArea(points, a, b, c) * twiceArea(points, a, b, d) < 0
            && twiceArea(points, c, d, a) * twiceArea(points, c, d, b) < 0) {
          return true;
        }
      }
    }
    return false;
  }

  private int[] clipEars() {
    try {
      List<Integer> found =
          Earcut.earcut(points, Arrays.copyOf(ringEnds, ringEnds.length - 1), stride);
      int[] corners = new int[found.size()];
      Arrays.setAll(corners, found::get);
      return anticlockwise(corners);
    } catch (RuntimeException emptyOrStrayHole) {
      return new int[0];
    }
  }

  private int[] anticlockwise(int[] corners) {
    for (int at = 0; at < corners.length; at += 3) {
      if (twiceArea(
              points, corners[at] * stride, corners[at + 1] * stride, corners[at + 2] * stride)
          < 0) {
        int first = corners[at];
        corners[at] = corners[at + 1];
        corners[at + 1] = first;
      }
    }
    return corners;
  }

  private int firstPoint(int ring) {
    return ring == 0 ? 0 : ringEnds[ring - 1];
  }

  private double twiceRingArea(int ring) {
    double sum = 0;
    for (int i = firstPoint(ring) + 2; i < ringEnds[ring]; i++) {
      sum += twiceArea(points, firstPoint(ring) * stride, (i - 1) * stride, i * stride);
    }
    return Math.abs(sum);
  }

  private int[] repaired(int[] lastResort) {
    Map<Coordinate, Integer> known = new HashMap<>();
    List<LinearRing> rings = new ArrayList<>();
    for (int ring = 0; ring < ringEnds.length; ring++) {
      int first = firstPoint(ring);
      int count = ringEnds[ring] - first;
      if (count >= 3) {
        Coordinate[] closed = new Coordinate[count + 1];
        for (int i = 0; i <= count; i++) {
          closed[i] = coordinate(first + i % count);
          known.putIfAbsent(closed[i], first + i % count);
        }
        rings.add(Plans.FACTORY.createLinearRing(closed));
      }
    }
    IntList corners = new IntList();
    try {
      Polygon given =
          Plans.FACTORY.createPolygon(rings.remove(0), rings.toArray(LinearRing[]::new));
      for (Object piece :
          PolygonExtracter.getPolygons(given.isValid() ? given : GeometryFixer.fix(given))) {
        Geometry triangles = ConstrainedDelaunayTriangulator.triangulate((Polygon) piece);
        for (int i = 0; i < triangles.getNumGeometries(); i++) {
          Coordinate[] triangle = triangles.getGeometryN(i).getCoordinates();
          for (int corner = 0; corner < 3; corner++) {
            corners.add(known.computeIfAbsent(triangle[corner], this::addCrossing));
          }
        }
      }
    } catch (RuntimeException beyondRepair) {
      return lastResort;
    }
    return anticlockwise(corners.toArray());
  }

  private Coordinate coordinate(int point) {
    // Adding zero turns -0.0, which has another hash, into 0.0.
    return new Coordinate(points[point * stride] + 0.0, points[point * stride + 1] + 0.0);
  }

  private int addCrossing(Coordinate crossing) {
    int at = points.length;
    points = Arrays.copyOf(points, at + stride);
    points[at] = crossing.x;
    points[at + 1] = crossing.y;
    double least = Double.POSITIVE_INFINITY;
    for (int ring = 0; ring < ringEnds.length; ring++) {
      for (int to = firstPoint(ring), from = ringEnds[ring] - 1; to < ringEnds[ring]; from = to++) {
        LineSegment edge = new LineSegment(coordinate(from), coordinate(to));
        if (edge.getLength() > 0 && edge.distance(crossing) < least) {
          least = edge.distance(crossing);
          double share = edge.segmentFraction(crossing);
          for (int i = 2; i < stride; i++) {
            points[at + i] =
                (1 - share) * points[from * stride + i] + share * points[to * stride + i];
          }
        }
      }
    }
    return at / stride;
  }
}
