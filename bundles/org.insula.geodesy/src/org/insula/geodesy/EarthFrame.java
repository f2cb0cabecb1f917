package org.insula.geodesy;

import org.insula.core.LonLat;
import org.insula.geometry.PointMap;
import org.joml.Matrix4x3d;
import org.locationtech.proj4j.datum.Ellipsoid;

/**
 * Maps a city's coordinates, with Z above sea level, to Earth-centred ones (EPSG:4978), to within
 * 0.1 mm however far out. A point's image depends on nothing else. Any thread may use it.
 */
public final class EarthFrame implements PointMap {
  private static final double RADIUS = Ellipsoid.WGS84.equatorRadius;
  private static final double ECCENTRICITY_SQUARED = Ellipsoid.WGS84.eccentricity2;
  private static final double CELL_METRES = 1024;
  private static final double TOLERANCE_DEGREES = 4e-10;

  private final PointMap toDegrees;
  private final Geoid geoid;

  /** Tells where on WGS 84 a point of the city's plan lies. */
  public interface Plan {
    LonLat toLonLat(double x, double y);
  }

  /** The geoid must be known wherever points are mapped. */
  public EarthFrame(Plan plan, Geoid geoid) {
    this.geoid = geoid;
    toDegrees =
        new CellwiseMap(
            (x, y) -> {
              LonLat place = plan.toLonLat(x, y);
              return new double[] {place.longitude(), place.latitude()};
            },
            CELL_METRES,
            TOLERANCE_DEGREES,
            1);
  }

  @Override
  public void apply(double[] point) {
    toGeodetic(point);
    double longitude = Math.toRadians(point[0]);
    double sine = Math.sin(Math.toRadians(point[1]));
    double primeVertical = RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
    double fromAxis = (primeVertical + point[2]) * Math.cos(Math.toRadians(point[1]));
    point[0] = fromAxis * Math.cos(longitude);
    point[1] = fromAxis * Math.sin(longitude);
    point[2] = (primeVertical * (1 - ECCENTRICITY_SQUARED) + point[2]) * sine;
  }

  /** Replaces a point by its longitude and latitude in degrees and its ellipsoidal height. */
  public void toGeodetic(double[] point) {
    toDegrees.apply(point);
    point[2] += geoid.metresAt(point[0], point[1]);
  }

  /** Returns the rigid frame at the city's origin whose axes point east, north and up. */
  public Matrix4x3d ecefFromEastNorthUp() {
    double[] place = new double[3];
    double[] origin = new double[3];
    toGeodetic(place);
    apply(origin);
    return new Matrix4x3d()
        .translation(origin[0], origin[1], origin[2])
        .rotateZ(Math.toRadians(place[0] + 90))
        .rotateX(Math.toRadians(90 - place[1]));
  }
}
