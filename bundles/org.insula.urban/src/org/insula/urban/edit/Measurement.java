package org.insula.urban.edit;

import java.util.List;
import org.insula.geometry.Plans;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.util.GeometryFixer;

/**
 * What a run of points measures, in metres. A point with no Z lies at 0.
 *
 * @param length along the points, climbs included
 * @param rise from the first point to the last
 * @param squareMetres what the points enclose, seen from above, when the last is joined to the
 *     first
 */
public record Measurement(double length, double planLength, double rise, double squareMetres) {
  public static Measurement of(List<Coordinate> points) {
    double length = 0;
    double planLength = 0;
    double rise = 0;
    for (int i = 1; i < points.size(); i++) {
      double ahead = points.get(i).distance(points.get(i - 1));
      double up = heightOf(points.get(i)) - heightOf(points.get(i - 1));
      length += Math.hypot(ahead, up);
      planLength += ahead;
      rise += up;
    }
    CoordinateList ring = new CoordinateList(points.toArray(Coordinate[]::new), false);
    ring.closeRing();
    return new Measurement(
        length,
        planLength,
        rise,
        ring.size() < 4
            ? 0
            : GeometryFixer.fix(Plans.FACTORY.createPolygon(ring.toCoordinateArray())).getArea());
  }

  private static double heightOf(Coordinate point) {
    return Double.isNaN(point.getZ()) ? 0 : point.getZ();
  }
}
