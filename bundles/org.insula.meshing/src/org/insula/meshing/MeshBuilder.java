package org.insula.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.insula.core.shape.Material;
import org.insula.geometry.IntList;
import org.insula.geometry.Triangulator;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Gathers a {@link Mesh}. It joins an object's equal vertices, and drops triangles that collapse.
 */
public final class MeshBuilder {
  private static final int UNUSABLE = -1;
  private static final double FARTHEST_METRES = 1e9;
  private static final double STEPS_PER_METRE = 1 << 16;

  private final Vector3dc origin;
  private final IntList positionBits = new IntList();
  private final IntList indices = new IntList();
  private final IntList triangleMaterials = new IntList();
  private final IntList objectEnds = new IntList();
  private final List<Long> objectKeys = new ArrayList<>();
  private final Map<Material, Integer> materials = new LinkedHashMap<>();
  private TripleIndex vertices = new TripleIndex();
  private float[] uv = new float[0];
  private Material material = Material.AUTO;
  private int materialIndex = -1;
  private int objectStart;

  public MeshBuilder(Vector3dc origin) {
    this.origin = new Vector3d(origin).round();
  }

  /** Sets the material of the triangles that follow. */
  public void use(Material value) {
    if (!value.equals(material)) {
      material = value;
      materialIndex = -1;
    }
  }

  public int vertex(double x, double y, double z) {
    double east = x - origin.x();
    double north = y - origin.y();
    double up = z - origin.z();
    return Math.abs(east) + Math.abs(north) + Math.abs(up) < FARTHEST_METRES
        ? vertices.numberOfPoint(east, north, up)
        : UNUSABLE;
  }

  /**
   * Adds a computed vertex, rounded a little so that two ways of computing it give the same one.
   */
  public int snapped(double x, double y, double z) {
    return vertex(snap(x), snap(y), snap(z));
  }

  /** Adds a triangle, and tells whether it was usable. */
  public boolean triangle(int a, int b, int c) {
    if (a == b || b == c || c == a || a == UNUSABLE || b == UNUSABLE || c == UNUSABLE) {
      return false;
    }
    if (materialIndex < 0) {
      materialIndex = materials.computeIfAbsent(material, first -> materials.size());
    }
    int first = positionBits.size() / 3;
    indices.add(first + a);
    indices.add(first + b);
    indices.add(first + c);
    triangleMaterials.add(materialIndex);
    return true;
  }

  /** Adds a triangle with the u and v of each corner. */
  public void texturedTriangle(int a, int b, int c, float... cornerUv) {
    if (triangle(a, b, c)) {
      int end = 6 * triangleMaterials.size();
      if (uv.length < end) {
        uv = Arrays.copyOf(uv, 2 * end);
      }
      System.arraycopy(cornerUv, 0, uv, end - 6, 6);
    }
  }

  /** Adds a convex face. */
  public void fan(int... corners) {
    for (int i = 2; i < corners.length; i++) {
      triangle(corners[0], corners[i - 1], corners[i]);
    }
  }

  /** Adds a level sheet, from triangles whose points have so many numbers each. */
  public void sheet(Triangulator.Triangles plan, int stride, double z, boolean upward) {
    int[] corners = new int[3];
    for (int at = 0; at < plan.corners().length; at += 3) {
      for (int i = 0; i < 3; i++) {
        int point = stride * plan.corners()[at + i];
        corners[upward ? i : 2 - i] = snapped(plan.points()[point], plan.points()[point + 1], z);
      }
      fan(corners);
    }
  }

  /** Adds a triangle of another mesh, in the given material. */
  public void copy(Mesh from, int triangle, Material value) {
    use(value);
    int[] corners = new int[3];
    for (int i = 0; i < 3; i++) {
      int corner = 3 * triangle + i;
      corners[i] = vertex(from.at(corner, 0), from.at(corner, 1), from.at(corner, 2));
    }
    if (value.isTextured()) {
      texturedTriangle(
          corners[0],
          corners[1],
          corners[2],
          Arrays.copyOfRange(from.uv(), 6 * triangle, 6 * triangle + 6));
    } else {
      fan(corners);
    }
  }

  /** Ends an object. One with no triangles is left out. */
  public void endObject(long key) {
    if (triangleMaterials.size() > objectStart) {
      objectStart = triangleMaterials.size();
      objectKeys.add(key);
      objectEnds.add(objectStart);
      for (int i = 0; i < 3 * vertices.size(); i++) {
        positionBits.add(vertices.get(i / 3, i % 3));
      }
    }
    vertices = new TripleIndex();
  }

  public Mesh build() {
    float[] positions = new float[positionBits.size()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = Float.intBitsToFloat(positionBits.get(i));
    }
    return new Mesh(
        origin,
        positions,
        indices.toArray(),
        Arrays.copyOf(uv, uv.length == 0 ? 0 : 6 * triangleMaterials.size()),
        triangleMaterials.toArray(),
        List.copyOf(materials.keySet()),
        objectKeys.stream().mapToLong(Long::longValue).toArray(),
        objectEnds.toArray());
  }

  private static double snap(double metres) {
    return Math.rint(metres * STEPS_PER_METRE) / STEPS_PER_METRE;
  }
}
