package org.insula.io.raster;

/**
 * How stored values become heights.
 *
 * @param noData the stored value of a void, or NaN
 */
record HeightCoding(double noData, double scale, double offset) {
  /** Reads the three from text, any of which may be empty. */
  static HeightCoding of(String noData, String scale, String offset) {
    return new HeightCoding(
        Numbers.parse(noData.strip()).orElse(Double.NaN),
        Numbers.parse(scale.strip()).orElse(1),
        Numbers.parse(offset.strip()).orElse(0));
  }

  /** Compares as floats, since the no-data value of a float raster is often written rounded. */
  float height(double stored) {
    return (float) stored == (float) noData ? Float.NaN : (float) (stored * scale + offset);
  }
}
