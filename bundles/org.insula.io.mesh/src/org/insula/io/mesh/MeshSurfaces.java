package org.insula.io.mesh;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.insula.core.shape.Material;
import org.insula.core.shape.Model;
import org.insula.core.shape.Surfaces;
import org.insula.core.shape.SurfacesBuilder;
import org.insula.io.Images;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;

/** Turns the meshes of a scene into surfaces, with their colours and textures. */
final class MeshSurfaces {
  private static final Surfaces.Role ROLE = new Surfaces.Role("", "MultiSurface", true);

  /** Vertex colours become materials, which must stay few. */
  private static final int VERTEX_COLOUR_STEPS = 15;

  private final RawScene scene;
  private final ModelSource source;
  private final Images images;
  private final Map<Integer, Images.Image> embedded = new HashMap<>();

  MeshSurfaces(RawScene scene, ModelSource source, Images images) {
    this.scene = scene;
    this.source = source;
    this.images = images;
  }

  /** Returns the meshes as one model, which has no geometry if they have no usable face. */
  Model build(List<Integer> meshes, Matrix4x3dc placement, Set<String> repairs) {
    SurfacesBuilder builder = new SurfacesBuilder();
    meshes.forEach(index -> add(scene.meshes()[index], placement, builder, repairs));
    return new Model(builder.faceCount() == 0 ? List.of() : List.of(builder.build(ROLE)));
  }

  String materialName(int mesh) {
    return scene.surfaces()[scene.meshes()[mesh].surface()].name();
  }

  private void add(
      RawScene.Mesh mesh, Matrix4x3dc placement, SurfacesBuilder builder, Set<String> repairs) {
    RawScene.Surface surface = scene.surfaces()[mesh.surface()];
    String texture = texture(surface, mesh, repairs);
    Material material =
        new Material(colour(mesh.surface(), !texture.isEmpty()), texture, surface.doubleSided());
    double[] xyz = source.positions(mesh);
    float[] uv = transformed(mesh.uv(), surface.uvTransform(), repairs);
    boolean mirrored = placement.determinant() < 0;
    Vector3d point = new Vector3d();
    int from = 0;
    for (int to : mesh.faceEnds()) {
      if (isUsable(mesh, xyz, from, to)) {
        for (int step = from; step < to; step++) {
          int vertex = mesh.corners()[mirrored ? from + to - 1 - step : step];
          placement.transformPosition(
              point.set(xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]));
          if (texture.isEmpty()) {
            builder.corner(point.x, point.y, point.z);
          } else {
            builder.corner(point.x, point.y, point.z, uv[2 * vertex], uv[2 * vertex + 1]);
          }
        }
        builder.endRing();
        builder.endFace(
            -1,
            mesh.rgba().length == 0 || material.isTextured()
                ? material
                : tinted(material, mesh, from, to));
      } else {
        repairs.add("A face has a corner that is missing or not a number; it is left out.");
      }
      from = to;
    }
  }

  private static boolean isUsable(RawScene.Mesh mesh, double[] xyz, int from, int to) {
    for (int corner = from; corner < to; corner++) {
      int vertex = mesh.corners()[corner];
      if (vertex < 0
          || vertex >= xyz.length / 3
          || !Double.isFinite(xyz[3 * vertex] + xyz[3 * vertex + 1] + xyz[3 * vertex + 2])) {
        return false;
      }
    }
    return true;
  }

  private String texture(RawScene.Surface surface, RawScene.Mesh mesh, Set<String> repairs) {
    if (surface.texture().isEmpty() || mesh.uv().length == 0) {
      return "";
    }
    Images.Image image =
        surface.image() < 0
            ? images.find(surface.texture())
            : embedded.computeIfAbsent(
                surface.image(), index -> images.store(scene.images()[index]));
    if (!image.isUsable()) {
      repairs.add(
          image.repair(
              surface.image() < 0 ? surface.texture() : "of the material " + surface.name()));
    }
    return image.name();
  }

  private int colour(int surface, boolean textured) {
    float[] rgba = scene.surfaces()[surface].rgba();
    if (rgba.length == 0 || source.isMadeUp(scene, surface)) {
      return textured ? -1 : 0;
    }
    int alpha = Math.max(1, channel(rgba[3])) << 24;
    if (textured && !source.hasLinearColours()) {
      return alpha | 0xFFFFFF;
    }
    return alpha
        | channel(shown(rgba[0])) << 16
        | channel(shown(rgba[1])) << 8
        | channel(shown(rgba[2]));
  }

  private Material tinted(Material material, RawScene.Mesh mesh, int from, int to) {
    int base =
        material.colour() == 0 || !source.hasLinearColours()
            ? material.colour() | (material.colour() == 0 ? -1 : 0xFFFFFF)
            : material.colour();
    int colour = base & 0xFF000000;
    for (int component = 0; component < 3; component++) {
      double sum = 0;
      for (int corner = from; corner < to; corner++) {
        sum += mesh.rgba()[4 * mesh.corners()[corner] + component];
      }
      int shift = 16 - 8 * component;
      double share =
          Math.rint(shown(sum / (to - from)) * VERTEX_COLOUR_STEPS) / VERTEX_COLOUR_STEPS;
      colour |= channel(share * (base >> shift & 0xFF) / 255) << shift;
    }
    return new Material(colour, "", material.doubleSided());
  }

  private static float[] transformed(float[] uv, float[] by, Set<String> repairs) {
    if (by.length != 5) {
      return uv;
    }
    if (by[4] != 0) {
      repairs.add("A texture is turned on its faces; it is shown without that turn.");
    }
    float[] moved = new float[uv.length];
    for (int at = 0; at < uv.length; at++) {
      moved[at] = uv[at] * by[2 + at % 2] + by[at % 2];
    }
    return moved;
  }

  /** Returns a share of light in sRGB. */
  private double shown(double value) {
    if (!source.hasLinearColours()) {
      return value;
    }
    return value <= 0.0031308 ? 12.92 * value : 1.055 * Math.pow(value, 1 / 2.4) - 0.055;
  }

  private static int channel(double share) {
    return (int) Math.min(255, Math.max(0, Math.round(255 * share)));
  }
}
