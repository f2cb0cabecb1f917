package org.insula.geometry;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A half-line. Its tests return a distance from the origin, or {@link #MISS}.
 *
 * @param direction of length 1
 */
public record Ray(Vector3dc origin, Vector3dc direction) {
  public static final double MISS = Double.POSITIVE_INFINITY;

  public Vector3d at(double distance) {
    return new Vector3d(origin).fma(distance, direction);
  }

  /** Returns where the ray enters a box; 0 if it starts inside. */
  public double enter(Box box) {
    double[] least = {box.minX(), box.minY(), box.minZ()};
    double[] greatest = {box.maxX(), box.maxY(), box.maxZ()};
    double from = 0;
    double to = MISS;
    for (int axis = 0; axis < 3; axis++) {
      double start = origin.get(axis);
      double step = direction.get(axis);
      if (step != 0) {
        double a = (least[axis] - start) / step;
        double b = (greatest[axis] - start) / step;
        from = Math.max(from, Math.min(a, b));
        to = Math.min(to, Math.max(a, b));
      } else if (start < least[axis] || start > greatest[axis]) {
        return MISS;
      }
    }
    // The margin keeps rounding from losing a hit on the edge of a flat box.
    return from <= to + 1e-9 ? from : MISS;
  }
}
