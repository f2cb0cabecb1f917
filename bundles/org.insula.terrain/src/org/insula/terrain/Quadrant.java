package org.insula.terrain;

import org.insula.geometry.SampleGrid;

/**
 * A square of the quadtree over a grid. The root's side is a power of two, so a quadrant may reach
 * past the north and east rims.
 *
 * @param column of its south-west sample
 * @param row of its south-west sample
 * @param size its side, in cells
 */
record Quadrant(int column, int row, int size) {
  static Quadrant root(SampleGrid grid) {
    int cells = Math.max(grid.columns(), grid.rows()) - 1;
    return new Quadrant(
        0, 0, Math.max(HeightPyramid.LEAF_CELLS, Integer.highestOneBit(2 * cells - 1)));
  }

  /**
   * Tells whether the diagonal runs south-west to north-east: it always meets the parent's centre.
   */
  static boolean hasRisingDiagonal(int column, int row, int size) {
    return ((column ^ row) & size) == 0;
  }

  /** Returns how many quadrants of a level, whose side is 2^level cells, span so many samples. */
  static int countAlong(int samples, int level) {
    return (samples - 2 >> level) + 1;
  }

  /** Returns child 0 to 3: bit 0 is east, bit 1 north. */
  Quadrant child(int index) {
    int half = size / 2;
    return new Quadrant(column + (index & 1) * half, row + (index >> 1) * half, half);
  }

  int level() {
    return Integer.numberOfTrailingZeros(size);
  }

  boolean overlaps(SampleGrid grid) {
    return column < grid.columns() - 1 && row < grid.rows() - 1;
  }
}
