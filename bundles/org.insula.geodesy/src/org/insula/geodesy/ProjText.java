package org.insula.geodesy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.proj4j.units.Units;

/** Reads PROJ's {@code +key=value} text. */
final class ProjText {
  private static final Map<String, String> DATUM_CODES =
      Map.of(
          "WGS84",
          "6326",
          "NAD83",
          "6269",
          "NAD27",
          "6267",
          "potsdam",
          "6314",
          "OSGB36",
          "6277",
          "hermannskogel",
          "6312",
          "ire65",
          "6299",
          "nzgd49",
          "6272",
          "GGRS87",
          "6121",
          "carthage",
          "6223");

  private ProjText() {}

  static Map<String, String> parameters(String text) {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String word : text.strip().split("\\s+")) {
      String[] pair = word.replaceFirst("^\\+", "").split("=", 2);
      parameters.put(pair[0], pair.length > 1 ? pair[1] : "");
    }
    return parameters;
  }

  static Description describe(String text) {
    Map<String, String> parameters = parameters(text);
    Registry.Datum datum =
        Registry.datum(DATUM_CODES.getOrDefault(parameters.getOrDefault("datum", ""), ""))
            .orElse(Registry.Datum.UNKNOWN);
    List<DatumShift> shifts = datum.shifts();
    if (parameters.containsKey("towgs84")) {
      shifts =
          List.of(
              new DatumShift(Region.WORLD, Region.numbers(parameters.getOrDefault("towgs84", ""))));
    } else if (text.contains("nadgrids=@null")) {
      shifts = List.of(DatumShift.NONE);
    }
    double unit = unit(parameters, "", 1);
    return new Description(
        text,
        text,
        parameters.getOrDefault("axis", "").matches("[ns].."),
        unit,
        unit(parameters, "v", unit),
        datum.area(),
        shifts);
  }

  private static double unit(Map<String, String> parameters, String prefix, double otherwise) {
    String name = parameters.getOrDefault(prefix + "units", "");
    if (name.isEmpty()) {
      return Double.parseDouble(
          parameters.getOrDefault(prefix + "to_meter", String.valueOf(otherwise)));
    }
    // proj4j answers with metres for a name that it does not know.
    if (!name.equals("m") && Units.findUnits(name) == Units.METRES) {
      throw new IllegalArgumentException("the unit " + name + " is unknown");
    }
    return Units.findUnits(name).value;
  }
}
