package org.insula.geometry;

/**
 * Where the samples of a height field or a picture lie, in metres. Row 0 is the southernmost, and
 * sample (0, 0) lies exactly at (west, south). Arrays of samples go row by row.
 */
public record SampleGrid(
    double west, double south, double stepX, double stepY, int columns, int rows) {
  public SampleGrid {
    if (columns < 2 || rows < 2 || !(stepX > 0 && stepY > 0)) {
      throw new IllegalArgumentException("A grid needs 2 x 2 samples and positive steps.");
    }
  }

  /**
   * Covers an area with square cells: of the given size, or larger if a side would pass the given
   * number of samples.
   */
  public static SampleGrid covering(Box area, double stepMetres, int mostSamples) {
    double step = Math.max(stepMetres, Math.max(area.sizeX(), area.sizeY()) / (mostSamples - 1));
    int columns = (int) Math.max(2, Math.min(mostSamples, Math.ceil(area.sizeX() / step) + 1));
    int rows = (int) Math.max(2, Math.min(mostSamples, Math.ceil(area.sizeY() / step) + 1));
    return new SampleGrid(area.minX(), area.minY(), step, step, columns, rows);
  }

  public double x(int column) {
    return west + column * stepX;
  }

  public double y(int row) {
    return south + row * stepY;
  }

  /** Returns the column at an X, with its fraction; it may lie off the grid. */
  public double column(double x) {
    return (x - west) / stepX;
  }

  /** Returns the row at a Y, with its fraction; it may lie off the grid. */
  public double row(double y) {
    return (y - south) / stepY;
  }

  public int sampleCount() {
    return columns * rows;
  }
}
