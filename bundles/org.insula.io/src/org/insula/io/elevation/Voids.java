package org.insula.io.elevation;

import java.util.stream.IntStream;
import org.insula.core.Progress;

/**
 * Fills voids with a membrane stretched from their rims. It solves on a grid of half the size
 * first, so a wide void costs no more for each sample than a narrow one. No filled height leaves
 * the range of the known ones.
 */
public final class Voids {
  private static final int SWEEPS = 8;

  private Voids() {}

  /** Replaces every NaN, and returns false if there is no height to fill from. */
  public static boolean fill(float[] heights, int columns, Progress progress) {
    int[] voids =
        IntStream.range(0, heights.length).filter(at -> Float.isNaN(heights[at])).toArray();
    if (voids.length == 0 || voids.length == heights.length) {
      return voids.length == 0;
    }
    int halfColumns = (columns + 1) / 2;
    float[] half = halve(heights, columns);
    fill(half, halfColumns, progress);
    for (int at : voids) {
      heights[at] = half[at / columns / 2 * halfColumns + at % columns / 2];
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      progress.checkCancelled();
      for (int turn = 0; turn < voids.length; turn++) {
        relax(heights, columns, voids[sweep % 2 == 0 ? turn : voids.length - 1 - turn]);
      }
    }
    return true;
  }

  private static void relax(float[] heights, int columns, int at) {
    int column = at % columns;
    double sum =
        (double) heights[column > 0 ? at - 1 : at]
            + heights[column < columns - 1 ? at + 1 : at]
            + heights[at >= columns ? at - columns : at]
            + heights[at + columns < heights.length ? at + columns : at];
    heights[at] = (float) (sum / 4);
  }

  private static float[] halve(float[] heights, int columns) {
    int rows = heights.length / columns;
    int halfColumns = (columns + 1) / 2;
    float[] half = new float[halfColumns * ((rows + 1) / 2)];
    for (int at = 0; at < half.length; at++) {
      double sum = 0;
      int count = 0;
      for (int child = 0; child < 4; child++) {
        float height =
            heights[
                Math.min(rows - 1, at / halfColumns * 2 + child / 2) * columns
                    + Math.min(columns - 1, at % halfColumns * 2 + child % 2)];
        if (!Float.isNaN(height)) {
          sum += height;
          count++;
        }
      }
      half[at] = (float) (sum / count);
    }
    return half;
  }
}
