package org.insula.io.raster;

import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * Spells a user-defined GeoTIFF system as well-known text. What it cannot spell is refused later,
 * unless the user names another system.
 */
final class GeoKeysWkt {
  private static final int DATUM = 2050;
  private static final int ELLIPSOID = 2056;
  private static final int SEMI_MAJOR = 2057;
  private static final int SEMI_MINOR = 2058;
  private static final int INVERSE_FLATTENING = 2059;
  private static final int PRIME_MERIDIAN = 2061;
  private static final int TO_WGS84 = 2062;
  private static final int CONVERSION = 3074;
  private static final int METHOD = 3075;
  private static final int UNIT = 3076;
  private static final int UNIT_SIZE = 3077;
  private static final int ORIGIN_LATITUDE = 3081;
  private static final int POLAR_STEREOGRAPHIC = 15;
  private static final int NAD27 = 6267;
  private static final int CLARKE_1866 = 7008;

  private final GeoKeys keys;

  GeoKeysWkt(GeoKeys keys) {
    this.keys = keys;
  }

  String projected() {
    int conversion = keys.code(CONVERSION);
    double unit = keys.unitMetres(UNIT).orElse(keys.number(UNIT_SIZE, 1));
    StringBuilder text = new StringBuilder("PROJCS[\"the file's own projection\"," + geographic());
    if (conversion > 16000 && conversion <= 16160 && conversion % 100 <= 60) {
      text.append(",PROJECTION[\"Transverse_Mercator\"]")
          .append(parameter("central_meridian", conversion % 100 * 6 - 183))
          .append(parameter("scale_factor", 0.9996))
          .append(parameter("false_easting", 500_000 / unit))
          .append(parameter("false_northing", conversion > 16100 ? 1e7 / unit : 0));
    } else if (keys.code(METHOD) == 0 && conversion == 0) {
      return "";
    } else {
      text.append(",PROJECTION[\"" + method() + "\"]");
      for (int key = 3078; key <= 3096; key++) {
        if (keys.numbers(key).length > 0) {
          text.append(parameter(parameterName(key), keys.number(key, 0)));
        }
      }
    }
    return text + ",UNIT[\"unit\"," + unit + "]]";
  }

  /** A geographic system from 4000 to 4999 has its datum's code less 2000. */
  String geographic() {
    int system = keys.code(GeoKeys.GEOGRAPHIC_SYSTEM);
    int datum = system / 1000 == 4 ? system + 2000 : keys.code(DATUM);
    boolean clarke = datum == NAD27 || keys.code(ELLIPSOID) == CLARKE_1866;
    double radius = keys.number(SEMI_MAJOR, clarke ? 6_378_206.4 : 6_378_137);
    double minor =
        keys.number(SEMI_MINOR, radius * (1 - 1 / (clarke ? 294.9786982 : 298.257223563)));
    double flattening =
        keys.number(INVERSE_FLATTENING, minor == radius ? 0 : radius / (radius - minor));
    String shift =
        Arrays.stream(keys.numbers(TO_WGS84))
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(","));
    return "GEOGCS[\"the file's own system\",DATUM[\"unnamed\",SPHEROID[\"unnamed\","
        + radius
        + ","
        + flattening
        + "]"
        + (shift.isEmpty() ? "" : ",TOWGS84[" + shift + "]")
        + (datum == 0 ? "" : ",AUTHORITY[\"EPSG\",\"" + datum + "\"]")
        + "],PRIMEM[\"unnamed\","
        + keys.number(PRIME_MERIDIAN, 0)
        + "],UNIT[\"degree\",0.0174532925199433]]";
  }

  private String method() {
    return switch (keys.code(METHOD)) {
      case 1 -> "Transverse_Mercator";
      case 3 -> "Hotine_Oblique_Mercator";
      case 7 -> "Mercator";
      case 8, 9 -> "Lambert_Conformal_Conic";
      case 10 -> "Lambert_Azimuthal_Equal_Area";
      case 11 -> "Albers_Conic_Equal_Area";
      case 12 -> "Azimuthal_Equidistant";
      case 14, POLAR_STEREOGRAPHIC -> "Stereographic";
      case 16 -> "Oblique_Stereographic";
      case 17 -> "Equirectangular";
      case 18 -> "Cassini_Soldner";
      case 22 -> "Polyconic";
      case 26 -> "New_Zealand_Map_Grid";
      case 27 -> "Transverse_Mercator_South_Orientated";
      case 9815 -> "Hotine_Oblique_Mercator_Azimuth_Center";
      default -> "number " + Math.max(keys.code(METHOD), keys.code(CONVERSION));
    };
  }

  private String parameterName(int key) {
    // A polar projection keeps its latitude of true scale where others keep that of their origin.
    if (key == ORIGIN_LATITUDE
        && keys.code(METHOD) == POLAR_STEREOGRAPHIC
        && Math.abs(keys.number(key, 0)) != 90) {
      return "standard_parallel_1";
    }
    return switch (key) {
      case 3078 -> "standard_parallel_1";
      case 3079 -> "standard_parallel_2";
      case 3080, 3084, 3088, 3095 -> "central_meridian";
      case ORIGIN_LATITUDE, 3085, 3089 -> "latitude_of_origin";
      case 3082, 3086, 3090 -> "false_easting";
      case 3083, 3087, 3091 -> "false_northing";
      case 3092, 3093 -> "scale_factor";
      case 3094 -> "azimuth";
      default -> "rectified_grid_angle";
    };
  }

  private static String parameter(String name, double value) {
    return ",PARAMETER[\"" + name + "\"," + value + "]";
  }
}
