package org.insula.visibility;

import org.insula.geometry.Box;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Bounds how much a picture of a box can lack when it is seen from another eye. */
final class Parallax {
  private Parallax() {}

  /**
   * Returns an angle in radians. No two points of the box that are in line with the first eye are
   * farther apart than that for the second. So nothing that the picture hides comes out by more.
   */
  static double radians(Box box, Vector3dc first, Vector3dc second) {
    double nearest = box.distanceTo(first);
    double nearestNow = box.distanceTo(second);
    if (nearest == 0 || nearestNow == 0) {
      return Double.POSITIVE_INFINITY;
    }
    Vector3d step = new Vector3d(second).sub(first);
    Vector3d corner = new Vector3d();
    double farthest = 0;
    double across = 0;
    for (int i = 0; i < 8; i++) {
      farthest = Math.max(farthest, corner(box, i, first, corner).length());
      across = Math.max(across, corner.cross(step).length() / nearest);
    }
    // The least ratio of two distances along one ray. A flat box seen from above has a high one.
    double ratio = nearest / farthest;
    for (int axis = 0; axis < 3; axis++) {
      double gap = Math.max(box.min(axis) - first.get(axis), first.get(axis) - box.max(axis));
      if (gap > 0) {
        ratio = Math.max(ratio, gap / (gap + box.max(axis) - box.min(axis)));
      }
    }
    double closing = 1 + step.length() / nearestNow;
    double sine = Math.min(across, step.length()) * (1 - ratio) / nearest * closing * closing;
    // The sine tells the angle only while that is acute, as it is from outside the box's sphere.
    return sine < 1 && second.distance(box.centreX(), box.centreY(), box.centreZ()) > box.radius()
        ? Math.asin(sine)
        : Double.POSITIVE_INFINITY;
  }

  /** Sets a vector to the way from an eye to one of a box's eight corners, and returns it. */
  static Vector3d corner(Box box, int corner, Vector3dc eye, Vector3d way) {
    return box.corner(corner, way).sub(eye);
  }
}
