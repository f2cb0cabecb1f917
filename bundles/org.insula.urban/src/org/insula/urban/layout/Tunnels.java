package org.insula.urban.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.insula.geometry.Plans;
import org.joml.Vector2d;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Gives tunnels the heights of their floors. Each runs straight from mouth to mouth where a hill
 * covers it, and else ramps down to its usual depth. It is level through a station.
 */
final class Tunnels {
  static final double HALL_HALF_WIDTH_METRES = 11;
  static final double HALL_METRES = 6.5;
  static final double PLATFORM_METRES = 1;

  private static final double STATION_REACH_METRES = 80;
  private static final double STEEPEST_TIMES_USUAL = 3;

  /** The middle of a station's hall, the way that it runs, and the height of its tracks. */
  record Hall(Vector2d middle, Vector2d along, double halfLength, double z) {
    boolean holds(double x, double y, double margin) {
      return Math.abs((x - middle.x) * along.x + (y - middle.y) * along.y) <= halfLength + margin
          && Math.abs((y - middle.y) * along.x - (x - middle.x) * along.y)
              <= HALL_HALF_WIDTH_METRES;
    }
  }

  private final List<Bore> bores;
  private final Levels levels;
  private final WayGraph net = new WayGraph();
  private final STRtree index = new STRtree();
  private final BitSet mouths = new BitSet();
  private final double[] ground;
  private final double[] z;

  Tunnels(List<Bore> bores, Levels levels) {
    this.bores = bores;
    this.levels = levels;
    for (Bore bore : bores) {
      bore.path = net.add(bore.way, bore.gauge.stepMetres, gradient(bore));
      index.insert(Polylines.envelope(bore.way.xy), bore);
    }
    ground = new double[net.points.size()];
    Arrays.fill(ground, Double.POSITIVE_INFINITY);
    double[] depth = new double[ground.length];
    for (Bore bore : bores) {
      for (int point : bore.path) {
        depth[point] = Math.min(depth[point], -bore.depthMetres);
        ground[point] =
            Math.min(
                ground[point],
                lowestGround(net.points.x(point), net.points.y(point), bore.halfWidth()));
      }
      for (int end = 0; end < 2; end++) {
        if (bore.mouths[end]) {
          mouths.set(bore.path[end * (bore.path.length - 1)]);
        }
      }
    }
    // Negated, lowering leads a shallow tunnel down to the deep one that it joins.
    net.lower(depth, 1);
    Arrays.setAll(depth, point -> mouths.get(point) ? 0 : -depth[point]);
    net.lower(depth, 1);
    z = net.span(ground, mouths);
    Arrays.setAll(z, point -> Math.min(z[point], ground[point] - depth[point]));
  }

  /** Lays a station's hall along the nearest track, unless that runs too near the surface. */
  Optional<Hall> station(double x, double y, double halfLength) {
    Vector2d middle = new Vector2d(x, y);
    Vector2d along = new Vector2d(1, 0);
    double level = levels.at(x, y) - Gauge.RAIL.depthMetres;
    double least = STATION_REACH_METRES;
    List<Bore> near = near(x, y, STATION_REACH_METRES + halfLength);
    for (Bore bore : near) {
      int[] path = bore.path;
      for (int i = 0; bore.gauge == Gauge.RAIL && i < path.length; i++) {
        if (place(path[i]).distance(x, y) < least) {
          least = place(path[i]).distance(x, y);
          middle = place(path[i]);
          along =
              place(path[Math.min(path.length - 1, i + 3)])
                  .sub(place(path[Math.max(0, i - 3)]))
                  .normalize();
          level = z[path[i]];
        }
      }
    }
    double headroom = PLATFORM_METRES + HALL_METRES + Gauge.COVER_METRES;
    if (!along.isFinite() || level + headroom > levels.at(middle.x, middle.y)) {
      return Optional.empty();
    }
    for (double share = -1; share <= 1; share += 0.125) {
      level =
          Math.min(
              level,
              lowestGround(
                      middle.x + share * halfLength * along.x,
                      middle.y + share * halfLength * along.y,
                      HALL_HALF_WIDTH_METRES)
                  - headroom
                  - 1);
    }
    Hall hall = new Hall(middle, along, halfLength, level);
    near.forEach(bore -> lead(bore, hall));
    return Optional.of(hall);
  }

