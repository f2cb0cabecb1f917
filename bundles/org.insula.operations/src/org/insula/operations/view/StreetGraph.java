package org.insula.operations.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;

/** Lines joined where they meet, to wander along. */
final class StreetGraph {
  private static final int STARTS = 40;

  private final Map<Coordinate, List<Coordinate>> neighbours = new TreeMap<>();

  StreetGraph(Geometry lines) {
    if (lines.isEmpty()) {
      return;
    }
    Geometry noded = UnaryUnionNG.union(lines, new PrecisionModel(10));
    for (int part = 0; part < noded.getNumGeometries(); part++) {
      Coordinate[] points = noded.getGeometryN(part).getCoordinates();
      for (int i = 1; i < points.length; i++) {
        neighbours.computeIfAbsent(points[i - 1], key -> new ArrayList<>()).add(points[i]);
        neighbours.computeIfAbsent(points[i], key -> new ArrayList<>()).add(points[i - 1]);
      }
    }
  }

  boolean isEmpty() {
    return neighbours.isEmpty();
  }

  /**
   * Starts near a place and goes mostly straight on, never twice through a point, for a length or
   * to a dead end.
   */
  LineString wander(Coordinate near, double lengthMetres, Random random) {
    List<Coordinate> starts =
        neighbours.keySet().stream()
            .sorted(Comparator.comparingDouble(near::distance))
            .limit(STARTS)
            .toList();
    Coordinate here = starts.get(random.nextInt(starts.size()));
    Set<Coordinate> way = new LinkedHashSet<>(List.of(here));
    double heading = Angle.normalize(2 * Math.PI * random.nextDouble());
    for (double walked = 0; walked < lengthMetres; ) {
      Coordinate best = here;
      double leastTurn = Double.POSITIVE_INFINITY;
      for (Coordinate next : neighbours.getOrDefault(here, List.of())) {
        double turn = Angle.diff(heading, Angle.angle(here, next)) + 2 * random.nextDouble();
        if (turn < leastTurn && !way.contains(next)) {
          best = next;
          leastTurn = turn;
        }
      }
      if (!way.add(best)) {
        break;
      }
      walked += here.distance(best);
      heading = Angle.angle(here, best);
      here = best;
    }
    return new GeometryFactory().createLineString(way.toArray(Coordinate[]::new));
  }
}
