package org.insula.index;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.insula.geometry.Frustum;
import org.joml.Vector3dc;

/**
 * A tree of any kind, packed into arrays. Nodes are numbered breadth first from {@link #ROOT}, so
 * the children of a node are consecutive, and blocks by their place in {@link #blocks}. An index of
 * nothing has no nodes. It is immutable, so any thread may query it.
 */
public final class SpatialIndex {
  public static final int ROOT = 0;

  /** The parent of the root, and the node of what the tree does not hold. */
  public static final int NO_NODE = -1;

  public static final int NO_BLOCK = -1;

  private final List<IndexedBlock> blocks;
  private final List<Node> nodes;
  private final PackedLinks links;
  private final PackedVolumes volumes;
  private final byte[] highestRanks;

  /** Something to count of consecutive pieces. */
  @FunctionalInterface
  public interface Measure {
    long of(int block, int firstPiece, int endPiece);
  }

  SpatialIndex(List<IndexedBlock> blocks, Optional<Node> root) {
    this.blocks = List.copyOf(blocks);
    nodes = new ArrayList<>();
    root.ifPresent(nodes::add);
    for (int node = 0; node < nodes.size(); node++) {
      nodes.addAll(nodes.get(node).children());
    }
    links = new PackedLinks(blocks, nodes);
    volumes = new PackedVolumes(nodes);
    highestRanks = new byte[nodes.size()];
    for (int node = nodes.size() - 1; node >= 0; node--) {
      rank(node);
    }
  }

  /** Copies what {@link #replace} changes, and shares the rest. */
  private SpatialIndex(SpatialIndex earlier, List<IndexedBlock> blocks) {
    this.blocks = List.copyOf(blocks);
    nodes = new ArrayList<>(earlier.nodes);
    links = earlier.links;
    volumes = new PackedVolumes(earlier.volumes);
    highestRanks = earlier.highestRanks.clone();
  }

  /**
   * Packs a later tree. If it differs from this one only in its volumes, just the nodes that the
   * two do not share are packed.
   */
  SpatialIndex followedBy(List<IndexedBlock> later, Optional<Node> root) {
    if (root.isPresent() && nodeCount() > 0 && hasSamePlaces(later)) {
      SpatialIndex next = new SpatialIndex(this, later);
      if (next.replace(ROOT, root.get())) {
        return next;
      }
    }
    return new SpatialIndex(later, root);
  }

  private boolean hasSamePlaces(List<IndexedBlock> later) {
    return later.size() == blocks.size()
        && IntStream.range(0, later.size())
            .allMatch(
                at ->
                    later.get(at) == blocks.get(at)
                        || later.get(at).id().equals(blocks.get(at).id())
                            && later.get(at).pieceCount() == blocks.get(at).pieceCount());
  }

  /** Tells whether the draft has the same children and pieces as the node, all the way down. */
  private boolean replace(int node, Node draft) {
    if (draft == nodes.get(node)) {
      return true;
    }
    boolean same =
        draft.children().size() == childCount(node) && links.holdsTheSame(node, draft, blocks);
    for (int i = 0; same && i < childCount(node); i++) {
      same = replace(child(node, i), draft.children().get(i));
    }
    if (same) {
      nodes.set(node, draft);
      volumes.set(node, draft);
      rank(node);
    }
    return same;
  }

  public List<IndexedBlock> blocks() {
    return blocks;
  }

  /** Returns a node as its builder made it, with its volume and its cell. */
  public Node node(int node) {
    return nodes.get(node);
  }

  public int nodeCount() {
    return nodes.size();
  }

  public int leafCount() {
    return (int) IntStream.range(0, nodeCount()).filter(node -> childCount(node) == 0).count();
  }

  /** Returns the number of steps from the root to the deepest node. */
  public int depth() {
    return nodeCount() == 0 ? 0 : depth(nodeCount() - 1);
  }

