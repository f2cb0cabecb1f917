package org.insula.urban.layout;

import org.insula.core.shape.Line;

/** One unbroken tunnel, whose way holds the height of its floor. */
final class Bore {
  final Way way;
  final Gauge gauge;
  final double depthMetres;

  /** Whether it comes up to the ground, at its first point and at its last. */
  final boolean[] mouths = new boolean[2];

  /** Its points in the graph of all tunnels. */
  int[] path = {};

  Bore(long key, Line line, double[] xy, Gauge gauge) {
    way = new Way(key, line, xy);
    this.gauge = gauge;
    depthMetres = Math.max(gauge.depthMetres, Math.min(line.offset(), 300));
  }

  /** Leaves a margin beside the carriageway, the track or the path. */
  double halfWidth() {
    return way.halfWidth + 0.4;
  }
}
