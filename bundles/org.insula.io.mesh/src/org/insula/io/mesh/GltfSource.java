package org.insula.io.mesh;

import static org.insula.io.mesh.GltfDocument.integer;
import static org.insula.io.mesh.GltfDocument.list;
import static org.insula.io.mesh.GltfDocument.map;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.insula.core.Progress;
import org.insula.io.InputFile;
import org.joml.Matrix4d;
import org.joml.Matrix4x3d;
import org.joml.Quaterniond;
import org.jspecify.annotations.Nullable;

/**
 * A glTF 2.0 or GLB file. Assimp decodes its meshes and materials, from a copy that shows each mesh
 * once. The hierarchy is read here, since Assimp rounds placements to floats and drops instances.
 */
final class GltfSource extends ModelSource {

  private final Path copy;
  private final GltfDocument document;
  private final GltfUnpacker unpacker;
  private final GltfInstances instances;
  private final SceneNode root = new SceneNode("", new Matrix4x3d());

  /** The nodes that show each of the file's meshes. */
  private final Map<Integer, List<SceneNode>> users = new TreeMap<>();

  private final Set<Integer> visited = new HashSet<>();

  GltfSource(InputFile input, Path scratch, Progress progress) throws IOException {
    super(input, GltfDocument.isBinary(input.head()) ? "glb" : "gltf");
    copy = scratch.resolve("model." + ending);
    document = new GltfDocument(input, progress);
    unpacker = new GltfUnpacker(document, input, scratch);
    instances = new GltfInstances(document, input);
    prepare();
    for (Object index : roots()) {
      addNode(index, root, 1);
    }
    if (users.isEmpty()) {
      throw input.refusal("its scene shows no mesh.");
    }
    Map<String, Object> json = document.json;
    json.put(
        "nodes",
        users.keySet().stream().map(mesh -> Map.of("name", "mesh " + mesh, "mesh", mesh)).toList());
    json.put("scenes", List.of(Map.of("nodes", IntStream.range(0, users.size()).boxed().toList())));
    json.put("scene", 0);
    json.keySet().removeAll(List.of("animations", "skins", "cameras"));
    document.write(copy);
  }

  @Override
  Path file() {
    return copy;
  }

  @Override
  Optional<Path> companion(String name) {
    return unpacker.file(name).or(() -> super.companion(name));
  }

  @Override
  SceneNode root(RawScene scene) {
    for (RawScene.Node node : scene.nodes()) {
      if (node.name().matches("mesh \\d+")) {
        List<Integer> meshes = IntStream.of(node.meshes()).boxed().toList();
        users
            .get(Integer.valueOf(node.name().substring("mesh ".length())))
            .forEach(user -> user.meshes.addAll(meshes));
      }
    }
    return root;
  }

  @Override
  boolean isExact() {
    return true;
  }

  @Override
  boolean hasLinearColours() {
    return true;
  }

  @Override
  String declaredUp(RawScene scene) {
    return "y";
  }

  @Override
  boolean isMadeUp(RawScene scene, int surface) {
    return surface == scene.surfaces().length - 1;
  }

  @Override
  String credit() {
    return Objects.toString(map(document.json.get("asset")).get("copyright"), "");
  }

  private void prepare() throws IOException {
    if (!String.valueOf(map(document.json.get("asset")).get("version")).startsWith("2")) {
      throw input.refusal("it is not glTF 2.0. Convert it to that version.");
    }
    unpacker.unpack();
    for (int view = 0; view < list(document.json.get("bufferViews")).size(); view++) {
      document.view(view);
    }
  }

  /** A file with no scene is a library, and shows all its nodes. */
  private List<?> roots() {
    if (!list(document.json.get("scenes")).isEmpty()) {
      return list(document.item("scenes", integer(document.json.get("scene"), 0)).get("nodes"));
    }
    List<?> nodes = list(document.json.get("nodes"));
    Set<Integer> children = new HashSet<>();
    nodes.forEach(
        node -> list(map(node).get("children")).forEach(child -> children.add(integer(child, -1))));
    return IntStream.range(0, nodes.size())
        .filter(node -> !children.contains(node))
        .boxed()
        .toList();
  }

  private void addNode(@Nullable Object index, SceneNode parent, int depth) throws IOException {
    Map<String, Object> json = document.item("nodes", index);
    if (!visited.add(integer(index, -1))) {
      throw input.refusal("nodes[" + index + "] has two parents, or is its own ancestor.");
    }
    Map<String, Object> mesh =
        json.containsKey("mesh") ? document.item("meshes", json.get("mesh")) : new HashMap<>();
    SceneNode node =
        new SceneNode(
            Objects.toString(json.get("name"), Objects.toString(mesh.get("name"), "")),
            placement(json));
    node.attributes.putAll(map(json.get("extras")));
    parent.children.add(node);
    if (json.containsKey("mesh")) {
      List<SceneNode> copies = instances.of(json, node.name);
      copies.forEach(one -> node.attributes.forEach(one.attributes::putIfAbsent));
      node.children.addAll(copies);
      node.isCollection = !copies.isEmpty();
      users
          .computeIfAbsent(integer(json.get("mesh"), 0), first -> new ArrayList<>())
          .addAll(copies.isEmpty() ? List.of(node) : copies);
    }
    for (Object child : list(json.get("children"))) {
      addNode(child, node, SceneNode.checkDepth(depth + 1, input));
    }
  }

  private static Matrix4x3d placement(Map<String, Object> node) {
    if (list(node.get("matrix")).size() == 16) {
      return new Matrix4x3d().set(new Matrix4d().set(numbers(node.get("matrix"), new double[16])));
    }
    double[] t = numbers(node.get("translation"), 0, 0, 0);
    double[] r = numbers(node.get("rotation"), 0, 0, 0, 1);
    double[] s = numbers(node.get("scale"), 1, 1, 1);
    return new Matrix4x3d()
        .translation(t[0], t[1], t[2])
        .rotate(new Quaterniond(r[0], r[1], r[2], r[3]).normalize())
        .scale(s[0], s[1], s[2]);
  }

  private static double[] numbers(@Nullable Object value, double... otherwise) {
    return list(value).size() != otherwise.length
        ? otherwise
        : list(value).stream()
            .mapToDouble(item -> item instanceof Number number ? number.doubleValue() : Double.NaN)
            .toArray();
  }
}
