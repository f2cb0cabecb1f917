package org.insula.lod.reduce;

import java.util.Arrays;
import org.insula.meshing.Mesh;
import org.joml.Vector3d;

/**
 * Distances to a mesh's surface, through a tree of boxes. {@link #from} gives a true upper bound,
 * not a sample: the distance to one triangle is convex, so over another it is greatest at a corner.
 * Where that is too loose, the other is cut in two. One thread at a time may use it.
 */
final class MeshDistance {
  private static final int LEAF = 4;

  /** More cuts along edges give slivers, so after these a triangle is halved. */
  private static final int MOST_EDGE_CUTS = 3;

  private static final double LEAST_CUT_SHARE = 0.1;

  /** Large pieces use the slack more fully than halved ones, so they get less of it. */
  private static final double SLACK_SHARE = 0.9;

  private final FlatTriangles triangles;
  private final int[] order;
  private final double[] boxes; // six for each node; the children of n are 2n + 1 and 2n + 2
  private int nearest;
  private double nearestSquare;
  private double proven;
  private double slack;
  private double bound;

  MeshDistance(Mesh mesh) {
    triangles = new FlatTriangles(mesh);
    order = new int[mesh.triangleCount()];
    Arrays.setAll(order, triangle -> triangle);
    boxes = new double[6 * 4 * (order.length / LEAF + 1)];
    build(0, 0, order.length);
  }

  /** Returns the distance between two surfaces, both ways. */
  static double between(Mesh a, Mesh b, double slackMetres) {
    double there = new MeshDistance(a).from(b, slackMetres);
    return new MeshDistance(b).from(a, slackMetres, there);
  }

  /** Returns the number of the triangle that is nearest to a point. */
  int nearest(double x, double y, double z) {
    nearestSquare = triangles.squareTo(nearest, x, y, z);
    search(0, 0, order.length, x, y, z);
    return nearest;
  }

  /** Bounds how far any point of a mesh is from this one, too high by no more than the slack. */
  double from(Mesh mesh, double slackMetres) {
    return from(mesh, slackMetres, 0);
  }

  /** What lies within the least answer needs no closer look. */
  private double from(Mesh mesh, double slackMetres, double leastMetres) {
    if (order.length == 0) {
      return mesh.triangleCount() == 0 ? leastMetres : Double.POSITIVE_INFINITY;
    }
    proven = 0;
    bound = leastMetres;
    slack = SLACK_SHARE * Math.max(slackMetres, mesh.bounds().radius() / 500);
    // A first look at all triangles spares most of them the cutting.
    int[] nearests = new int[mesh.triangleCount()];
    for (int at = 0; at < nearests.length; at++) {
      nearests[at] = probe(mesh.corner(3 * at), mesh.corner(3 * at + 1), mesh.corner(3 * at + 2));
    }
    for (int at = 0; at < nearests.length; at++) {
      Vector3d a = mesh.corner(3 * at);
      Vector3d b = mesh.corner(3 * at + 1);
      Vector3d c = mesh.corner(3 * at + 2);
      if (!accepts(reach(nearests[at], a, b, c))) {
        cut(a, b, c, nearests[at], 0);
      }
    }
    return bound;
  }

  /**
   * Returns the triangle nearest to the middle of another, and notes that distance as a true one.
   */
  private int probe(Vector3d a, Vector3d b, Vector3d c) {
    nearest((a.x + b.x + c.x) / 3, (a.y + b.y + c.y) / 3, (a.z + b.z + c.z) / 3);
    proven = Math.max(proven, Math.sqrt(nearestSquare));
    return nearest;
  }

  private boolean accepts(double reach) {
    boolean close = reach <= proven + slack;
    if (close && reach > bound) {
      bound = reach;
    }
    return close || reach <= bound;
  }

  private void cover(Vector3d a, Vector3d b, Vector3d c, int guess, int cuts) {
    double reach = reach(guess, a, b, c);
    if (!accepts(reach)) {
      nearest = guess;
      int best = probe(a, b, c);
      if (!accepts(best == guess ? reach : reach(best, a, b, c))) {
        cut(a, b, c, best, cuts);
      }
    }
  }

