package org.insula.geodesy;

import org.insula.core.LonLat;

/**
 * One way to read a pair of coordinates.
 *
 * @param zonePrefix what has been added to each easting, as in 32,500,000 for UTM zone 32
 */
record Axes(boolean northFirst, double zonePrefix) {
  /** Returns the place on the system's own datum. */
  LonLat place(ReferenceSystem system, double first, double second) {
    double unit = system.description().unit();
    return system
        .projection()
        .inverse(
            ((northFirst ? second : first) - zonePrefix) * unit,
            (northFirst ? first : second) * unit);
  }

  double[] coordinates(ReferenceSystem system, LonLat place) {
    double[] point = system.projection().forward(place);
    double east = point[0] / system.description().unit() + zonePrefix;
    double north = point[1] / system.description().unit();
    return northFirst ? new double[] {north, east} : new double[] {east, north};
  }
}