  /** Gives each way its heights, and returns the bores that pass under the ground at all. */
  List<Bore> finish() {
    net.lower(z, STEEPEST_TIMES_USUAL);
    double[] exposure = new double[z.length];
    Arrays.fill(exposure, 1);
    for (Bore bore : bores) {
      Arrays.stream(bore.path)
          .filter(point -> isCovered(bore, point))
          .forEach(point -> exposure[point] = 0);
    }
    net.lower(exposure, 0);
    return bores.stream()
        .filter(bore -> exposure[bore.path[0]] == 0 && bore.path.length > 1)
        .toList();
  }

  /** Thins a bore's way, and tells for each of its points whether earth lies over it. */
  boolean[] thin(Bore bore) {
    int[] path = bore.path;
    bore.way.z = Arrays.stream(path).mapToDouble(point -> z[point]).toArray();
    boolean[] kept = new boolean[path.length];
    for (int i = 0; i < path.length; i++) {
      boolean here = isCovered(bore, path[i]);
      kept[i] =
          here
              ? !isCovered(bore, path[Math.max(0, i - 1)])
                  || !isCovered(bore, path[Math.min(path.length - 1, i + 1)])
              : levels.isRaised();
    }
    WayGraph.thin(bore.way, Gauge.COVER_METRES / 2, kept);
    boolean[] covered = new boolean[bore.way.z.length];
    for (int i = 0, count = 0; i < path.length; i++) {
      if (kept[i]) {
        covered[count++] = isCovered(bore, path[i]);
      }
    }
    return covered;
  }

  private boolean isCovered(Bore bore, int point) {
    return !mouths.get(point)
        && z[point] + bore.gauge.heightMetres + Gauge.COVER_METRES <= ground[point] + 1e-3;
  }

  /** Levels the tracks in a hall, and brings the passages that end in it to its platforms. */
  private void lead(Bore bore, Hall hall) {
    for (int i = 0; i < bore.path.length; i++) {
      int point = bore.path[i];
      double x = net.points.x(point);
      double y = net.points.y(point);
      if (mouths.get(point)) {
        continue;
      }
      if (bore.gauge == Gauge.RAIL
          && hall.holds(x, y, bore.gauge.stepMetres)
          && Math.abs(z[point] - hall.z) < HALL_METRES) {
        z[point] = hall.z;
      } else if (bore.gauge == Gauge.FOOT && hall.holds(x, y, 0) && endsIn(bore, hall)) {
        z[point] = hall.z + PLATFORM_METRES;
      }
    }
  }

  private boolean endsIn(Bore bore, Hall hall) {
    double[] xy = bore.way.xy;
    return hall.holds(xy[0], xy[1], 0) || hall.holds(xy[xy.length - 2], xy[xy.length - 1], 0);
  }

  private List<Bore> near(double x, double y, double reach) {
    List<Bore> near = new ArrayList<>();
    index.query(
        new Envelope(x - reach, x + reach, y - reach, y + reach), item -> near.add((Bore) item));
    return near;
  }

  private Vector2d place(int point) {
    return new Vector2d(net.points.x(point), net.points.y(point));
  }

  private double lowestGround(double x, double y, double reach) {
    double lowest = levels.at(x, y);
    for (int side = 0; levels.isRaised() && side < 8; side++) {
      lowest =
          Math.min(
              lowest,
              levels.at(
                  x + reach * StrictMath.cos(side * Math.PI / 4),
                  y + reach * StrictMath.sin(side * Math.PI / 4)));
    }
    return lowest;
  }

  /** A short underpass takes steeper ramps, or they would meet before it is under the ground. */
  private static double gradient(Bore bore) {
    double times = 3 * bore.gauge.rampMetres() / Plans.line(bore.way.xy).getLength();
    return bore.gauge.gradient
        * (bore.mouths[0] && bore.mouths[1]
            ? Math.max(1, Math.min(STEEPEST_TIMES_USUAL, times))
            : 1);
  }
}
