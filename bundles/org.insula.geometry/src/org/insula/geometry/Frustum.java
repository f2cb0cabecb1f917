package org.insula.geometry;

import org.joml.Vector3dc;

/**
 * The six planes around what a camera sees. It is set in place and its tests allocate nothing.
 *
 * <p>A test takes a mask of the planes to try, and returns those that cut the volume. What lies in
 * that volume need only be tried against these (Assarsson and Möller, "Optimized View Frustum
 * Culling Algorithms for Bounding Boxes").
 */
public final class Frustum {
  public static final int ALL_PLANES = 0b111111;

  /** The result for a volume that lies wholly behind a plane. */
  public static final int OUTSIDE = -1;

  private final double[] planes = new double[24]; // the inward unit normal, then the offset

  private int rejectingPlane;
  private double metresOutside;

  /** Sets a plane by its inward normal, of any length, and its distance along that from a point. */
  public void setPlane(int plane, double x, double y, double z, Vector3dc point, double distance) {
    double length = Math.sqrt(x * x + y * y + z * z);
    planes[4 * plane] = x / length;
    planes[4 * plane + 1] = y / length;
    planes[4 * plane + 2] = z / length;
    planes[4 * plane + 3] = -point.dot(x, y, z) / length - distance;
  }

  /** Tests the sphere whose centre and radius start at {@code at}. */
  public int testSphere(double[] spheres, int at, int mask) {
    int cutting = 0;
    for (int left = mask; left != 0; left &= left - 1) {
      int p = 4 * Integer.numberOfTrailingZeros(left);
      double distance =
          planes[p] * spheres[at]
              + planes[p + 1] * spheres[at + 1]
              + planes[p + 2] * spheres[at + 2]
              + planes[p + 3];
      if (distance < -spheres[at + 3]) {
        return reject(p, distance + spheres[at + 3]);
      }
      if (distance < spheres[at + 3]) {
        cutting |= Integer.lowestOneBit(left);
      }
    }
    return cutting;
  }

  /** Tests the box whose least and greatest corners start at {@code at}. */
  public int testBox(double[] boxes, int at, int mask) {
    int cutting = 0;
    for (int left = mask; left != 0; left &= left - 1) {
      int p = 4 * Integer.numberOfTrailingZeros(left);
      double least = planes[p + 3];
      double greatest = least;
      for (int axis = 0; axis < 3; axis++) {
        double a = planes[p + axis] * boxes[at + axis];
        double b = planes[p + axis] * boxes[at + 3 + axis];
        least += Math.min(a, b);
        greatest += Math.max(a, b);
      }
      if (greatest < 0) {
        return reject(p, greatest);
      }
      if (least < 0) {
        cutting |= Integer.lowestOneBit(left);
      }
    }
    return cutting;
  }

  /** Tells whether all of a box lies behind one of the planes. */
  public boolean excludes(Box box) {
    double[] sides = new double[6];
    box.copyTo(sides);
    return testBox(sides, 0, ALL_PLANES) == OUTSIDE;
  }

  public int test(OrientedBox box, int mask) {
    int cutting = 0;
    for (int left = mask; left != 0; left &= left - 1) {
      int p = 4 * Integer.numberOfTrailingZeros(left);
      double distance =
          planes[p] * box.x() + planes[p + 1] * box.y() + planes[p + 2] * box.z() + planes[p + 3];
      double reach = box.reach(planes[p], planes[p + 1], planes[p + 2]);
      if (distance < -reach) {
        return reject(p, distance + reach);
      }
      if (distance < reach) {
        cutting |= Integer.lowestOneBit(left);
      }
    }
    return cutting;
  }

  /** Returns the plane behind which the last volume that was outside lay. */
  public int rejectingPlane() {
    return rejectingPlane;
  }

  /** Returns how far behind that plane it lay. */
  public double metresOutside() {
    return metresOutside;
  }

  private int reject(int at, double distance) {
    rejectingPlane = at / 4;
    metresOutside = -distance;
    return OUTSIDE;
  }
}
