package org.insula.terrain;

import java.util.Arrays;
import org.insula.geometry.SampleGrid;

/**
 * Bisects a quadrant's two triangles as far as it is told, and gives out the leaves along a
 * Sierpinski curve: each shares an edge with the one before, which suits a vertex cache.
 *
 * <p>A leaf that crosses the rim is cut there. All edges run along rows, columns or diagonals, so
 * the cuts fall on samples, and a field of any size needs no padding and no fine seam.
 *
 * <p>A vertex is one int, row << 16 | column, so that a midpoint is one sum and one shift.
 */
abstract class Bitree {
  private final int lastColumn;
  private final int lastRow;
  private boolean crossesRim;

  Bitree(SampleGrid grid) {
    lastColumn = grid.columns() - 1;
    lastRow = grid.rows() - 1;
  }

  static int vertex(int column, int row) {
    return row << 16 | column;
  }

  static int column(int vertex) {
    return vertex & 0xFFFF;
  }

  static int row(int vertex) {
    return vertex >> 16;
  }

  /** Tells whether to bisect the triangle whose hypotenuse has this midpoint. */
  abstract boolean bisects(int midpoint);

  /** Takes a triangle, anticlockwise from above. */
  abstract void triangle(int a, int b, int c);

  final void walk(Quadrant quadrant) {
    int size = quadrant.size();
    crossesRim = quadrant.column() + size > lastColumn || quadrant.row() + size > lastRow;
    int southWest = vertex(quadrant.column(), quadrant.row());
    int southEast = southWest + vertex(size, 0);
    int northWest = southWest + vertex(0, size);
    int northEast = southWest + vertex(size, size);
    int depth = 2 * quadrant.level();
    if (Quadrant.hasRisingDiagonal(quadrant.column(), quadrant.row(), size)) {
      descend(southWest, southEast, northEast, depth);
      descend(northEast, northWest, southWest, depth);
    } else {
      descend(southEast, northEast, northWest, depth);
      descend(northWest, southWest, southEast, depth);
    }
  }

  /**
   * The curve enters at one end of the hypotenuse and leaves at the other; each bisection turns the
   * winding over.
   */
  private void descend(int entry, int apex, int exit, int depth) {
    int midpoint = entry + exit >>> 1;
    if (depth > 0 && bisects(midpoint)) {
      descend(entry, midpoint, apex, depth - 1);
      descend(apex, midpoint, exit, depth - 1);
    } else if ((depth & 1) == 0) {
      leaf(entry, apex, exit);
    } else {
      leaf(exit, apex, entry);
    }
  }

  private void leaf(int a, int b, int c) {
    if (!crossesRim || isOnField(a) && isOnField(b) && isOnField(c)) {
      triangle(a, b, c);
      return;
    }
    int[] polygon = cut(cut(new int[] {a, b, c}, 0, lastColumn), 16, lastRow);
    for (int corner = 2; corner < polygon.length; corner++) {
      triangle(polygon[0], polygon[corner - 1], polygon[corner]);
    }
  }

  private boolean isOnField(int vertex) {
    return column(vertex) <= lastColumn && row(vertex) <= lastRow;
  }

  /** Keeps the part of a convex polygon where the coordinate at this shift is within the limit. */
  private static int[] cut(int[] polygon, int shift, int limit) {
    int[] kept = new int[polygon.length + 2];
    int count = 0;
    for (int corner = 0; corner < polygon.length; corner++) {
      int from = polygon[corner];
      int to = polygon[(corner + 1) % polygon.length];
      int fromBeyond = (from >> shift & 0xFFFF) - limit;
      int toBeyond = (to >> shift & 0xFFFF) - limit;
      if (fromBeyond <= 0) {
        kept[count++] = from;
      }
      if (fromBeyond * toBeyond < 0) {
        kept[count++] = from + (to - from) / (toBeyond - fromBeyond) * -fromBeyond;
      }
    }
    return Arrays.copyOf(kept, count < 3 ? 0 : count);
  }
}
