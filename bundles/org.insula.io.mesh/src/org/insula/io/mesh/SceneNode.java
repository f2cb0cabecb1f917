package org.insula.io.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.insula.io.InputFile;
import org.joml.Matrix4x3d;

/** A node of a model's hierarchy, placed in double precision. */
final class SceneNode {
  private static final int MOST_DEPTH = 100;

  final String name;
  final Matrix4x3d parentFromNode;

  /** Indices of the scene's meshes. */
  final List<Integer> meshes = new ArrayList<>();

  final List<SceneNode> children = new ArrayList<>();
  final Map<String, Object> attributes = new LinkedHashMap<>();

  /** Whether its children are separate objects, however close they stand. */
  boolean isCollection;

  /** Whether it had faces in the file, so that the ledger must tell of it even if none is left. */
  boolean hadFaces;

  SceneNode(String name, Matrix4x3d parentFromNode) {
    this.name = name;
    this.parentFromNode = parentFromNode;
  }

  /** Returns the root of the hierarchy as Assimp read it. */
  static SceneNode of(RawScene scene, InputFile input) {
    List<SceneNode> nodes = new ArrayList<>();
    int[] depths = new int[scene.nodes().length];
    for (RawScene.Node raw : scene.nodes()) {
      // Assimp's own names for what has none are in angle brackets or hold a dollar sign.
      SceneNode node =
          new SceneNode(
              raw.name().matches("<.*>|\\$.*|defaultobject|RootNode") ? "" : raw.name(),
              new Matrix4x3d().set(raw.matrix()));
      Arrays.stream(raw.meshes()).forEach(node.meshes::add);
      if (raw.parent() >= 0) {
        depths[nodes.size()] = checkDepth(depths[raw.parent()] + 1, input);
        nodes.get(raw.parent()).children.add(node);
      }
      nodes.add(node);
    }
    return nodes.get(0);
  }

  static int checkDepth(int depth, InputFile input) {
    if (depth > MOST_DEPTH) {
      throw input.refusal("its nodes are nested over " + MOST_DEPTH + " deep.");
    }
    return depth;
  }

  /** Drops the cameras, lights and empty nodes below it, and returns whether a mesh is left. */
  boolean prune() {
    children.removeIf(child -> !child.prune());
    return hadFaces || !meshes.isEmpty() || !children.isEmpty();
  }
}
