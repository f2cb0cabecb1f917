package org.insula.urban.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.insula.geometry.Plans;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.index.hprtree.HilbertEncoder;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;

/**
 * Guesses streets from the gaps between buildings. Points on their walls are triangulated; short
 * edges bind buildings into clusters, and streets follow the Voronoi edges between clusters.
 */
final class Gaps {
  /** More buildings are first divided along straight gaps, to keep each triangulation small. */
  static final int MOST_BUILDINGS = 3000;

  /** A narrower gap is a passage or a yard, not a street. */
  private static final double STREET_METRES = 5;

  /** A cluster of fewer buildings joins the nearest one: a detached house is not a block. */
  private static final int FEWEST_BUILDINGS = 6;

  /** A building counts once more for each such area that it covers. */
  private static final double HOUSE_SQUARE_METRES = 400;

  private static final double SHRINK = 0.98;
  private static final int CURVE_LEVEL = 12;
  private static final double FARTHEST_JOIN_METRES = 60;
  private static final double SAMPLE_METRES = 8;
  private static final int MOST_SAMPLES_PER_WALL = 24;

  private final int[] parent;
  private final int[] size;

  private Gaps(int buildings) {
    parent = IntStream.range(0, buildings).toArray();
    size = new int[buildings];
  }

  /**
   * Returns lines that divide a parcel's clusters from each other, and run out beyond its outline.
   */
  static List<double[]> streets(Parcel parcel, Occupants occupants) {
    int[] buildings = Arrays.stream(parcel.members()).filter(occupants::isBuilding).toArray();
    if (buildings.length < 2 * FEWEST_BUILDINGS) {
      return List.of();
    }
    Gaps gaps = new Gaps(buildings.length + 1);
    List<Coordinate> samples = new ArrayList<>();
    for (int i = 0; i < buildings.length; i++) {
      double[] ring = occupants.ring(buildings[i]);
      sample(ring, i, samples);
      gaps.size[i] =
          1 + (int) Math.min(FEWEST_BUILDINGS, Plans.polygon(ring).getArea() / HOUSE_SQUARE_METRES);
    }
    Envelope far = parcel.outline().getEnvelopeInternal().copy();
    far.expandBy(2 * far.getDiameter());
    // In the order of a space-filling curve, each point is found a few steps from the one before.
    HilbertEncoder curve = new HilbertEncoder(CURVE_LEVEL, far);
    long[] order =
        IntStream.range(0, samples.size())
            .mapToLong(i -> (long) curve.encode(new Envelope(samples.get(i))) << Integer.SIZE | i)
            .sorted()
            .toArray();
    List<Coordinate> sites = new ArrayList<>();
    for (Coordinate corner : Plans.FACTORY.toGeometry(far).getCoordinates()) {
      sites.add(new Coordinate(corner.x, corner.y, buildings.length));
    }
    Arrays.stream(order).forEach(entry -> sites.add(samples.get((int) entry)));

    List<QuadEdge> edges = new ArrayList<>();
    try {
      // The frame's corners have no Z.
      for (Object item : triangulate(sites, far).getEdges()) {
        if (item instanceof QuadEdge edge
            && edge.isLive()
            && Math.abs(edge.orig().getZ() - edge.dest().getZ()) > 0) {
          edges.add(edge);
        }
      }
    } catch (LocateFailureException e) {
      return List.of(); // Straight gaps will divide this parcel instead.
    }
    gaps.cluster(edges);
    return gaps.trace(edges);
  }

  private static QuadEdgeSubdivision triangulate(List<Coordinate> sites, Envelope box) {
    QuadEdgeSubdivision mesh =
        new QuadEdgeSubdivision(box, 0.01) {
          /** Points along a wall delete an edge each, for which JTS would search its whole list. */
          @Override
          public void delete(@Nullable QuadEdge edge) {
            if (edge != null) {
              QuadEdge.splice(edge, edge.oPrev());
              QuadEdge.splice(edge.sym(), edge.sym().oPrev());
              for (QuadEdge quarter :
                  new QuadEdge[] {edge, edge.sym(), edge.rot(), edge.invRot()}) {
                quarter.delete();
              }
            }
          }
        };
    IncrementalDelaunayTriangulator triangulator = new IncrementalDelaunayTriangulator(mesh);
    sites.forEach(site -> triangulator.insertSite(new Vertex(site)));
    return mesh;
  }

  /** Adds points around a building. Each has the building's number as its Z. */
  private static void sample(double[] ring, int building, List<Coordinate> sites) {
    for (int at = 0; at + 2 < ring.length; at += 2) {
      double dx = ring[at + 2] - ring[at];
      double dy = ring[at + 3] - ring[at + 1];
      int count =
          (int) Math.min(MOST_SAMPLES_PER_WALL, 1 + Polylines.length(dx, dy) / SAMPLE_METRES);
      for (int i = 0; i < count; i++) {
        // Drawn in a little, so that two buildings never have a point in common.
        sites.add(
            new Coordinate(
                SHRINK * (ring[at] + dx * i / count) + (1 - SHRINK) * (ring[0] + ring[4]) / 2,
                SHRINK * (ring[at + 1] + dy * i / count) + (1 - SHRINK) * (ring[1] + ring[5]) / 2,
                building));
      }
    }
  }

  /** Joins buildings from the narrowest gap up, as Kruskal's method does. */
  private void cluster(List<QuadEdge> edges) {
    record Link(int from, int to, double metres) {}
    List<Link> links = new ArrayList<>();
    for (QuadEdge edge : edges) {
      double metres = edge.getLength();
      if (metres < FARTHEST_JOIN_METRES) {
        links.add(new Link((int) edge.orig().getZ(), (int) edge.dest().getZ(), metres));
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

  private static Coordinate centreLeftOf(QuadEdge edge) {
    // In one order from all three sides, so that rounding cannot give a triangle two centres.
    Coordinate[] corners = {
      edge.orig().getCoordinate(), edge.dest().getCoordinate(), edge.lNext().dest().getCoordinate()
    };
    Arrays.sort(corners);
    Coordinate centre = Triangle.circumcentre(corners[0], corners[1], corners[2]);
    return new Coordinate(Points.snap(centre.x), Points.snap(centre.y));
  }

  private int root(int building) {
    int root = building;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  private List<double[]> trace(List<QuadEdge> edges) {
    LineMerger merger = new LineMerger();
    for (QuadEdge edge : edges) {
      boolean inner = !Double.isNaN(edge.lNext().dest().getZ() + edge.sym().lNext().dest().getZ());
      if (inner && root((int) edge.orig().getZ()) != root((int) edge.dest().getZ())) {
        merger.add(
            Plans.FACTORY.createLineString(
                new Coordinate[] {centreLeftOf(edge), centreLeftOf(edge.sym())}));
      }
    }
    List<double[]> streets = new ArrayList<>();
    for (Object line : merger.getMergedLineStrings()) {
      for (double[] xy : Polylines.of((LineString) line)) {
        streets.add(Polylines.simplify(xy, STREET_METRES / 2, new boolean[xy.length / 2]));
      }
    }
    return streets;
  }
}
