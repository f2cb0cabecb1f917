package org.insula.meshing;

import java.util.Arrays;
import java.util.BitSet;
import org.insula.core.shape.Surfaces;
import org.insula.geometry.IntList;
import org.joml.Vector3d;

/**
 * Finds the outside of a geometry's faces. Two faces that are alone on an edge must run along it in
 * opposite directions, which sorts the faces into consistent sheets. A sheet that encloses a volume
 * is turned so that the volume is positive, or negative for a solid's cavity. Any other has no
 * outside.
 */
final class Orientation {
  private static final double VOLUME_TOLERANCE = 0.002;

  private final Surfaces surfaces;
  private final int[] cornerEdge; // the edge that starts here, or -1
  private final int[] uses;
  private final int[] balance; // uses in one direction, less those in the other
  private final int[] faceSum; // with two uses, taking one face away leaves the other
  private final BitSet visited = new BitSet();
  private final BitSet reversed = new BitSet();
  private final BitSet unknown = new BitSet();
  private final BitSet cavities = new BitSet();
  private final IntList sealed = new IntList();

  Orientation(Surfaces surfaces, boolean mirrored) {
    this.surfaces = surfaces;
    int corners = surfaces.xyz().length / 3;
    cornerEdge = new int[corners];
    uses = new int[corners];
    balance = new int[corners];
    faceSum = new int[corners];
    findEdges();
    findCavities();
    reversed.set(0, surfaces.faceCount(), mirrored);
    for (int face = 0; face < surfaces.faceCount(); face++) {
      if (!visited.get(face)) {
        orientSheet(face, mirrored);
      }
    }
    Vector3d volumes = volumes(sealed);
    if (agree(volumes) && volumes.x < 0) {
      reverse(sealed);
    }
  }

  boolean isReversed(int face) {
    return reversed.get(face);
  }

  boolean isUnknown(int face) {
    return unknown.get(face);
  }

  private void findEdges() {
    double[] xyz = surfaces.xyz();
    TripleIndex points = new TripleIndex();
    int[] point = new int[cornerEdge.length];
    Arrays.setAll(
        point,
        i ->
            points.numberOfPoint(
                xyz[3 * i] - xyz[0], xyz[3 * i + 1] - xyz[1], xyz[3 * i + 2] - xyz[2]));
    TripleIndex edges = new TripleIndex();
    for (int face = 0; face < surfaces.faceCount(); face++) {
      for (int ring = surfaces.firstRing(face); ring < surfaces.faceEnds()[face]; ring++) {
        int end = surfaces.ringEnds()[ring];
        boolean backward = ring > surfaces.firstRing(face) && windsAsOutline(ring, face);
        for (int to = surfaces.firstCorner(ring), from = end - 1; to < end; from = to++) {
          cornerEdge[from] = -1;
          if (point[from] != point[to]) {
            int edge =
                edges.numberOf(
                    Math.min(point[from], point[to]), Math.max(point[from], point[to]), 0);
            boolean rising = point[from] < point[to] != backward;
            cornerEdge[from] = edge;
            uses[edge]++;
            balance[edge] += rising ? 1 : -1;
            faceSum[edge] += face;
          }
        }
      }
    }
  }

  private void findCavities() {
    int shell = 0;
    for (int solidEnd : surfaces.solidEnds()) {
      if (solidEnd > shell + 1) {
        cavities.set(surfaces.shellEnds()[shell], surfaces.shellEnds()[solidEnd - 1]);
      }
      shell = solidEnd;
    }
  }

