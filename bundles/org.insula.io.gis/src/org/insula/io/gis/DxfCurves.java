package org.insula.io.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** Follows the curves of DXF entities and of hatch boundaries with points. */
final class DxfCurves {
  private static final int STEPS_PER_SPAN = 8;
  private static final int HIGHEST_DEGREE = 11;

  private DxfCurves() {}

  /** Follows vertices that each have a point and perhaps a bulge. */
  static List<Coordinate> polyline(List<DxfEntity> vertices, boolean closed, double elevation) {
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i < vertices.size(); i++) {
      Coordinate from = at(vertices.get(i).point(10), elevation);
      points.add(from);
      if (closed || i + 1 < vertices.size()) {
        points.addAll(
            Arcs.bulge(
                from,
                vertices.get((i + 1) % vertices.size()).point(10),
                vertices.get(i).number(42, 0)));
      }
      Outlines.checkSize(points.size());
    }
    return closed ? closed(points) : points;
  }

  static List<Coordinate> arc(
      DxfEntity arc, Coordinate major, double ratio, double start, double end) {
    return Arcs.ellipse(arc.point(10), major, ratio, start, Arcs.sweep(start, end));
  }

  /** Evaluates a NURBS by de Boor's algorithm; one with only fit points is drawn through them. */
  static List<Coordinate> spline(DxfEntity spline, int degreeCode, int weightCode) {
    List<Coordinate> controls =
        spline.split(10).stream().map(control -> control.point(10)).toList();
    double[] knots = spline.numbers(40);
    double[] weights = spline.numbers(weightCode);
    int degree = (int) spline.number(degreeCode, 3);
    if (degree < 1 || degree > HIGHEST_DEGREE || knots.length != controls.size() + degree + 1) {
      return controls.isEmpty()
          ? spline.split(11).stream().map(fit -> fit.point(11)).toList()
          : controls;
    }
    Outlines.checkSize((long) STEPS_PER_SPAN * controls.size());
    List<Coordinate> points = new ArrayList<>();
    for (int span = degree; span < controls.size(); span++) {
      for (int step = points.isEmpty() ? 0 : 1;
          knots[span + 1] > knots[span] && step <= STEPS_PER_SPAN;
          step++) {
        points.add(
            deBoor(
                controls,
                weights,
                knots,
                span,
                knots[span] + (knots[span + 1] - knots[span]) * step / STEPS_PER_SPAN));
      }
    }
    return points;
  }

  /** Returns the boundary loops of a hatch. */
  static List<List<Coordinate>> loops(DxfEntity hatch) {
    List<List<Coordinate>> loops = new ArrayList<>();
    for (DxfEntity path : hatch.before(75).split(92)) {
      List<Coordinate> loop = new ArrayList<>();
      if (((int) path.number(92, 0) & 2) != 0) {
        loop.addAll(polyline(path.split(10), true, 0));
      } else {
        for (DxfEntity edge : path.split(72)) {
          edge(edge).stream()
              .filter(point -> loop.isEmpty() || point.distance(loop.get(loop.size() - 1)) > 1e-6)
              .forEach(loop::add);
          Outlines.checkSize(loop.size());
        }
      }
      loop.forEach(point -> point.setZ(hatch.number(30, 0)));
      loops.add(closed(loop));
    }
    return loops;
  }

  /** Makes the last point the first, in place of one that only rounding sets apart from it. */
  static List<Coordinate> closed(List<Coordinate> points) {
    List<Coordinate> ring = new ArrayList<>(points);
    if (ring.size() > 1) {
      if (ring.get(0).distance(ring.get(ring.size() - 1)) < 1e-6) {
        ring.remove(ring.size() - 1);
      }
      ring.add(ring.get(0).copy());
    }
    return ring;
  }

  private static List<Coordinate> edge(DxfEntity edge) {
    // A clockwise arc is written as its mirror image.
    double mirror = edge.number(73, 1) == 0 ? -1 : 1;
    double start = Math.toRadians(edge.number(50, 0));
    double end = Math.toRadians(edge.number(51, 0));
    double ratio = edge.number(40, 1);
    return switch ((int) edge.number(72, 0)) {
      case 1 -> List.of(edge.point(10), edge.point(11));
      case 2 -> arc(edge, new Coordinate(edge.number(40, 0), 0), mirror, start, end);
      case 3 ->
          arc(edge, edge.point(11), mirror * ratio, parameter(start, ratio), parameter(end, ratio));
      case 4 -> spline(edge, 94, 42);
      default -> throw new BadRecord("has a boundary edge of an unknown kind");
    };
  }

  private static double parameter(double angle, double ratio) {
    return Math.atan2(Math.sin(angle) / ratio, Math.cos(angle));
  }

  private static Coordinate at(Coordinate point, double elevation) {
    point.setZ(point.getZ() + elevation);
    return point;
  }

  private static Coordinate deBoor(
      List<Coordinate> controls, double[] weights, double[] knots, int span, double t) {
    int degree = knots.length - controls.size() - 1;
    double[][] points =
        IntStream.rangeClosed(span - degree, span)
            .mapToObj(
                i -> {
                  double weight = weights.length == controls.size() ? weights[i] : 1;
                  Coordinate control = controls.get(i);
                  return new double[] {
                    control.x * weight, control.y * weight, control.getZ() * weight, weight
                  };
                })
            .toArray(double[][]::new);
    for (int round = 1; round <= degree; round++) {
      for (int j = degree; j >= round; j--) {
        double left = knots[span - degree + j];
        double share = (t - left) / (knots[span + 1 + j - round] - left);
        for (int axis = 0; axis < 4; axis++) {
          points[j][axis] = (1 - share) * points[j - 1][axis] + share * points[j][axis];
        }
      }
    }
    double[] point = points[degree];
    return new Coordinate(point[0] / point[3], point[1] / point[3], point[2] / point[3]);
  }
}
