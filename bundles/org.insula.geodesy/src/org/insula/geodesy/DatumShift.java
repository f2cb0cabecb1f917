package org.insula.geodesy;

import java.util.Arrays;
import java.util.List;
import org.insula.core.LonLat;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.datum.GeocentricConverter;

/** A Helmert transformation from one datum to WGS 84, and the region that it was fitted to. */
final class DatumShift {
  static final DatumShift NONE = new DatumShift(Region.WORLD, new double[7]);

  private final Region region;
  private final boolean moves;
  private final Datum helmert;

  /** Takes three or seven parameters, as PROJ's {@code towgs84} does. */
  DatumShift(Region region, double[] parameters) {
    double[] p = Arrays.copyOf(parameters, 7);
    this.region = region;
    moves = Arrays.stream(p).anyMatch(value -> value != 0);
    helmert = new Datum("", p[0], p[1], p[2], p[3], p[4], p[5], p[6], Ellipsoid.WGS84, "");
  }

  /** Picks the first of the shifts that are nearest to a place. */
  static DatumShift bestAt(LonLat place, List<DatumShift> bestFirst) {
    return bestFirst.stream()
        .reduce(
            (best, next) ->
                next.region.degreesFrom(place) < best.region.degreesFrom(place) ? next : best)
        .orElse(NONE);
  }

  LonLat toWgs84(LonLat place, Ellipsoid ellipsoid) {
    if (!moves || !(Math.abs(place.latitude()) <= 90)) {
      return place;
    }
    ProjCoordinate point =
        new ProjCoordinate(Math.toRadians(place.longitude()), Math.toRadians(place.latitude()), 0);
    new GeocentricConverter(ellipsoid).convertGeodeticToGeocentric(point);
    helmert.transformFromGeocentricToWgs84(point);
    new GeocentricConverter(Ellipsoid.WGS84).convertGeocentricToGeodetic(point);
    return new LonLat(Math.toDegrees(point.x), Math.toDegrees(point.y));
  }

  /**
   * Inverts by iteration, since the reverse formula at height 0 does not return to the same point.
   */
  LonLat fromWgs84(LonLat place, Ellipsoid ellipsoid) {
    LonLat guess = place;
    for (int round = 0; moves && round < 3; round++) {
      LonLat reached = toWgs84(guess, ellipsoid);
      guess =
          new LonLat(
              guess.longitude() + Region.wrap(place.longitude() - reached.longitude()),
              guess.latitude() + place.latitude() - reached.latitude());
    }
    return guess;
  }
}
