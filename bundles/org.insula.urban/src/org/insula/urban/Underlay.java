package org.insula.urban;

import java.util.List;
import java.util.stream.IntStream;
import org.insula.core.Feature;
import org.insula.core.shape.Model;
import org.insula.geometry.Box;
import org.insula.geometry.ConvexFace;
import org.insula.geometry.SampleGrid;
import org.insula.io.elevation.Elevation;
import org.insula.meshing.Mesh;
import org.insula.meshing.Mesher;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4dc;

/** Lowers terrain to just under the streets, water and green that a source gives as surfaces. */
final class Underlay {
  private static final double BELOW_METRES = 0.2;

  /** A surface that lies deeper than this under the terrain is in a tunnel. */
  private static final double DEEPEST_METRES = 4;

  private static final double LEAST_UPWARD = 0.5;

  private Underlay() {}

  static boolean isSurface(Feature feature) {
    return feature.shape() instanceof Model
        && switch (feature.objectClass()) {
          case LAND, STREET, RAILWAY, WATER, GREEN -> true;
          default -> false;
        };
  }

  /** Changes the heights, and fills the voids that the surface lies over. */
  static void lay(Feature surface, Elevation ground) {
    Mesh mesh = Mesher.of(surface);
    for (int at = 0; at < mesh.indices().length; at += 3) {
      ConvexFace triangle =
          new ConvexFace(
              IntStream.range(at, at + 3)
                  .map(i -> 3 * mesh.indices()[i])
                  .<Vector3dc>mapToObj(
                      i ->
                          new Vector3d(mesh.origin())
                              .add(
                                  mesh.positions()[i],
                                  mesh.positions()[i + 1],
                                  mesh.positions()[i + 2]))
                  .toList());
      if (triangle.plane(0).z() > LEAST_UPWARD) {
        lay(triangle, ground);
      }
    }
  }

  private static void lay(ConvexFace triangle, Elevation ground) {
    SampleGrid grid = ground.grid();
    Vector4dc plane = triangle.plane(0);
    List<Vector4dc> sides = triangle.sides(Math.hypot(grid.stepX(), grid.stepY()));
    Box box = triangle.bounds();
    for (int row = (int) Math.max(0, grid.row(box.minY()));
        row < Math.min(grid.rows(), grid.row(box.maxY()) + 1);
        row++) {
      for (int column = (int) Math.max(0, grid.column(box.minX()));
          column < Math.min(grid.columns(), grid.column(box.maxX()) + 1);
          column++) {
        double x = grid.x(column);
        double y = grid.y(row);
        if (sides.stream().allMatch(side -> side.dot(x, y, 0, 1) >= 0)) {
          float z =
              (float)
                  (Math.max(box.minZ(), Math.min(box.maxZ(), -plane.dot(x, y, 0, 1) / plane.z()))
                      - BELOW_METRES);
          int sample = row * grid.columns() + column;
          float above = ground.heights()[sample] - z;
          if (!ground.measured().get(sample) || above > 0 && above < DEEPEST_METRES) {
            ground.heights()[sample] = z;
            ground.measured().set(sample);
          }
        }
      }
    }
  }
}
