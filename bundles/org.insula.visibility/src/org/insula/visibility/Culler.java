package org.insula.visibility;

import java.util.Set;
import org.insula.geometry.Frustum;
import org.insula.index.SpatialIndex;
import org.insula.scene.Faces;
import org.insula.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * The one traversal, for every kind of tree: depth first, the nearer child first. It allocates only
 * when the scene changes. One thread at a time may use it.
 */
public final class Culler {
  private final Frustum frustum = new Frustum();
  private @Nullable DrawList reused;
  private int[] stackNodes = {};
  private int[] stackPlanes = {};
  private double[] stackDistances = {};
  private int stackSize;

  /** Chooses what to draw. The list is valid until the next call. */
  public DrawList cull(Scene scene, Camera camera, Set<Stage> stages) {
    long start = System.nanoTime();
    DrawList list = listFor(scene, camera);
    list.begin(camera);
    camera.fill(frustum);
    SpatialIndex index = scene.index();
    boolean backface = stages.contains(Stage.BACKFACE);
    stackSize = 0;
    if (index.nodeCount() > 0) {
      push(SpatialIndex.ROOT, stages.contains(Stage.FRUSTUM) ? Frustum.ALL_PLANES : 0, 0, 0);
    }
    while (stackSize > 0) {
      int node = stackNodes[--stackSize];
      int planes = index.test(node, frustum, stackPlanes[stackSize]);
      if (planes == Frustum.OUTSIDE) {
        list.decide(node, Verdict.OUTSIDE_FRUSTUM);
        continue;
      }
      list.decide(node, addItems(list, node, backface));
      int firstSibling = stackSize;
      for (int i = 0; i < index.childCount(node); i++) {
        int child = index.child(node, i);
        push(child, planes, index.distanceSquared(child, camera.eye()), firstSibling);
      }
    }
    list.end(System.nanoTime() - start);
    return list;
  }

  private static Verdict addItems(DrawList list, int node, boolean backface) {
    SpatialIndex index = list.scene().index();
    int sizeBefore = list.size();
    long droppedBefore = list.trianglesFacingAway();
    for (int i = 0; i < index.itemCount(node); i++) {
      int block = index.item(node, i);
      Faces faces = list.scene().blocks().get(block).faces();
      list.add(block, backface ? faces.groupsFacing(list.camera().eye()) : faces.allGroups());
    }
    boolean allDropped = list.size() == sizeBefore && list.trianglesFacingAway() > droppedBefore;
    return allDropped && index.childCount(node) == 0 ? Verdict.FACING_AWAY : Verdict.DRAWN;
  }

  /** Puts a node among its siblings on the stack, so that the nearest is on top. */
  private void push(int node, int planes, double distance, int firstSibling) {
    stackPlanes[stackSize] = planes; // the same for all siblings
    int at = stackSize++;
    for (; at > firstSibling && stackDistances[at - 1] < distance; at--) {
      stackNodes[at] = stackNodes[at - 1];
      stackDistances[at] = stackDistances[at - 1];
    }
    stackNodes[at] = node;
    stackDistances[at] = distance;
  }

  private DrawList listFor(Scene scene, Camera camera) {
    DrawList list = reused;
    if (list == null || list.scene() != scene) {
      list = new DrawList(scene, camera);
      reused = list;
      stackNodes = new int[scene.index().nodeCount()];
      stackPlanes = new int[stackNodes.length];
      stackDistances = new double[stackNodes.length];
    }
    return list;
  }
}
