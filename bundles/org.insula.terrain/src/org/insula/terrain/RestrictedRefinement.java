package org.insula.terrain;

/**
 * RQT: a quadrant may be split only if its four neighbours exist, so neighbours differ by one level
 * at most. Each leaf is a fan around its centre.
 */
final class RestrictedRefinement extends Refinement {
  private final boolean alwaysFans;

  RestrictedRefinement(int side, ChangeMap changes, boolean alwaysFans) {
    super(side, changes);
    this.alwaysFans = alwaysFans;
  }

  @Override
  boolean hasVertex(int column, int row) {
    int half = Integer.lowestOneBit(column | row);
    if (half == 1 && (!alwaysFans || (column & row & 1) == 0)) {
      return hasReason(column, row);
    }
    if ((column & half) == 0) {
      return hasReason(column - half, row) || hasReason(column + half, row);
    }
    if ((row & half) == 0) {
      return hasReason(column, row - half) || hasReason(column, row + half);
    }
    return isFan(column, row, half);
  }

  @Override
  void demandSample(int column, int row, int change) {
    if (!count(column, row, change)) {
      return;
    }
    changed(column, row);
    int across = 1 - column % 2;
    int up = 1 - row % 2;
    if (across == up) {
      demandSplit(parent(column, 1), parent(row, 1), 2, change);
    } else {
      demandSample(column - across, row - up, change);
      demandSample(column + across, row + up, change);
    }
  }

  @Override
  void demandSplit(int column, int row, int half, int change) {
    if (!count(column, row, change)) {
      return;
    }
    changed(column - half, row);
    changed(column + half, row);
    changed(column, row - half);
    changed(column, row + half);
    if (2 * half < side) {
      int parentColumn = parent(column, half);
      int parentRow = parent(row, half);
      demandSplit(parentColumn, parentRow, 2 * half, change);
      demandSplit(parentColumn + 4 * (column - parentColumn), parentRow, 2 * half, change);
      demandSplit(parentColumn, parentRow + 4 * (row - parentRow), 2 * half, change);
    }
  }

  private boolean isFan(int column, int row, int half) {
    boolean exists = 2 * half == side || hasReason(parent(column, half), parent(row, half));
    return exists && (alwaysFans || bordersFiner(column, row, 2 * half));
  }

  private boolean bordersFiner(int column, int row, int size) {
    return hasReason(column, row)
        || hasReason(column - size, row)
        || hasReason(column + size, row)
        || hasReason(column, row - size)
        || hasReason(column, row + size);
  }

  private static int parent(int centre, int half) {
    return centre & -4 * half | 2 * half;
  }
}
