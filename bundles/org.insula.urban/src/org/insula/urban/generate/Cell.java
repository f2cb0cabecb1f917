package org.insula.urban.generate;

/**
 * One quarter's place in the lattice. Its south-west corner has the same numbers; row 0 is the
 * river.
 */
record Cell(int column, int row) {
  Cell step(int columns, int rows) {
    return new Cell(column + columns, row + rows);
  }

  /** Returns the distance in quarters from a place; the river counts as narrow. */
  double distance(double toColumn, double toRow) {
    return new Point(column - toColumn, row - 0.4 * Integer.signum(row) - toRow).length();
  }
}
