package org.insula.meshing;

import org.insula.core.ObjectClass;
import org.insula.core.shape.Material;
import org.insula.core.shape.Spot;

/** Meshes the stand-ins for things at one point: a tree of 19 triangles, or a post of 10. */
final class Spots {
  private static final int CROWN_SIDES = 4;

  private Spots() {}

  static void add(Spot spot, ObjectClass objectClass, Palette palette, MeshBuilder mesh) {
    if (objectClass == ObjectClass.TREE) {
      addTree(spot, palette, mesh);
      return;
    }
    mesh.use(Material.of(palette.body(objectClass)));
    int[] foot = ring(spot, 4, 1, 0, Math.PI / 4, mesh);
    int[] head = ring(spot, 4, 1, 1, Math.PI / 4, mesh);
    for (int i = 0; i < 4; i++) {
      mesh.fan(foot[i], foot[(i + 1) % 4], head[(i + 1) % 4], head[i]);
    }
    mesh.fan(head);
  }

  /**
   * The crown is two rings, one turned half a step against the other, which looks round from all
   * sides.
   */
  private static void addTree(Spot spot, Palette palette, MeshBuilder mesh) {
    double turn = 2 * Math.PI * palette.chance(4);
    mesh.use(Material.of(Palette.BARK));
    int[] foot = ring(spot, 3, 0.13, 0, turn, mesh);
    int fork = onAxis(spot, 0.7, mesh);
    for (int i = 0; i < foot.length; i++) {
      mesh.triangle(foot[i], foot[(i + 1) % foot.length], fork);
    }
    mesh.use(Material.of(palette.leaves()));
    int[] lower = ring(spot, CROWN_SIDES, 1, 0.40 + 0.08 * palette.chance(5), turn, mesh);
    int[] upper =
        ring(
            spot,
            CROWN_SIDES,
            0.85,
            0.76 + 0.08 * palette.chance(6),
            turn + Math.PI / CROWN_SIDES,
            mesh);
    int bottom = onAxis(spot, 0.24, mesh);
    int top = onAxis(spot, 1, mesh);
    for (int i = 0; i < CROWN_SIDES; i++) {
      int next = (i + 1) % CROWN_SIDES;
      mesh.triangle(bottom, lower[next], lower[i]);
      mesh.triangle(lower[i], lower[next], upper[i]);
      mesh.triangle(upper[i], lower[next], upper[next]);
      mesh.triangle(upper[i], upper[next], top);
    }
  }

  private static int onAxis(Spot spot, double heightShare, MeshBuilder mesh) {
    return mesh.vertex(spot.x(), spot.y(), spot.z() + heightShare * spot.height());
  }

  private static int[] ring(
      Spot spot, int sides, double radiusShare, double heightShare, double turn, MeshBuilder mesh) {
    int[] ring = new int[sides];
    double radius = radiusShare * spot.radius();
    for (int i = 0; i < sides; i++) {
      double angle = turn + 2 * Math.PI * i / sides;
      ring[i] =
          mesh.vertex(
              spot.x() + radius * Math.cos(angle),
              spot.y() + radius * Math.sin(angle),
              spot.z() + heightShare * spot.height());
    }
    return ring;
  }
}
