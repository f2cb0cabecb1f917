package org.insula.lod.reduce;

import java.util.List;
import org.insula.geometry.Triangulator;
import org.insula.meshing.MeshBuilder;
import org.locationtech.jts.geom.Envelope;

/**
 * A polygon on flat arrays, with its inside to the left of every edge.
 *
 * @param ringEnds for each ring, the corner after its last; the first ring is the outline
 */
record Plan(double[] xy, int[] ringEnds) {
  static Plan ring(double... xy) {
    return new Plan(xy, new int[] {xy.length / 2});
  }

  /** Joins an outline and its holes. */
  static Plan of(List<Plan> rings) {
    double[] xy = new double[rings.stream().mapToInt(ring -> ring.xy.length).sum()];
    int[] ringEnds = new int[rings.size()];
    for (int ring = 0, at = 0; ring < ringEnds.length; ring++) {
      System.arraycopy(rings.get(ring).xy, 0, xy, at, rings.get(ring).xy.length);
      at += rings.get(ring).xy.length;
      ringEnds[ring] = at / 2;
    }
    return new Plan(xy, ringEnds);
  }

  /** Returns the ring through some of the corners. */
  Plan pick(int[] corners) {
    double[] picked = new double[2 * corners.length];
    for (int i = 0; i < corners.length; i++) {
      picked[2 * i] = x(corners[i]);
      picked[2 * i + 1] = y(corners[i]);
    }
    return ring(picked);
  }

  int size() {
    return xy.length / 2;
  }

  double x(int corner) {
    return xy[2 * corner];
  }

  double y(int corner) {
    return xy[2 * corner + 1];
  }

  int first(int ring) {
    return ring == 0 ? 0 : ringEnds[ring - 1];
  }

  /** Returns for each corner the one that follows it in its ring. */
  int[] successors() {
    int[] next = new int[size()];
    for (int ring = 0; ring < ringEnds.length; ring++) {
      for (int to = first(ring), from = ringEnds[ring] - 1; to < ringEnds[ring]; from = to++) {
        next[from] = to;
      }
    }
    return next;
  }

  /** Returns twice the area of a triangle of corners, which is negative if it turns right. */
  double turn(int a, int b, int c) {
    return (x(b) - x(a)) * (y(c) - y(a)) - (y(b) - y(a)) * (x(c) - x(a));
  }

  double length(int from, int to) {
    return length(x(to) - x(from), y(to) - y(from));
  }

  static double length(double a, double b) {
    return Math.sqrt(a * a + b * b);
  }

  /** Returns the area of a ring, which is negative for a hole. */
  double area(int ring) {
    double sum = 0;
    for (int corner = first(ring) + 2; corner < ringEnds[ring]; corner++) {
      sum += turn(first(ring), corner - 1, corner);
    }
    return sum / 2;
  }

  double area() {
    double sum = 0;
    for (int ring = 0; ring < ringEnds.length; ring++) {
      sum += area(ring);
    }
    return sum;
  }

  /** Returns the mean X or Y of the corners. */
  double middle(int axis) {
    double sum = 0;
    for (int at = axis; at < xy.length; at += 2) {
      sum += xy[at];
    }
    return sum / size();
  }

  /** Returns its width across a vector, times that vector's length. */
  double breadth(double east, double north) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int at = 0; at < xy.length; at += 2) {
      double across = xy[at + 1] * east - xy[at] * north;
      least = across < least ? across : least;
      most = across > most ? across : most;
    }
    return most - least;
  }

  Envelope extent() {
    Envelope extent = new Envelope();
    for (int corner = 0; corner < ringEnds[0]; corner++) {
      extent.expandToInclude(x(corner), y(corner));
    }
    return extent;
  }

  /** Returns the distance from a point to the segment between two corners. */
  double distance(double x, double y, int from, int to) {
    double east = x(to) - x(from);
    double north = y(to) - y(from);
    double along = ((x - x(from)) * east + (y - y(from)) * north) / (east * east + north * north);
    double share = along > 0 ? Math.min(1, along) : 0;
    return length(x - x(from) - share * east, y - y(from) - share * north);
  }

  boolean contains(double x, double y) {
    boolean inside = false;
    for (int ring = 0; ring < ringEnds.length; ring++) {
      for (int to = first(ring), from = ringEnds[ring] - 1; to < ringEnds[ring]; from = to++) {
        inside ^=
            y(from) > y != y(to) > y
                && x < x(from) + (x(to) - x(from)) * (y - y(from)) / (y(to) - y(from));
      }
    }
    return inside;
  }

  /** Adds it as a level sheet. */
  void fill(double z, boolean upward, MeshBuilder mesh) {
    mesh.sheet(Triangulator.of(xy, 2, ringEnds), 2, z, upward);
  }
}
