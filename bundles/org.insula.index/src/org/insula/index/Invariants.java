package org.insula.index;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.insula.geometry.Box;
import org.insula.geometry.Sphere;
import org.joml.Vector3d;

/** Checks what must hold in every kind of tree for its queries to lose nothing. */
public final class Invariants {
  private static final double TOLERANCE_METRES = 1e-6;

  private Invariants() {}

  /**
   * Lists the faults of a tree. It has none if keys are unique, no leaf is empty, each item is held
   * once, and each item lies in the volume of every node above it.
   */
  public static List<String> faults(SpatialIndex index, List<Item> items) {
    List<String> faults = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    int[] holders = new int[items.size()];
    for (int node = 0; node < index.nodeCount(); node++) {
      if (!keys.add(index.key(node))) {
        faults.add("Two nodes have the key " + index.key(node) + ".");
      }
      if (index.childCount(node) + index.itemCount(node) == 0) {
        faults.add("Node " + index.key(node) + " is empty.");
      }
      for (int i = 0; i < index.itemCount(node); i++) {
        int item = index.item(node, i);
        holders[item]++;
        for (int above = node; above != SpatialIndex.NO_NODE; above = index.parent(above)) {
          if (!encloses(index, above, items.get(item))) {
            faults.add("Item " + item + " sticks out of node " + index.key(above) + ".");
          }
        }
      }
    }
    for (int item = 0; item < holders.length; item++) {
      if (holders[item] != 1) {
        faults.add("Item " + item + " is held " + holders[item] + " times.");
      }
    }
    return faults;
  }

  private static boolean encloses(SpatialIndex index, int node, Item item) {
    Sphere sphere = index.sphere(node);
    Box box = item.box();
    double farthestCorner =
        Vector3d.length(
            Math.abs(box.centreX() - sphere.x()) + box.sizeX() / 2,
            Math.abs(box.centreY() - sphere.y()) + box.sizeY() / 2,
            Math.abs(box.centreZ() - sphere.z()) + box.sizeZ() / 2);
    double reach =
        Math.min(farthestCorner, item.sphere().reachFrom(sphere.x(), sphere.y(), sphere.z()));
    return reach <= sphere.radius() + TOLERANCE_METRES
        && index.box(node).map(around -> around.union(box).equals(around)).orElse(true);
  }
}
