package org.insula.lod.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.OwnModels;
import org.insula.core.shape.Instance;
import org.insula.core.shape.Model;
import org.insula.core.shape.Surfaces;
import org.insula.meshing.Mesh;
import org.insula.meshing.Mesher;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;

/** Makes and measures the coarser meshes of one object. Any thread may use it. */
final class Variants {
  /** With fewer triangles, a mesh has little to give up before it is a prism. */
  private static final int FEW_TRIANGLES = 24;

  private static final double FIRST_METRES = 1.5;

  private static final int MOST_PROTOTYPES = 256;

  private final Swatches swatches;
  private final Map<Prototype, List<Variant>> ofPrototypes = new ConcurrentHashMap<>();

  private record Prototype(Model model, ObjectClass objectClass) {}

  Variants(Swatches swatches) {
    this.swatches = swatches;
  }

  /** Returns the fine mesh, then simplified ones, the source's and the user's own. */
  List<Variant> of(Feature object, Mesh fine) {
    List<Variant> all = new ArrayList<>();
    if (object.shape() instanceof Instance instance
        && object.parts().isEmpty()
        && instance.worldFromPrototype().determinant() > 0) {
      all.add(Variant.fine(fine));
      ofPrototype(new Prototype(instance.prototype(), object.objectClass())).stream()
          .skip(1)
          .forEach(variant -> all.add(placed(variant, instance.worldFromPrototype())));
      return Variant.ladder(all);
    }
    // Ground meets its neighbours edge to edge, so its rim must stay.
    all.addAll(simplified(fine, object.objectClass().isGround()));
    TreeSet<String> lods = new TreeSet<>();
    gatherLods(object, lods);
    lods.removeIf(lod -> isDrawnAt(object, lod));
    for (String lod : lods) {
      Mesh coarser = Mesher.of(atLod(object, lod));
      if (coarser.triangleCount() > 0 && coarser.triangleCount() < fine.triangleCount()) {
        all.add(measured(Kind.SOURCE, coarser, fine));
      }
    }
    for (OwnModels.Slot slot : OwnModels.Slot.values()) {
      OwnModels.of(object, slot)
          .map(Mesher::of)
          .ifPresent(own -> putOwn(slot, measured(Kind.OWN, own, fine), all));
    }
    return Variant.ladder(all);
  }

  /**
   * Returns a mesh and ever simpler ones, each made from the one before and measured against it.
   */
  List<Variant> simplified(Mesh fine, boolean keepRim) {
    List<Variant> all = new ArrayList<>(List.of(Variant.fine(fine)));
    double size = fine.bounds().radius();
    for (double tolerance = firstTolerance(fine);
        tolerance < 4 * size && Variant.last(all).triangles() >= FEW_TRIANGLES;
        tolerance *= 4) {
      Variant before = Variant.last(all);
      boolean keepSeams = keepRim || Swatches.keepsTextures(tolerance) && Swatches.isTextured(fine);
      int most = (int) (4L * before.triangles() / 5);
      Mesh simpler =
          keepSeams
              ? MeshSimplifier.alongSeams(before.mesh(), tolerance / 3, keepRim)
              : MeshSimplifier.acrossSeams(swatches.plain(before.mesh()), tolerance / 3, most);
      if (simpler.triangleCount() > 0 && simpler.triangleCount() <= most) {
        double error =
            before.errorMetres() + MeshDistance.between(before.mesh(), simpler, tolerance / 2);
        all.add(new Variant(Kind.SIMPLIFIED, simpler, error).atLeast(textureLoss(fine, simpler)));
      }
    }
    return all;
  }

  static double textureLoss(Mesh fine, Mesh coarse) {
    return Swatches.isTextured(fine) && !Swatches.isTextured(coarse)
        ? Swatches.PLAIN_ERROR_METRES
        : 0;
  }

  /**
   * Only a mesh of small triangles has levels for near by. On large ones, so small an error would
   * be slow to measure, and would save nothing.
   */
  private static double firstTolerance(Mesh fine) {
    double area = 0;
    for (int triangle = 0; triangle < fine.triangleCount(); triangle++) {
      area += fine.normal(triangle).length();
    }
    double side = Math.sqrt(area / fine.triangleCount());
    double tolerance = FIRST_METRES;
    while (tolerance > 2 * side && tolerance > FIRST_METRES / 64) {
      tolerance /= 4;
    }
    return tolerance;
  }

