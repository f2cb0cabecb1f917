package org.insula.terrain;

/**
 * QBT: the fewest bisections that meet the corners of every chosen quadrant. A vertex needs the
 * right-angled corners of the two triangles that it bisects, and nothing else; the quadtree is
 * never balanced.
 */
final class BitreeRefinement extends Refinement {
  BitreeRefinement(int side, ChangeMap changes) {
    super(side, changes);
  }

  @Override
  boolean hasVertex(int column, int row) {
    return hasReason(column, row);
  }

  @Override
  void demandSplit(int column, int row, int half, int change) {
    demandVertex(column - half, row, change);
    demandVertex(column + half, row, change);
    demandVertex(column, row - half, change);
    demandVertex(column, row + half, change);
  }

  private void demandVertex(int column, int row, int change) {
    if (!count(column, row, change)) {
      return;
    }
    changed(column, row);
    int half = Integer.lowestOneBit(column | row);
    int across = (row & half) == 0 ? 0 : half;
    int up = (column & half) == 0 ? 0 : half;
    if (across == up) {
      if (2 * half == side) {
        return;
      }
      up = Quadrant.hasRisingDiagonal(column - half, row - half, 2 * half) ? -half : half;
    }
    demandVertex(column + across, row + up, change);
    demandVertex(column - across, row - up, change);
  }
}
