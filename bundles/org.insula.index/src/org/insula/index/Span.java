package org.insula.index;

import org.insula.geometry.Box;

/** Consecutive pieces of one block. A tree over blocks holds each block as one span. */
public record Span(IndexedBlock block, int first, int end) {
  boolean isWhole() {
    return end - first == block.pieceCount();
  }

  Box bounds() {
    if (isWhole()) {
      return block.bounds();
    }
    Box box = block.box(first);
    for (int piece = first + 1; piece < end; piece++) {
      box = box.union(block.box(piece));
    }
    return box;
  }
}
