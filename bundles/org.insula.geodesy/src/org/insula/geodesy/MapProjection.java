package org.insula.geodesy;

import java.util.Map;
import org.insula.core.LonLat;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.Projection;

/** Maps between a system's metres or degrees and places on its own datum, with proj4j. */
final class MapProjection {
  static final LonLat NOWHERE = new LonLat(Double.NaN, Double.NaN);

  private final Map<String, String> parameters;
  private final Projection projection;
  private final double primeMeridian;
  private final double sign;

  MapProjection(String text) {
    parameters = ProjText.parameters(text);
    projection = Projections.create(parameters);
    ProjCoordinate meridian = new ProjCoordinate(0, 0);
    projection.getPrimeMeridian().toGreenwich(meridian);
    primeMeridian = Math.toDegrees(meridian.x);
    sign =
        parameters.getOrDefault("axis", "").matches("(ws|sw).") || parameters.containsKey("czech")
            ? -1
            : 1;
  }

  /** Tells whether this is the Czech and Slovak grid, which files write with either sign. */
  boolean isKrovak() {
    return "krovak".equals(parameters.get("proj"));
  }

  boolean isGeographic() {
    return projection.isGeographic() && !isGeocentric();
  }

  boolean isGeocentric() {
    return "geocent".equals(parameters.get("proj"));
  }

  /** Returns the UTM zone, or 0. */
  int utmZone() {
    return (int) Double.parseDouble(parameters.getOrDefault("zone", "0"));
  }

  Ellipsoid ellipsoid() {
    return projection.getEllipsoid();
  }

  /** Some of proj4j's projections keep their working values in fields, hence the lock. */
  synchronized LonLat inverse(double x, double y) {
    if (isGeographic()) {
      return Math.abs(x) <= 360 && Math.abs(y) <= 90
          ? new LonLat(Region.wrap(x + primeMeridian), y)
          : NOWHERE;
    }
    try {
      ProjCoordinate place =
          projection.inverseProject(new ProjCoordinate(sign * x, sign * y), new ProjCoordinate());
      LonLat result = new LonLat(Region.wrap(place.x + primeMeridian), place.y);
      // Far outside their domain the formulas give a place that does not lead back.
      double[] back = forward(result);
      return Math.hypot(back[0] - x, back[1] - y) < 1 ? result : NOWHERE;
    } catch (Proj4jException outside) {
      return NOWHERE;
    }
  }

  synchronized double[] forward(LonLat place) {
    double longitude = Region.wrap(place.longitude() - primeMeridian);
    if (isGeographic()) {
      return new double[] {longitude, place.latitude()};
    }
    try {
      ProjCoordinate point =
          projection.project(new ProjCoordinate(longitude, place.latitude()), new ProjCoordinate());
      return new double[] {sign * point.x, sign * point.y};
    } catch (Proj4jException outside) {
      return new double[] {Double.NaN, Double.NaN};
    }
  }
}
