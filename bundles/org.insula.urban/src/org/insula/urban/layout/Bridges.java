package org.insula.urban.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.insula.core.shape.Cover;

/**
 * Gives bridges their heights: they span from landing to landing, rise from there where they would
 * not clear the ground, and agree where they join.
 */
final class Bridges {
  private static final double GRADIENT = 0.08;
  private static final double STEP_METRES = 16;

  /** Where a deck begins, so that it and the ground do not flicker. */
  private static final double LIP_METRES = 0.15;

  private Bridges() {}

  static void raise(List<Way> ways, Levels levels) {
    List<Way> bridges = ways.stream().filter(way -> way.bridge).toList();
    WayGraph net = new WayGraph();
    List<int[]> paths = bridges.stream().map(way -> net.add(way, STEP_METRES, GRADIENT)).toList();
    double[] rise = new double[net.points.size()];
    for (int i = 0; i < paths.size(); i++) {
      for (int point : paths.get(i)) {
        rise[point] = Math.max(rise[point], bridges.get(i).clearance);
      }
    }
    BitSet landings = landings(ways, net);
    landings.stream().forEach(point -> rise[point] = LIP_METRES);
    net.lower(rise, 1);
    double[] ground = new double[rise.length];
    Arrays.setAll(ground, point -> levels.at(net.points.x(point), net.points.y(point)));
    double[] span = net.span(ground, landings);
    for (int i = 0; i < paths.size(); i++) {
      Way way = bridges.get(i);
      way.z =
          Arrays.stream(paths.get(i))
              .mapToDouble(point -> Math.max(span[point] + LIP_METRES, ground[point] + rise[point]))
              .toArray();
      WayGraph.thin(way, 0.05, new boolean[way.z.length]);
    }
  }

  /** Returns the height of a deck: that of the nearest point of its centre line. */
  static double heightAt(Way way, double x, double y) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at + 2 < way.xy.length; at += 2) {
      double distance = Polylines.distance(way.xy, at, at + 2, x, y);
      if (distance < least) {
        least = distance;
        nearest = at;
      }
    }
    double t = Polylines.along(way.xy, nearest, nearest + 2, x, y);
    return (1 - t) * way.z[nearest / 2] + t * way.z[nearest / 2 + 1];
  }

  /** Finds the free ends, and those where a way of the bridge's kind goes on along the ground. */
  private static BitSet landings(List<Way> ways, WayGraph net) {
    BitSet landings = net.looseEnds();
    Map<Integer, Cover> bridgeEnds = new HashMap<>();
    for (boolean bridge : new boolean[] {true, false}) {
      for (Way way : ways) {
        for (int end = 0; way.bridge == bridge && end < 2; end++) {
          int point = net.points.find(way.xy[way.offsetOf(end)], way.xy[way.offsetOf(end) + 1]);
          if (bridge) {
            bridgeEnds.put(point, way.cover());
          } else if (bridgeEnds.get(point) == way.cover()) {
            landings.set(point);
          }
        }
      }
    }
    return landings;
  }
}