  public int depth(int node) {
    return node == ROOT ? 0 : 1 + depth(links.parents[node]);
  }

  /** Spells a node's place, such as "0213" or "Block 12/above/04". */
  public String key(int node) {
    String label = nodes.get(node).label();
    if (node == ROOT) {
      return "root";
    }
    if (links.parents[node] == ROOT || !label.isEmpty() && Character.isUpperCase(label.charAt(0))) {
      return label;
    }
    boolean digits = nodes.get(node).isNumbered() && nodes.get(links.parents[node]).isNumbered();
    return key(links.parents[node]) + (digits ? "" : "/") + label;
  }

  /** Returns the nodes from the root to this one. */
  public List<Integer> path(int node) {
    List<Integer> path = new ArrayList<>();
    for (int at = node; at != NO_NODE; at = links.parents[at]) {
      path.add(0, at);
    }
    return path;
  }

  public int parent(int node) {
    return links.parents[node];
  }

  public int childCount(int node) {
    return links.childStarts[node + 1] - links.childStarts[node];
  }

  public int child(int node, int ordinal) {
    return links.childStarts[node] + ordinal;
  }

  /**
   * Returns the first span that a node itself holds. The next node's is the end, for the last node
   * too.
   */
  public int spanStart(int node) {
    return links.spanStarts[node];
  }

  public int spanBlock(int span) {
    return links.spans[3 * span];
  }

  public int spanFirst(int span) {
    return links.spans[3 * span + 1];
  }

  public int spanEnd(int span) {
    return links.spans[3 * span + 2];
  }

  /** Returns the block that a node stands for, or {@link #NO_BLOCK}. */
  public int wholeBlock(int node) {
    return links.wholeBlocks[node];
  }

  /** Numbers all pieces: returns that of a block's first, and after the last block their count. */
  public int pieceStart(int block) {
    return links.pieceStarts[block];
  }

  /** Returns the node that holds a piece. */
  public int nodeOf(int block, int piece) {
    return links.nodeOfPiece[links.pieceStarts[block] + piece];
  }

  /**
   * Returns the node that stands for a block, else the deepest that has all of it beneath, else
   * {@link #NO_NODE}.
   */
  public int nodeOf(int block) {
    return links.nodeOf(block);
  }

  /** Returns the highest rank of the pieces beneath a node, which tells how far it shows. */
  public int highestRank(int node) {
    return highestRanks[node];
  }

  /** Adds up a measure of the pieces, for every node's subtree. */
  public long[] sums(Measure measure) {
    long[] sums = new long[nodeCount()];
    for (int node = nodeCount() - 1; node >= 0; node--) {
      for (int span = links.spanStarts[node]; span < links.spanStarts[node + 1]; span++) {
        sums[node] += measure.of(spanBlock(span), spanFirst(span), spanEnd(span));
      }
      if (node != ROOT) {
        sums[links.parents[node]] += sums[node];
      }
    }
    return sums;
  }

  /** Tests a node's volume as {@link Frustum} does: it is outside if any of its shapes is. */
  public int test(int node, Frustum frustum, int planes) {
    return volumes.test(node, frustum, planes);
  }

  /**
   * Returns the squared distance from a point to a node's cell, or if it has none, to its middle.
   * By this, the cell on the point's side of a dividing plane comes first.
   */
  public double distanceSquared(int node, Vector3dc point) {
    return volumes.distanceSquared(node, point);
  }

  /** Its children must have their ranks. */
  private void rank(int node) {
    int highest = 0;
    for (int span = links.spanStarts[node]; span < links.spanStarts[node + 1]; span++) {
      for (int piece = spanFirst(span); piece < spanEnd(span); piece++) {
        highest = Math.max(highest, blocks.get(spanBlock(span)).rank(piece));
      }
    }
    for (int i = 0; i < childCount(node); i++) {
      highest = Math.max(highest, highestRanks[child(node, i)]);
    }
    highestRanks[node] = (byte) highest;
  }
}
