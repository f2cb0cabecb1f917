package org.insula.lod.reduce;

import org.insula.meshing.Mesh;
import org.joml.Vector3d;

/**
 * The triangles of a mesh, prepared for very many questions of distance. The cases are those of
 * Ericson's Real-Time Collision Detection, as in JOML, which would work out each triangle's edges
 * anew every time.
 */
final class FlatTriangles {
  private static final int STRIDE = 15;
  private static final int TO_B = 3;
  private static final int TO_C = 6;
  private static final int PRODUCTS = 9; // ab.ab, ab.ac and ac.ac
  private static final int NORMAL = 12; // of length 1, or 0

  private final double[] values;

  FlatTriangles(Mesh mesh) {
    values = new double[STRIDE * mesh.triangleCount()];
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      int at = STRIDE * triangle;
      Vector3d a = mesh.corner(3 * triangle);
      Vector3d ab = mesh.corner(3 * triangle + 1).sub(a);
      Vector3d ac = mesh.corner(3 * triangle + 2).sub(a);
      put(at, a);
      put(at + TO_B, ab);
      put(at + TO_C, ac);
      put(at + PRODUCTS, new Vector3d(ab.dot(ab), ab.dot(ac), ac.dot(ac)));
      Vector3d normal = ab.cross(ac);
      put(at + NORMAL, normal.lengthSquared() > 1e-18 ? normal.normalize() : normal.zero());
    }
  }

  double at(int triangle, int corner, int axis) {
    int first = STRIDE * triangle + axis;
    return corner == 0 ? values[first] : values[first] + values[first + 3 * corner];
  }

  /** Returns the square of the distance to a triangle's plane, which is a quick lower bound. */
  double squareToPlane(int triangle, double x, double y, double z) {
    int at = STRIDE * triangle;
    double height = dot(at + NORMAL, x - values[at], y - values[at + 1], z - values[at + 2]);
    return height * height;
  }

  double squareTo(int triangle, Vector3d point) {
    return squareTo(triangle, point.x, point.y, point.z);
  }

  /** It always measures to a point of the triangle, so rounding can only make it too high. */
  double squareTo(int triangle, double x, double y, double z) {
    int at = STRIDE * triangle;
    double east = x - values[at];
    double north = y - values[at + 1];
    double up = z - values[at + 2];
    double alongB = dot(at + TO_B, east, north, up);
    double alongC = dot(at + TO_C, east, north, up);
    double bb = values[at + PRODUCTS];
    double bc = values[at + PRODUCTS + 1];
    double cc = values[at + PRODUCTS + 2];
    double whole = bb * cc - bc * bc;
    double b = cc * alongB - bc * alongC;
    double c = bb * alongC - bc * alongB;
    if (b < 0 && (c >= 0 || alongB <= 0) && alongC < cc) {
      b = 0;
      c = share(alongC, cc);
    } else if (c < 0 && (b >= 0 || alongC <= 0) && alongB < bb) {
      b = share(alongB, bb);
      c = 0;
    } else if (b < 0 || c < 0 || b + c >= whole) {
      c = share(alongC - alongB + bb - bc, bb - 2 * bc + cc);
      b = 1 - c;
    } else {
      b /= whole;
      c /= whole;
    }
    return Vector3d.lengthSquared(
        east - b * values[at + TO_B] - c * values[at + TO_C],
        north - b * values[at + TO_B + 1] - c * values[at + TO_C + 1],
        up - b * values[at + TO_B + 2] - c * values[at + TO_C + 2]);
  }

  /**
   * Returns how far along a segment it first lies a margin beyond an edge of a triangle, as seen
   * along the normal; 1 if it never does, and 0 if it does from the start.
   */
  double exit(int triangle, Vector3d from, Vector3d to, double marginMetres) {
    int at = STRIDE * triangle;
    double first = 1;
    for (int corner = 0; corner < 3; corner++) {
      int next = corner == 2 ? 0 : corner + 1;
      double x = at(triangle, corner, 0);
      double y = at(triangle, corner, 1);
      double z = at(triangle, corner, 2);
      Vector3d outward =
          new Vector3d(
                  at(triangle, next, 0) - x, at(triangle, next, 1) - y, at(triangle, next, 2) - z)
              .cross(values[at + NORMAL], values[at + NORMAL + 1], values[at + NORMAL + 2]);
      double limit = marginMetres * outward.length();
      double end = outward.dot(to.x - x, to.y - y, to.z - z) - limit;
      if (end > 0) {
        double start = outward.dot(from.x - x, from.y - y, from.z - z) - limit;
        first = Math.min(first, share(-start, end - start));
      }
    }
    return first;
  }

  private static double share(double part, double whole) {
    return part <= 0 ? 0 : part >= whole ? 1 : part / whole;
  }

  private double dot(int at, double x, double y, double z) {
    return values[at] * x + values[at + 1] * y + values[at + 2] * z;
  }

  private void put(int at, Vector3d vector) {
    values[at] = vector.x;
    values[at + 1] = vector.y;
    values[at + 2] = vector.z;
  }
}
