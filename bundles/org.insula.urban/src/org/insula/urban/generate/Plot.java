package org.insula.urban.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.insula.geometry.Plans;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * A convex piece of land, with its sides in anticlockwise order. It has none if nothing is left.
 */
record Plot(List<Side> sides) {
  private static final double SHORTEST_SIDE_METRES = 1e-6;

  /** One side, and how much of the plot the street along it takes. */
  record Side(Point from, Point to, double margin) {
    double length() {
      return to.minus(from).length();
    }

    Point along() {
      return to.minus(from).unit();
    }

    Point inward() {
      return along().left();
    }

    double depthOf(Point point) {
      return point.minus(from).dot(inward());
    }
  }

  static Plot of(List<Point> corners) {
    List<Side> sides = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      sides.add(new Side(corners.get(i), corners.get((i + 1) % corners.size()), 0));
    }
    return new Plot(sides);
  }

  static Plot rectangle(Point centre, Point along, double length, double width) {
    Point back = centre.plus(along, -length / 2);
    Point front = centre.plus(along, length / 2);
    Point across = along.left();
    return of(
        List.of(
            back.plus(across, -width / 2),
            front.plus(across, -width / 2),
            front.plus(across, width / 2),
            back.plus(across, width / 2)));
  }

  static Plot ellipse(Point centre, Point along, double length, double width, int corners) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < corners; i++) {
      Point spoke = Point.heading(2 * Math.PI * (i + 0.5) / corners);
      points.add(
          centre.plus(along, spoke.x() * length / 2).plus(along.left(), spoke.y() * width / 2));
    }
    return of(points);
  }

  boolean isEmpty() {
    return sides.isEmpty();
  }

  double area() {
    return sides.stream()
            .mapToDouble(
                side -> side.from.minus(sides.get(0).from).left().dot(side.to.minus(side.from)))
            .sum()
        / 2;
  }

  /** Returns the middle of the outline, which a short side hardly moves. */
  Point centre() {
    Point sum = new Point(0, 0);
    double perimeter = sides.stream().mapToDouble(Side::length).sum();
    for (Side side : sides) {
      sum = sum.plus(side.from.toward(side.to, 0.5), side.length() / perimeter);
    }
    return sum;
  }

  Side longest() {
    return sides.stream().max(Comparator.comparingDouble(Side::length)).orElseThrow();
  }

  double low(Point direction) {
    return sides.stream().mapToDouble(side -> side.from.dot(direction)).min().orElse(0);
  }

  double extent(Point direction) {
    return sides.stream().mapToDouble(side -> side.from.dot(direction)).max().orElse(0)
        - low(direction);
  }

  /** Returns the distance from a point to the nearest side; it is negative outside. */
  double room(Point point) {
    return sides.stream().mapToDouble(side -> side.depthOf(point)).min().orElse(-1);
  }

  /** Keeps what lies beyond a point in a direction. The new side, if there is one, comes last. */
  Plot beyond(Point point, Point direction, double margin) {
    List<Side> kept = new ArrayList<>();
    int exit = -1;
    for (Side side : sides) {
      double from = side.from.minus(point).dot(direction);
      double to = side.to.minus(point).dot(direction);
      if (from >= 0 || to >= 0) {
        Point crossing = side.from.toward(side.to, from / (from - to));
        kept.add(
            new Side(from < 0 ? crossing : side.from, to < 0 ? crossing : side.to, side.margin));
        exit = to < 0 ? kept.size() : exit;
      }
    }
    if (exit >= 0) {
      Collections.rotate(kept, -exit);
      kept.add(new Side(kept.get(kept.size() - 1).to, kept.get(0).from, margin));
    }
    kept.removeIf(side -> side.length() < SHORTEST_SIDE_METRES);
    return new Plot(kept.size() < 3 ? List.of() : kept);
  }

  Plot before(Point point, Point direction, double margin) {
    return beyond(point, direction.left().left(), margin);
  }

  /** Takes each side's margin off, and some more. */
  Plot inset(double metres) {
    Plot rest = this;
    for (Side side : sides) {
      rest = rest.beyond(side.from.plus(side.inward(), side.margin + metres), side.inward(), 0);
    }
    return rest;
  }

  /**
   * Returns the largest rectangle of given proportions around the centre, along the longest side.
   */
  double largestLength(double widthPerLength) {
    Point along = longest().along();
    Point centre = centre();
    return sides.stream()
        .mapToDouble(
            side ->
                2
                    * side.depthOf(centre)
                    / (Math.abs(along.dot(side.inward()))
                        + widthPerLength * Math.abs(along.left().dot(side.inward()))))
        .min()
        .orElse(0);
  }

  private LinearRing ring() {
    double[] xy = new double[2 * sides.size()];
    Arrays.setAll(xy, i -> i % 2 == 0 ? sides.get(i / 2).from.x() : sides.get(i / 2).from.y());
    return Plans.ring(xy);
  }

  Polygon polygon() {
    return Plans.FACTORY.createPolygon(ring());
  }

  Polygon around(Plot hole) {
    return hole.isEmpty()
        ? polygon()
        : Plans.FACTORY.createPolygon(ring(), new LinearRing[] {hole.ring()});
  }
}
