package org.insula.export.tiles;

import java.util.Arrays;
import java.util.List;
import org.insula.geodesy.EarthFrame;
import org.insula.geometry.PointMap;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;

/**
 * East, north and up at the city's origin. It is rigid, so far parts of the city curve down in it.
 */
final class TilesetFrame implements PointMap {
  private final EarthFrame earth;
  private final Matrix4x3dc ecefFromTileset;
  private final Matrix4x3dc tilesetFromEcef;

  TilesetFrame(EarthFrame earth) {
    this.earth = earth;
    ecefFromTileset = earth.ecefFromEastNorthUp();
    tilesetFromEcef = ecefFromTileset.invert(new Matrix4x3d());
  }

  /** Maps a point of the city's frame. */
  @Override
  public void apply(double[] point) {
    earth.apply(point);
    Vector3d local = tilesetFromEcef.transformPosition(new Vector3d(point));
    point[0] = local.x;
    point[1] = local.y;
    point[2] = local.z;
  }

  Vector3d of(double x, double y, double z) {
    double[] point = {x, y, z};
    apply(point);
    return new Vector3d(point);
  }

  /** Returns the root tile's transform, column by column. */
  List<Double> transform() {
    return Arrays.stream(ecefFromTileset.get4x4(new double[16])).boxed().toList();
  }
}
