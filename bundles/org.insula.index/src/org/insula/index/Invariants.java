package org.insula.index;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.insula.geometry.Box;
import org.insula.geometry.OrientedBox;
import org.insula.geometry.Sphere;
import org.joml.Vector3d;

/** Checks what must hold in every kind of tree for its queries to lose nothing. */
public final class Invariants {
  private static final double TOLERANCE_METRES = 1e-6;

  private Invariants() {}

  /**
   * Lists the faults of a tree. It has none if keys are unique, no node is empty, each piece is
   * held once and lies in the volume of every node above it, and a block's node holds just that
   * block.
   */
  public static List<String> faults(SpatialIndex index) {
    List<String> faults = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    BitSet withNodes = new BitSet();
    IntStream.range(0, index.nodeCount())
        .map(index::wholeBlock)
        .filter(block -> block != SpatialIndex.NO_BLOCK)
        .forEach(withNodes::set);
    int[] holders = new int[index.pieceStart(index.blocks().size())];
    for (int node = 0; node < index.nodeCount(); node++) {
      Node draft = index.node(node);
      if (!keys.add(index.key(node))) {
        faults.add("Two nodes have the key " + index.key(node) + ".");
      }
      if (isEmpty(index, node)) {
        faults.add("Node " + index.key(node) + " is empty.");
      }
      if (node != SpatialIndex.ROOT
          && !index.node(index.parent(node)).volume().bounds().contains(draft.volume().bounds())) {
        faults.add("Node " + index.key(node) + " sticks out of its parent.");
      }
      for (int span = index.spanStart(node); span < index.spanStart(node + 1); span++) {
        int block = index.spanBlock(span);
        for (int piece = index.spanFirst(span); piece < index.spanEnd(span); piece++) {
          holders[index.pieceStart(block) + piece]++;
          checkPath(index, node, block, piece, withNodes, faults);
        }
      }
    }
    for (int block = 0; block < index.blocks().size(); block++) {
      for (int piece = 0; piece < index.blocks().get(block).pieceCount(); piece++) {
        int times = holders[index.pieceStart(block) + piece];
        if (times != 1) {
          faults.add(name(index, block, piece) + " is held " + times + " times.");
        }
      }
    }
    return faults;
  }

  /** A block's node, and the places under it for terrain and moving elements, need no pieces. */
  private static boolean isEmpty(SpatialIndex index, int node) {
    Node draft = index.node(node);
    boolean ofBlock =
        draft.block() != null
            || node != SpatialIndex.ROOT
                && index.wholeBlock(index.parent(node)) != SpatialIndex.NO_BLOCK;
    return draft.children().isEmpty() && draft.spans().isEmpty() && !ofBlock;
  }

  private static void checkPath(
      SpatialIndex index, int node, int block, int piece, BitSet withNodes, List<String> faults) {
    int own = SpatialIndex.NO_BLOCK;
    for (int above = node; above != SpatialIndex.NO_NODE; above = index.parent(above)) {
      if (!encloses(index.node(above).volume(), index.blocks().get(block), piece)) {
        faults.add(name(index, block, piece) + " sticks out of node " + index.key(above) + ".");
      }
      if (index.wholeBlock(above) != SpatialIndex.NO_BLOCK) {
        own = index.wholeBlock(above);
      }
    }
    if (own == SpatialIndex.NO_BLOCK ? withNodes.get(block) : own != block) {
      faults.add(name(index, block, piece) + " is not under its block's node.");
    }
  }

  private static String name(SpatialIndex index, int block, int piece) {
    return "Piece " + piece + " of block " + index.blocks().get(block).id();
  }

  private static boolean encloses(Volume volume, IndexedBlock block, int piece) {
    Box box = block.box(piece);
    if (!volume.bounds().contains(box)) {
      return false;
    }
    if (beyond(volume, box.centreX(), box.centreY(), box.centreZ()) <= -box.radius()) {
      return true;
    }
    double[] farthest = {0};
    block.visitCorners(
        piece, (x, y, z) -> farthest[0] = Math.max(farthest[0], beyond(volume, x, y, z)));
    return farthest[0] <= TOLERANCE_METRES;
  }

  /**
   * Returns how far a point is outside a volume's sphere or oriented box, which is negative inside.
   */
  private static double beyond(Volume volume, double x, double y, double z) {
    Sphere sphere = volume.sphere().orElse(null);
    OrientedBox oriented = volume.oriented().orElse(null);
    return Math.max(
        sphere == null
            ? Double.NEGATIVE_INFINITY
            : Vector3d.distance(x, y, z, sphere.x(), sphere.y(), sphere.z()) - sphere.radius(),
        oriented == null ? Double.NEGATIVE_INFINITY : oriented.beyond(x, y, z));
  }
}
