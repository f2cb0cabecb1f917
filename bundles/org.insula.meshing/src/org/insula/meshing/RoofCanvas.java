package org.insula.meshing;

import org.insula.core.shape.Material;

/**
 * Where a roof goes in a mesh. A roof gives its heights as shares of its rise: 0 at the eaves, 1 at
 * the top.
 */
record RoofCanvas(MeshBuilder mesh, double eaves, double rise, Material covering, Material gable) {
  int vertex(double x, double y, double share) {
    return mesh.snapped(x, y, eaves + share * rise);
  }

  /** Adds a convex piece of the covering, at the heights that the slope gives for its corners. */
  void cover(double[] piece, Pieces.Slope share) {
    int[] corners = new int[piece.length / 3];
    for (int i = 0; i < corners.length; i++) {
      double x = piece[3 * i];
      double y = piece[3 * i + 1];
      corners[i] = vertex(x, y, share.at(x, y, piece[3 * i + 2]));
    }
    mesh.use(covering);
    mesh.fan(corners);
  }

  /** Adds a convex piece of wall above the eaves. */
  void wall(int... corners) {
    mesh.use(gable);
    mesh.fan(corners);
  }
}
