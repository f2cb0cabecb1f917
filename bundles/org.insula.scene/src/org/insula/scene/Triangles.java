package org.insula.scene;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.insula.core.shape.Material;
import org.insula.geometry.Box;
import org.insula.geometry.BoxBuilder;
import org.insula.geometry.ConvexFace;
import org.insula.geometry.PointVisitor;
import org.insula.geometry.Ray;
import org.insula.meshing.Mesh;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A block's {@link Mesh} in a third of the memory: indices are as narrow as they can be, and each
 * pair of texture coordinates is stored once. Corners are numbered three to a triangle.
 */
public final class Triangles {
  private final Vector3dc origin;
  private final float[] positions;
  private final NarrowInts vertices;
  private final NarrowInts uvIndices;
  private final float[] uv;
  private final NarrowInts materialIndices;
  private final List<Material> materials;
  private final long[] objectKeys;
  private final int[] objectEnds;
  private final int count;

  Triangles(Mesh mesh) {
    origin = mesh.origin();
    positions = mesh.positions();
    vertices = new NarrowInts(mesh.indices());
    materialIndices = new NarrowInts(mesh.triangleMaterials());
    materials = mesh.materials();
    objectKeys = mesh.objectKeys();
    objectEnds = mesh.objectEnds();
    count = mesh.triangleCount();
    int[] indices = new int[mesh.uv().length / 2];
    float[] distinct = new float[mesh.uv().length + 2]; // the first pair stands for no texture
    Map<Long, Integer> known = new HashMap<>();
    for (int corner = 0; corner < indices.length; corner++) {
      if (material(corner / 3).isTextured()) {
        float u = mesh.uv()[2 * corner];
        float v = mesh.uv()[2 * corner + 1];
        long bits =
            (long) Float.floatToRawIntBits(u) << 32 | Float.floatToRawIntBits(v) & 0xFFFFFFFFL;
        // An odd factor keeps the keys distinct, and spreads their hashes.
        indices[corner] =
            known.computeIfAbsent(bits * 0x9E3779B97F4A7C15L, key -> known.size() + 1);
        distinct[2 * indices[corner]] = u;
        distinct[2 * indices[corner] + 1] = v;
      }
    }
    uvIndices = new NarrowInts(indices);
    uv = Arrays.copyOf(distinct, 2 * known.size() + 2);
  }

  public int count() {
    return count;
  }

  public int vertexCount() {
    return positions.length / 3;
  }

  /** Returns the vertex at a corner. */
  public int vertex(int corner) {
    return vertices.get(corner);
  }

  /** Returns a vertex's X, Y or Z in the city's frame. */
  public double coordinate(int vertex, int axis) {
    return origin.get(axis) + positions[3 * vertex + axis];
  }

  /** Returns a number that corners share if they have the same texture coordinates. */
  public int uvIndex(int corner) {
    return uvIndices.isEmpty() ? 0 : uvIndices.get(corner);
  }

  public float u(int uvIndex) {
    return uv[2 * uvIndex];
  }

  public float v(int uvIndex) {
    return uv[2 * uvIndex + 1];
  }

  public List<Material> materials() {
    return materials;
  }

  public int materialIndex(int triangle) {
    return materialIndices.get(triangle);
  }

  public Material material(int triangle) {
    return materials.get(materialIndex(triangle));
  }

  /**
   * Sets {@code normal} to a triangle's unit normal, or to zero if it has no area, and returns that
   * area.
   */
  public double normal(int triangle, Vector3d normal) {
    int a = 3 * vertex(3 * triangle);
    int b = 3 * vertex(3 * triangle + 1);
    int c = 3 * vertex(3 * triangle + 2);
    double x = positions[a];
    double y = positions[a + 1];
    double z = positions[a + 2];
    normal
        .set(positions[b] - x, positions[b + 1] - y, positions[b + 2] - z)
        .cross(positions[c] - x, positions[c + 1] - y, positions[c + 2] - z);
    double length = normal.length();
    normal.mul(length > 0 ? 1 / length : 0);
    return length / 2;
  }

  /** Counts the objects that show in the block, its bare ground among them. */
  public int objectCount() {
    return objectKeys.length;
  }

  /** Visits those of some objects that are among these triangles. */
  public void visitObjects(Set<Long> keys, ObjIntConsumer<Triangles> visitor) {
    for (int object = 0; object < objectKeys.length; object++) {
      if (keys.contains(objectKeys[object])) {
        visitor.accept(this, object);
      }
    }
  }

  public long objectKey(int object) {
    return objectKeys[object];
  }

  /** Returns the key of each object, which the caller must not change. */
  public long[] objectKeys() {
    return objectKeys;
  }

  public int firstTriangle(int object) {
    return object == 0 ? 0 : objectEnds[object - 1];
  }

  public int endTriangle(int object) {
    return objectEnds[object];
  }

  public Box objectBounds(int object) {
    BoxBuilder box = new BoxBuilder();
    for (int triangle = firstTriangle(object); triangle < objectEnds[object]; triangle++) {
      enclose(triangle, box);
    }
    return box.build();
  }

  /** Returns a triangle in the city's frame. */
  public ConvexFace face(int triangle) {
    return ConvexFace.of(
        point(3 * triangle, new Vector3d()),
        point(3 * triangle + 1, new Vector3d()),
        point(3 * triangle + 2, new Vector3d()));
  }

  void enclose(int triangle, BoxBuilder box) {
    for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      int vertex = vertex(corner);
      box.add(coordinate(vertex, 0), coordinate(vertex, 1), coordinate(vertex, 2));
    }
  }

  Vector3d point(int corner, Vector3d point) {
    int at = 3 * vertex(corner);
    return point.set(origin).add(positions[at], positions[at + 1], positions[at + 2]);
  }

  void visitCorners(int firstTriangle, int endTriangle, PointVisitor visitor) {
    double x = origin.x();
    double y = origin.y();
    double z = origin.z();
    for (int corner = 3 * firstTriangle; corner < 3 * endTriangle; corner++) {
      int at = 3 * vertex(corner);
      visitor.visit(x + positions[at], y + positions[at + 1], z + positions[at + 2]);
    }
  }

  /** Returns where a ray meets a triangle that is drawn from that side, or {@link Ray#MISS}. */
  double meet(int triangle, Ray ray) {
    Vector3d a = point(3 * triangle, new Vector3d());
    Vector3d b = point(3 * triangle + 1, new Vector3d());
    Vector3d c = point(3 * triangle + 2, new Vector3d());
    double distance =
        material(triangle).doubleSided()
            ? Intersectiond.intersectRayTriangle(ray.origin(), ray.direction(), a, b, c, 1e-12)
            : Intersectiond.intersectRayTriangleFront(
                ray.origin(), ray.direction(), a, b, c, 1e-12);
    return distance >= 0 ? distance : Ray.MISS;
  }
}
