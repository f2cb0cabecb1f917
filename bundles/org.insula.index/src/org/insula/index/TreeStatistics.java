package org.insula.index;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.insula.geometry.Box;

/**
 * The shape of a tree.
 *
 * @param levels from the root down
 * @param leafSizes how many leaves hold each number of pieces; empty places are left out
 */
public record TreeStatistics(List<Level> levels, SortedMap<Integer, Integer> leafSizes) {
  /**
   * The nodes at one depth.
   *
   * @param overlap the plan area that pairs of siblings' boxes share, over the area of all the
   *     boxes
   */
  public record Level(int nodes, int leaves, double overlap) {}

  public static TreeStatistics of(SpatialIndex index) {
    List<Level> levels = new ArrayList<>();
    SortedMap<Integer, Integer> leafSizes = new TreeMap<>();
    for (int first = 0, end = 1;
        first < index.nodeCount();
        first = end, end = index.child(end - 1, index.childCount(end - 1))) {
      int leaves = 0;

      double area = 0;
      double shared = 0;
      for (int node = first; node < end; node++) {
        int held =
            index.node(node).spans().stream().mapToInt(span -> span.end() - span.first()).sum();

        leaves += index.childCount(node) == 0 ? 1 : 0;
        if (index.childCount(node) == 0 && held > 0) {
          leafSizes.merge(held, 1, Integer::sum);
        }
        area += sharedArea(index, node, node);
        for (int other = node + 1;
            other < end && index.parent(other) == index.parent(node);
            other++) {
          shared += sharedArea(index, node, other);
        }
      }
      levels.add(new Level(end - first, leaves, area == 0 ? 0 : shared / area));
    }
    return new TreeStatistics(levels, leafSizes);
  }

  private static double sharedArea(SpatialIndex index, int node, int other) {
    Box a = index.node(node).volume().bounds();
    Box b = index.node(other).volume().bounds();
    if (index.node(node).label().equals(Node.MOVING)
        || index.node(other).label().equals(Node.MOVING)) {
      return 0;
    }
    return Math.max(0, Math.min(a.maxX(), b.maxX()) - Math.max(a.minX(), b.minX()))
        * Math.max(0, Math.min(a.maxY(), b.maxY()) - Math.max(a.minY(), b.minY()));
  }
}
