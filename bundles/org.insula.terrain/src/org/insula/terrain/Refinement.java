package org.insula.terrain;

/**
 * The quadrants that are split for their error, and all that follows from them. Each consequence
 * counts its reasons, so a change costs only what it changes, and the result does not depend on the
 * order of changes.
 *
 * <p>A quadrant is named by its centre. A sample is the centre of a quadrant if its column and row
 * have the same lowest set bit, which is half that quadrant's side; otherwise it is the midpoint of
 * a side.
 */
abstract class Refinement {
  private static final int SPLIT_FOR_ERROR = 0x40;
  private static final int REASONS = 0x3F;
  final int side;
  private final byte[] states;
  private final byte[] wantedSamples; // by finest quadrant
  private final ChangeMap changes;

  Refinement(int side, ChangeMap changes) {
    this.side = side;
    this.changes = changes;
    states = new byte[(side + 1) * (side + 1)];
    wantedSamples = new byte[side * side / 4];
  }

  /** Tells whether the mesh has a vertex at this midpoint of a hypotenuse. */
  abstract boolean hasVertex(int column, int row);

  /** Adds 1 or -1 to the reasons for all that a split of this quadrant needs. */
  abstract void demandSplit(int column, int row, int half, int change);

  /** Adds 1 or -1 to the reasons for a sample of a finest quadrant, and for all that it needs. */
  abstract void demandSample(int column, int row, int change);

  /**
   * Sets which samples a finest quadrant needs for its error: see {@link
   * QuadrantErrors#samplesBeyond}.
   */
  final void setSamples(int west, int south, int wanted) {
    int at = south / 2 * (side / 2) + west / 2;
    for (int flips = wantedSamples[at] ^ wanted; flips != 0; flips &= flips - 1) {
      int bit = Integer.numberOfTrailingZeros(flips);
      int place = bit == 4 ? 4 : 2 * bit + 1; // among the 3 by 3 samples
      demandSample(west + place % 3, south + place / 3, (wanted >> bit & 1) * 2 - 1);
    }
    wantedSamples[at] = (byte) wanted;
  }

  /** Sets whether a quadrant is split for its error, and returns whether it was. */
  final boolean setSplit(int column, int row, int half, boolean split) {
    int at = row * (side + 1) + column;
    boolean was = (states[at] & SPLIT_FOR_ERROR) != 0;
    if (was != split) {
      states[at] ^= SPLIT_FOR_ERROR;
      demandSplit(column, row, half, split ? 1 : -1);
    }
    return was;
  }

  /** Counts a reason, and tells whether it was the first to come or the last to go. */
  final boolean count(int column, int row, int change) {
    if (!isInRoot(column, row)) {
      return false;
    }
    int at = row * (side + 1) + column;
    states[at] += (byte) change;
    return (states[at] & REASONS) == Math.max(0, change);
  }

  final boolean hasReason(int column, int row) {
    return isInRoot(column, row) && (states[row * (side + 1) + column] & REASONS) != 0;
  }

  final void changed(int column, int row) {
    changes.mark(column, row);
  }

  private boolean isInRoot(int column, int row) {
    return (column | row | side - column | side - row) >= 0;
  }
}
