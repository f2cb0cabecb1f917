package org.insula.urban.edit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Instance;
import org.insula.core.shape.Material;
import org.insula.core.shape.Model;
import org.insula.core.shape.Surfaces;
import org.insula.core.shape.WallImage;
import org.insula.model.city.SceneMaterial;
import org.joml.Vector3d;

/**
 * Gives walls and roofs their colours and images, whatever shape they have. Colours are 0xAARRGGBB,
 * or 0 for automatic.
 */
final class Paint {
  /** A face of no known kind is a roof if its normal rises more than this. */
  private static final double ROOF_RISE = 0.3;

  private Paint() {}

  static boolean takesPaint(Feature feature) {
    return Shapes.all(feature)
        .anyMatch(
            shape ->
                shape instanceof Extrusion || shape instanceof Model || shape instanceof Instance);
  }

  static Feature walls(Feature feature, int colour) {
    return painted(
        feature,
        false,
        Material.of(colour),
        0,
        solid -> solid.withWalls(colour, solid.facade(), solid.wallImage()));
  }

  static Feature image(Feature feature, WallImage image) {
    return painted(
        feature,
        false,
        new Material(0, image.name(), false),
        image.metres(),
        solid -> solid.withWalls(0, solid.facade(), image));
  }

  static Feature roofs(Feature feature, int colour) {
    return painted(
        feature,
        true,
        Material.of(colour),
        0,
        solid -> solid.withRoof(solid.roof().withColour(colour)));
  }

  static Feature with(Feature feature, SceneMaterial material) {
    WallImage image =
        material.getImage().isEmpty()
            ? WallImage.NONE
            : new WallImage(material.getImage(), material.getImageMetres());
    Feature walls =
        painted(
            feature,
            false,
            new Material(material.getColour(), image.name(), false),
            image.metres(),
            solid -> solid.withWalls(material.getColour(), solid.facade(), image));
    return roofs(walls, material.getRoofColour());
  }

  private static Feature painted(
      Feature feature,
      boolean roofs,
      Material material,
      double imageMetres,
      UnaryOperator<Extrusion> ofExtrusion) {
    UnaryOperator<Model> ofModel =
        model ->
            new Model(
                model.geometries().stream()
                    .map(
                        faces ->
                            painted(
                                faces,
                                face ->
                                    isRoof(feature, faces, face) == roofs
                                        && !isOpening(faces, face),
                                material,
                                imageMetres))
                    .toList());
    return Shapes.each(
        feature,
        shape -> {
          if (shape instanceof Extrusion solid) {
            return ofExtrusion.apply(solid);
          }
          if (shape instanceof Instance instance) {
            return new Instance(ofModel.apply(instance.prototype()), instance.worldFromPrototype());
          }
          return shape instanceof Model model ? ofModel.apply(model) : shape;
        });
  }

  private static Surfaces painted(
      Surfaces faces, IntPredicate chosen, Material paint, double imageMetres) {
    Map<Material, Integer> materials = new LinkedHashMap<>();
    int[] faceMaterials = new int[faces.faceCount()];
    float[] uv =
        paint.isTextured() ? Arrays.copyOf(faces.uv(), faces.xyz().length / 3 * 2) : faces.uv();
    for (int face = 0; face < faceMaterials.length; face++) {
      Material material = faces.materials().get(faces.faceMaterials()[face]);
      if (faces.firstRing(face) < faces.faceEnds()[face] && chosen.test(face)) {
        material = new Material(paint.colour(), paint.texture(), material.doubleSided());
        if (paint.isTextured()) {
          project(faces, face, imageMetres, uv);
        }
      }
      faceMaterials[face] = materials.computeIfAbsent(material, first -> materials.size());
    }
    return new Surfaces(
        faces.role(),
        faces.xyz(),
        uv,
        faces.ringEnds(),
        faces.faceEnds(),
        faces.shellEnds(),
        faces.solidEnds(),
        faces.faceSemantics(),
        faceMaterials,
        faces.semantics(),
        List.copyOf(materials.keySet()));
  }

  /** Lays an image upright on a face, so that it runs on over faces in one plane. */
  private static void project(Surfaces faces, int face, double imageMetres, float[] uv) {
    Vector3d normal = normal(faces, face);
    Vector3d right =
        Math.hypot(normal.x, normal.y) < 1e-6
            ? new Vector3d(1, 0, 0)
            : new Vector3d(-normal.y, normal.x, 0).normalize();
    Vector3d up = new Vector3d(normal).cross(right);
    for (int corner = faces.firstCorner(faces.firstRing(face));
        corner < faces.ringEnds()[faces.faceEnds()[face] - 1];
        corner++) {
      Vector3d from = corner(faces, corner).sub(corner(faces, 0));
      uv[2 * corner] = (float) (from.dot(right) / imageMetres);
      uv[2 * corner + 1] = (float) (from.dot(up) / imageMetres);
    }
  }

  private static boolean isRoof(Feature feature, Surfaces faces, int face) {
    String type = typeOf(faces, face);
    return type.isEmpty()
        ? feature.objectClass() == ObjectClass.BUILDING
            && Math.abs(normal(faces, face).z) > ROOF_RISE
        : type.equals("RoofSurface");
  }

  private static boolean isOpening(Surfaces faces, int face) {
    return typeOf(faces, face).startsWith("Window") || typeOf(faces, face).startsWith("Door");
  }

  private static String typeOf(Surfaces faces, int face) {
    return faces.faceSemantics()[face] < 0
        ? ""
        : faces.semantics().get(faces.faceSemantics()[face]).type();
  }

  private static Vector3d normal(Surfaces faces, int face) {
    Vector3d sum = faces.areaVector(faces.firstRing(face));
    return sum.length() > 0 ? sum.normalize() : sum.set(0, 0, 1);
  }

  private static Vector3d corner(Surfaces faces, int corner) {
    return new Vector3d(
        faces.xyz()[3 * corner], faces.xyz()[3 * corner + 1], faces.xyz()[3 * corner + 2]);
  }
}
