package org.insula.geodesy;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.KrovakProjection;
import org.locationtech.proj4j.proj.Projection;

/**
 * Sets up proj4j's projections so that they agree with PROJ, around the places where it differs.
 */
final class Projections {
  private static final Set<String> KEYS =
      Set.of(
          "proj", "zone", "south", "lat_0", "lat_1", "lat_2", "lat_ts", "lon_0", "lonc", "alpha",
          "gamma", "no_uoff", "k", "k_0", "x_0", "y_0", "ellps", "datum", "a", "b", "R", "pm");

  /** Those that were checked against PROJ. The rest are for maps of the world. */
  private static final Set<String> CHECKED =
      Set.of("utm", "lcc", "aea", "cass", "laea", "sterea", "somerc", "nzmg", "eqc", "cea");

  private final Map<String, String> parameters;

  private Projections(Map<String, String> parameters) {
    this.parameters = new LinkedHashMap<>(parameters);
  }

  static Projection create(Map<String, String> parameters) {
    return new Projections(parameters).create();
  }

  private Projection create() {
    spellEllipsoid();
    String method = parameters.getOrDefault("proj", "");
    return switch (method) {
      case "longlat", "latlong", "lonlat", "latlon", "geocent" -> as("longlat");
      // The plain series for tmerc is metres out in wide zones.
      case "tmerc", "etmerc" -> as("etmerc");
      case "merc" -> mercator();
      case "omerc" -> obliqueMercator();
      case "stere" -> {
        parameters.putIfAbsent("lat_ts", "90");
        yield as(method);
      }
      case "krovak" -> ExtraProjection.krovak((KrovakProjection) as(method));
      case "poly" -> ExtraProjection.polyconic(as(method));
      case "col_urban" -> ExtraProjection.colombiaUrban(as("poly"), number("h_0"));
      default -> {
        if (!CHECKED.contains(method)) {
          throw new IllegalArgumentException("the projection " + method + " is not supported");
        }
        yield as(method);
      }
    };
  }

  /** proj4j mistakes a flattening for its inverse, so it is given the second radius instead. */
  private void spellEllipsoid() {
    if (parameters.remove("ellps", "clrk80ign")) {
      parameters.putAll(Map.of("a", "6378249.2", "b", "6356515"));
    }
    if (parameters.containsKey("a") && number("rf") + number("f") > 0) {
      double flattening = parameters.containsKey("f") ? number("f") : 1 / number("rf");
      parameters.put("b", Wkt.plain(number("a") * (1 - flattening)));
    }
    if (!parameters.containsKey("a")
        && !parameters.containsKey("datum")
        && !parameters.containsKey("R")) {
      parameters.putIfAbsent("ellps", "GRS80");
    }
  }

  /** proj4j ignores the latitude of true scale. */
  private Projection mercator() {
    double latitude = Math.toRadians(number("lat_ts"));
    if (latitude != 0) {
      double e2 = as("merc").getEllipsoid().getEccentricitySquared();
      parameters.remove("k");
      parameters.put(
          "k_0",
          Wkt.plain(Math.cos(latitude) / Math.sqrt(1 - e2 * Math.pow(Math.sin(latitude), 2))));
    }
    return as("merc");
  }

  /** proj4j misplaces the centre of a skewed grid, so it is moved to where it belongs. */
  private Projection obliqueMercator() {
    parameters.putIfAbsent("gamma", Wkt.plain(number("alpha")));
    if (parameters.putIfAbsent("no_uoff", "") == null) {
      ProjCoordinate centre =
          as("omerc")
              .project(new ProjCoordinate(number("lonc"), number("lat_0")), new ProjCoordinate());
      parameters.put("x_0", Wkt.plain(2 * number("x_0") - centre.x));
      parameters.put("y_0", Wkt.plain(2 * number("y_0") - centre.y));
    }
    return as("omerc");
  }

  private Projection as(String method) {
    parameters.put("proj", method);
    String text =
        parameters.entrySet().stream()
            .filter(entry -> KEYS.contains(entry.getKey()))
            .map(entry -> "+" + entry.getKey() + "=" + entry.getValue())
            .collect(Collectors.joining(" "));
    Projection projection = new CRSFactory().createFromParameters("", text).getProjection();
    // proj4j wraps longitudes one turn at a time, which for a huge one never ends.
    if (!(Math.abs(projection.getProjectionLongitudeDegrees()) <= 360
        && Math.abs(number("lonc")) <= 360)) {
      throw new IllegalArgumentException("its central meridian is no longitude");
    }
    return projection;
  }

  private double number(String key) {
    return Double.parseDouble(parameters.getOrDefault(key, "0"));
  }
}
