package org.insula.io.elevation;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.insula.core.Progress;
import org.insula.core.Refusal;

/**
 * Turns what cannot be ground into voids: no-data values that the file did not declare, and spikes.
 */
public final class FalseHeights {
  private static final float DEEPEST_METRES = -11_100;
  private static final float HIGHEST_METRES = 8_900;

  /**
   * The Dead Sea's shore is the lowest dry land; below it, a value needs others near it to be
   * believed.
   */
  private static final float LOWEST_LAND_METRES = -450;

  private static final float LONE_GAP_METRES = 200;
  private static final double LEAST_SPIKE_METRES = 50;
  private static final double SPIKE_SLOPE = 3;
  private static final int MOST_MARKER_VALUES = 4;
  private static final float[] USUAL_MARKERS = {-9999, 9999, -32768, -32767, 32767, 65535};

  private FalseHeights() {}

  /**
   * Reads a window in metres, with NaN for every void or false height. It refuses a raster whose
   * values cannot be heights.
   */
  public static float[] readWithout(
      Raster<float[]> raster, RasterPlacement placement, Window window, Progress progress) {
    float[] heights = raster.read(window, progress);
    String name = raster.header().name();
    int markers =
        removeImpossible(heights, placement.heightUnitMetres(), name) + removeLoneDepths(heights);
    int spikes =
        removeSpikes(
            heights,
            window.columns(),
            Math.max(LEAST_SPIKE_METRES, SPIKE_SLOPE * window.step() * placement.cellMetres()));
    if (markers + spikes > 0) {
      progress.warn(
          name
              + ": "
              + markers
              + " undeclared no-data values and "
              + spikes
              + " spikes were taken for voids.");
    }
    return heights;
  }

  private static int removeImpossible(float[] heights, double unitMetres, String name) {
    Set<Float> values = new HashSet<>();
    int removed = 0;
    int kept = 0;
    for (int at = 0; at < heights.length; at++) {
      float metres = (float) (heights[at] * unitMetres);
      if (metres < DEEPEST_METRES || metres > HIGHEST_METRES || isUsualMarker(heights[at])) {
        if (values.size() <= MOST_MARKER_VALUES) {
          values.add(heights[at]);
        }
        metres = Float.NaN;
        removed++;
      }
      kept += Float.isNaN(metres) ? 0 : 1;
      heights[at] = metres;
    }
    if (values.size() > MOST_MARKER_VALUES && removed > kept / 10) {
      throw new Refusal(
          name
              + ": it is no elevation model: "
              + removed
              + " of its values, such as "
              + Collections.max(values)
              + ", are not heights on Earth. If they are in a smaller unit, give it with --height-unit.");
    }
    return removed;
  }

  private static boolean isUsualMarker(float value) {
    for (float marker : USUAL_MARKERS) {
      if (value == marker) {
        return true;
      }
    }
    return false;
  }

  private static int removeLoneDepths(float[] heights) {
    float lowest = Float.POSITIVE_INFINITY;
    float next = Float.POSITIVE_INFINITY;
    for (float height : heights) {
      if (height < lowest) {
        next = lowest;
        lowest = height;
      } else if (height > lowest && height < next) {
        next = height;
      }
    }
    if (lowest >= LOWEST_LAND_METRES || next - lowest < LONE_GAP_METRES) {
      return 0;
    }
    int removed = 0;
    for (int at = 0; at < heights.length; at++) {
      if (heights[at] == lowest) {
        heights[at] = Float.NaN;
        removed++;
      }
    }
    return removed;
  }

  private static int removeSpikes(float[] heights, int columns, double jumpMetres) {
    int[] spikes =
        IntStream.range(0, heights.length)
            .parallel()
            .filter(at -> isSpike(heights, columns, at, jumpMetres))
            .toArray();
    for (int at : spikes) {
      heights[at] = Float.NaN;
    }
    return spikes.length;
  }

  /**
   * A spike or pit jumps from three quarters of its neighbours; a cliff's edge or corner does not.
   */
  private static boolean isSpike(float[] heights, int columns, int at, double jumpMetres) {
    int column = at % columns;
    int row = at / columns;
    int neighbours = -1;
    int lower = 0;
    int higher = 0;
    for (int y = Math.max(0, row - 1); y <= Math.min(heights.length / columns - 1, row + 1); y++) {
      for (int x = Math.max(0, column - 1); x <= Math.min(columns - 1, column + 1); x++) {
        float rise = heights[y * columns + x] - heights[at];
        neighbours += Float.isNaN(rise) ? 0 : 1;
        lower += rise < -jumpMetres ? 1 : 0;
        higher += rise > jumpMetres ? 1 : 0;
      }
    }
    return neighbours >= 3 && 4 * Math.max(lower, higher) >= 3 * neighbours;
  }
}
