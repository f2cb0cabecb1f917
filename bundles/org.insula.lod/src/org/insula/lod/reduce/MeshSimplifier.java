package org.insula.lod.reduce;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.insula.core.shape.Material;
import org.insula.geometry.IntList;
import org.insula.meshing.Mesh;
import org.insula.meshing.MeshBuilder;
import org.insula.meshing.TripleIndex;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** Simplifies a mesh with meshoptimizer, whose own error is only an estimate. */
final class MeshSimplifier {
  private MeshSimplifier() {}

  /** Keeps the seams between materials and within textures, and so keeps the textures. */
  static Mesh alongSeams(Mesh mesh, double tolerance, boolean keepRim) {
    TripleIndex looks = new TripleIndex();
    TripleIndex vertices = new TripleIndex();
    IntList firstCorners = new IntList();
    int[] indices = new int[mesh.indices().length];
    for (int corner = 0; corner < indices.length; corner++) {
      int look =
          looks.numberOf(
              mesh.triangleMaterials()[corner / 3],
              Float.floatToIntBits(uv(mesh, corner, 0)),
              Float.floatToIntBits(uv(mesh, corner, 1)));
      indices[corner] = vertices.numberOf(mesh.indices()[corner], look, 0);
      if (indices[corner] == firstCorners.size()) {
        firstCorners.add(corner);
      }
    }
    float[] positions = new float[3 * vertices.size()];
    for (int vertex = 0; vertex < vertices.size(); vertex++) {
      System.arraycopy(mesh.positions(), 3 * vertices.get(vertex, 0), positions, 3 * vertex, 3);
    }
    int[] left = simplify(indices, positions, tolerance, keepRim);
    MeshBuilder simpler = new MeshBuilder(mesh.origin());
    for (int at = 0; at < left.length; at += 3) {
      int[] corners = new int[3];
      float[] uv = new float[6];
      for (int i = 0; i < 3; i++) {
        int corner = firstCorners.get(left[at + i]);
        corners[i] = simpler.vertex(mesh.at(corner, 0), mesh.at(corner, 1), mesh.at(corner, 2));
        uv[2 * i] = uv(mesh, corner, 0);
        uv[2 * i + 1] = uv(mesh, corner, 1);
      }
      Material material = mesh.material(firstCorners.get(left[at]) / 3);
      simpler.use(material);
      if (material.isTextured()) {
        simpler.texturedTriangle(corners[0], corners[1], corners[2], uv);
      } else {
        simpler.fan(corners);
      }
    }
    simpler.endObject(mesh.objectKeys()[0]);
    return simpler.build();
  }

  /**
   * Heeds the shape alone. Each triangle takes the colour of the nearest in the untextured mesh. It
   * gives the mesh back if more triangles than wanted are left.
   */
  static Mesh acrossSeams(Mesh mesh, double tolerance, int mostTriangles) {
    int[] left = simplify(mesh.indices(), mesh.positions(), tolerance, false);
    if (left.length > 3 * mostTriangles) {
      return mesh;
    }
    int[] materials = new int[left.length / 3];
    Mesh bare =
        new Mesh(
            mesh.origin(),
            mesh.positions(),
            left,
            new float[0],
            materials,
            mesh.materials(),
            new long[1],
            new int[] {materials.length});
    MeshDistance given = new MeshDistance(mesh);
    MeshBuilder simpler = new MeshBuilder(mesh.origin());
    for (int triangle = 0; triangle < materials.length; triangle++) {
      int nearest =
          given.nearest(
              Facets.middle(bare, triangle, 0),
              Facets.middle(bare, triangle, 1),
              Facets.middle(bare, triangle, 2));
      simpler.copy(bare, triangle, mesh.material(nearest));
    }
    simpler.endObject(mesh.objectKeys()[0]);
    return simpler.build();
  }

  private static float uv(Mesh mesh, int corner, int axis) {
    return mesh.material(corner / 3).isTextured() ? mesh.uv()[2 * corner + axis] : 0;
  }

  private static int[] simplify(
      int[] indices, float[] positions, double tolerance, boolean keepRim) {
    IntBuffer indexBuffer = MemoryUtil.memAllocInt(indices.length).put(0, indices);
    FloatBuffer positionBuffer = MemoryUtil.memAllocFloat(positions.length).put(0, positions);
    try {
      int options =
          MeshOptimizer.meshopt_SimplifyErrorAbsolute
              | (keepRim ? MeshOptimizer.meshopt_SimplifyLockBorder : 0);
      int[] left =
          new int
              [(int)
                  MeshOptimizer.meshopt_simplify(
                      indexBuffer,
                      indexBuffer,
                      positionBuffer,
                      positions.length / 3,
                      3 * Float.BYTES,
                      0,
                      (float) tolerance,
                      options,
                      null)];
      indexBuffer.get(0, left);
      return left;
    } finally {
      MemoryUtil.memFree(indexBuffer);
      MemoryUtil.memFree(positionBuffer);
    }
  }
}
