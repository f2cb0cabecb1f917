package org.insula.terrain;

import java.util.stream.IntStream;
import org.insula.geometry.SampleGrid;

/**
 * For each quadrant, the greatest vertical distance between a sample and any triangle that
 * bisection can make inside it, at any depth. So a chosen quadrant keeps its bound however its
 * neighbours force it to be cut, and no child's error exceeds its parent's.
 *
 * <p>It takes time to build, n log n for n samples. It is immutable, and all views of a field can
 * share one.
 */
public final class QuadrantErrors {
  private final HeightField field;
  private final SampleGrid grid;
  private final float[][] errors; // by level; a single cell has no error

  public QuadrantErrors(HeightField field) {
    this.field = field;
    grid = field.grid();
    errors = new float[Quadrant.root(grid).level() + 1][];
    for (int level = 1; level < errors.length; level++) {
      fill(level);
    }
  }

  public HeightField field() {
    return field;
  }

  /** Returns 0 for a quadrant that lies off the field. */
  float metres(int column, int row, int level) {
    if (level == 0 || column >= grid.columns() - 1 || row >= grid.rows() - 1) {
      return 0;
    }
    return errors[level][
        (row >> level) * Quadrant.countAlong(grid.columns(), level) + (column >> level)];
  }

  /**
   * The finest quadrant, 2 cells a side, is never split: it takes just the samples that it cannot
   * do without. Returns those as bits 0 to 4: the south, west, east and north midpoints, and the
   * centre.
   */
  int samplesBeyond(int west, int south, double allowedMetres) {
    if (metres(west, south, 1) <= allowedMetres) {
      return 0;
    }
    int east = west + 2;
    int north = south + 2;
    if (east >= grid.columns() || north >= grid.rows()) {
      return 0b11111;
    }
    return (sag(west, south, east, south) > allowedMetres ? 1 : 0)
        | (sag(west, south, west, north) > allowedMetres ? 2 : 0)
        | (sag(east, south, east, north) > allowedMetres ? 4 : 0)
        | (sag(west, north, east, north) > allowedMetres ? 8 : 0)
        | 16;
  }

  private double sag(int column, int row, int toColumn, int toRow) {
    return Math.abs(
        mix(field.sample(column, row), field.sample(toColumn, toRow), 0.5)
            - field.sample((column + toColumn) / 2, (row + toRow) / 2));
  }

  /** Measures one triangle, anticlockwise, against every sample in it or on its edge. */
  static double ofTriangle(HeightField field, int a, int b, int c) {
    int west = Math.min(Bitree.column(a), Math.min(Bitree.column(b), Bitree.column(c)));
    int east = Math.max(Bitree.column(a), Math.max(Bitree.column(b), Bitree.column(c)));
    int north = Bitree.row(Math.max(a, Math.max(b, c)));
    double heightA = field.sample(Bitree.column(a), Bitree.row(a));
    double heightB = field.sample(Bitree.column(b), Bitree.row(b));
    double heightC = field.sample(Bitree.column(c), Bitree.row(c));
    double area = twiceArea(a, b, Bitree.column(c), Bitree.row(c));
    double worst = 0;
    for (int row = Bitree.row(Math.min(a, Math.min(b, c))); row <= north; row++) {
      for (int column = west; column <= east; column++) {
        int shareA = twiceArea(b, c, column, row);
        int shareB = twiceArea(c, a, column, row);
        int shareC = twiceArea(a, b, column, row);
        if ((shareA | shareB | shareC) >= 0) {
          double sample = field.sample(column, row);
          worst =
              Math.max(
                  worst,
                  Math.abs(
                      shareA * (heightA - sample)
                          + shareB * (heightB - sample)
                          + shareC * (heightC - sample)));
        }
      }
    }
    return worst / area;
  }

  private static int twiceArea(int a, int b, int column, int row) {
    return (Bitree.column(b) - Bitree.column(a)) * (row - Bitree.row(a))
        - (Bitree.row(b) - Bitree.row(a)) * (column - Bitree.column(a));
  }

