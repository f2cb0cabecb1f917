package org.insula.io.osm;

import org.locationtech.jts.geom.Coordinate;

/** Packs a longitude and a latitude into one long, at OpenStreetMap's own precision. */
final class Places {
  /** The place of a node that is missing, or is not on Earth. */
  static final long NOWHERE = -1;

  private static final double STEPS_PER_DEGREE = 1e7;
  private static final long EAST = 1_800_000_000L;
  private static final long NORTH = 900_000_000L;

  private Places() {}

  /** Returns a number that is not negative, or {@link #NOWHERE}. */
  static long of(double longitude, double latitude) {
    if (Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90) {
      return Math.round(longitude * STEPS_PER_DEGREE) + EAST << 31
          | Math.round(latitude * STEPS_PER_DEGREE) + NORTH;
    }
    return NOWHERE;
  }

  static Coordinate coordinate(long place) {
    return new Coordinate(
        ((place >> 31) - EAST) / STEPS_PER_DEGREE,
        ((place & Integer.MAX_VALUE) - NORTH) / STEPS_PER_DEGREE);
  }
}
