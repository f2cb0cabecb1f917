package org.insula.geodesy;

import java.util.Arrays;
import org.insula.core.LonLat;

/** A range of longitudes and latitudes. It crosses the antimeridian if west exceeds east. */
record Region(double west, double south, double east, double north) {
  static final Region WORLD = new Region(-180, -90, 180, 90);

  static Region parse(String text) {
    double[] sides = numbers(text);
    return new Region(sides[0], sides[1], sides[2], sides[3]);
  }

  static double[] numbers(String commaSeparated) {
    return Arrays.stream(commaSeparated.split(",")).mapToDouble(Double::parseDouble).toArray();
  }

  /** Brings a longitude into the range from -180 to 180. */
  static double wrap(double degrees) {
    return Math.abs(degrees) <= 180 ? degrees : Math.IEEEremainder(degrees, 360);
  }

  /** Returns roughly how far outside a place is, in degrees of arc: 0 inside, infinite for NaN. */
  double degreesFrom(LonLat place) {
    double halfWidth = (east - west + (west > east ? 360 : 0)) / 2;
    double across = Math.max(0, Math.abs(wrap(place.longitude() - west - halfWidth)) - halfWidth);
    double along = Math.max(0, Math.max(south - place.latitude(), place.latitude() - north));
    double degrees = Math.hypot(across * Math.cos(Math.toRadians(place.latitude())), along);
    return Double.isNaN(degrees) ? Double.POSITIVE_INFINITY : degrees;
  }
}
