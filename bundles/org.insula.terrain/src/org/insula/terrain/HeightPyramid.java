package org.insula.terrain;

import org.insula.geometry.Box;
import org.insula.geometry.SampleGrid;

/** The least and greatest height of every quadrant of at least {@link #LEAF_CELLS} cells a side. */
final class HeightPyramid {
  static final int LEAF_CELLS = 4;
  private static final int LEAF_LEVEL = 2;
  private final SampleGrid grid;
  private final float[][] ranges; // by level; least and greatest in turn

  HeightPyramid(SampleGrid grid, float[] heights) {
    this.grid = grid;
    Quadrant root = Quadrant.root(grid);
    ranges = new float[root.level() + 1][];
    for (int level = LEAF_LEVEL; level < ranges.length; level++) {
      ranges[level] =
          new float
              [2
                  * Quadrant.countAlong(grid.columns(), level)
                  * Quadrant.countAlong(grid.rows(), level)];
    }
    fill(root, heights);
  }

  Box bounds(Quadrant quadrant) {
    float[] range = ranges[quadrant.level()];
    int at = offset(quadrant);
    return new Box(
        grid.x(quadrant.column()),
        grid.y(quadrant.row()),
        range[at],
        grid.x(lastColumn(quadrant)),
        grid.y(lastRow(quadrant)),
        range[at + 1]);
  }

  private void fill(Quadrant quadrant, float[] heights) {
    float least = Float.POSITIVE_INFINITY;
    float greatest = Float.NEGATIVE_INFINITY;
    if (quadrant.size() == LEAF_CELLS) {
      for (int row = quadrant.row(); row <= lastRow(quadrant); row++) {
        for (int column = quadrant.column(); column <= lastColumn(quadrant); column++) {
          least = Math.min(least, heights[row * grid.columns() + column]);
          greatest = Math.max(greatest, heights[row * grid.columns() + column]);
        }
      }
    } else {
      for (int index = 0; index < 4; index++) {
        Quadrant child = quadrant.child(index);
        if (child.overlaps(grid)) {
          fill(child, heights);
          least = Math.min(least, ranges[child.level()][offset(child)]);
          greatest = Math.max(greatest, ranges[child.level()][offset(child) + 1]);
        }
      }
    }
    ranges[quadrant.level()][offset(quadrant)] = least;
    ranges[quadrant.level()][offset(quadrant) + 1] = greatest;
  }

  private int offset(Quadrant quadrant) {
    int level = quadrant.level();
    return 2
        * ((quadrant.row() >> level) * Quadrant.countAlong(grid.columns(), level)
            + (quadrant.column() >> level));
  }

  private int lastColumn(Quadrant quadrant) {
    return Math.min(quadrant.column() + quadrant.size(), grid.columns() - 1);
  }

  private int lastRow(Quadrant quadrant) {
    return Math.min(quadrant.row() + quadrant.size(), grid.rows() - 1);
  }
}
