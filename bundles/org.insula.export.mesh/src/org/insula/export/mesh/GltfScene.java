package org.insula.export.mesh;

import static org.insula.export.gltf.GlbFile.object;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.insula.core.CitySnapshot;
import org.insula.core.Feature;
import org.insula.core.Words;
import org.insula.core.shape.Instance;
import org.insula.core.shape.Material;
import org.insula.core.shape.Model;
import org.insula.export.ObjectMesh;
import org.insula.export.gltf.GlbFile;
import org.insula.export.gltf.GltfMaterials;
import org.insula.export.gltf.GltfMesh;
import org.insula.meshing.Mesh;
import org.insula.meshing.Mesher;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The nodes of a glTF file: blocks, their objects, and the objects' parts. */
final class GltfScene {
  /** glTF cannot shear, so an instance whose axes are further from square is written in place. */
  private static final double MOST_SKEW = 1e-5;

  private final GlbFile file;
  private final GltfMaterials materials;
  private final boolean normals;
  private final Map<String, List<Integer>> blocks = new LinkedHashMap<>();
  private final Map<Look, Integer> prototypes = new HashMap<>();

  /** A shared model in the colours that one of its instances has. */
  private record Look(Model prototype, List<Material> materials) {}

  GltfScene(GlbFile file, GltfMaterials materials, boolean normals) {
    this.file = file;
    this.materials = materials;
    this.normals = normals;
  }

  void add(ObjectMesh object) {
    Map<String, Object> node = object.feature().map(GltfScene::describe).orElseGet(TreeMap::new);
    node.put("name", object.id());
    Mesh first = object.pieces().get(0);
    Optional<Feature> whole =
        object.feature().filter(feature -> object.asModelled() && object.pieces().size() == 1);
    if (!whole.map(feature -> addInstance(feature, first, node)).orElse(false)) {
      node.put("translation", yUp(first.origin()));
      if (whole.filter(feature -> isDivisible(feature, first)).isPresent()) {
        addParts(whole.get(), first, 0, node);
      } else {
        GltfMesh mesh = meshAround(first.origin());
        object.pieces().forEach(piece -> mesh.add(piece, 0, piece.triangleCount(), 0));
        node.put("mesh", mesh.write(file, object.id()));
      }
    }
    blocks.computeIfAbsent(object.blockId(), id -> new ArrayList<>()).add(file.add("nodes", node));
  }

  /** Adds the blocks' nodes, and writes the file. */
  void writeTo(CitySnapshot city, OutputStream out) throws IOException {
    List<Integer> roots = new ArrayList<>();
    blocks.forEach(
        (id, children) ->
            roots.add(file.add("nodes", object("name", "block/" + id, "children", children))));
    Map<String, Object> asset = GlbFile.asset(city);
    city.origin()
        .ifPresent(
            origin ->
                asset.put(
                    "extras", object("origin", List.of(origin.longitude(), origin.latitude()))));
    file.writeTo(
        object("asset", asset, "scene", 0, "scenes", List.of(object("nodes", roots))), out);
  }

  private static Map<String, Object> describe(Feature feature) {
    return object(
        "name",
        feature.id().isEmpty() ? feature.name() : feature.id(),
        "extras",
        object(
            "class",
            Words.of(feature.objectClass()),
            "name",
            feature.name(),
            "attributes",
            feature.attributes().values()));
  }

  /** An object's triangles are its own, then those of each part; the counts must prove it. */
  private static boolean isDivisible(Feature feature, Mesh mesh) {
    return feature.realParts().stream()
            .anyMatch(part -> !part.id().isEmpty() || !part.name().isEmpty())
        && trianglesWithParts(feature) == mesh.triangleCount();
  }

  private static int trianglesWithParts(Feature feature) {
    return ownTriangles(feature)
        + feature.realParts().stream().mapToInt(GltfScene::trianglesWithParts).sum();
  }

  private static int ownTriangles(Feature feature) {
    return Mesher.of(feature.withParts(List.of())).triangleCount();
  }

  /** Returns the triangle after the feature's last. */
  private int addParts(Feature feature, Mesh source, int first, Map<String, Object> node) {
    int end = first + ownTriangles(feature);
    if (end > first) {
      GltfMesh mesh = meshAround(source.origin());
      mesh.add(source, first, end, 0);
      node.put("mesh", mesh.write(file, feature.id()));
    }
    List<Integer> children = new ArrayList<>();
    for (Feature part : feature.realParts()) {
      Map<String, Object> child = describe(part);
      end = addParts(part, source, end, child);
      children.add(file.add("nodes", child));
    }
    if (!children.isEmpty()) {
      node.put("children", children);
    }
    return end;
  }

  /** Lets the node show a shared mesh if it can, and tells whether. */
  private boolean addInstance(Feature feature, Mesh placed, Map<String, Object> node) {
    if (!(feature.shape() instanceof Instance instance)
        || !isSquare(instance.worldFromPrototype())) {
      return false;
    }
    Mesh shared = Mesher.of(feature.withParts(List.of()).withShape(instance.prototype()));
    if (shared.triangleCount() != placed.triangleCount()) {
      return false;
    }
    node.put(
        "mesh",
        prototypes.computeIfAbsent(
            new Look(instance.prototype(), shared.materials()),
            look -> {
              GltfMesh mesh = meshAround(new Vector3d());
              mesh.add(shared, 0, shared.triangleCount(), 0);
              return mesh.write(file, "prototype/" + prototypes.size());
            }));
    Matrix4x3dc world = instance.worldFromPrototype();
    Vector3d scale = world.getScale(new Vector3d()).mul(Math.signum(world.determinant()));
    Quaterniond turn =
        new Matrix4x3d(world)
            .scale(1 / scale.x, 1 / scale.y, 1 / scale.z)
            .getNormalizedRotation(new Quaterniond())
            .normalize();
    node.put("translation", yUp(world.getTranslation(new Vector3d())));
    node.put("rotation", List.of(turn.x, turn.z, 0 - turn.y, turn.w));
    node.put("scale", List.of(scale.x, scale.z, scale.y));
    return true;
  }

  private static boolean isSquare(Matrix4x3dc world) {
    return IntStream.range(0, 3)
        .allMatch(
            axis ->
                Math.abs(
                        world
                            .getColumn(axis, new Vector3d())
                            .normalize()
                            .dot(world.getColumn((axis + 1) % 3, new Vector3d()).normalize()))
                    < MOST_SKEW);
  }

  private GltfMesh meshAround(Vector3dc origin) {
    return new GltfMesh(materials, GltfMesh.yUpAround(origin), normals, false);
  }

  private static List<Double> yUp(Vector3dc point) {
    return List.of(point.x(), point.z(), 0 - point.y());
  }
}
