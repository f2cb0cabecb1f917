package org.insula.visibility;

import java.util.BitSet;
import org.insula.geometry.IntList;
import org.insula.scene.BinTable;
import org.insula.scene.Pieces;

/**
 * Turns chosen pieces and groups into ascending ranges of faces, block after block. Neighbours
 * merge.
 */
final class FaceRanges {
  private final IntList limits = new IntList(); // the first face and the end of each
  private final IntList stretches = new IntList();
  private int blockStart;
  private int blockFaces;

  int count() {
    return limits.size() / 2;
  }

  int first(int range) {
    return limits.get(2 * range);
  }

  int end(int range) {
    return limits.get(2 * range + 1);
  }

  void clear() {
    limits.truncate(0);
  }

  /** Adds a block's every piece, and returns the number of faces. */
  int addAll(BinTable bins, long groups) {
    beginBlock();
    for (long left = groups; left != 0; ) {
      int first = Long.numberOfTrailingZeros(left);
      int end = first + Long.numberOfTrailingZeros(~(left >>> first));
      add(bins.binStart(first), bins.binStart(end));
      left &= -1L << end;
    }
    add(bins.binStart(bins.groupCount()), bins.facesKept(0));
    return blockFaces;
  }

  /** Adds the pieces that a step of detail keeps, and returns the number of faces. */
  int addLarge(BinTable bins, long groups, int step) {
    beginBlock();
    for (long left = groups; left != 0; left &= left - 1) {
      int group = Long.numberOfTrailingZeros(left);
      add(bins.binStart(group), bins.binEnd(group, step));
    }
    for (int run = bins.groupCount(); run < bins.binCount(); run++) {
      add(bins.binStart(run), bins.binEnd(run, step));
    }
    return blockFaces;
  }

  /** Adds any pieces, and returns the number of faces. */
  int addSome(BinTable bins, long groups, Pieces pieces, BitSet chosen) {
    beginBlock();
    stretches.truncate(0);
    for (int first = chosen.nextSetBit(0); first >= 0; ) {
      int end = chosen.nextClearBit(first);
      stretches.add(first);
      stretches.add(end);
      first = chosen.nextSetBit(end);
    }
    for (int bin = 0; bin < bins.binCount(); bin++) {
      int binEnd = bins.isDrawnWith(groups, bin) ? bins.binStart(bin + 1) : 0;
      for (int i = 0, at = bins.binStart(bin); i < stretches.size() && at < binEnd; i += 2) {
        int first = pieces.firstFace(bin, stretches.get(i), at);
        at = pieces.firstFace(bin, stretches.get(i + 1), first);
        add(first, at);
      }
    }
    return blockFaces;
  }

  private void beginBlock() {
    blockStart = limits.size();
    blockFaces = 0;
  }

  private void add(int first, int end) {
    if (first == end) {
      return;
    }
    blockFaces += end - first;
    if (limits.size() > blockStart && limits.get(limits.size() - 1) == first) {
      limits.set(limits.size() - 1, end);
    } else {
      limits.add(first);
      limits.add(end);
    }
  }
}
