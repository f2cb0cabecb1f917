package org.insula.geodesy;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Turns the method and parameters of a projection in well-known text into PROJ text. */
final class WktProjection {
  /** Marks Web Mercator, which names an ellipsoid and projects as if it were a sphere. */
  static final String ON_SPHERE = "+sphere";

  /** Patterns for names in lower case without separators; the first match counts. */
  private static final List<Map.Entry<String, String>> METHODS =
      List.of(
          Map.entry("transversemercatorsouthori.*", "tmerc +axis=wsu"),
          Map.entry("transversemercator(3d|complex)?|gausskruger", "tmerc"),
          Map.entry(".*pseudomercator|mercatorauxiliarysphere", "merc " + ON_SPHERE),
          Map.entry("mercator(1sp|2sp|variant[ab])?", "merc"),
          Map.entry("lambert(conformalconic|conicconformal)([12]sp)?", "lcc"),
          Map.entry("albers.*", "aea"),
          Map.entry("(oblique|double)stereographic", "sterea"),
          Map.entry(
              "polarstereographic(variant[ab])?|stereographic(north|south)pole", "stere +polar"),
          Map.entry("stereographic", "stere"),
          Map.entry("lambertazimuthalequalarea.*", "laea"),
          Map.entry("cassini(soldner)?", "cass"),
          Map.entry("krovak(northorientated)?", "krovak"),
          Map.entry("swissoblique.*", "somerc"),
          Map.entry(
              "hotineobliquemercator(azimuthcenter|variantb)|obliquemercator|rectifiedskeworthomorphiccenter",
              "omerc"),
          Map.entry(
              "hotineobliquemercator(azimuthnaturalorigin|varianta)?|rectifiedskeworthomorphicnaturalorigin",
              "omerc +no_uoff"),
          Map.entry("(american)?polyconic", "poly"),
          Map.entry("newzealandmapgrid", "nzmg"),
          Map.entry("equirectangular|equidistantcylindrical.*|platecarree", "eqc"),
          Map.entry("colombiaurban|igacplanocartesiano", "col_urban"));

  private static final List<Map.Entry<String, String>> PARAMETERS =
      List.of(
          Map.entry("falseeasting|eastingat.*", "x_0"),
          Map.entry("falsenorthing|northingat.*", "y_0"),
          Map.entry("height|projectionplaneoriginheight", "h_0"),
          Map.entry("scalefactor.*", "k_0"),
          Map.entry("xscale", "xscale"),
          Map.entry("standardparallel1|latitudeof(1st)?standardparallel", "lat_1"),
          Map.entry("standardparallel2|latitudeof2ndstandardparallel", "lat_2"),
          Map.entry("latitudeof.*(origin|center|centre)|centralparallel", "lat_0"),
          Map.entry("centralmeridian|longitudeof.*(origin|center|centre)", "lon_0"),
          Map.entry("azimuth.*", "alpha"),
          Map.entry("rectifiedgridangle|anglefromrectifiedtoskewgrid|xyplanerotation", "gamma"));

  private WktProjection() {}

  static String text(WktNode system, double degreesPerUnit, double metresPerUnit) {
    WktNode conversion = system.child("CONVERSION").orElse(system);
    String name = conversion.require("PROJECTION|METHOD").text(0);
    boolean web =
        key(system.text(0))
            .matches(".*(pseudo|web|google(maps)?(global)?)mercator.*|popularvisuali.*");
    String method = web ? "merc " + ON_SPHERE : match(METHODS, name);
    if (method.isEmpty()) {
      throw new IllegalArgumentException("the projection " + name + " is not supported");
    }
    Map<String, Double> values = new TreeMap<>();
    for (WktNode parameter : conversion.all("PARAMETER")) {
      String key = match(PARAMETERS, parameter.text(0));
      double unit =
          switch (key) {
            case "x_0", "y_0", "h_0" -> parameter.unit().orElse(metresPerUnit);
            case "k_0", "xscale" -> 1;
            default ->
                parameter
                    .unit()
                    .map(radians -> Wkt.snapped(Math.toDegrees(radians)))
                    .orElse(degreesPerUnit);
          };
      values.put(key, parameter.number(1) * unit);
    }
    values.remove("");
    boolean westward =
        system.all("AXIS").stream().anyMatch(axis -> axis.text(1).equalsIgnoreCase("west"));
    // ESRI turns Krovak's axes to east and north with a scale of -1.
    boolean turned = westward || method.equals("krovak") && values.getOrDefault("xscale", -1.0) > 0;
    return "+proj="
        + adapt(method, values)
        + (turned ? " +axis=wsu " : " ")
        + values.entrySet().stream()
            .map(entry -> "+" + entry.getKey() + "=" + Wkt.plain(entry.getValue()))
            .collect(Collectors.joining(" "));
  }

  /** Renames the parameters that PROJ calls otherwise for one method. */
  private static String adapt(String method, Map<String, Double> values) {
    switch (method) {
      case "lcc" -> values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
      case "merc", "eqc" -> rename(values, "lat_1", "lat_ts");
      case "stere +polar" -> {
        rename(values, "lat_0", "lat_ts");
        rename(values, "lat_1", "lat_ts");
        values.put("lat_0", Math.copySign(90, values.getOrDefault("lat_ts", 0.0)));
      }
      case "omerc", "omerc +no_uoff" -> {
        if (method.equals("omerc") && values.getOrDefault("alpha", 0.0) == 90) {
          return "somerc";
        }
        rename(values, "lon_0", "lonc");
      }
      default -> {}
    }
    return method;
  }

  private static void rename(Map<String, Double> values, String from, String to) {
    if (values.containsKey(from)) {
      values.put(to, values.getOrDefault(from, 0.0));
    }
    values.remove(from);
  }

  private static String match(List<Map.Entry<String, String>> table, String name) {
    String key = key(name);
    return table.stream()
        .filter(entry -> key.matches(entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("");
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }
}
