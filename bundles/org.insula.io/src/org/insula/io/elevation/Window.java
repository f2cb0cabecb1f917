package org.insula.io.elevation;

import java.util.Arrays;

/**
 * Every {@code step}-th pixel of a rectangle of a raster, from (column, row) on.
 *
 * @param columns how many pixels are taken from each row
 * @param rows how many rows are taken
 */
public record Window(int column, int row, int columns, int rows, int step) {
  public Window {
    if (Math.min(column, row) < 0 || Math.min(columns, rows) < 1 || step < 1) {
      throw new IllegalArgumentException("A window must hold a pixel.");
    }
  }

  public int lastColumn() {
    return column + (columns - 1) * step;
  }

  public int lastRow() {
    return row + (rows - 1) * step;
  }

  public int pixelCount() {
    return Math.multiplyExact(columns, rows);
  }

  /** Returns how many of the window's columns lie before a column of the raster. */
  public int columnsBefore(int rasterColumn) {
    return Math.min(columns, Math.max(0, rasterColumn - column + step - 1) / step);
  }

  /** Returns how many of the window's rows lie before a row of the raster. */
  public int rowsBefore(int rasterRow) {
    return Math.min(rows, Math.max(0, rasterRow - row + step - 1) / step);
  }

  /** Returns where a pixel of the raster goes in the window's array, or -1 if it is not taken. */
  public int indexOf(int rasterColumn, int rasterRow) {
    int across = rasterColumn - column;
    int down = rasterRow - row;
    boolean taken =
        down >= 0
            && rasterRow <= lastRow()
            && across >= 0
            && rasterColumn <= lastColumn()
            && down % step == 0
            && across % step == 0;
    return taken ? down / step * columns + across / step : -1;
  }

  /** Returns an array for the window's heights, all of them void. */
  public float[] voids() {
    float[] heights = new float[pixelCount()];
    Arrays.fill(heights, Float.NaN);
    return heights;
  }
}
