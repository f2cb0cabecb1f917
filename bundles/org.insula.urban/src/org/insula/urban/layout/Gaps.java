package org.insula.urban.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.insula.geometry.Plans;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;

/**
 * Guesses streets from the gaps between buildings. Points on their walls are triangulated; short
 * edges bind buildings into clusters, and a street runs through the triangles between two clusters.
 */
final class Gaps {
  /** More buildings are first divided along straight gaps, to keep each triangulation small. */
  static final int MOST_BUILDINGS = 3000;

  /** A narrower gap is a passage or a yard, not a street. */
  private static final double STREET_METRES = 7;

  /** A cluster of fewer buildings joins the nearest one: a detached house is not a block. */
  private static final int FEWEST_BUILDINGS = 6;

  private static final double FARTHEST_JOIN_METRES = 60;
  private static final double SAMPLE_METRES = 6;
  private static final int MOST_SAMPLES_PER_WALL = 24;

  private final int[] parent;
  private final int[] size;

  private Gaps(int buildings) {
    parent = IntStream.range(0, buildings).toArray();
    size = new int[buildings];
    Arrays.fill(size, 1);
  }

  /**
   * Returns lines that divide a parcel's clusters from each other, and run out beyond its outline.
   */
  static List<double[]> streets(Parcel parcel, Occupants occupants) {
    int[] buildings = Arrays.stream(parcel.members()).filter(occupants::isBuilding).toArray();
    if (buildings.length < 2 * FEWEST_BUILDINGS) {
      return List.of();
    }
    List<Coordinate> sites = new ArrayList<>();
    for (int i = 0; i < buildings.length; i++) {
      sample(occupants.ring(buildings[i]), i, sites);
    }
    Envelope far = parcel.outline().getEnvelopeInternal().copy();
    far.expandBy(2 * far.getDiameter());
    for (Coordinate corner : Plans.FACTORY.toGeometry(far).getCoordinates()) {
      sites.add(new Coordinate(corner.x, corner.y, buildings.length));
    }
    DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
    builder.setSites(sites);
    builder.setTolerance(0.01);
    List<Coordinate[]> triangles = new ArrayList<>();
    try {
      for (Object triangle : builder.getSubdivision().getTriangleCoordinates(false)) {
        triangles.add((Coordinate[]) triangle);
      }
    } catch (LocateFailureException e) {
      return List.of(); // Straight gaps will divide this parcel instead.
    }
    Gaps gaps = new Gaps(buildings.length + 1);
    gaps.cluster(triangles);
    return gaps.trace(triangles);
  }

  /** Adds points around a building. Each has the building's number as its Z. */
  private static void sample(double[] ring, int building, List<Coordinate> sites) {
    for (int at = 0; at + 2 < ring.length; at += 2) {
      double dx = ring[at + 2] - ring[at];
      double dy = ring[at + 3] - ring[at + 1];
      int count =
          (int) Math.min(MOST_SAMPLES_PER_WALL, 1 + Polylines.length(dx, dy) / SAMPLE_METRES);
      for (int i = 0; i < count; i++) {
        sites.add(
            new Coordinate(ring[at] + dx * i / count, ring[at + 1] + dy * i / count, building));
      }
    }
  }

  /** Joins buildings from the narrowest gap up, as Kruskal's method does. */
  private void cluster(List<Coordinate[]> triangles) {
    record Link(int from, int to, double metres) {}
    List<Link> links = new ArrayList<>();
    for (Coordinate[] corners : triangles) {
      for (int i = 0; i < 3; i++) {
        double metres = corners[i].distance(corners[i + 1]);
        if (corners[i].z < corners[i + 1].z && metres < FARTHEST_JOIN_METRES) {
          links.add(new Link((int) corners[i].z, (int) corners[i + 1].z, metres));
        }
      }
    }
    links.sort(Comparator.comparingDouble(Link::metres));
    for (Link link : links) {
      int a = root(link.from);
      int b = root(link.to);
      boolean wanted = link.metres < STREET_METRES || Math.min(size[a], size[b]) < FEWEST_BUILDINGS;
      if (a != b && wanted && size[a] + size[b] <= Layout.MOST_OBJECTS) {
        parent[a] = b;
        size[b] += size[a];
      }
    }
  }

  private int root(int building) {
    int root = building;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  private List<double[]> trace(List<Coordinate[]> triangles) {
    LineMerger merger = new LineMerger();
    for (Coordinate[] corners : triangles) {
      List<Coordinate> middles = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        if (root((int) corners[i].z) != root((int) corners[i + 1].z)) {
          middles.add(
              new Coordinate(
                  (corners[i].x + corners[i + 1].x) / 2, (corners[i].y + corners[i + 1].y) / 2));
        }
      }
      if (middles.size() == 2) {
        merger.add(
            Plans.line(middles.get(0).x, middles.get(0).y, middles.get(1).x, middles.get(1).y));
      } else {
        double x = (corners[0].x + corners[1].x + corners[2].x) / 3;
        double y = (corners[0].y + corners[1].y + corners[2].y) / 3;
        middles.forEach(middle -> merger.add(Plans.line(middle.x, middle.y, x, y)));
      }
    }
    List<double[]> streets = new ArrayList<>();
    for (Object line : merger.getMergedLineStrings()) {
      for (double[] xy : Polylines.of((LineString) line)) {
        streets.add(Polylines.simplify(xy, STREET_METRES / 3, new boolean[xy.length / 2]));
      }
    }
    return streets;
  }
}
