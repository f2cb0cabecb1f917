package org.insula.io.elevation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.geometry.SampleGrid;

/**
 * Fills one grid from rasters in any systems, and from relief triangles. Rasters of like resolution
 * are interpolated as if they were one, so tiles leave no seam. Finer data lies over coarser, and
 * relief over both; what lies beneath is bent to meet its edge.
 */
public final class ElevationMosaic {
  private static final double LIKE_RESOLUTION = 1.4;
  private static final int BLEND_SAMPLES = 12;

  /** The weight that one pixel has at its own corner. */
  private static final float LEAST_WEIGHT = 0.249f;

  private static final float FULL_WEIGHT = 0.99999f;

  private record Part(Raster<float[]> raster, RasterPlacement placement) {}

  private final SampleGrid grid;
  private final List<Part> parts = new ArrayList<>();
  private final Map<String, ReliefLayer> reliefs = new LinkedHashMap<>();
  private final List<String> unused = new ArrayList<>();
  private float[] reliefHeights = {};

  public ElevationMosaic(SampleGrid grid) {
    this.grid = grid;
  }

  public void add(Raster<float[]> raster, RasterPlacement placement) {
    parts.add(new Part(raster, placement));
  }

  /** Adds triangles of a named file, as X, Y, Z of each corner in the grid's frame. */
  public void addRelief(String name, double[] triangles) {
    if (reliefs.isEmpty()) {
      reliefHeights = voids();
    }
    reliefs.computeIfAbsent(name, key -> new ReliefLayer(grid, reliefHeights)).draw(triangles);
  }

  /**
   * Reads the rasters; call it once. An input that misses the grid or is void there gets a warning,
   * and a refusal if no other gives a height.
   */
  public Elevation build(Progress progress) {
    parts.sort(Comparator.comparingDouble(part -> -part.placement().cellMetres()));
    float[] heights = {};
    for (int from = 0, to = 0; from < parts.size(); from = to) {
      double least = parts.get(from).placement().cellMetres() / LIKE_RESOLUTION;
      do {
        to++;
      } while (to < parts.size() && parts.get(to).placement().cellMetres() > least);
      heights =
          overlay(
              layer(
                  parts.subList(from, to),
                  progress.part((double) from / parts.size(), (double) to / parts.size())),
              heights,
              progress);
    }
    reliefs.forEach(
        (name, relief) -> {
          if (relief.isEmpty()) {
            unused.add(name + ": its relief does not reach the city.");
          }
        });
    heights = reliefs.isEmpty() ? heights : overlay(reliefHeights, heights, progress);
    BitSet measured = new BitSet(heights.length);
    for (int at = 0; at < heights.length; at++) {
      measured.set(at, !Float.isNaN(heights[at]));
    }
    if (measured.isEmpty()) {
      throw new Refusal(String.join("\n", unused));
    }
    unused.forEach(progress::warn);
    Voids.fill(heights, grid.columns(), progress);
    return new Elevation(grid, heights, measured);
  }

  private float[] layer(List<Part> alike, Progress progress) {
    float[] sums = new float[grid.sampleCount()];
    float[] weights = new float[sums.length];
    int step = RasterCut.step(alike.get(0).placement(), grid);
    for (int index = 0; index < alike.size(); index++) {
      Part part = alike.get(index);
      String name = part.raster().header().name();
      progress.report("Reading " + name, (double) index / alike.size());
      Optional<RasterCut> cut = RasterCut.of(part.placement(), grid, step);
      if (cut.isEmpty()) {
        unused.add(
            name + ": it misses the city. If it should not, give its reference system with --crs.");
        continue;
      }
      Window window = cut.get().window();
      float[] pixels =
          FalseHeights.readWithout(
              part.raster(),
              part.placement(),
              window,
              progress.part((double) index / alike.size(), (index + 1.0) / alike.size()));
      AtomicBoolean used = new AtomicBoolean();
      cut.get()
          .forEachSample(
              (at, column, row) -> {
                if (accumulate(pixels, window, column, row, sums, weights, at) && !used.get()) {
                  used.set(true);
                }
              });
      if (!used.get()) {
        unused.add(name + ": it is all voids under the city.");
      }
    }
    for (int at = 0; at < sums.length; at++) {
      sums[at] = weights[at] >= LEAST_WEIGHT ? sums[at] / weights[at] : Float.NaN;
    }
    return sums;
  }

  /**
   * A sample between tiles gathers its four pixels from them all; one with all four in a tile needs
   * no other. Returns whether these pixels alone give a height.
   */
  private static boolean accumulate(
      float[] pixels,
      Window window,
      double column,
      double row,
      float[] sums,
      float[] weights,
      int at) {
    double sum = 0;
    double weight = 0;
    for (int corner = 0; corner < 4; corner++) {
      int x = (int) (column + 1) - 1 + (corner & 1);
      int y = (int) (row + 1) - 1 + (corner >> 1);
      if (x >= 0
          && y >= 0
          && x < window.columns()
          && y < window.rows()
          && !Float.isNaN(pixels[y * window.columns() + x])) {
        double share = (1 - Math.abs(column - x)) * (1 - Math.abs(row - y));
        sum += share * pixels[y * window.columns() + x];
        weight += share;
      }
    }
    if (weight >= FULL_WEIGHT) {
      sums[at] = (float) (sum / weight);
      weights[at] = 1;
    } else if (weights[at] < FULL_WEIGHT) {
      sums[at] += (float) sum;
      weights[at] += (float) weight;
    }
    return weight >= LEAST_WEIGHT;
  }

  /**
   * Keeps the upper layer as it is, and fades its difference from the lower one away from its edge.
   */
  private float[] overlay(float[] upper, float[] lower, Progress progress) {
    if (lower.length == 0) {
      return upper;
    }
    byte[] nearness = nearness(upper);
    float[] difference = new float[upper.length];
    for (int at = 0; at < upper.length; at++) {
      difference[at] = nearness[at] == 0 ? 0 : upper[at] - lower[at];
    }
    boolean meet = Voids.fill(difference, grid.columns(), progress);
    for (int at = 0; at < upper.length; at++) {
      if (Float.isNaN(upper[at])) {
        upper[at] = lower[at] + (meet ? difference[at] : 0);
      }
    }
    return upper;
  }

  /** Counts down from the known samples, by one for each step along a row or a column, to 0. */
  private byte[] nearness(float[] heights) {
    int columns = grid.columns();
    byte[] nearness = new byte[heights.length];
    for (int at = 0; at < heights.length; at++) {
      int before =
          Math.max(
              at % columns > 0 ? nearness[at - 1] : 0, at >= columns ? nearness[at - columns] : 0);
      nearness[at] = (byte) (Float.isNaN(heights[at]) ? Math.max(0, before - 1) : BLEND_SAMPLES);
    }
    for (int at = heights.length - 1; at >= 0; at--) {
      int after =
          Math.max(
              (at + 1) % columns > 0 ? nearness[at + 1] : 0,
              at + columns < heights.length ? nearness[at + columns] : 0);
      nearness[at] = (byte) Math.max(nearness[at], after - 1);
    }
    return nearness;
  }

  private float[] voids() {
    return new Window(0, 0, grid.columns(), grid.rows(), 1).voids();
  }
}
