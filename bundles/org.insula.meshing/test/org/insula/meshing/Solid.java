package org.insula.meshing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Material;
import org.insula.core.shape.Shape;
import org.joml.Vector3d;

/** Measures a mesh triangle by triangle. */
record Solid(Mesh mesh) {
  static Solid of(Shape shape) {
    return new Solid(Mesher.of(Feature.of("test", ObjectClass.BUILDING, shape)));
  }

  /** Returns a corner relative to the mesh's origin. */
  Vector3d corner(int triangle, int corner) {
    int at = 3 * mesh.indices()[3 * triangle + corner];
    return new Vector3d(mesh.positions()[at], mesh.positions()[at + 1], mesh.positions()[at + 2]);
  }

  Vector3d areaVector(int triangle) {
    Vector3d first = corner(triangle, 0);
    return corner(triangle, 1).sub(first).cross(corner(triangle, 2).sub(first)).mul(0.5);
  }

  Material material(int triangle) {
    return mesh.materials().get(mesh.triangleMaterials()[triangle]);
  }

  double area() {
    double sum = 0;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      sum += areaVector(triangle).length();
    }
    return sum;
  }

  /** Returns the area that is seen from above, counting what is hidden too. */
  double upwardArea() {
    double sum = 0;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      sum += Math.max(0, areaVector(triangle).z);
    }
    return sum;
  }

  /** Is negative if the triangles point inward. */
  double volume() {
    double sum = 0;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      sum += corner(triangle, 0).dot(areaVector(triangle)) / 3;
    }
    return sum;
  }

  /** Counts the edges that no triangle runs along in the other direction. */
  long openEdges() {
    Map<List<Integer>, Integer> balance = new HashMap<>();
    for (int at = 0; at < mesh.indices().length; at++) {
      int from = mesh.indices()[at];
      int to = mesh.indices()[at - at % 3 + (at + 1) % 3];
      balance.merge(
          List.of(Math.min(from, to), Math.max(from, to)), from < to ? 1 : -1, Integer::sum);
    }
    return balance.values().stream().filter(count -> count != 0).count();
  }
}
