package org.insula.export.tiles;

import java.util.ArrayList;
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
    // JOML's own copy into an array first loads its classes for native memory, which is slow.
    List<Double> numbers = new ArrayList<>();
    for (int column = 0; column < 4; column++) {
      Vector3d axis = ecefFromTileset.getColumn(column, new Vector3d());
      numbers.addAll(List.of(axis.x, axis.y, axis.z, column == 3 ? 1.0 : 0.0));
    }
    return numbers;
  }
}
