package org.insula.visibility;

import java.util.BitSet;
import org.insula.geometry.IntList;
import org.insula.scene.Faces;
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
  int addAll(Faces faces, long groups) {
    beginBlock();
    for (long left = groups; left != 0; ) {
      int first = Long.numberOfTrailingZeros(left);
      int end = first + Long.numberOfTrailingZeros(~(left >>> first));
      add(faces.binStart(first), faces.binStart(end));
      left &= -1L << end;
    }
    add(faces.firstOfRuns(), faces.count());
    return blockFaces;
  }

  /** Adds the pieces that a step of detail keeps, and returns the number of faces. */
  int addLarge(Faces faces, long groups, Pieces pieces, int step) {
    beginBlock();
    for (int bin = 0; bin < faces.binCount(); bin++) {
      if (faces.isDrawnWith(groups, bin)) {
        add(faces.binStart(bin), pieces.binEnd(bin, step));
      }
    }
    return blockFaces;
  }

  /** Adds any pieces, and returns the number of faces. */
  int addSome(Faces faces, long groups, Pieces pieces, BitSet chosen) {
    beginBlock();
    stretches.truncate(0);
    for (int first = chosen.nextSetBit(0); first >= 0; ) {
      int end = chosen.nextClearBit(first);
      stretches.add(first);
      stretches.add(end);
      first = chosen.nextSetBit(end);
    }
    for (int bin = 0; bin < faces.binCount(); bin++) {
      int binEnd = faces.isDrawnWith(groups, bin) ? faces.binStart(bin + 1) : 0;
      for (int i = 0, at = faces.binStart(bin); i < stretches.size() && at < binEnd; i += 2) {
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
