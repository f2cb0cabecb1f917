package org.insula.geodesy;

import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.KrovakProjection;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.util.ProjectionMath;

/**
 * The projections of national grids that proj4j lacks or cannot invert. Each is a forward formula
 * from radians to equatorial radii, inverted by Newton's method.
 */
final class ExtraProjection extends Projection {
  private static final long serialVersionUID = 1;
  private static final double STEP = 1e-7;

  private final transient BiFunction<Double, Double, ProjCoordinate> formula;

  private ExtraProjection(
      Projection parameters, BiFunction<Double, Double, ProjCoordinate> formula) {
    this.formula = formula;
    setEllipsoid(parameters.getEllipsoid());
    setProjectionLatitude(parameters.getProjectionLatitude());
    setProjectionLongitude(parameters.getProjectionLongitude());
    setFalseEasting(parameters.getFalseEasting());
    setFalseNorthing(parameters.getFalseNorthing());
    initialize();
  }

  /** EPSG method 9818, used for Brazil: each parallel is an arc of its own tangent cone. */
  static Projection polyconic(Projection parameters) {
    double e2 = parameters.getEllipsoid().getEccentricitySquared();
    double[] series = ProjectionMath.enfn(e2);
    double origin = parameters.getProjectionLatitude();
    double originArc = ProjectionMath.mlfn(origin, Math.sin(origin), Math.cos(origin), series);
    return new ExtraProjection(
        parameters,
        (longitude, latitude) -> {
          double sin = Math.sin(latitude == 0 ? 1e-15 : latitude);
          double cone = primeVertical(e2, latitude) * Math.cos(latitude) / sin;
          double arc = ProjectionMath.mlfn(latitude, sin, Math.cos(latitude), series) - originArc;
          return new ProjCoordinate(
              cone * Math.sin(longitude * sin),
              arc + 2 * cone * Math.pow(Math.sin(longitude * sin / 2), 2));
        });
  }

  /** EPSG method 1052: a plane at the height of a Colombian town. */
  static Projection colombiaUrban(Projection parameters, double heightMetres) {
    Ellipsoid ellipsoid = parameters.getEllipsoid();
    double e2 = ellipsoid.getEccentricitySquared();
    double height = heightMetres / ellipsoid.equatorRadius;
    double origin = parameters.getProjectionLatitude();
    return new ExtraProjection(
        parameters,
        (longitude, latitude) -> {
          double east = longitude * primeVertical(e2, latitude) * Math.cos(latitude);
          double north =
              meridional(e2, origin) * (latitude - origin)
                  + east * east * Math.tan(origin) / (2 * primeVertical(e2, origin));
          return new ProjCoordinate(
              east * (1 + height / primeVertical(e2, origin)),
              north * (1 + height / meridional(e2, (latitude + origin) / 2)));
        });
  }

  /** proj4j's own inverse never returns for a point that has no image. */
  static Projection krovak(KrovakProjection forward) {
    return new ExtraProjection(
        forward,
        (longitude, latitude) -> forward.project(longitude, latitude, new ProjCoordinate()));
  }

  private static double primeVertical(double e2, double latitude) {
    return 1 / Math.sqrt(1 - e2 * Math.pow(Math.sin(latitude), 2));
  }

  private static double meridional(double e2, double latitude) {
    return (1 - e2) * Math.pow(primeVertical(e2, latitude), 3);
  }

  @Override
  public ProjCoordinate project(
      double longitude, double latitude, @Nullable ProjCoordinate result) {
    ProjCoordinate out = Objects.requireNonNull(result);
    out.setValue(formula.apply(longitude, latitude));
    return out;
  }

  @Override
  public ProjCoordinate projectInverse(double x, double y, @Nullable ProjCoordinate result) {
    ProjCoordinate out = Objects.requireNonNull(result);
    out.setValue(x, y + getProjectionLatitude());
    for (int round = 0; round < 8; round++) {
      ProjCoordinate at = formula.apply(out.x, out.y);
      ProjCoordinate east = formula.apply(out.x + STEP, out.y);
      ProjCoordinate north = formula.apply(out.x, out.y + STEP);
      double determinant =
          ((east.x - at.x) * (north.y - at.y) - (north.x - at.x) * (east.y - at.y)) / STEP;
      out.x += ((x - at.x) * (north.y - at.y) - (y - at.y) * (north.x - at.x)) / determinant;
      out.y += ((y - at.y) * (east.x - at.x) - (x - at.x) * (east.y - at.y)) / determinant;
    }
    return out;
  }
}
