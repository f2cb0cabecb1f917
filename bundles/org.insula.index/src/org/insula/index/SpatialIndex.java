package org.insula.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.insula.geometry.Box;
import org.insula.geometry.Frustum;
import org.insula.geometry.IntList;
import org.insula.geometry.Ray;
import org.insula.geometry.Sphere;
import org.joml.Vector3dc;

/**
 * A tree of any kind, packed into arrays. Nodes are numbered breadth first from {@link #ROOT}, so
 * the children of a node are consecutive. An index of nothing has no nodes. It is immutable, so any
 * thread may query it.
 */
public final class SpatialIndex {
  public static final int ROOT = 0;

  /** The parent of the root. */
  public static final int NO_NODE = -1;

  private final LongFunction<String> keyText;
  private final long[] keys;
  private final double[] spheres;
  private final double[] boxes;
  private final boolean[] hasBox;
  private final int[] parents;
  private final int[] childStarts; // one longer than the nodes, like itemStarts
  private final int[] itemStarts;
  private final int[] items;
  private final int[] nodeOfItem;

  /** An item that a ray has met. */
  public record Hit(int item, double distance) {}

  private record Entry(int node, double distance) {}

  /** Packs a tree, whose keys {@code keyText} spells. */
  public SpatialIndex(Optional<Node> root, LongFunction<String> keyText) {
    this.keyText = keyText;
    List<Node> nodes = new ArrayList<>(root.stream().toList());
    for (int node = 0; node < nodes.size(); node++) {
      nodes.addAll(nodes.get(node).children());
    }
    int count = nodes.size();
    keys = new long[count];
    spheres = new double[4 * count];
    boxes = new double[6 * count];
    hasBox = new boolean[count];
    parents = new int[count];
    childStarts = new int[count + 1];
    itemStarts = new int[count + 1];
    childStarts[0] = 1;
    Arrays.fill(parents, NO_NODE);
    IntList held = new IntList();
    for (int node = 0; node < count; node++) {
      Node draft = nodes.get(node);
      keys[node] = draft.key();
      packVolume(node, draft);
      childStarts[node + 1] = childStarts[node] + draft.children().size();
      Arrays.fill(parents, childStarts[node], childStarts[node + 1], node);
      for (int item : draft.items()) {
        held.add(item);
      }
      itemStarts[node + 1] = held.size();
    }
    items = held.toArray();
    nodeOfItem = new int[Arrays.stream(items).max().orElse(-1) + 1];
    for (int node = 0; node < count; node++) {
      for (int at = itemStarts[node]; at < itemStarts[node + 1]; at++) {
        nodeOfItem[items[at]] = node;
      }
    }
  }

  public int nodeCount() {
    return keys.length;
  }

  public int leafCount() {
    return (int) IntStream.range(0, nodeCount()).filter(node -> childCount(node) == 0).count();
  }

  /** Returns the number of steps from the root to the deepest node. */
  public int depth() {
    return nodeCount() == 0 ? 0 : depth(nodeCount() - 1);
  }

  public int depth(int node) {
    return node == ROOT ? 0 : 1 + depth(parents[node]);
  }

  public String key(int node) {
    return keyText.apply(keys[node]);
  }

  public int parent(int node) {
    return parents[node];
  }

  public int childCount(int node) {
    return childStarts[node + 1] - childStarts[node];
  }

  public int child(int node, int ordinal) {
    return childStarts[node] + ordinal;
  }

  /** Counts the items that the node itself holds. */
  public int itemCount(int node) {
    return itemStarts[node + 1] - itemStarts[node];
  }

  public int item(int node, int ordinal) {
    return items[itemStarts[node] + ordinal];
  }

  /** Returns the node that holds an item. */
  public int nodeOf(int item) {
    return nodeOfItem[item];
  }

  /** Adds up a measure of the items, for every node's subtree. */
  public long[] sums(IntToLongFunction measure) {
    long[] sums = new long[nodeCount()];
    for (int node = nodeCount() - 1; node >= 0; node--) {
      for (int i = 0; i < itemCount(node); i++) {
        sums[node] += measure.applyAsLong(item(node, i));
      }
      if (node != ROOT) {
        sums[parents[node]] += sums[node];
      }
    }
    return sums;
  }

  public Sphere sphere(int node) {
    int at = 4 * node;
    return new Sphere(spheres[at], spheres[at + 1], spheres[at + 2], spheres[at + 3]);
  }

  public Optional<Box> box(int node) {
    int at = 6 * node;
    return hasBox[node]
        ? Optional.of(
            new Box(
                boxes[at],
                boxes[at + 1],
                boxes[at + 2],
                boxes[at + 3],
                boxes[at + 4],
                boxes[at + 5]))
        : Optional.empty();
  }

  /** Tests a node's volume as {@link Frustum} does: it is outside if its sphere or its box is. */
  public int test(int node, Frustum frustum, int planes) {
    int cutting = frustum.testSphere(spheres, 4 * node, planes);
    return cutting > 0 && hasBox[node] ? frustum.testBox(boxes, 6 * node, cutting) : cutting;
  }

  /** Returns the distance from a point to the middle of a node, squared. */
  public double distanceSquared(int node, Vector3dc point) {
    return point.distanceSquared(spheres[4 * node], spheres[4 * node + 1], spheres[4 * node + 2]);
  }

  /**
   * Finds the first item on a ray, trying nodes in the order in which it enters them.
   *
   * @param distanceTo where the ray meets an item, or {@link Ray#MISS}
   */
  public Optional<Hit> cast(Ray ray, IntToDoubleFunction distanceTo) {
    Hit nearest = new Hit(-1, Ray.MISS);
    PriorityQueue<Entry> open = new PriorityQueue<>(Comparator.comparingDouble(Entry::distance));
    if (nodeCount() > 0) {
      open.add(enter(ROOT, ray));
    }
    while (!open.isEmpty() && open.element().distance() < nearest.distance()) {
      int node = open.remove().node();
      for (int i = 0; i < itemCount(node); i++) {
        double distance = distanceTo.applyAsDouble(item(node, i));
        if (distance < nearest.distance()) {
          nearest = new Hit(item(node, i), distance);
        }
      }
      for (int i = 0; i < childCount(node); i++) {
        open.add(enter(child(node, i), ray));
      }
    }
    return nearest.item() < 0 ? Optional.empty() : Optional.of(nearest);
  }

  private Entry enter(int node, Ray ray) {
    return new Entry(
        node, Math.max(ray.enter(sphere(node)), box(node).map(ray::enter).orElse(0.0)));
  }

  private void packVolume(int node, Node draft) {
    Sphere sphere = draft.sphere();
    System.arraycopy(
        new double[] {sphere.x(), sphere.y(), sphere.z(), sphere.radius()},
        0,
        spheres,
        4 * node,
        4);
    Box box = draft.box();
    if (box != null) {
      hasBox[node] = true;
      System.arraycopy(
          new double[] {box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()},
          0,
          boxes,
          6 * node,
          6);
    }
  }
}
