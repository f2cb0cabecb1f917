package org.insula.export.tiles;

import static org.insula.export.gltf.GlbFile.object;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.insula.core.Feature;
import org.insula.core.shape.Instance;
import org.insula.export.gltf.GlbFile;
import org.insula.export.gltf.GltfMaterials;
import org.insula.export.gltf.GltfMesh;
import org.insula.geometry.PointMap;
import org.insula.meshing.Mesh;
import org.insula.meshing.Mesher;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds the objects of a tile that share a mesh, and writes each such mesh once. */
final class Instances {
  static final String INSTANCING = "EXT_mesh_gpu_instancing";
  static final String FEATURES = "EXT_instance_features";

  private static final int FLOAT = 5126;

  /** A placement that shears by more cannot be told by a rotation and a scale. */
  private static final double SKEW = 1e-4;

  private final Map<List<Object>, List<Placed>> byMesh = new LinkedHashMap<>();
  private final Set<Long> keys = new HashSet<>();

  private record Placed(
      long key, Mesh mesh, Vector3dc translation, Quaterniondc rotation, Vector3dc scale) {}

  /** With no {@code textures}, a textured object is left to be recoloured with the rest. */
  Instances(List<Piece> pieces, TileObjects objects, PointMap toGltf, boolean textures) {
    for (Piece piece : pieces) {
      objects
          .get(piece.key())
          .filter(object -> piece.whole() && object.parts().isEmpty())
          .flatMap(object -> place(object, toGltf))
          .filter(placed -> textures || placed.mesh.uv().length == 0)
          .ifPresent(
              placed ->
                  byMesh
                      .computeIfAbsent(content(placed.mesh), first -> new ArrayList<>())
                      .add(placed));
    }
    byMesh.values().removeIf(alike -> alike.size() < 2);
    byMesh.values().forEach(alike -> alike.forEach(placed -> keys.add(placed.key)));
  }

  boolean holds(long key) {
    return keys.contains(key);
  }

  /** Adds the meshes, and returns a node for each. */
  List<Map<String, Object>> write(GlbFile file, GltfMaterials materials, Map<Long, Integer> rows) {
    List<Map<String, Object>> nodes = new ArrayList<>();
    for (List<Placed> alike : byMesh.values()) {
      Mesh shared = alike.get(0).mesh;
      GltfMesh mesh = new GltfMesh(materials, point -> {}, true, false);
      mesh.add(shared, 0, shared.triangleCount(), 0);
      Map<String, Object> attributes = placements(file, alike, rows);
      nodes.add(
          object(
              "mesh",
              mesh.write(file, "prototype"),
              "extensions",
              object(
                  INSTANCING,
                  object("attributes", attributes),
                  FEATURES,
                  object(
                      "featureIds",
                      List.of(
                          object(
                              "featureCount",
                              alike.size(),
                              "attribute",
                              0,
                              "propertyTable",
                              0))))));
    }
    return nodes;
  }

  private static Map<String, Object> placements(
      GlbFile file, List<Placed> alike, Map<Long, Integer> rows) {
    return object(
        "TRANSLATION", accessor(file, "VEC3", alike, placed -> numbers(placed.translation)),
        "ROTATION",
            accessor(
                file,
                "VEC4",
                alike,
                placed ->
                    DoubleStream.of(
                        placed.rotation.x(),
                        placed.rotation.y(),
                        placed.rotation.z(),
                        placed.rotation.w())),
        "SCALE", accessor(file, "VEC3", alike, placed -> numbers(placed.scale)),
        "_FEATURE_ID_0",
            accessor(
                file,
                "SCALAR",
                alike,
                placed -> DoubleStream.of(rows.getOrDefault(placed.key, 0))));
  }

  private static Optional<Placed> place(Feature object, PointMap toGltf) {
    if (!(object.shape() instanceof Instance instance)) {
      return Optional.empty();
    }
    Matrix4x3dc matrix = instance.map(toGltf).worldFromPrototype();
    Vector3d translation = matrix.getTranslation(new Vector3d());
    Vector3d scale = matrix.getScale(new Vector3d());
    Quaterniond rotation = matrix.getUnnormalizedRotation(new Quaterniond()).normalize();
    if (!new Matrix4x3d()
        .translationRotateScale(translation, rotation, scale)
        .equals(matrix, SKEW * scale.length())) {
      return Optional.empty();
    }
    Mesh mesh = Mesher.of(object.withShape(new Instance(instance.prototype(), new Matrix4x3d())));
    return mesh.triangleCount() == 0
        ? Optional.empty()
        : Optional.of(new Placed(object.key(), mesh, translation, rotation, scale));
  }

  /**
   * Returns a value that is equal for equal meshes. Instances of one prototype may differ in
   * colour.
   */
  private static List<Object> content(Mesh mesh) {
    return List.of(
        mesh.origin(),
        FloatBuffer.wrap(mesh.positions()),
        IntBuffer.wrap(mesh.indices()),
        FloatBuffer.wrap(mesh.uv()),
        IntBuffer.wrap(mesh.triangleMaterials()),
        mesh.materials());
  }

  private static DoubleStream numbers(Vector3dc vector) {
    return DoubleStream.of(vector.x(), vector.y(), vector.z());
  }

  private static int accessor(
      GlbFile file, String type, List<Placed> alike, Function<Placed, DoubleStream> values) {
    double[] numbers = alike.stream().flatMapToDouble(values).toArray();
    ByteBuffer bytes = ByteBuffer.allocate(4 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
    Arrays.stream(numbers).forEach(number -> bytes.putFloat((float) number));
    return file.add(
        "accessors",
        object(
            "bufferView",
            file.addView(bytes.array()),
            "componentType",
            FLOAT,
            "type",
            type,
            "count",
            alike.size()));
  }
}
