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
    demandSample(column - half, row, change);
    demandSample(column + half, row, change);
    demandSample(column, row - half, change);
    demandSample(column, row + half, change);
  }

  @Override
  void demandSample(int column, int row, int change) {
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
    demandSample(column + across, row + up, change);
    demandSample(column - across, row - up, change);
  }
}
