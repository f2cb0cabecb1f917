package org.insula.index;

import java.util.Arrays;

/**
 * The surface-area heuristic, on bins of centres: the best split has the least sum, over both
 * sides, of the area of the box times the number of pieces in it.
 */
final class SurfaceArea {
  /** A longer range is judged by an even sample of about this many rows. */
  private static final int SAMPLE = 256;

  private final PieceTable table;
  private final int bins;
  private final int[] counts;
  private final float[] boxes;
  private final float[] running = new float[6];
  private final double[] costs; // of parting the bins after each

  SurfaceArea(PieceTable table, int bins) {
    this.table = table;
    this.bins = bins;
    counts = new int[bins];
    boxes = new float[6 * bins];
    costs = new double[bins - 1];
  }

  /**
   * Parts some rows, and returns where the second side starts, or {@code from} if nothing parts
   * them.
   */
  int split(int from, int to) {
    int stride = Math.max(1, (to - from) / SAMPLE);
    double best = Double.POSITIVE_INFINITY;
    int bestAxis = -1;
    double bestPlane = 0;
    for (int axis = 0; axis < 3; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double greatest = Double.NEGATIVE_INFINITY;
      for (int row = from; row < to; row += stride) {
        least = Math.min(least, table.centre(row, axis));
        greatest = Math.max(greatest, table.centre(row, axis));
      }
      if (greatest - least < 1e-6) {
        continue;
      }
      double width = (greatest - least) / bins;
      Arrays.fill(counts, 0);
      clear(boxes);
      for (int row = from; row < to; row += stride) {
        int bin = Math.min(bins - 1, (int) ((table.centre(row, axis) - least) / width));
        counts[bin]++;
        table.enclose(row, boxes, 6 * bin);
      }
      sweep();
      for (int bin = 0; bin < costs.length; bin++) {
        if (costs[bin] < best) {
          best = costs[bin];
          bestAxis = axis;
          bestPlane = least + (bin + 1) * width;
        }
      }
    }
    return bestAxis < 0 ? from : part(from, to, bestAxis, bestPlane);
  }

  private int part(int from, int to, int axis, double plane) {
    return table.partition(from, to, row -> table.centre(row, axis) < plane);
  }

  /** Sets the costs. The first bin and the last are never empty. */
  private void sweep() {
    clear(running);
    for (int bin = 0, count = 0; bin < bins - 1; bin++) {
      count += counts[bin];
      costs[bin] = count * areaWith(bin);
    }
    clear(running);
    for (int bin = bins - 1, count = 0; bin > 0; bin--) {
      count += counts[bin];
      costs[bin - 1] += count * areaWith(bin);
    }
  }

  /** Adds a bin to the running box, and returns half its area. */
  private double areaWith(int bin) {
    for (int axis = 0; axis < 3; axis++) {
      running[axis] = Math.min(running[axis], boxes[6 * bin + axis]);
      running[3 + axis] = Math.max(running[3 + axis], boxes[6 * bin + 3 + axis]);
    }
    double x = running[3] - running[0];
    double y = running[4] - running[1];
    double z = running[5] - running[2];
    return x * y + y * z + z * x;
  }

  private static void clear(float[] sides) {
    for (int at = 0; at < sides.length; at += 6) {
      Arrays.fill(sides, at, at + 3, Float.POSITIVE_INFINITY);
      Arrays.fill(sides, at + 3, at + 6, Float.NEGATIVE_INFINITY);
    }
  }
}
