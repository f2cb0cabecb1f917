package org.insula.geodesy;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.insula.core.LonLat;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.Projection;

/** Maps between a system's metres or degrees and places on its own datum, with proj4j. */
final class MapProjection {
  static final LonLat NOWHERE = new LonLat(Double.NaN, Double.NaN);

  private static final Set<String> KEYS =
      Set.of(
          "proj", "zone", "south", "lat_0", "lat_1", "lat_2", "lat_ts", "lon_0", "lonc", "alpha",
          "gamma", "no_uoff", "k", "k_0", "x_0", "y_0", "ellps", "datum", "a", "b", "R", "pm");

  private final Map<String, String> parameters;
  private final Projection projection;
  private final double primeMeridian;
  private final double sign;

  MapProjection(String text) {
    parameters = ProjText.parameters(text.replace("ellps=clrk80ign", "a=6378249.2 +b=6356515"));
    // proj4j mistakes a flattening for its inverse, so it is given the second radius instead.
    if (parameters.containsKey("a")
        && (parameters.containsKey("rf") || parameters.containsKey("f"))) {
      double flattening = parameters.containsKey("f") ? number("f") : 1 / number("rf");
      parameters.put("b", Wkt.plain(number("a") * (1 - flattening)));
    }
    String known =
        parameters.entrySet().stream()
            .filter(entry -> KEYS.contains(entry.getKey()))
            .map(entry -> "+" + entry.getKey() + "=" + entry.getValue())
            .collect(Collectors.joining(" "));
    // The plain series for tmerc is metres out in wide zones.
    known =
        known
            .replace("=tmerc", "=etmerc")
            .replaceAll("=(geocent|latlong|lonlat|latlon)", "=longlat");
    projection = new CRSFactory().createFromParameters("", known).getProjection();
    ProjCoordinate meridian = new ProjCoordinate(0, 0);
    projection.getPrimeMeridian().toGreenwich(meridian);
    primeMeridian = Math.toDegrees(meridian.x);
    sign =
        parameters.getOrDefault("axis", "").matches("(ws|sw).") || parameters.containsKey("czech")
            ? -1
            : 1;
  }

  private double number(String key) {
    return Double.parseDouble(parameters.getOrDefault(key, "0"));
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
    return (int) number("zone");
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
