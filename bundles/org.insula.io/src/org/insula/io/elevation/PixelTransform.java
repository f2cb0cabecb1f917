package org.insula.io.elevation;

/**
 * Takes a column and a row to the coordinates of that pixel's centre, east first. (x, y) is the
 * centre of pixel (0, 0).
 */
public record PixelTransform(
    double x, double y, double xPerColumn, double yPerColumn, double xPerRow, double yPerRow) {
  /** Makes the usual transform, whose first row is the northernmost. */
  public static PixelTransform northUp(
      double westCentre, double northCentre, double width, double height) {
    return new PixelTransform(westCentre, northCentre, width, 0, 0, -height);
  }

  /** Returns the transform whose pixel (0, 0) lies at this column and row. */
  public PixelTransform from(double column, double row) {
    return new PixelTransform(
        x(column, row), y(column, row), xPerColumn, yPerColumn, xPerRow, yPerRow);
  }

  public double x(double column, double row) {
    return x + column * xPerColumn + row * xPerRow;
  }

  public double y(double column, double row) {
    return y + column * yPerColumn + row * yPerRow;
  }

  public double column(double atX, double atY) {
    return ((atX - x) * yPerRow - (atY - y) * xPerRow) / determinant();
  }

  public double row(double atX, double atY) {
    return ((atY - y) * xPerColumn - (atX - x) * yPerColumn) / determinant();
  }

  boolean isInvertible() {
    return Double.isFinite(x + y + determinant() + 1 / determinant());
  }

  private double determinant() {
    return xPerColumn * yPerRow - xPerRow * yPerColumn;
  }
}
