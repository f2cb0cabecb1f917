package org.insula.geodesy;

import org.insula.core.LonLat;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.ExtendedTransverseMercatorProjection;

/**
 * A city's frame: metres east and north of its origin, in a transverse Mercator projection of WGS
 * 84 with scale 1. Any thread may use it. To map many points, {@link Georeference#into} and {@link
 * Georeference#outOf} are faster.
 */
public final class LocalFrame {
  private final LonLat origin;
  private final ExtendedTransverseMercatorProjection projection;

  public LocalFrame(LonLat origin) {
    this.origin = origin;
    projection =
        new ExtendedTransverseMercatorProjection(
            Ellipsoid.WGS84, 0, Math.toRadians(origin.latitude()), 1, 0, 0);
  }

  public LonLat origin() {
    return origin;
  }

  public LonLat toLonLat(double x, double y) {
    double radius = Ellipsoid.WGS84.equatorRadius;
    ProjCoordinate radians =
        projection.projectInverse(x / radius, y / radius, new ProjCoordinate());
    return new LonLat(
        Region.wrap(origin.longitude() + Math.toDegrees(radians.x)), Math.toDegrees(radians.y));
  }

  /** Returns {x, y}, which are NaN for a place on the far side of the Earth. */
  public double[] fromLonLat(LonLat place) {
    double east = Region.wrap(place.longitude() - origin.longitude());
    ProjCoordinate unit =
        projection.project(
            Math.toRadians(east), Math.toRadians(place.latitude()), new ProjCoordinate());
    double radius = Ellipsoid.WGS84.equatorRadius;
    boolean hasImage = Math.abs(place.latitude()) <= 90 && Double.isFinite(unit.x + unit.y);
    return hasImage
        ? new double[] {unit.x * radius, unit.y * radius}
        : new double[] {Double.NaN, Double.NaN};
  }
}
