package org.insula.io.gis;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;

/** Follows arcs with straight steps of at most 7.5 degrees, which stray by 0.2% of the radius. */
final class Arcs {
  private static final double TURN = 2 * Math.PI;

  private static final double STEP = TURN / 48;

  private Arcs() {}

  /**
   * Returns both ends and the points between. The ellipse's major axis leads to {@code major} from
   * its centre.
   */
  static List<Coordinate> ellipse(
      Coordinate centre, Coordinate major, double ratio, double start, double sweep) {
    int steps = (int) Math.max(1, Math.ceil(Math.min(TURN, Math.abs(sweep)) / STEP - 1e-9));
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      boolean closes = i == steps && Math.abs(sweep) > TURN - 1e-9;
      double angle = closes ? start : start + sweep * i / steps;
      double along = Math.cos(angle);
      double across = ratio * Math.sin(angle);
      points.add(
          new Coordinate(
              centre.x + along * major.x - across * major.y,
              centre.y + along * major.y + across * major.x,
              centre.getZ()));
    }
    return points;
  }

  /** Returns the turn to the left from one angle to another: a whole one if they are equal. */
  static double sweep(double start, double end) {
    double sweep = (end - start) % TURN;
    return sweep > 1e-12 ? sweep : sweep + TURN;
  }

  /**
   * Returns the points strictly between two ends; a bulge is the tangent of a quarter of the turn
   * to the left.
   */
  static List<Coordinate> bulge(Coordinate from, Coordinate to, double bulge) {
    if (!(Math.abs(bulge) > 1e-6) || from.equals2D(to)) {
      return List.of();
    }
    double offset = (1 / bulge - bulge) / 4;
    Coordinate centre =
        new Coordinate(
            (from.x + to.x) / 2 - offset * (to.y - from.y),
            (from.y + to.y) / 2 + offset * (to.x - from.x),
            from.getZ());
    return between(centre, from, 4 * Math.atan(bulge));
  }

  /** Returns the points strictly between the ends of the arc through three points. */
  static List<Coordinate> through(Coordinate from, Coordinate via, Coordinate to) {
    if (from.equals2D(to)) {
      return between(
          new Coordinate((from.x + via.x) / 2, (from.y + via.y) / 2, from.getZ()), from, TURN);
    }
    double turn = Angle.normalize(Angle.angle(via, to) - Angle.angle(from, via));
    return bulge(from, to, Math.tan(turn / 2));
  }

  private static List<Coordinate> between(Coordinate centre, Coordinate from, double sweep) {
    List<Coordinate> points =
        ellipse(centre, new Coordinate(from.x - centre.x, from.y - centre.y), 1, 0, sweep);
    return points.subList(1, points.size() - 1);
  }
}
