package org.insula.urban.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.insula.core.Feature;
import org.insula.core.shape.Area;
import org.insula.geometry.IntList;
import org.insula.geometry.SampleGrid;

/** The mapped bodies of water, and the levelling of the terrain under them. */
final class Waters {
  /** A pool smaller than this many cells would level far more land than it covers. */
  private static final double LEAST_CELLS = 1;

  /** A survey's cells take in the banks, so the water lies among its lower heights. */
  private static final double LAKE_QUANTILE = 0.3;

  private static final double RIVER_REACH_METRES = 80;
  private static final int MOST_SWEEPS = 16;
  private static final double TIDAL_METRES = 15;

  /** The square of the shore's length over the area, above which unnamed water is a river. */
  private static final double RIVER_SLENDERNESS = 80;

  private static final Set<String> FLOWING =
      Set.of("river", "riverbank", "stream", "canal", "rapids");

  private record Body(long key, List<double[]> rings, double squareMetres, boolean flows) {}

  private final List<Body> bodies = new ArrayList<>();

  void add(long key, Feature feature, Area area, List<double[]> rings) {
    double size = area.outline().getArea();
    String kind = feature.attributes().text("water") + feature.attributes().text("waterway");
    boolean flows =
        kind.isEmpty()
            ? Math.pow(area.outline().getLength(), 2)
                > RIVER_SLENDERNESS * size * area.outline().getNumGeometries()
            : FLOWING.stream().anyMatch(kind::contains);
    bodies.add(new Body(key, rings, size, flows));
  }

  /** Returns the rings of each body of at least a size. */
  Stream<List<double[]>> outlines(double leastSquareMetres) {
    return bodies.stream().filter(body -> body.squareMetres >= leastSquareMetres).map(Body::rings);
  }

  /** Levels every cell that holds water. Where two bodies share a cell, the larger has its way. */
  void level(SampleGrid grid, float[] heights, List<double[]> sea) {
    List<Body> large =
        bodies.stream()
            .filter(body -> body.squareMetres >= LEAST_CELLS * grid.stepX() * grid.stepY())
            .sorted(Comparator.comparingDouble(Body::squareMetres).thenComparingLong(Body::key))
            .toList();
    int[] seaSamples = Samples.touched(grid, sea);
    float seaLevel = quantile(heights, seaSamples, 0.5);
    seaLevel = Math.abs(seaLevel) < TIDAL_METRES ? 0 : seaLevel;
    fill(heights, seaSamples, seaLevel);
    BitSet rivers = new BitSet();
    large.stream()
        .filter(Body::flows)
        .flatMapToInt(body -> Arrays.stream(Samples.touched(grid, body.rings)))
        .forEach(rivers::set);
    smooth(grid, heights, rivers, seaLevel);
    for (Body lake : large) {
      if (!lake.flows) {
        int[] touched = Samples.touched(grid, lake.rings);
        IntList inside = new IntList();
        Samples.inside(grid, lake.rings, inside::add);
        fill(
            heights,
            touched,
            quantile(heights, inside.size() > 0 ? inside.toArray() : touched, LAKE_QUANTILE));
      }
    }
    fill(heights, seaSamples, seaLevel);
  }

  /**
   * Gives a river the lowest height near by in its own bed, evened out, so it falls as its valley
   * does.
   */
  private static void smooth(SampleGrid grid, float[] heights, BitSet river, float seaLevel) {
    int[] samples = river.stream().toArray();
    // A pit in the survey must not draw an estuary below the sea.
    if (quantile(heights, samples, 0.5) >= seaLevel) {
      Arrays.stream(samples).forEach(at -> heights[at] = Math.max(seaLevel, heights[at]));
    }
    int sweeps = (int) Math.min(MOST_SWEEPS, Math.ceil(RIVER_REACH_METRES / grid.stepX()));
    float[] next = new float[samples.length];
    for (int sweep = 0; sweep < sweeps + 2 * sweeps * sweeps; sweep++) {
      for (int i = 0; i < samples.length; i++) {
        float least = heights[samples[i]];
        double sum = least;
        for (int side = 0; side < 4; side++) {
          int other = Samples.beside(grid, samples[i], side);
          float height = heights[other >= 0 && river.get(other) ? other : samples[i]];
          least = Math.min(least, height);
          sum += height;
        }
        next[i] = sweep < sweeps ? least : (float) (sum / 5);
      }
      for (int i = 0; i < samples.length; i++) {
        heights[samples[i]] = next[i];
      }
    }
  }

  private static float quantile(float[] heights, int[] samples, double share) {
    return (float)
        Arrays.stream(samples)
            .mapToDouble(at -> heights[at])
            .sorted()
            .skip((long) (share * samples.length))
            .findFirst()
            .orElse(0);
  }

  private static void fill(float[] heights, int[] samples, float level) {
    Arrays.stream(samples).forEach(at -> heights[at] = level);
  }
}
