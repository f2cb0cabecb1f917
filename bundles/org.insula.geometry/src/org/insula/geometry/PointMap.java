package org.insula.geometry;

/** Takes points from one frame to another. */
@FunctionalInterface
public interface PointMap {
  /** Replaces the point {x, y, z} by its image, or by NaN where it has none. */
  void apply(double[] point);
}
