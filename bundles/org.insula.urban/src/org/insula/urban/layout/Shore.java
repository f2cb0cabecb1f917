package org.insula.urban.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.insula.geometry.IntList;
import org.insula.geometry.Plans;
import org.insula.geometry.SampleGrid;
import org.insula.io.elevation.Elevation;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * Where an elevation model's land ends: at the sea, which it gives as 0 or as a void beside low
 * ground, and at the voids around its data.
 */
final class Shore {
  private static final double LEAST_SEA_SQUARE_METRES = 250_000;
  private static final double LEVEL_METRES = 0.01;
  private static final double FILLED_LEVEL_METRES = 2;

  /** Piers and reclaimed land put a few buildings where an old survey found sea. */
  private static final double MOST_BUILDINGS_AT_SEA = 0.1;

  private final SampleGrid grid;
  private final IntList buildings = new IntList();
  private final BitSet sea;
  private final BitSet uncharted;

  Shore(Elevation survey, Occupants occupants) {
    grid = survey.grid();
    for (int i = 0; i < occupants.size(); i++) {
      if (occupants.isBuilding(i)) {
        buildings.add(
            (int)
                (Math.max(0, Math.min(grid.rows() - 1, Math.round(grid.row(occupants.y(i)))))
                        * grid.columns()
                    + Math.max(
                        0, Math.min(grid.columns() - 1, Math.round(grid.column(occupants.x(i)))))));
      }
    }
    BitSet low = new BitSet();
    for (int at = 0; at < grid.sampleCount(); at++) {
      low.set(
          at,
          Math.abs(survey.heights()[at])
              < (survey.measured().get(at) ? LEVEL_METRES : FILLED_LEVEL_METRES));
    }
    sea = open(low, MOST_BUILDINGS_AT_SEA);
    BitSet voids = (BitSet) survey.measured().clone();
    voids.flip(0, grid.sampleCount());
    uncharted = open(voids, 0);
  }

  /** Lets mapped coast lines overrule the survey within the city. */
  void chart(Envelope city, List<double[]> mappedSea) {
    Samples.inside(grid, Polylines.of(Plans.FACTORY.toGeometry(city)), sea::clear);
    Samples.inside(grid, mappedSea, sea::set);
  }

  /** Puts the surveyed sea, whose voids were filled from its shores, at 0. */
  void level(float[] heights) {
    sea.stream().forEach(at -> heights[at] = 0);
  }

  Geometry sea() {
    return outline(sea);
  }

  Geometry uncharted() {
    return outline(uncharted);
  }

  /** Keeps the large regions that reach the rim and hold at most a share of the buildings. */
  private BitSet open(BitSet candidates, double buildingShare) {
    BitSet kept = new BitSet();
    for (int start = candidates.nextSetBit(0); start >= 0; start = candidates.nextSetBit(start)) {
      IntList region = new IntList();
      boolean reachesRim = flood(start, candidates, region);
      if (reachesRim && region.size() * grid.stepX() * grid.stepY() >= LEAST_SEA_SQUARE_METRES) {
        BitSet members = new BitSet();
        Arrays.stream(region.toArray()).forEach(members::set);
        if (Arrays.stream(buildings.toArray()).filter(members::get).count()
            <= buildingShare * buildings.size()) {
          kept.or(members);
        }
      }
    }
    return kept;
  }

  /** Moves one connected region out of the candidates, and tells whether it reaches the rim. */
  private boolean flood(int start, BitSet candidates, IntList region) {
    boolean reachesRim = false;
    candidates.clear(start);
    region.add(start);
    for (int head = 0; head < region.size(); head++) {
      for (int side = 0; side < 4; side++) {
        int next = Samples.beside(grid, region.get(head), side);
        reachesRim |= next < 0;
        if (next >= 0 && candidates.get(next)) {
          candidates.clear(next);
          region.add(next);
        }
      }
    }
    return reachesRim;
  }

  /** Traces the contour around some samples by marching squares. */
  private Geometry outline(BitSet samples) {
    if (samples.isEmpty()) {
      return Plans.FACTORY.createPolygon();
    }
    Painting painting =
        new Painting(
            Polylines.of(
                Plans.rectangle(
                    grid.x(-1), grid.y(-1), grid.x(grid.columns()), grid.y(grid.rows()))));
    boolean[] inside = new boolean[4];
    for (int row = -1; row < grid.rows(); row++) {
      for (int column = -1; column < grid.columns(); column++) {
        inside[0] = holds(samples, column, row);
        inside[1] = holds(samples, column + 1, row);
        inside[2] = holds(samples, column + 1, row + 1);
        inside[3] = holds(samples, column, row + 1);
        trace(inside, column, row, painting);
      }
    }
    return TopologyPreservingSimplifier.simplify(
        painting.regions().getOrDefault(1, Plans.FACTORY.createPolygon()), 0.4 * grid.stepX());
  }

  private void trace(boolean[] inside, int column, int row, Painting painting) {
    for (int from = 0; from < 4; from++) {
      if (inside[from] && !inside[(from + 1) % 4]) {
        int to = from + 1;
        while (!inside[(to + 1) % 4]) {
          to++;
        }
        painting.add(
            new double[] {
              middleX(column, from),
              middleY(row, from),
              middleX(column, to % 4),
              middleY(row, to % 4)
            },
            1);
      }
    }
  }

  private double middleX(int column, int side) {
    return grid.west() + (column + (side % 2 == 0 ? 0.5 : side == 1 ? 1 : 0)) * grid.stepX();
  }

  private double middleY(int row, int side) {
    return grid.south() + (row + (side % 2 == 1 ? 0.5 : side == 2 ? 1 : 0)) * grid.stepY();
  }

  private boolean holds(BitSet samples, int column, int row) {
    return Math.min(column, row) >= 0
        && column < grid.columns()
        && samples.get(row * grid.columns() + column);
  }
}
