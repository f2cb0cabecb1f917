package org.insula.io.elevation;

import org.insula.geometry.SampleGrid;
import org.joml.Vector3d;

/** Draws one file's relief triangles into a grid of heights. */
final class ReliefLayer {
  private static final double ON_EDGE = -1e-9;
  private final SampleGrid grid;
  private final float[] heights;
  private boolean empty = true;

  ReliefLayer(SampleGrid grid, float[] heights) {
    this.grid = grid;
    this.heights = heights;
  }

  boolean isEmpty() {
    return empty;
  }

  void draw(double[] triangles) {
    for (int at = 0; at < triangles.length; at += 9) {
      draw(corner(triangles, at), corner(triangles, at + 3), corner(triangles, at + 6));
    }
  }

  private Vector3d corner(double[] xyz, int at) {
    return new Vector3d(grid.column(xyz[at]), grid.row(xyz[at + 1]), xyz[at + 2]);
  }

  private void draw(Vector3d a, Vector3d b, Vector3d c) {
    double area = cross(a, b, c.x, c.y);
    if (!Double.isFinite(1 / area + a.z + b.z + c.z)) {
      return;
    }
    Vector3d least = new Vector3d(a).min(b).min(c);
    Vector3d greatest = new Vector3d(a).max(b).max(c);
    for (int row = (int) Math.max(0, least.y);
        row <= Math.min(grid.rows() - 1, greatest.y);
        row++) {
      for (int column = (int) Math.max(0, least.x);
          column <= Math.min(grid.columns() - 1, greatest.x);
          column++) {
        double shareA = cross(b, c, column, row) / area;
        double shareB = cross(c, a, column, row) / area;
        double shareC = 1 - shareA - shareB;
        if (Math.min(shareA, Math.min(shareB, shareC)) >= ON_EDGE) {
          heights[row * grid.columns() + column] =
              (float) (shareA * a.z + shareB * b.z + shareC * c.z);
          empty = false;
        }
      }
    }
  }

  private static double cross(Vector3d from, Vector3d to, double x, double y) {
    return (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
  }
}