  private static void putOwn(OwnModels.Slot slot, Variant own, List<Variant> all) {
    all.removeIf(
        other ->
            other.kind() != Kind.FINE
                && other.kind() != Kind.OWN
                && (slot == OwnModels.Slot.MEDIUM
                    ? other.triangles() >= own.triangles()
                    : other.triangles() <= own.triangles()));
    all.add(own);
  }

  private static Variant measured(Kind kind, Mesh coarse, Mesh fine) {
    return new Variant(
            kind, coarse, MeshDistance.between(fine, coarse, fine.bounds().radius() / 40))
        .atLeast(textureLoss(fine, coarse));
  }

  private List<Variant> ofPrototype(Prototype prototype) {
    if (ofPrototypes.size() > MOST_PROTOTYPES) {
      ofPrototypes.clear();
    }
    return ofPrototypes.computeIfAbsent(
        prototype,
        key -> {
          Feature model = Feature.of("", key.objectClass, key.model);
          return of(model, Mesher.of(model));
        });
  }

  private static Variant placed(Variant variant, Matrix4x3dc worldFromPrototype) {
    Mesh mesh = variant.mesh();
    Vector3d origin = worldFromPrototype.transformPosition(new Vector3d(mesh.origin())).round();
    float[] positions = new float[mesh.positions().length];
    Vector3d point = new Vector3d();
    for (int at = 0; at < positions.length; at += 3) {
      point
          .set(mesh.origin())
          .add(mesh.positions()[at], mesh.positions()[at + 1], mesh.positions()[at + 2]);
      worldFromPrototype.transformPosition(point).sub(origin);
      for (int axis = 0; axis < 3; axis++) {
        positions[at + axis] = (float) point.get(axis);
      }
    }
    Mesh placed =
        new Mesh(
            origin,
            positions,
            mesh.indices(),
            mesh.uv(),
            mesh.triangleMaterials(),
            mesh.materials(),
            mesh.objectKeys(),
            mesh.objectEnds());
    return new Variant(
        variant.kind(), placed, variant.errorMetres() * mostStretch(worldFromPrototype));
  }

  /** Gershgorin's bound, which is exact unless the axes are sheared. */
  private static double mostStretch(Matrix4x3dc matrix) {
    Matrix4x3d square = matrix.transpose3x3(new Matrix4x3d()).mul(matrix);
    double most = 0;
    for (int axis = 0; axis < 3; axis++) {
      most = Math.max(most, square.getColumn(axis, new Vector3d()).absolute().dot(1, 1, 1));
    }
    return Math.sqrt(most);
  }

  /** Level 0 is a flat footprint, which stands for nothing. */
  private static void gatherLods(Feature feature, TreeSet<String> lods) {
    if (feature.shape() instanceof Model model) {
      model.geometries().stream()
          .map(Surfaces::role)
          .filter(role -> !role.drawn() && !role.lod().isEmpty() && !role.lod().startsWith("0"))
          .forEach(role -> lods.add(role.lod()));
    }
    feature.parts().forEach(part -> gatherLods(part, lods));
  }

  /** Whether all that is drawn has this level, which then cannot be lighter. */
  private static boolean isDrawnAt(Feature feature, String lod) {
    return (!(feature.shape() instanceof Model model)
            || model.geometries().stream()
                .map(Surfaces::role)
                .allMatch(role -> !role.drawn() || role.lod().equals(lod)))
        && feature.parts().stream().allMatch(part -> isDrawnAt(part, lod));
  }

  private static Feature atLod(Feature feature, String lod) {
    Feature chosen =
        feature.withParts(feature.parts().stream().map(part -> atLod(part, lod)).toList());
    return feature.shape() instanceof Model model
        ? chosen.withShape(
            new Model(
                model.geometries().stream()
                    .filter(surfaces -> surfaces.role().lod().equals(lod))
                    .map(
                        surfaces ->
                            surfaces.withRole(new Surfaces.Role(lod, surfaces.role().type(), true)))
                    .toList()))
        : chosen;
  }
}
