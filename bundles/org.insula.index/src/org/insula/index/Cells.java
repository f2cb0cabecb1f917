package org.insula.index;

import org.insula.geometry.Box;

/** Divides boxes into the cells of a tree. */
final class Cells {
  private Cells() {}

  /** Halves a box on its first two or three axes. Each bit of the digit chooses an upper half. */
  static Box part(Box cell, int digit, int axes) {
    Box part = cell;
    for (int axis = 0; axis < axes; axis++) {
      part = cut(part, axis, (cell.min(axis) + cell.max(axis)) / 2, (digit >> axis & 1) != 0);
    }
    return part;
  }

  /** Returns what lies above or below a plane. */
  static Box cut(Box cell, int axis, double plane, boolean upper) {
    int side = upper ? axis : 3 + axis;
    return new Box(
        side == 0 ? plane : cell.minX(),
        side == 1 ? plane : cell.minY(),
        side == 2 ? plane : cell.minZ(),
        side == 3 ? plane : cell.maxX(),
        side == 4 ? plane : cell.maxY(),
        side == 5 ? plane : cell.maxZ());
  }

  /**
   * Returns a cube that holds a box on its floor. Centred, its first plane would cut every
   * building.
   */
  static Box cubeAround(Box box) {
    double edge = Math.max(1, Math.max(box.sizeX(), Math.max(box.sizeY(), box.sizeZ())));
    return new Box(
        box.minX(),
        box.minY(),
        box.minZ(),
        box.minX() + edge,
        box.minY() + edge,
        box.minZ() + edge);
  }
}
