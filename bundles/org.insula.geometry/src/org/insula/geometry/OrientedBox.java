package org.insula.geometry;

import org.joml.Vector3d;

/**
 * An upright box that is turned about Z, in metres.
 *
 * @param cos with {@code sin}, the direction of its length
 */
public record OrientedBox(
    double x,
    double y,
    double z,
    double cos,
    double sin,
    double halfLength,
    double halfWidth,
    double halfHeight) {
  /** Returns one of the eight corners; bits 0, 1 and 2 choose the end, the side and the top. */
  public Vector3d corner(int corner) {
    double along = (corner & 1) == 0 ? -halfLength : halfLength;
    double across = (corner & 2) == 0 ? -halfWidth : halfWidth;
    return new Vector3d(
        x + along * cos - across * sin,
        y + along * sin + across * cos,
        z + ((corner & 4) == 0 ? -halfHeight : halfHeight));
  }

  /** Returns how far the box reaches from its middle along a unit direction. */
  public double reach(double dx, double dy, double dz) {
    return halfLength * Math.abs(dx * cos + dy * sin)
        + halfWidth * Math.abs(dy * cos - dx * sin)
        + halfHeight * Math.abs(dz);
  }

  /** Returns how far a point lies beyond the farthest side, which is negative inside. */
  public double beyond(double px, double py, double pz) {
    double along = Math.abs((px - x) * cos + (py - y) * sin) - halfLength;
    double across = Math.abs((py - y) * cos - (px - x) * sin) - halfWidth;
    return Math.max(Math.max(along, across), Math.abs(pz - z) - halfHeight);
  }
}
