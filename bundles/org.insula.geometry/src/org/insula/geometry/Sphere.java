package org.insula.geometry;

import org.joml.Vector3d;

/** A ball, in metres. */
public record Sphere(double x, double y, double z, double radius) {

  /** Returns how far the far side of this sphere is from a point. */
  public double reachFrom(double fromX, double fromY, double fromZ) {
    return Vector3d.distance(x, y, z, fromX, fromY, fromZ) + radius;
  }
}
