package org.insula.terrain;

import org.insula.geometry.Box;
import org.insula.geometry.SampleGrid;
import org.joml.Vector3dc;

/**
 * Heights on a regular grid, and the surface through them: two triangles to a cell, with diagonals
 * that alternate like the colours of a chessboard. Every mesh with no error is this same surface.
 * It is immutable, so any thread may query it.
 */
public final class HeightField {
  /** The most samples along a side. */
  public static final int MOST_SAMPLES = 16_385;

  private final SampleGrid grid;
  private final float[] heights;
  private final HeightPyramid pyramid;

  /** Takes the array over: the caller must not change it afterwards. It may hold no voids. */
  public HeightField(SampleGrid grid, float[] heights) {
    if (Math.max(grid.columns(), grid.rows()) > MOST_SAMPLES
        || heights.length != grid.sampleCount()) {
      throw new IllegalArgumentException(
          heights.length + " heights cannot make a field of " + grid);
    }
    this.grid = grid;
    this.heights = heights;
    pyramid = new HeightPyramid(grid, heights);
    if (!Double.isFinite(bounds().sizeZ())) {
      throw new IllegalArgumentException("A height field may hold no voids.");
    }
  }

  public SampleGrid grid() {
    return grid;
  }

  public float sample(int column, int row) {
    return heights[row * grid.columns() + column];
  }

  public Box bounds() {
    return pyramid.bounds(Quadrant.root(grid));
  }

  /** Returns a box around the surface within a rectangle of the field. It need not be tight. */
  public Box boundsWithin(double west, double south, double east, double north) {
    int firstColumn = cell(grid.column(west), grid.columns());
    int lastColumn = cell(grid.column(east), grid.columns());
    int firstRow = cell(grid.row(south), grid.rows());
    int lastRow = cell(grid.row(north), grid.rows());
    int cells = Math.max(lastColumn - firstColumn, lastRow - firstRow) + 1;
    int size = Math.max(HeightPyramid.LEAF_CELLS, Integer.highestOneBit(cells) / 2);
    Box heights = Box.EMPTY;
    for (int row = firstRow & -size; row <= lastRow; row += size) {
      for (int column = firstColumn & -size; column <= lastColumn; column += size) {
        heights = heights.union(pyramid.bounds(new Quadrant(column, row, size)));
      }
    }
    // No cell rises by more than the whole range, which bounds a rectangle within one far better.
    double middle = heightAt((west + east) / 2, (south + north) / 2);
    double rise =
        heights.sizeZ() * ((east - west) / grid.stepX() + (north - south) / grid.stepY()) / 2;
    return new Box(
        west,
        south,
        Math.max(heights.minZ(), middle - rise),
        east,
        north,
        Math.min(heights.maxZ(), middle + rise));
  }

  private static int cell(double sample, int samples) {
    return (int) Math.max(0, Math.min(samples - 2, sample));
  }

  /** Returns the tight box around the part of a quadrant that lies on the field. */
  Box bounds(Quadrant quadrant) {
    return pyramid.bounds(quadrant);
  }

  /** Returns the surface's height. Beyond the field it is that of the nearest point of the rim. */
  public double heightAt(double x, double y) {
    double across = Math.max(0, Math.min(grid.columns() - 1, grid.column(x)));
    double up = Math.max(0, Math.min(grid.rows() - 1, grid.row(y)));
    int column = Math.min((int) across, grid.columns() - 2);
    int row = Math.min((int) up, grid.rows() - 2);
    // Mirrored where need be, so that the diagonal runs from (near, row) to (far, row + 1).
    boolean rising = Quadrant.hasRisingDiagonal(column, row, 1);
    int near = rising ? column : column + 1;
    int far = rising ? column + 1 : column;
    double u = Math.abs(across - near);
    double v = up - row;
    double start = sample(near, row);
    double corner = u > v ? sample(far, row) : sample(near, row + 1);
    return start
        + Math.max(u, v) * (corner - start)
        + Math.min(u, v) * (sample(far, row + 1) - corner);
  }

  /**
   * Returns the least t >= 0 at which origin + t * direction meets the surface, from above or
   * below; infinity if it never does.
   */
  public double hit(Vector3dc origin, Vector3dc direction) {
    return new GroundRay(this, origin, direction).firstHit();
  }
}
