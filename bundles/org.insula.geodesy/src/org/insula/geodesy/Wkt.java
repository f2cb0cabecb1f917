package org.insula.geodesy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a system from well-known text: OGC's versions 1 and 2, and ESRI's dialect. */
final class Wkt {
  private static final String PROJECTED = "PROJCS|PROJCRS|PROJECTEDCRS";
  private static final String GEODETIC =
      "GEOGCS|GEOCCS|(BASE)?GEO[GD]CRS|GEODETICCRS|GEOGRAPHICCRS";
  private static final String VERTICAL = "VERT_?CS|VERTCRS|VERTICALCRS";

  private Wkt() {}

  static Description describe(String text) {
    WktNode root = WktNode.parse(text);
    WktNode system =
        root.find(PROJECTED + "|" + GEODETIC + "|LOCAL_CS|ENGCRS")
            .orElseThrow(() -> new IllegalArgumentException("it gives no system for the plan"));
    Optional<Description> named = Registry.systemNamed(system.text(0));
    Description plan =
        Codes.numbered(system.code())
            .or(() -> named.filter(found -> system.find("SPHEROID|ELLIPSOID").isEmpty()))
            .orElseGet(() -> spelledOut(root, system, named));
    return root.find(VERTICAL)
        .map(vertical -> plan.withHeights(vertical.text(0), vertical.unit().orElse(1.0)))
        .orElse(plan);
  }

  /**
   * The parameters count, since people edit them and keep the name; the name lends the area of use.
   */
  private static Description spelledOut(WktNode root, WktNode system, Optional<Description> named) {
    if (system.keyword().matches("LOCAL_CS|ENGCRS")) {
      throw new IllegalArgumentException("it is local, and says nothing of where it lies");
    }
    boolean projected = system.keyword().matches(PROJECTED);
    WktNode base = projected ? system.require(GEODETIC) : system;
    WktNode datumNode = base.require("DATUM|ENSEMBLE|GEODETICDATUM|TRF");
    Registry.Datum datum =
        Registry.datum(datumNode.code())
            .or(() -> Registry.datumNamed(datumNode.text(0)))
            .orElse(Registry.Datum.UNKNOWN);
    boolean geocentric =
        system.keyword().equals("GEOCCS")
            || system
                .child("CS")
                .filter(cs -> cs.text(0).equalsIgnoreCase("Cartesian"))
                .isPresent();
    double degrees = snapped(Math.toDegrees(base.unit().orElse(Math.toRadians(1))));
    boolean linear = projected || geocentric;
    double unit = linear ? system.unit().orElse(1.0) : degrees;
    String plain = geocentric ? "+proj=geocent" : "+proj=longlat";
    String projection = projected ? WktProjection.text(system, degrees, unit) : plain;
    List<DatumShift> shifts =
        shift(root)
            .map(List::of)
            .orElse(
                datum.shifts().isEmpty()
                    ? named.map(Description::shifts).orElse(List.of())
                    : datum.shifts());
    return new Description(
        system.text(0),
        projection + ellipsoid(datumNode, projection) + primeMeridian(base),
        northFirst(system, named),
        unit,
        linear ? unit : 1,
        named.map(Description::area).orElse(datum.area()),
        shifts);
  }

  /** Files round the radians in a degree, some to too few digits. */
  static double snapped(double degrees) {
    return Math.abs(degrees - 1) < 1e-4 ? 1 : degrees;
  }

  static String plain(double number) {
    return BigDecimal.valueOf(number).toPlainString();
  }

  private static boolean northFirst(WktNode system, Optional<Description> named) {
    List<WktNode> axes = system.all("AXIS");
    return axes.size() < 2
        ? named.map(Description::northFirst).orElse(false)
        : axes.get(1).text(1).matches("(?i)east|west");
  }

  private static String ellipsoid(WktNode datum, String projection) {
    WktNode ellipsoid = datum.require("SPHEROID|ELLIPSOID");
    String radius = plain(ellipsoid.number(1) * ellipsoid.unit().orElse(1.0));
    boolean sphere = ellipsoid.number(2) == 0 || projection.contains(WktProjection.ON_SPHERE);
    return " +a=" + radius + (sphere ? " +b=" + radius : " +rf=" + plain(ellipsoid.number(2)));
  }

  private static String primeMeridian(WktNode base) {
    return base.child("PRIMEM|PRIMEMERIDIAN")
        .map(
            meridian -> {
              // Version 1 writers disagree on whether Paris is given in grads or in degrees.
              boolean paris = meridian.text(0).toLowerCase(Locale.ROOT).equals("paris");
              return " +pm="
                  + (paris
                      ? "paris"
                      : plain(
                          meridian.number(1) * meridian.unit().map(Math::toDegrees).orElse(1.0)));
            })
        .orElse("");
  }

  private static Optional<DatumShift> shift(WktNode root) {
    return root.find("TOWGS84")
        .map(node -> IntStream.range(0, node.values().size()).mapToDouble(node::number).toArray())
        .or(
            () ->
                root.find("ABRIDGEDTRANSFORMATION")
                    .filter(node -> node.all("PARAMETER").size() >= 3)
                    .map(Wkt::abridged))
        .map(parameters -> new DatumShift(Region.WORLD, parameters));
  }

  private static double[] abridged(WktNode transformation) {
    double[] values =
        transformation.all("PARAMETER").stream()
            .mapToDouble(parameter -> parameter.number(1))
            .toArray();
    if (values.length >= 7) {
      boolean turnsFrame =
          transformation
              .require("METHOD")
              .text(0)
              .toLowerCase(Locale.ROOT)
              .startsWith("coordinate frame");
      for (int i = 3; i < 6; i++) {
        values[i] *= turnsFrame ? -1 : 1;
      }
      values[6] = (values[6] - 1) * 1e6;
    }
    return values;
  }
}
