package org.insula.io.osm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.insula.geometry.Plans;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;

/** Puts the geometry of one element together from its nodes, and notes what it had to mend. */
final class Assembly {
  private static final int MOST_NODES = 2_000_000;
  private static final int MOST_WAYS = 32_000;

  private final NodeTable table;
  private final Set<String> repairs = new LinkedHashSet<>();
  private final Envelope extent = new Envelope();
  private int nodeCount;
  private int missingNodes;
  private int missingWays;
  private String fault = "Its outline encloses nothing.";

  /** A ring, and the rings directly inside it. */
  private record Nest(Polygon polygon, boolean inner, double area, List<LinearRing> holes) {}

  Assembly(NodeTable table) {
    this.table = table;
  }

  List<String> repairs() {
    return List.copyOf(repairs);
  }

  private void note(String repair) {
    repairs.add(repair);
  }

  /** Says why there is no geometry. */
  String fault() {
    return missing().isEmpty() ? fault : missing() + ", and too little is left.";
  }

  /** Returns the box around the nodes that were found. */
  Envelope extent() {
    return extent;
  }

  /** Makes a line, in several pieces if nodes are missing. */
  Optional<Geometry> line(long[] nodes) {
    if (isTooLarge(1, nodes.length)) {
      return Optional.empty();
    }
    List<LineString> pieces = new ArrayList<>();
    for (List<Coordinate> run : runs(nodes)) {
      Coordinate[] corners = CoordinateArrays.removeRepeatedPoints(run.toArray(Coordinate[]::new));
      if (corners.length > 1) {
        pieces.add(Plans.FACTORY.createLineString(corners));
      }
    }
    fault = "It has no two different points.";
    if (missingNodes > 0) {
      note(missing() + "; the rest of the line is kept.");
    }
    return pieces.isEmpty() ? Optional.empty() : Optional.of(Plans.FACTORY.buildGeometry(pieces));
  }

  /**
   * Makes valid polygons. Which rings are holes is decided by how they nest, since roles are often
   * wrong.
   *
   * @param strict whether to give up sooner than guess: a wrong wall shows more than a wrong edge
   *     of a lawn
   */
  Optional<Geometry> area(List<long[]> outer, List<long[]> inner, boolean strict) {
    if (isTooLarge(
        outer.size() + inner.size(),
        Stream.concat(outer.stream(), inner.stream()).mapToLong(way -> way.length).sum())) {
      return Optional.empty();
    }
    List<Nest> rings = new ArrayList<>();
    addRings(outer, false, strict, rings);
    addRings(inner, true, strict, rings);
    if (!missing().isEmpty()) {
      note(missing() + "; the outline is made of the rest.");
    }
    try {
      Geometry area =
          rings.size() == 1 && !rings.get(0).inner()
              ? rings.get(0).polygon()
              : nest(rings, outer.isEmpty());
      if (!area.isValid()) {
        // Holes may share edges in OpenStreetMap, so that alone is no repair.
        if (rings.stream().anyMatch(ring -> !ring.polygon().isValid())) {
          note("Its outline crosses or touches itself; it is untangled.");
        }
        area = GeometryFixer.fix(area);
      }
      return area.getArea() > 0 ? Optional.of(area) : Optional.empty();
    } catch (TopologyException e) {
      fault = "Its outline is too tangled to mend.";
      return Optional.empty();
    }
  }

  private boolean isTooLarge(int ways, long nodes) {
    if (ways <= MOST_WAYS && nodes <= MOST_NODES) {
      return false;
    }
    fault = "It has more than 2 million nodes or 32,000 ways.";
    return true;
  }

  private String missing() {
    if (missingWays > 0) {
      return "The file lacks " + missingWays + " of its ways";
    }
    return missingNodes > 0
        ? "The file lacks " + missingNodes + " of its " + nodeCount + " nodes"
        : "";
  }

  private List<List<Coordinate>> runs(long[] nodes) {
    List<List<Coordinate>> runs = table.runs(nodes);
    nodeCount += nodes.length;
    missingNodes += nodes.length;
    for (List<Coordinate> run : runs) {
      missingNodes -= run.size();
      run.forEach(extent::expandToInclude);
    }
    return runs;
  }

  private void addRings(List<long[]> ways, boolean inner, boolean strict, List<Nest> rings) {
    List<List<Coordinate>> chains = new ArrayList<>();
    for (long[] way : ways) {
      int missingBefore = missingNodes;
      List<Coordinate> chain = new ArrayList<>();
      runs(way).forEach(chain::addAll);
      missingWays += way.length == 0 ? 1 : 0;
      boolean mostlyThere = !strict || 8 * (missingNodes - missingBefore) <= way.length;
      if (chain.size() > 1 && mostlyThere) {
        if (way[0] == way[way.length - 1]) {
          chain.add(chain.get(0).copy());
        }
        chains.add(chain);
      }
    }
    for (Rings.Ring ring : Rings.join(chains)) {
      if (ring.guessedShare() > (strict ? 0.34 : 0.38)) {
        fault = "Its outline is not closed, and the gap is too wide to bridge.";
        note("A ring is not closed; it is left out.");
      } else if (ring.corners().length >= 4) {
        if (ring.guessedShare() > 0) {
          note("Its outline is not closed; the gap is bridged by a straight edge.");
        }
        Polygon polygon = Plans.FACTORY.createPolygon(ring.corners());
        rings.add(new Nest(polygon, inner, polygon.getArea(), new ArrayList<>()));
      }
    }
  }

  /**
   * A ring directly inside a shell is its hole. A ring marked inner with nothing around it is left
   * out.
   */
  private static Geometry nest(List<Nest> rings, boolean allInner) {
    rings.sort(Comparator.comparingDouble(ring -> -ring.area()));
    boolean[] isShell = new boolean[rings.size()];
    for (int i = 0; i < rings.size(); i++) {
      Nest ring = rings.get(i);
      int parent = i - 1;
      while (parent >= 0 && !encloses(rings.get(parent), ring)) {
        parent--;
      }
      isShell[i] = parent < 0 ? !ring.inner() || allInner : !isShell[parent];
      if (parent >= 0 && !isShell[i]) {
        rings.get(parent).holes().add(ring.polygon().getExteriorRing());
      }
    }
    List<Polygon> polygons = new ArrayList<>();
    for (int i = 0; i < rings.size(); i++) {
      if (isShell[i]) {
        polygons.add(
            Plans.FACTORY.createPolygon(
                rings.get(i).polygon().getExteriorRing(),
                rings.get(i).holes().toArray(LinearRing[]::new)));
      }
    }
    return Plans.FACTORY.buildGeometry(polygons);
  }

  private static boolean encloses(Nest larger, Nest ring) {
    Envelope box = larger.polygon().getEnvelopeInternal();
    Envelope smaller = ring.polygon().getEnvelopeInternal();
    // A hole may stray over its shell's edge; an outer ring that does so is a neighbour.
    boolean near =
        ring.inner() ? box.intersects(smaller) : box.covers(smaller) && ring.area() < larger.area();
    return near
        && ring.area() > 0
        && PointLocation.isInRing(
            ring.polygon().getInteriorPoint().getCoordinate(),
            larger.polygon().getExteriorRing().getCoordinates());
  }
}
