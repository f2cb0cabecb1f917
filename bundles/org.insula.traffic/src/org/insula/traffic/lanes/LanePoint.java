package org.insula.traffic.lanes;

/**
 * A point that is set in place. Its height is {@code ownZ} plus a share of the ground's, so that a
 * lane lies on the terrain at its own place and not at its street's middle.
 */
public final class LanePoint {
  public double x;
  public double y;
  public double ownZ;
  public double groundShare;

  /** The unit direction of travel, in plan. */
  public double aheadX;

  public double aheadY;

  void addHeight(double z, double weight) {
    if (Double.isNaN(z)) {
      groundShare += weight;
    } else {
      ownZ += weight * z;
    }
  }

  void addHeight(LanePoint other, double weight) {
    ownZ += weight * other.ownZ;
    groundShare += weight * other.groundShare;
  }
}
