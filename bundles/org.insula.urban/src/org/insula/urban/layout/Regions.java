package org.insula.urban.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.insula.geometry.IntList;
import org.insula.geometry.Plans;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/**
 * Joins the faces that share a label into polygons. Neighbours have the same corners where they
 * touch.
 */
final class Regions {
  /** The label of faces that are left out. */
  static final int NONE = -1;

  private final Arrangement plan;
  private final int[] labels;
  private final boolean[] needless;
  private final int[] placeInPath;
  private final Map<Integer, List<Ring>> rings = new TreeMap<>();

  private record Ring(LinearRing line, double area, List<LinearRing> holes) {}

  private Regions(Arrangement plan, int[] labels) {
    this.plan = plan;
    this.labels = labels;
    needless = needlessPoints();
    placeInPath = new int[plan.points.size()];
    Arrays.fill(placeInPath, -1);
  }

  static SortedMap<Integer, Geometry> of(Arrangement plan, int[] labelOfFace) {
    Regions regions = new Regions(plan, labelOfFace);
    boolean[] seen = new boolean[plan.origin.length];
    for (int h = 0; h < seen.length; h++) {
      if (!seen[h] && regions.isBorder(h) && labelOfFace[plan.face[h]] != NONE) {
        regions.trace(h, seen);
      }
    }
    SortedMap<Integer, Geometry> result = new TreeMap<>();
    regions.rings.forEach((label, found) -> result.put(label, assemble(found)));
    result.values().removeIf(Geometry::isEmpty);
    return result;
  }

  private boolean isBorder(int h) {
    return labels[plan.face[h]] != labels[plan.face[h ^ 1]];
  }

  /** Finds the crossings with hidden lines, through which a border runs straight on. */
  private boolean[] needlessPoints() {
    int[] sourceOfEdge = new int[plan.origin.length / 2];
    Arrays.fill(sourceOfEdge, Integer.MAX_VALUE);
    for (int piece = 0; piece < plan.halfEdgeOfPiece.length; piece++) {
      int edge = plan.halfEdgeOfPiece[piece] / 2;
      sourceOfEdge[edge] = Math.min(sourceOfEdge[edge], plan.lines.sources[piece]);
    }
    int[] degree = new int[plan.points.size()];
    int[] difference = new int[degree.length];
    for (int h = 0; h < plan.origin.length; h++) {
      if (isBorder(h)) {
        degree[plan.origin[h]]++;
        difference[plan.origin[h]] ^= sourceOfEdge[h / 2];
      }
    }
    boolean[] result = new boolean[degree.length];
    for (int point = 0; point < result.length; point++) {
      result[point] = degree[point] == 2 && difference[point] == 0 && plan.lines.isCrossing(point);
    }
    return result;
  }

  /**
   * Walks one border, and closes a ring whenever it comes back to a point: valid rings are simple.
   */
  private void trace(int start, boolean[] seen) {
    int label = labels[plan.face[start]];
    IntList path = new IntList();
    int h = start;
    while (!seen[h]) {
      seen[h] = true;
      int point = plan.origin[h];
      if (placeInPath[point] >= 0) {
        close(path, placeInPath[point], label);
      }
      if (!needless[point]) {
        placeInPath[point] = path.size();
        path.add(point);
      }
      h = plan.next[h];
      while (!isBorder(h)) {
        h = plan.next[h ^ 1];
      }
    }
    close(path, 0, label);
  }

  private void close(IntList path, int from, int label) {
    int count = path.size() - from;
    if (count >= 3) {
      Coordinate[] corners = new Coordinate[count + 1];
      Arrays.setAll(corners, i -> plan.points.coordinate(path.get(from + i % count)));
      Ring ring =
          new Ring(
              Plans.FACTORY.createLinearRing(corners),
              -Area.ofRingSigned(corners),
              new ArrayList<>());
      rings.computeIfAbsent(label, unused -> new ArrayList<>()).add(ring);
    }
    for (int i = from; i < path.size(); i++) {
      placeInPath[path.get(i)] = -1;
    }
    path.truncate(from);
  }

  private static Geometry assemble(List<Ring> found) {
    List<Ring> shells =
        found.stream()
            .filter(ring -> ring.area > 0)
            .sorted(Comparator.comparingDouble(Ring::area))
            .toList();
    for (Ring hole : found) {
      if (hole.area < 0) {
        shells.stream()
            .filter(
                shell ->
                    shell.area > -hole.area
                        && (shells.size() == 1 || encloses(shell.line, hole.line)))
            .findFirst()
            .ifPresent(shell -> shell.holes.add(hole.line));
      }
    }
    Polygon[] polygons =
        shells.stream()
            .map(
                shell ->
                    Plans.FACTORY.createPolygon(shell.line, shell.holes.toArray(LinearRing[]::new)))
            .toArray(Polygon[]::new);
    return polygons.length == 1 ? polygons[0] : Plans.FACTORY.createMultiPolygon(polygons);
  }

  private static boolean encloses(LinearRing shell, LinearRing hole) {
    if (!shell.getEnvelopeInternal().covers(hole.getEnvelopeInternal())) {
      return false;
    }
    for (Coordinate corner : hole.getCoordinates()) {
      int location = RayCrossingCounter.locatePointInRing(corner, shell.getCoordinates());
      if (location != Location.BOUNDARY) {
        return location == Location.INTERIOR;
      }
    }
    return true;
  }
}
