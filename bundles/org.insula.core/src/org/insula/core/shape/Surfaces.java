package org.insula.core.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.insula.geometry.PointMap;
import org.insula.geometry.PointVisitor;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * One geometry of a source, as it was written: faces of rings, on flat arrays that nobody may
 * change. A ring does not repeat its first corner; a face's first ring is its outline.
 *
 * @param xyz three numbers for each corner, ring after ring
 * @param uv two numbers for each corner, with v upward, or none at all if nothing is textured
 * @param ringEnds for each ring, the corner after its last
 * @param faceEnds for each face, the ring after its last
 * @param shellEnds for each shell of a solid, the face after its last; else empty
 * @param solidEnds for each solid, the shell after its last; else empty
 * @param faceSemantics for each face, an index into {@code semantics}, or -1
 * @param faceMaterials for each face, an index into {@code materials}
 */
public record Surfaces(
    Role role,
    double[] xyz,
    float[] uv,
    int[] ringEnds,
    int[] faceEnds,
    int[] shellEnds,
    int[] solidEnds,
    int[] faceSemantics,
    int[] faceMaterials,
    List<Semantic> semantics,
    List<Material> materials) {

  /**
   * What a geometry is to its object.
   *
   * @param lod the source's level of detail, such as {@code 2.2}, or empty
   * @param type as CityJSON spells it, such as {@code Solid}; in a {@code MultiLineString} or a
   *     {@code MultiPoint} each face is one line or point, and makes no triangle
   * @param drawn whether it is part of the fine model; the reader decides, so nothing shows twice
   */
  public record Role(String lod, String type, boolean drawn) {}

  public int faceCount() {
    return faceEnds.length;
  }

  public int firstRing(int face) {
    return face == 0 ? 0 : faceEnds[face - 1];
  }

  public int firstCorner(int ring) {
    return ring == 0 ? 0 : ringEnds[ring - 1];
  }

  /** Returns the normal of a ring, with twice its area as its length. */
  public Vector3d areaVector(int ring) {
    int first = 3 * firstCorner(ring);
    Vector3d sum = new Vector3d();
    Vector3d spoke = new Vector3d();
    for (int at = first + 3; at + 3 < 3 * ringEnds[ring]; at += 3) {
      spoke.set(xyz[at] - xyz[first], xyz[at + 1] - xyz[first + 1], xyz[at + 2] - xyz[first + 2]);
      sum.add(
          spoke.cross(
              xyz[at + 3] - xyz[first],
              xyz[at + 4] - xyz[first + 1],
              xyz[at + 5] - xyz[first + 2]));
    }
    return sum;
  }

  public Surfaces withRole(Role value) {
    return new Surfaces(
        value,
        xyz,
        uv,
        ringEnds,
        faceEnds,
        shellEnds,
        solidEnds,
        faceSemantics,
        faceMaterials,
        semantics,
        materials);
  }

  public Surfaces map(PointMap map) {
    double[] mapped = new double[xyz.length];
    double[] point = new double[3];
    for (int at = 0; at < xyz.length; at += 3) {
      System.arraycopy(xyz, at, point, 0, 3);
      map.apply(point);
      System.arraycopy(point, 0, mapped, at, 3);
    }
    return new Surfaces(
        role,
        mapped,
        uv,
        ringEnds,
        faceEnds,
        shellEnds,
        solidEnds,
        faceSemantics,
        faceMaterials,
        semantics,
        materials);
  }

  public void visit(PointVisitor visitor) {
    for (int at = 0; at < xyz.length; at += 3) {
      visitor.visit(xyz[at], xyz[at + 1], xyz[at + 2]);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Surfaces that && Arrays.deepEquals(fields(), that.fields());
  }

  @Override
  public int hashCode() {
    return Objects.hash(role, Arrays.hashCode(xyz));
  }

  private Object[] fields() {
    return new Object[] {
      role,
      xyz,
      uv,
      ringEnds,
      faceEnds,
      shellEnds,
      solidEnds,
      faceSemantics,
      faceMaterials,
      semantics,
      materials
    };
  }
}
