package org.insula.meshing;

import java.util.Set;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Material;
import org.insula.core.shape.Model;
import org.insula.core.shape.Surfaces;
import org.insula.geometry.Triangulator;
import org.joml.Vector3d;

/**
 * Meshes a source's own faces. Each is triangulated as seen along the axis nearest to its normal.
 */
final class ModelMesher {
  private static final int STRIDE = 7; // the two projected coordinates, x, y, z, u, v
  private static final Set<String> NOT_FACES = Set.of("MultiPoint", "MultiLineString");
  private static final Set<String> SEEN_FROM_INSIDE =
      Set.of("InteriorWallSurface", "CeilingSurface", "FloorSurface");

  private final ObjectClass objectClass;
  private final Palette palette;
  private final MeshBuilder mesh;

  ModelMesher(ObjectClass objectClass, Palette palette, MeshBuilder mesh) {
    this.objectClass = objectClass;
    this.palette = palette;
    this.mesh = mesh;
  }

  /**
   * Adds the drawn geometries; {@code mirrored} says that their placement has reversed every ring.
   */
  void add(Model model, boolean mirrored) {
    for (Surfaces surfaces : model.geometries()) {
      if (surfaces.role().drawn()
          && !NOT_FACES.contains(surfaces.role().type())
          && surfaces.xyz().length > 0) {
        Orientation orientation = new Orientation(surfaces, mirrored);
        for (int face = 0; face < surfaces.faceCount(); face++) {
          if (surfaces.firstRing(face) < surfaces.faceEnds()[face]) {
            addFace(surfaces, face, orientation);
          }
        }
      }
    }
  }

  private void addFace(Surfaces surfaces, int face, Orientation orientation) {
    int firstRing = surfaces.firstRing(face);
    int first = surfaces.firstCorner(firstRing);
    int[] ringEnds = new int[surfaces.faceEnds()[face] - firstRing];
    for (int ring = 0; ring < ringEnds.length; ring++) {
      ringEnds[ring] = surfaces.ringEnds()[firstRing + ring] - first;
    }
    Vector3d normal = normal(surfaces.xyz(), first, first + ringEnds[0]);
    int axis = normal.maxComponent();
    double[] points = new double[STRIDE * ringEnds[ringEnds.length - 1]];
    for (int at = 0, corner = first; at < points.length; at += STRIDE, corner++) {
      System.arraycopy(surfaces.xyz(), 3 * corner, points, at + 2, 3);
      for (int i = 0; i < 2; i++) {
        points[at + i] =
            surfaces.xyz()[3 * corner + (axis + 1 + i) % 3]
                - surfaces.xyz()[3 * first + (axis + 1 + i) % 3];
        float uv = surfaces.uv().length == 0 ? 0 : surfaces.uv()[2 * corner + i];
        points[at + 5 + i] = Float.isFinite(uv) ? uv : 0;
      }
    }
    Material material = material(surfaces, face, normal, orientation.isUnknown(face));
    mesh.use(material);
    addTriangles(
        Triangulator.of(points, STRIDE, ringEnds),
        normal.get(axis) < 0 != orientation.isReversed(face),
        material.isTextured());
  }

  private void addTriangles(Triangulator.Triangles triangles, boolean reverse, boolean textured) {
    double[] p = triangles.points();
    for (int at = 0; at < triangles.corners().length; at += 3) {
      int a = STRIDE * triangles.corners()[at];
      int b = STRIDE * triangles.corners()[at + (reverse ? 2 : 1)];
      int c = STRIDE * triangles.corners()[at + (reverse ? 1 : 2)];
      if (textured) {
        mesh.texturedTriangle(
            vertex(p, a),
            vertex(p, b),
            vertex(p, c),
            (float) p[a + 5],
            (float) p[a + 6],
            (float) p[b + 5],
            (float) p[b + 6],
            (float) p[c + 5],
            (float) p[c + 6]);
      } else {
        mesh.triangle(vertex(p, a), vertex(p, b), vertex(p, c));
      }
    }
  }

  private int vertex(double[] points, int at) {
    return mesh.vertex(points[at + 2], points[at + 3], points[at + 4]);
  }

  private Material material(Surfaces surfaces, int face, Vector3d normal, boolean unoriented) {
    Material given = surfaces.materials().get(surfaces.faceMaterials()[face]);
    int semantic = surfaces.faceSemantics()[face];
    String type = semantic < 0 ? "" : surfaces.semantics().get(semantic).type();
    if (type.isEmpty()
        && objectClass == ObjectClass.BUILDING
        && Math.abs(normal.z) > 0.3 * normal.length()) {
      type = "RoofSurface";
    }
    String texture = surfaces.uv().length == 0 ? "" : given.texture();
    int chosen = texture.isEmpty() ? palette.surface(objectClass, type) : 0xFFFFFFFF;
    return new Material(
        given.colour() == 0 ? chosen : given.colour(),
        texture,
        given.doubleSided() || unoriented || SEEN_FROM_INSIDE.contains(type));
  }

  /**
   * Sums the normals of a ring's fan. In a figure of eight they cancel, so the largest stands in.
   */
  private static Vector3d normal(double[] xyz, int first, int end) {
    Vector3d sum = new Vector3d();
    Vector3d largest = new Vector3d();
    Vector3d one = new Vector3d();
    int o = 3 * first;
    for (int at = o + 3; at < 3 * end - 3; at += 3) {
      one.set(xyz[at] - xyz[o], xyz[at + 1] - xyz[o + 1], xyz[at + 2] - xyz[o + 2])
          .cross(xyz[at + 3] - xyz[o], xyz[at + 4] - xyz[o + 1], xyz[at + 5] - xyz[o + 2]);
      sum.add(one);
      if (one.lengthSquared() > largest.lengthSquared()) {
        largest.set(one);
      }
    }
    return sum.lengthSquared() > 1e-4 * largest.lengthSquared() ? sum : largest;
  }
}