  /**
   * Cuts a triangle where it leaves the nearest one on the way to its farthest corner. Halving
   * alone would have to trace that edge in many small pieces.
   */
  private void cut(Vector3d a, Vector3d b, Vector3d c, int best, int cuts) {
    Vector3d[] corners = {a, b, c, a, b};
    double toA = triangles.squareTo(best, a);
    double toB = triangles.squareTo(best, b);
    double toC = triangles.squareTo(best, c);
    int far = toA >= toB && toA >= toC ? 0 : toB >= toC ? 1 : 2;
    for (int side = 1; side < 3 && cuts < MOST_EDGE_CUTS; side++) {
      Vector3d from = corners[far + side];
      double share = triangles.exit(best, from, corners[far], slack / 8);
      if (share > LEAST_CUT_SHARE && share < 1 - LEAST_CUT_SHARE) {
        coverBoth(from, corners[far], corners[far + 3 - side], share, best, cuts + 1);
        return;
      }
    }
    double ab = a.distanceSquared(b);
    double bc = b.distanceSquared(c);
    double ca = c.distanceSquared(a);
    int longest = ab >= bc && ab >= ca ? 0 : bc >= ca ? 1 : 2;
    if (corners[longest].distanceSquared(corners[longest + 1]) > slack * slack) {
      coverBoth(corners[longest], corners[longest + 1], corners[longest + 2], 0.5, best, cuts + 1);
    } else {
      bound = Math.max(bound, reach(best, a, b, c));
    }
  }

  private void coverBoth(
      Vector3d from, Vector3d to, Vector3d apex, double share, int guess, int cuts) {
    Vector3d between = new Vector3d(from).lerp(to, share);
    cover(between, to, apex, guess, cuts);
    cover(from, between, apex, guess, cuts);
  }

  private double reach(int triangle, Vector3d a, Vector3d b, Vector3d c) {
    return Math.sqrt(
        Math.max(
            triangles.squareTo(triangle, a),
            Math.max(triangles.squareTo(triangle, b), triangles.squareTo(triangle, c))));
  }

  private void search(int node, int first, int end, double x, double y, double z) {
    if (end - first <= LEAF) {
      for (int i = first; i < end; i++) {
        if (triangles.squareToPlane(order[i], x, y, z) < nearestSquare) {
          double square = triangles.squareTo(order[i], x, y, z);
          if (square < nearestSquare) {
            nearestSquare = square;
            nearest = order[i];
          }
        }
      }
      return;
    }
    int middle = (first + end) >>> 1;
    double low = squareToBox(2 * node + 1, x, y, z);
    double high = squareToBox(2 * node + 2, x, y, z);
    for (int i = 0, side = low <= high ? 0 : 1; i < 2; i++, side ^= 1) {
      if ((side == 0 ? low : high) < nearestSquare) {
        search(2 * node + 1 + side, side == 0 ? first : middle, side == 0 ? middle : end, x, y, z);
      }
    }
  }

  private double squareToBox(int node, double x, double y, double z) {
    return Vector3d.lengthSquared(
        outside(6 * node, x), outside(6 * node + 1, y), outside(6 * node + 2, z));
  }

  /** It has no branch, since none could be foreseen. */
  private double outside(int at, double value) {
    double below = boxes[at] - value;
    double above = value - boxes[at + 3];
    return (below + Math.abs(below) + (above + Math.abs(above))) / 2;
  }

  private void build(int node, int first, int end) {
    int box = 6 * node;
    int widest = 0;
    for (int axis = 0; axis < 3; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int i = first; i < end; i++) {
        for (int corner = 0; corner < 3; corner++) {
          double value = triangles.at(order[i], corner, axis);
          least = value < least ? value : least;
          most = value > most ? value : most;
        }
      }
      boxes[box + axis] = least;
      boxes[box + 3 + axis] = most;
      widest = most - least > boxes[box + 3 + widest] - boxes[box + widest] ? axis : widest;
    }
    if (end - first > LEAF) {
      sort(first, end, widest, boxes[box + widest]);
      build(2 * node + 1, first, (first + end) >>> 1);
      build(2 * node + 2, (first + end) >>> 1, end);
    }
  }

  private void sort(int first, int end, int axis, double least) {
    long[] sorted = new long[end - first];
    for (int i = first; i < end; i++) {
      double along = -3 * least;
      for (int corner = 0; corner < 3; corner++) {
        along += triangles.at(order[i], corner, axis);
      }
      sorted[i - first] = (long) Float.floatToRawIntBits((float) Math.abs(along)) << 32 | order[i];
    }
    Arrays.sort(sorted);
    for (int i = first; i < end; i++) {
      order[i] = (int) sorted[i - first];
    }
  }
}
