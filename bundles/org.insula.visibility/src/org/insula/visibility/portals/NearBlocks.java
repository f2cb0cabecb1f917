package org.insula.visibility.portals;

import org.insula.geometry.Box;
import org.insula.geometry.IntList;
import org.insula.index.SpatialIndex;
import org.insula.scene.Scene;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds blocks by place, in whichever tree the scene has. It loads and allocates nothing. */
final class NearBlocks {
  private final IntList found = new IntList();
  private final Vector3d middle = new Vector3d();

  /** Returns the blocks that touch a box, in a list that is valid until the next call. */
  IntList touching(Scene scene, double[] box) {
    middle.set(box[0] + box[3], box[1] + box[4], box[2] + box[5]).div(2);
    within(scene, middle, middle.distance(box[0], box[1], box[2]));
    int kept = 0;
    for (int i = 0; i < found.size(); i++) {
      if (touches(scene.blocks().get(found.get(i)).bounds(), box)) {
        found.set(kept++, found.get(i));
      }
    }
    found.truncate(kept);
    return found;
  }

  /** Does the same for a ball. */
  IntList within(Scene scene, Vector3dc centre, double radius) {
    found.truncate(0);
    if (scene.blockTree().nodeCount() > 0) {
      visit(scene.blockTree(), SpatialIndex.ROOT, centre, radius);
    }
    return found;
  }

  private static boolean touches(Box bounds, double[] box) {
    for (int axis = 0; axis < 3; axis++) {
      if (bounds.min(axis) > box[axis + 3] || bounds.max(axis) < box[axis]) {
        return false;
      }
    }
    return true;
  }

  private void visit(SpatialIndex tree, int node, Vector3dc centre, double radius) {
    if (tree.node(node).volume().bounds().distanceTo(centre) > radius) {
      return;
    }
    for (int span = tree.spanStart(node); span < tree.spanStart(node + 1); span++) {
      found.add(tree.spanBlock(span));
    }
    for (int i = 0; i < tree.childCount(node); i++) {
      visit(tree, tree.child(node, i), centre, radius);
    }
  }
}
