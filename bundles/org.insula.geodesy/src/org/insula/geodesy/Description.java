package org.insula.geodesy;

import java.util.List;

/**
 * What every way of writing a reference system comes down to.
 *
 * @param projection PROJ text for the projection, ellipsoid and prime meridian; empty for a system
 *     of heights alone
 * @param northFirst whether the authority lists the northing or the latitude first
 * @param unit the metres, or for a geographic system the degrees, in one unit
 * @param heightUnit the metres in one unit of height
 * @param shifts the ways to WGS 84, best first; empty if none is known
 */
record Description(
    String name,
    String projection,
    boolean northFirst,
    double unit,
    double heightUnit,
    Region area,
    List<DatumShift> shifts) {
  static final Description WGS84 =
      new Description(
          "WGS 84",
          "+proj=longlat +ellps=WGS84",
          true,
          1,
          1,
          Region.WORLD,
          List.of(DatumShift.NONE));

  Description withHeights(String verticalName, double metresPerUnit) {
    return new Description(
        name + " + " + verticalName, projection, northFirst, unit, metresPerUnit, area, shifts);
  }

  Description eastFirst() {
    return new Description(name, projection, false, unit, heightUnit, area, shifts);
  }
}
