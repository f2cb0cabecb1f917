package org.insula.lod;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.insula.core.CitySnapshot;
import org.insula.core.Feature;
import org.insula.core.shape.Material;
import org.insula.lod.reduce.Kind;
import org.insula.lod.reduce.Reducer;
import org.insula.lod.reduce.Variant;
import org.insula.meshing.Mesh;
import org.insula.meshing.Patterns;

/**
 * One level of one object.
 *
 * @param errorMetres bounds the distance to the fine model; smaller textures count with the size of
 *     a texel
 * @param bytes those of its mesh and of its decoded images
 */
public record ObjectLevel(Kind kind, Mesh mesh, double errorMetres, long bytes) {
  /** How often the sides of images are halved for the levels after the fine one. */
  private static final int HALVINGS = 2;

  /**
   * Makes an object's levels, from the fine one on. Each has fewer bytes than the one before, and
   * no more triangles. A street or an area has only an empty fine one: its levels are those of its
   * blocks.
   */
  public static List<ObjectLevel> of(Feature object, CitySnapshot city) {
    return of(object, city::image);
  }

  /** Does the same for an object that is in no city, given its encoded images by name. */
  public static List<ObjectLevel> of(Feature object, Function<String, byte[]> images) {
    Reducer reducer = new Reducer(images);
    List<Variant> variants = reducer.levels(object);
    Mesh fine = variants.get(0).mesh();
    List<ObjectLevel> levels =
        new ArrayList<>(List.of(new ObjectLevel(Kind.FINE, fine, 0, bytes(fine, 0, reducer))));
    for (Variant variant : variants) {
      ObjectLevel before = levels.get(levels.size() - 1);
      Mesh mesh = variant.mesh();
      double error =
          Math.max(
              before.errorMetres,
              Math.max(variant.errorMetres(), Math.scalb(texelMetres(mesh, reducer), HALVINGS)));
      long bytes = bytes(mesh, HALVINGS, reducer);
      if (bytes < before.bytes || variant.kind() == Kind.OWN) {
        levels.add(
            new ObjectLevel(
                variant.kind() == Kind.FINE ? Kind.MEDIUM : variant.kind(), mesh, error, bytes));
      }
    }
    return List.copyOf(levels);
  }

  public int triangles() {
    return mesh.triangleCount();
  }

  private static long bytes(Mesh mesh, int halvings, Reducer reducer) {
    return mesh.bytes()
        + mesh.materials().stream()
            .filter(Patterns::hasImage)
            .map(Material::texture)
            .distinct()
            .map(reducer::imageSize)
            .mapToLong(
                size -> 4L * Math.max(1, size[0] >> halvings) * Math.max(1, size[1] >> halvings))
            .sum();
  }

  /** Returns the mean side of a texel on the surface. */
  private static double texelMetres(Mesh mesh, Reducer reducer) {
    double area = 0;
    double texels = 0;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      if (Patterns.hasImage(mesh.material(triangle))) {
        int[] size = reducer.imageSize(mesh.material(triangle).texture());
        float[] uv = mesh.uv();
        int at = 6 * triangle;
        texels +=
            Math.abs(
                    (uv[at + 2] - uv[at]) * (uv[at + 5] - uv[at + 1])
                        - (uv[at + 4] - uv[at]) * (uv[at + 3] - uv[at + 1]))
                / 2.0
                * size[0]
                * size[1];
        area += mesh.normal(triangle).length();
      }
    }
    return texels > 0 ? Math.sqrt(area / texels) : 0;
  }
}
