package org.insula.geodesy;

import org.insula.geometry.PointMap;
import org.jspecify.annotations.Nullable;

/**
 * Speeds up a smooth map of the plane. In each square of a fixed grid it interpolates the exact
 * images of 3 by 3 points, so neighbouring squares agree along their edge, and a point's image does
 * not depend on what was mapped before. A square that fails a check against the exact map is mapped
 * exactly.
 */
final class CellwiseMap implements PointMap {
  private static final int SIDE = 128;

  /** The map to follow; it gives NaN where there is no image. */
  interface Exact {
    double[] apply(double x, double y);
  }

  private record Cell(double column, double row, double[] images, boolean smooth) {}

  private final Exact exact;
  private final double cellSize;
  private final double tolerance;
  private final double heightFactor;

  /** Threads race for its slots harmlessly: a cell is immutable, and a lost one is made again. */
  private final @Nullable Cell[] cells = new @Nullable Cell[SIDE * SIDE];

  CellwiseMap(Exact exact, double cellSize, double tolerance, double heightFactor) {
    this.exact = exact;
    this.cellSize = cellSize;
    this.tolerance = tolerance;
    this.heightFactor = heightFactor;
  }

  @Override
  public void apply(double[] point) {
    double x = point[0] / cellSize;
    double y = point[1] / cellSize;
    Cell cell = cell(Math.floor(x), Math.floor(y));
    if (cell.smooth) {
      point[0] = interpolate(cell.images, 0, x - cell.column, y - cell.row);
      point[1] = interpolate(cell.images, 9, x - cell.column, y - cell.row);
    } else {
      System.arraycopy(exact.apply(point[0], point[1]), 0, point, 0, 2);
    }
    point[2] = Double.isNaN(point[0]) ? Double.NaN : point[2] * heightFactor;
  }

  private Cell cell(double column, double row) {
    int slot = ((int) column & SIDE - 1) * SIDE + ((int) row & SIDE - 1);
    Cell known = cells[slot];
    if (known != null && known.column == column && known.row == row) {
      return known;
    }
    double[] images = new double[18];
    for (int i = 0; i < 9; i++) {
      double[] image =
          exact.apply((column + i % 3 / 2.0) * cellSize, (row + i / 3 / 2.0) * cellSize);
      images[i] = image[0];
      images[9 + i] = image[1];
    }
    // A parabola through three points strays furthest about a fifth of the way along.
    double[] check = exact.apply((column + 0.21) * cellSize, (row + 0.21) * cellSize);
    double error =
        Math.hypot(
            interpolate(images, 0, 0.21, 0.21) - check[0],
            interpolate(images, 9, 0.21, 0.21) - check[1]);
    Cell made = new Cell(column, row, images, error <= tolerance);
    cells[slot] = made;
    return made;
  }

  private static double interpolate(double[] v, int at, double across, double up) {
    return parabola(
        parabola(v[at], v[at + 1], v[at + 2], across),
        parabola(v[at + 3], v[at + 4], v[at + 5], across),
        parabola(v[at + 6], v[at + 7], v[at + 8], across),
        up);
  }

  private static double parabola(double start, double middle, double end, double t) {
    return start + t * (end - start + 2 * (t - 1) * (start - middle + (end - middle)));
  }
}
