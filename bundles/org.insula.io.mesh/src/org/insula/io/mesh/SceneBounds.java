package org.insula.io.mesh;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.insula.geometry.Box;
import org.insula.geometry.BoxBuilder;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;

/** The box around each node of a scene, in the file's own axes and units. */
final class SceneBounds {
  private static final double MAP_COORDINATE = 10_000;
  private static final double FLAT = 0.35;

  private final Box[] meshes;
  private final Map<SceneNode, Box> nodes = new IdentityHashMap<>();
  private final Box whole;

  SceneBounds(RawScene scene, ModelSource source, SceneNode root) {
    meshes = new Box[scene.meshes().length];
    for (int i = 0; i < meshes.length; i++) {
      BoxBuilder box = new BoxBuilder();
      double[] xyz = source.positions(scene.meshes()[i]);
      for (int at = 0; at < xyz.length; at += 3) {
        add(new Vector3d(xyz[at], xyz[at + 1], xyz[at + 2]), box);
      }
      meshes[i] = box.build();
    }
    whole = measure(root, new Matrix4x3d());
  }

  /** Returns the longest side of a node's box. */
  double size(SceneNode node) {
    Box box = nodes.get(node);
    return Math.max(
        box.maxX() - box.minX(), Math.max(box.maxY() - box.minY(), box.maxZ() - box.minZ()));
  }

  /** Returns how far apart two floats are at the mesh's farthest coordinate. */
  double roundingStep(int mesh) {
    Box box = meshes[mesh];
    return DoubleStream.of(box.minX(), box.maxX(), box.minY(), box.maxY(), box.minZ(), box.maxZ())
        .filter(Double::isFinite)
        .map(value -> Math.ulp((float) value))
        .max()
        .orElse(0);
  }

  /**
   * Tells y or z from the shape: heights are small beside map coordinates, a town is wider than it
   * is high, and a single model stands on 0. Returns nothing if none of these tells.
   */
  String guessUp() {
    boolean farY = Math.abs(whole.minY()) > MAP_COORDINATE;
    if (farY != Math.abs(whole.minZ()) > MAP_COORDINATE) {
      return farY ? "z" : "y";
    }
    double x = whole.maxX() - whole.minX();
    double y = whole.maxY() - whole.minY();
    double z = whole.maxZ() - whole.minZ();
    if (Math.min(y, z) < FLAT * Math.min(x, Math.max(y, z))) {
      return y < z ? "y" : "z";
    }
    boolean standsOnY = Math.abs(whole.minY()) <= 0.02 * y;
    return standsOnY == Math.abs(whole.minZ()) <= 0.02 * z ? "" : standsOnY ? "y" : "z";
  }

  private Box measure(SceneNode node, Matrix4x3dc fileFromParent) {
    Matrix4x3d place = fileFromParent.mul(node.parentFromNode, new Matrix4x3d());
    BoxBuilder box = new BoxBuilder();
    node.meshes.forEach(mesh -> add(meshes[mesh], place, box));
    node.children.forEach(child -> add(measure(child, place), new Matrix4x3d(), box));
    nodes.put(node, box.build());
    return nodes.get(node);
  }

  private static void add(Box box, Matrix4x3dc place, BoxBuilder into) {
    for (int corner = 0; corner < 8; corner++) {
      add(place.transformPosition(box.corner(corner)), into);
    }
  }

  private static void add(Vector3d point, BoxBuilder into) {
    if (point.isFinite()) {
      into.add(point.x, point.y, point.z);
    }
  }
}
