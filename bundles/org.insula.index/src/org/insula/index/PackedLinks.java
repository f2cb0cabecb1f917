package org.insula.index;

import static org.insula.index.SpatialIndex.NO_BLOCK;
import static org.insula.index.SpatialIndex.NO_NODE;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.insula.geometry.IntList;

/**
 * Which node is whose child and which holds what, in arrays. Nothing here depends on a volume, so a
 * tree whose objects have only moved shares it with the tree before.
 */
final class PackedLinks {
  final int[] parents;
  final int[] wholeBlocks;
  final int[] childStarts; // one longer than the nodes, like spanStarts
  final int[] spanStarts;
  final int[] spans; // the block, the first piece and the end of each
  final int[] pieceStarts;
  final int[] nodeOfPiece;
  private final int[] nodeOfBlock;

  /** Takes the nodes breadth first. */
  PackedLinks(List<IndexedBlock> blocks, List<Node> nodes) {
    Map<IndexedBlock, Integer> places = new IdentityHashMap<>(blocks.size());
    pieceStarts = new int[blocks.size() + 1];
    for (int block = 0; block < blocks.size(); block++) {
      places.put(blocks.get(block), block);
      pieceStarts[block + 1] = pieceStarts[block] + blocks.get(block).pieceCount();
    }
    int count = nodes.size();
    parents = filled(count);
    wholeBlocks = filled(count);
    nodeOfPiece = filled(pieceStarts[blocks.size()]);
    nodeOfBlock = filled(blocks.size());
    childStarts = new int[count + 1];
    spanStarts = new int[count + 1];
    childStarts[0] = 1;
    IntList held = new IntList();
    for (int node = 0; node < count; node++) {
      pack(node, nodes.get(node), places, held);
    }
    spans = held.toArray();
  }

  int nodeOf(int block) {
    int common = nodeOfBlock[block];
    if (common != NO_NODE) {
      return common;
    }
    for (int at = pieceStarts[block]; at < pieceStarts[block + 1]; at++) {
      int other = nodeOfPiece[at];
      common = common == NO_NODE ? other : common;
      while (common != other) { // a parent's number is below its child's
        if (common > other) {
          common = parents[common];
        } else {
          other = parents[other];
        }
      }
    }
    return common;
  }

  /** Tells whether a node of a later tree holds what this one does, of the later blocks. */
  boolean holdsTheSame(int node, Node draft, List<IndexedBlock> blocks) {
    boolean same =
        draft.spans().size() == spanStarts[node + 1] - spanStarts[node]
            && draft.block()
                == (wholeBlocks[node] == NO_BLOCK ? null : blocks.get(wholeBlocks[node]));
    for (int i = 0; same && i < draft.spans().size(); i++) {
      Span span = draft.spans().get(i);
      int at = spanStarts[node] + i;
      same =
          span.block() == blocks.get(spans[3 * at])
              && span.first() == spans[3 * at + 1]
              && span.end() == spans[3 * at + 2];
    }
    return same;
  }

  private void pack(int node, Node draft, Map<IndexedBlock, Integer> places, IntList held) {
    childStarts[node + 1] = childStarts[node] + draft.children().size();
    Arrays.fill(parents, childStarts[node], childStarts[node + 1], node);
    if (draft.block() != null) {
      wholeBlocks[node] = Objects.requireNonNull(places.get(draft.block()));
      nodeOfBlock[wholeBlocks[node]] = node;
    }
    for (Span span : draft.spans()) {
      int block = Objects.requireNonNull(places.get(span.block()));
      held.add(block);
      held.add(span.first());
      held.add(span.end());
      Arrays.fill(
          nodeOfPiece, pieceStarts[block] + span.first(), pieceStarts[block] + span.end(), node);
      if (span.isWhole() && nodeOfBlock[block] == NO_NODE) {
        nodeOfBlock[block] = node;
      }
    }
    spanStarts[node + 1] = held.size() / 3;
  }

  private static int[] filled(int length) {
    int[] values = new int[length];
    Arrays.fill(values, NO_NODE);
    return values;
  }
}
