package org.insula.urban.layout;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Lists the segments whose boxes reach each cell of a grid. The grid's lines follow the quantiles
 * of the points, so a dense town in an empty region spreads over many cells.
 */
final class SegmentGrid {
  private static final int SAMPLES_PER_LINE = 4;

  final double[] columnStarts;
  final int[] cellStarts;
  final int[] segments;
  private final double[] rowStarts;
  private final int[] ends;
  private final int[] columns;
  private final int[] rows;

  /** Indexes the segments whose two points are given one after the other in {@code ends}. */
  SegmentGrid(Points points, int[] ends) {
    this.ends = ends;
    int side = 1 + (int) Math.sqrt(ends.length / 12.0);
    columnStarts = quantiles(points::x, points.size(), side);
    rowStarts = quantiles(points::y, points.size(), side);
    columns = new int[points.size()];
    rows = new int[points.size()];
    for (int point = 0; point < points.size(); point++) {
      columns[point] = column(points.x(point));
      rows[point] = row(points.y(point));
    }
    cellStarts = new int[side * side + 1];
    enter(new int[0]);
    for (int cell = 1; cell < cellStarts.length; cell++) {
      cellStarts[cell] += cellStarts[cell - 1];
    }
    segments = new int[cellStarts[side * side]];
    enter(segments);
  }

  int column(double x) {
    return floor(columnStarts, x);
  }

  int row(double y) {
    return floor(rowStarts, y);
  }

  int cell(int column, int row) {
    return row * columnStarts.length + column;
  }

  /** Returns one bit if a segment begins in an earlier column, and another for an earlier row. */
  int arrival(int segment, int column, int row) {
    return (least(columns, segment) < column ? 1 : 0) | (least(rows, segment) < row ? 2 : 0);
  }

  private int least(int[] lines, int segment) {
    return Math.min(lines[ends[2 * segment]], lines[ends[2 * segment + 1]]);
  }

  /** Counts if there is no room yet; else fills each cell from its end. */
  private void enter(int[] room) {
    for (int segment = 0; segment < ends.length / 2; segment++) {
      int lastColumn = Math.max(columns[ends[2 * segment]], columns[ends[2 * segment + 1]]);
      int lastRow = Math.max(rows[ends[2 * segment]], rows[ends[2 * segment + 1]]);
      for (int row = least(rows, segment); row <= lastRow; row++) {
        for (int cell = cell(least(columns, segment), row); cell <= cell(lastColumn, row); cell++) {
          if (room.length == 0) {
            cellStarts[cell]++;
          } else {
            room[--cellStarts[cell]] = segment;
          }
        }
      }
    }
  }

  private static double[] quantiles(IntToDoubleFunction value, int count, int side) {
    double[] sample = new double[SAMPLES_PER_LINE * side];
    Arrays.setAll(sample, i -> value.applyAsDouble((int) ((long) i * count / sample.length)));
    Arrays.sort(sample);
    double[] starts = new double[side];
    Arrays.setAll(starts, i -> i == 0 ? Double.NEGATIVE_INFINITY : sample[SAMPLES_PER_LINE * i]);
    return starts;
  }

  private static int floor(double[] starts, double value) {
    int low = 0;
    for (int count = starts.length; count > 1; count -= count / 2) {
      low += starts[low + count / 2] <= value ? count / 2 : 0;
    }
    return low;
  }
}
