package org.insula.terrain;

import java.util.BitSet;

/** Notes which of the quadrants that can be patches had a vertex come or go in this update. */
final class ChangeMap {
  static final int LEAST_PATCH_LEVEL = 4;
  private final int side;
  private final int topLevel;
  private final BitSet marks = new BitSet(); // a complete quadtree, level by level

  ChangeMap(Quadrant root) {
    side = root.size();
    topLevel = Math.max(root.level(), LEAST_PATCH_LEVEL);
  }

  void clear() {
    marks.clear();
  }

  /** Marks every quadrant that has this sample inside it or on a side. */
  void mark(int column, int row) {
    int lastColumn = Math.min(column, side - 1) >> LEAST_PATCH_LEVEL;
    int lastRow = Math.min(row, side - 1) >> LEAST_PATCH_LEVEL;
    for (int y = Math.max(row - 1, 0) >> LEAST_PATCH_LEVEL; y <= lastRow; y++) {
      for (int x = Math.max(column - 1, 0) >> LEAST_PATCH_LEVEL; x <= lastColumn; x++) {
        for (int up = 0; LEAST_PATCH_LEVEL + up <= topLevel; up++) {
          int at = index(x >> up, y >> up, LEAST_PATCH_LEVEL + up);
          if (marks.get(at)) {
            break;
          }
          marks.set(at);
        }
      }
    }
  }

  boolean isMarked(Quadrant quadrant) {
    int level = Math.max(quadrant.level(), LEAST_PATCH_LEVEL);
    return marks.get(index(quadrant.column() >> level, quadrant.row() >> level, level));
  }

  private int index(int x, int y, int level) {
    int depth = topLevel - level;
    return (1 << 2 * depth) + (y << depth) + x;
  }
}