  private void orientSheet(int seed, boolean mirrored) {
    IntList sheet = new IntList();
    sheet.add(seed);
    visited.set(seed);
    boolean twisted = false;
    boolean balanced = true;
    for (int i = 0; i < sheet.size(); i++) {
      int face = sheet.get(i);
      int end = surfaces.firstCorner(surfaces.faceEnds()[face]);
      for (int corner = surfaces.firstCorner(surfaces.firstRing(face)); corner < end; corner++) {
        int edge = cornerEdge[corner];
        balanced &= edge < 0 || balance[edge] == 0;
        if (edge >= 0 && uses[edge] == 2) {
          twisted |= !join(faceSum[edge] - face, reversed.get(face) != (balance[edge] != 0), sheet);
        }
      }
    }
    Vector3d volumes = volumes(sheet);
    if (!twisted && agree(volumes)) {
      if (volumes.x < 0 != cavities.get(seed)) {
        reverse(sheet);
      }
      return;
    }
    for (int i = 0; i < sheet.size(); i++) {
      reversed.set(sheet.get(i), mirrored);
      if (balanced) {
        // Every edge is met from the other side: by a shared wall, or by a back face.
        sealed.add(sheet.get(i));
      } else {
        unknown.set(sheet.get(i));
      }
    }
  }

  /** Adds a neighbour to the sheet, and tells whether it can lie the way that it must. */
  private boolean join(int face, boolean reverse, IntList sheet) {
    if (!visited.get(face)) {
      visited.set(face);
      reversed.set(face, reverse);
      sheet.add(face);
    }
    return reversed.get(face) == reverse;
  }

  private void reverse(IntList faces) {
    for (int i = 0; i < faces.size(); i++) {
      reversed.flip(faces.get(i));
    }
  }

  /**
   * Closed faces give the same volume along each axis, even where a corner of one lies on an edge
   * of another.
   */
  private static boolean agree(Vector3d volumes) {
    return Math.abs(volumes.x - volumes.y) + Math.abs(volumes.y - volumes.z)
        < VOLUME_TOLERANCE * Math.abs(volumes.x);
  }

  /**
   * Measures the volume along each axis by the divergence theorem; 0 if the faces plainly leave a
   * gap.
   */
  private Vector3d volumes(IntList faces) {
    Vector3d volumes = new Vector3d();
    Vector3d gap = new Vector3d();
    double area = 0;
    for (int i = 0; i < faces.size(); i++) {
      int face = faces.get(i);
      for (int ring = surfaces.firstRing(face); ring < surfaces.faceEnds()[face]; ring++) {
        boolean backward = ring > surfaces.firstRing(face) && windsAsOutline(ring, face);
        Vector3d moment = new Vector3d();
        Vector3d normal = measure(ring, moment);
        double sign = backward == reversed.get(face) ? 1 : -1;
        volumes.fma(sign, moment);
        gap.fma(sign, normal);
        area += normal.length();
      }
    }
    // A front and a back face cancel, and leave only rounding.
    boolean flat = Math.abs(volumes.x) < 1e-7 * area * Math.sqrt(area);
    return flat || gap.length() > 1e-4 * area ? volumes.zero() : volumes;
  }

  private boolean windsAsOutline(int ring, int face) {
    return measure(ring, new Vector3d()).dot(measure(surfaces.firstRing(face), new Vector3d())) > 0;
  }

  /**
   * Returns a ring's area vector, and adds to {@code moment} the volume under it along each axis.
   */
  private Vector3d measure(int ring, Vector3d moment) {
    Vector3d sum = new Vector3d();
    int first = surfaces.firstCorner(ring);
    for (int corner = first + 2; corner < surfaces.ringEnds()[ring]; corner++) {
      Vector3d a = point(first);
      Vector3d b = point(corner - 1).sub(a);
      Vector3d c = point(corner).sub(a);
      a.fma(1.0 / 3, b).fma(1.0 / 3, c);
      b.cross(c).mul(0.5);
      sum.add(b);
      moment.fma(a, b);
    }
    return sum;
  }

  private Vector3d point(int corner) {
    double[] xyz = surfaces.xyz();
    return new Vector3d(
        xyz[3 * corner] - xyz[0], xyz[3 * corner + 1] - xyz[1], xyz[3 * corner + 2] - xyz[2]);
  }
}
