package org.insula.urban.layout;

import java.util.Arrays;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;
import org.locationtech.jts.geom.Coordinate;

/**
 * Numbers distinct points in the order that they come. All lie on a grid of a quarter millimetre.
 */
final class Points {
  static final double GRID_METRES = 1.0 / 4096;

  /** Up to here, a double holds a product of two lengths on the grid with no rounding. */
  private static final double EXACT_PRODUCT = 0x1p53 * GRID_METRES * GRID_METRES;

  private double[] xy = new double[256];
  private int[] slots = new int[256]; // open addressing: a point's number plus one
  private int size;

  /** Returns whether a point is a number, and within twice the way round the Earth. */
  static boolean isUsable(double x, double y) {
    return Math.abs(x) < 8e7 && Math.abs(y) < 8e7;
  }

  static double snap(double metres) {
    return Math.rint(metres / GRID_METRES) * GRID_METRES + 0.0;
  }

  /** Returns the number of the nearest grid point, and adds it if it is new. */
  int add(double x, double y) {
    double gridX = snap(x);
    double gridY = snap(y);
    int slot = slotOf(gridX, gridY);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    xy[2 * size] = gridX;
    xy[2 * size + 1] = gridY;
    slots[slot] = ++size;
    if (2 * size == slots.length) {
      grow();
    }
    return size - 1;
  }

  /** Returns the number of the nearest grid point, or -1 if it was never added. */
  int find(double x, double y) {
    return slots[slotOf(snap(x), snap(y))] - 1;
  }

  int size() {
    return size;
  }

  double x(int point) {
    return xy[2 * point];
  }

  double y(int point) {
    return xy[2 * point + 1];
  }

  Coordinate coordinate(int point) {
    return new Coordinate(x(point), y(point));
  }

  double distance(int a, int b) {
    return Polylines.length(x(a) - x(b), y(a) - y(b));
  }

  /** Returns exactly 1, 0 or -1 as {@code c} is left of, on or right of the line from a to b. */
  int side(int a, int b, int c) {
    // Differences on the grid are exact, and rounding can make two products equal but never swap
    // them.
    double left = (x(b) - x(a)) * (y(c) - y(a));
    double right = (y(b) - y(a)) * (x(c) - x(a));
    if (left != right) {
      return left > right ? 1 : -1;
    }
    return Math.abs(left) < EXACT_PRODUCT
        ? 0
        : CGAlgorithmsDD.orientationIndex(x(a), y(a), x(b), y(b), x(c), y(c));
  }

  private int slotOf(double x, double y) {
    long hash =
        ((long) (x / GRID_METRES) * 0x9E3779B97F4A7C15L + (long) (y / GRID_METRES))
            * 0xBF58476D1CE4E5B9L;
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1L));
    while (slots[slot] != 0 && (x(slots[slot] - 1) != x || y(slots[slot] - 1) != y)) {
      slot = slot + 1 & slots.length - 1;
    }
    return slot;
  }

  private void grow() {
    xy = Arrays.copyOf(xy, 2 * xy.length);
    slots = new int[xy.length];
    for (int point = 0; point < size; point++) {
      slots[slotOf(x(point), y(point))] = point + 1;
    }
  }
}