  private void fill(int level) {
    int across = Quadrant.countAlong(grid.columns(), level);
    int up = Quadrant.countAlong(grid.rows(), level);
    errors[level] = new float[across * up];
    IntStream.range(0, up)
        .parallel()
        .forEach(
            row -> {
              for (int column = 0; column < across; column++) {
                errors[level][row * across + column] =
                    measure(column << level, row << level, level);
              }
            });
  }

  /**
   * The halves and the quarters are a quadrant's own triangles; the eighths are its children's
   * halves.
   */
  private float measure(int column, int row, int level) {
    int size = 1 << level;
    boolean whole = column + size < grid.columns() && row + size < grid.rows();
    double worst = whole ? ofWhole(column, row, size) : ofCut(new Quadrant(column, row, size));
    for (int child = 0; child < 4; child++) {
      worst =
          Math.max(
              worst,
              metres(column + (child & 1) * size / 2, row + (child >> 1) * size / 2, level - 1));
    }
    float rounded = (float) worst;
    return rounded < worst ? Math.nextUp(rounded) : rounded;
  }

  /**
   * Along a row, both the halves and the quarters are straight between the sides and the diagonals.
   */
  private double ofWhole(int west, int south, int size) {
    int east = west + size;
    double southWest = field.sample(west, south);
    double southEast = field.sample(east, south);
    double northWest = field.sample(west, south + size);
    double northEast = field.sample(east, south + size);
    double centre = field.sample(west + size / 2, south + size / 2);
    boolean rising = Quadrant.hasRisingDiagonal(west, south, size);
    double worst = 0;
    for (int up = 0; up <= size; up++) {
      int row = south + up;
      double share = (double) up / size;
      double left = mix(southWest, northWest, share);
      double right = mix(southEast, northEast, share);
      int cut = rising ? west + up : east - up;
      double atCut = rising ? mix(southWest, northEast, share) : mix(southEast, northWest, share);
      worst = ofSpan(worst, row, west, left, cut, atCut);
      worst = ofSpan(worst, row, cut, atCut, east, right);
      int inset = Math.min(up, size - up);
      double innerLeft = mix(up == inset ? southWest : northWest, centre, 2.0 * inset / size);
      double innerRight = mix(up == inset ? southEast : northEast, centre, 2.0 * inset / size);
      worst = ofSpan(worst, row, west, left, west + inset, innerLeft);
      worst = ofSpan(worst, row, west + inset, innerLeft, east - inset, innerRight);
      worst = ofSpan(worst, row, east - inset, innerRight, east, right);
    }
    return worst;
  }

  private double ofSpan(
      double worstSoFar, int row, int from, double fromHeight, int to, double toHeight) {
    double worst = worstSoFar;
    if (to > from) {
      double slope = (toHeight - fromHeight) / (to - from);
      for (int column = from; column <= to; column++) {
        double error = Math.abs(fromHeight + slope * (column - from) - field.sample(column, row));
        if (error > worst) {
          worst = error;
        }
      }
    }
    return worst;
  }

  private static double mix(double from, double to, double share) {
    return from + (to - from) * share;
  }

  private float height(int vertex) {
    return field.sample(Bitree.column(vertex), Bitree.row(vertex));
  }

  private double ofCut(Quadrant quadrant) {
    int centre =
        Bitree.vertex(
            quadrant.column() + quadrant.size() / 2, quadrant.row() + quadrant.size() / 2);
    var gauge =
        new Bitree(grid) {
          boolean quarters;
          double worst;

          @Override
          boolean bisects(int midpoint) {
            return quarters && midpoint == centre;
          }

          @Override
          void triangle(int a, int b, int c) {
            worst = Math.max(worst, ofTriangle(field, a, b, c));
            // A cut triangle may fit its samples, yet fold across a cell: it is exact only if
            // level.
            if (height(a) != height(b) || height(a) != height(c)) {
              worst = Math.max(worst, Float.MIN_VALUE);
            }
          }
        };
    gauge.walk(quadrant);
    gauge.quarters = true;
    gauge.walk(quadrant);
    return gauge.worst;
  }
}
