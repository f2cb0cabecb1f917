package org.insula.io.gis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.insula.geometry.Plans;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.quadtree.Quadtree;

/** Makes the geometry of one record from its points, and notes what it had to mend. */
final class Outlines {
  static final int MOST_VERTICES = 1_000_000;
  static final Geometry NOTHING = Plans.FACTORY.createGeometryCollection();

  /** Beyond any place on Earth in millimetres; no-data values such as -1e38 lie past it. */
  private static final double FARTHEST = 1e12;

  private final Set<String> repairs = new LinkedHashSet<>();

  /** A ring, and the rings that are its holes. */
  private record Nest(LinearRing ring, int rank, boolean hole, List<LinearRing> holes) {}

  static void checkSize(long vertices) {
    if (vertices > MOST_VERTICES) {
      throw new BadRecord("has more than a million vertices");
    }
  }

  static Geometry all(List<? extends Geometry> parts) {
    return Plans.FACTORY.buildGeometry(parts.stream().filter(part -> !part.isEmpty()).toList());
  }

  List<String> repairs() {
    return List.copyOf(repairs);
  }

  Geometry points(List<Coordinate> points) {
    return all(usable(points).stream().map(Plans.FACTORY::createPoint).toList());
  }

  Geometry line(List<Coordinate> points) {
    List<Coordinate> usable = usable(points);
    if (usable.size() == 1) {
      repairs.add("A line had only one point, and was left out.");
    }
    return usable.size() < 2
        ? NOTHING
        : Plans.FACTORY.createLineString(usable.toArray(Coordinate[]::new));
  }

  /** Makes a polygon whose first ring is its outline. */
  Geometry polygon(List<List<Coordinate>> rings) {
    List<LinearRing> closed = rings(rings);
    return closed.isEmpty() ? NOTHING : polygonOf(closed.get(0), closed.subList(1, closed.size()));
  }

  /**
   * Makes polygons of loose rings. What lies inside what decides, as files get the winding wrong.
   */
  Geometry nested(List<List<Coordinate>> loose) {
    if (loose.size() == 1) {
      return polygon(loose);
    }
    List<LinearRing> rings = rings(loose);
    if (rings.stream().anyMatch(Solids::isWall)) {
      return all(rings.stream().map(Plans.FACTORY::createPolygon).toList());
    }
    rings.sort(Comparator.comparingDouble(ring -> -Area.ofRing(ring.getCoordinates())));
    Quadtree larger = new Quadtree();
    List<Nest> nests = new ArrayList<>();
    for (LinearRing ring : rings) {
      List<?> near = larger.query(ring.getEnvelopeInternal());
      Nest parent =
          near.stream()
              .map(Nest.class::cast)
              .filter(other -> encloses(other.ring, ring))
              .max(Comparator.comparingInt(Nest::rank))
              .orElse(new Nest(ring, 0, true, List.of()));
      if (!parent.hole) {
        parent.holes.add(ring);
      }
      Nest nest = new Nest(ring, nests.size(), !parent.hole, new ArrayList<>());
      nests.add(nest);
      larger.insert(ring.getEnvelopeInternal(), nest);
    }
    return all(
        nests.stream()
            .filter(nest -> !nest.hole)
            .map(nest -> polygonOf(nest.ring, nest.holes))
            .toList());
  }

  private static Geometry polygonOf(LinearRing outline, List<LinearRing> holes) {
    return Plans.FACTORY.createPolygon(outline, holes.toArray(LinearRing[]::new));
  }

  private static boolean encloses(LinearRing outer, LinearRing inner) {
    if (!outer.getEnvelopeInternal().covers(inner.getEnvelopeInternal())) {
      return false;
    }
    for (Coordinate corner : inner.getCoordinates()) {
      int location = PointLocation.locateInRing(corner, outer.getCoordinates());
      if (location != Location.BOUNDARY) {
        return location == Location.INTERIOR;
      }
    }
    return false;
  }

  private List<LinearRing> rings(List<List<Coordinate>> rings) {
    List<LinearRing> closed = new ArrayList<>();
    for (List<Coordinate> ring : rings) {
      List<Coordinate> corners = usable(ring);
      boolean open =
          !corners.isEmpty() && !corners.get(0).equals2D(corners.get(corners.size() - 1));
      if (open) {
        corners.add(corners.get(0).copy());
      }
      if (corners.size() < 4) {
        repairs.add("A ring had under 3 corners, and was left out.");
        continue;
      }
      if (open) {
        repairs.add("A ring was not closed; its ends were joined.");
      }
      closed.add(Plans.FACTORY.createLinearRing(corners.toArray(Coordinate[]::new)));
    }
    return closed;
  }

  private List<Coordinate> usable(List<Coordinate> points) {
    checkSize(points.size());
    List<Coordinate> usable = new ArrayList<>(points);
    if (usable.removeIf(point -> !(Math.abs(point.x) < FARTHEST && Math.abs(point.y) < FARTHEST))) {
      repairs.add("A vertex had no usable coordinates, and was left out.");
    }
    return usable;
  }
}
