package org.insula.io.raster;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.insula.io.elevation.PixelTransform;

/**
 * Where a GeoTIFF lies, from its model tags and its directory of keys. Keys go by their numbers in
 * the OGC standard.
 */
final class GeoKeys {
  private static final int PIXEL_SCALE = 33550;
  private static final int TIE_POINTS = 33922;
  private static final int MATRIX = 34264;
  private static final int DIRECTORY = 34735;
  private static final int DOUBLES = 34736;
  private static final int TEXTS = 34737;
  private static final int MODEL_TYPE = 1024;
  private static final int RASTER_TYPE = 1025;
  private static final int VERTICAL_SYSTEM = 4096;
  private static final int VERTICAL_UNIT = 4099;
  private static final int PIXEL_IS_POINT = 2;
  private static final int USER_DEFINED = 32767;
  private static final String ESRI_TEXT = "ESRI PE String = ";
  static final int GEOGRAPHIC_SYSTEM = 2048;
  private static final int PROJECTED_SYSTEM = 3072;

  private final TiffDirectory tags;
  private final Map<Integer, double[]> keys = new HashMap<>();

  GeoKeys(TiffDirectory tags) {
    this.tags = tags;
    double[] directory = tags.numbers(DIRECTORY);
    double[] doubles = tags.numbers(DOUBLES);
    for (int at = 4; at + 3 < directory.length; at += 4) {
      double value = directory[at + 3];
      if (directory[at + 1] == 0) {
        keys.put((int) directory[at], new double[] {value});
      } else if (directory[at + 1] == DOUBLES
          && value >= 0
          && directory[at + 2] >= 1
          && value + directory[at + 2] <= doubles.length) {
        keys.put(
            (int) directory[at],
            Arrays.copyOfRange(
                doubles, (int) value, (int) (value + Math.min(7, directory[at + 2]))));
      }
    }
  }

  Optional<PixelTransform> transform() {
    double centre = code(RASTER_TYPE) == PIXEL_IS_POINT ? 0 : 0.5;
    double[] scale = tags.numbers(PIXEL_SCALE);
    double[] tie = tags.numbers(TIE_POINTS);
    double[] matrix = tags.numbers(MATRIX);
    if (scale.length >= 2 && tie.length >= 6) {
      return Optional.of(
          PixelTransform.northUp(tie[3], tie[4], scale[0], Math.abs(scale[1]))
              .from(centre - tie[0], centre - tie[1]));
    }
    return matrix.length == 16
        ? Optional.of(
            new PixelTransform(matrix[3], matrix[7], matrix[0], matrix[4], matrix[1], matrix[5])
                .from(centre, centre))
        : Optional.empty();
  }

  /** Returns an EPSG code or well-known text, or empty. */
  String referenceSystem() {
    boolean projected = code(MODEL_TYPE) == 1 || code(PROJECTED_SYSTEM) > 0;
    int code = code(projected ? PROJECTED_SYSTEM : GEOGRAPHIC_SYSTEM);
    if (code > 0) {
      return "EPSG:" + code + (code(VERTICAL_SYSTEM) > 0 ? "+" + code(VERTICAL_SYSTEM) : "");
    }
    String citations = tags.text(TEXTS);
    if (citations.contains(ESRI_TEXT)) {
      return citations.substring(citations.indexOf(ESRI_TEXT) + ESRI_TEXT.length())
          .split("\\|", 2)[0];
    }
    if (projected) {
      return new GeoKeysWkt(this).projected();
    }
    return code(MODEL_TYPE) == 2 ? new GeoKeysWkt(this).geographic() : "";
  }

  OptionalDouble heightUnitMetres() {
    return unitMetres(VERTICAL_UNIT);
  }

  OptionalDouble unitMetres(int key) {
    return Numbers.unitMetres(
        Map.of(9001, "m", 9002, "ft", 9003, "ftUS", 1033, "cm", 1025, "mm")
            .getOrDefault(code(key), ""));
  }

  /** Returns 0 for a key that is missing or user-defined. */
  int code(int key) {
    int code = (int) number(key, 0);
    return code == USER_DEFINED ? 0 : code;
  }

  double number(int key, double otherwise) {
    return numbers(key).length == 0 ? otherwise : numbers(key)[0];
  }

  double[] numbers(int key) {
    return keys.getOrDefault(key, new double[0]);
  }
}
