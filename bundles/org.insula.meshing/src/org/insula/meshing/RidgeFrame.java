package org.insula.meshing;

import org.insula.core.shape.Roof;

/**
 * The rectangle around an outline that a roof is laid out in.
 *
 * @param east with {@code north}, the unit vector that the main face looks toward; the ridge
 *     crosses it
 */
record RidgeFrame(
    double centreX,
    double centreY,
    double east,
    double north,
    double halfLength,
    double halfWidth) {
  private static final int MOST_EDGES_TRIED = 200;

  /**
   * A direction is often only a point of the compass, so one within 12° of a wall's means that
   * wall.
   */
  private static final double SNAP_COSINE = Math.cos(Math.toRadians(12));

  static RidgeFrame of(Outline outline, Roof roof) {
    RidgeFrame tightest = facing(outline, 0, 1);
    for (int edge = 0; edge < outline.size(); edge += 1 + outline.size() / MOST_EDGES_TRIED) {
      int to = outline.next()[edge];
      double length = outline.edgeLength(edge);
      RidgeFrame frame =
          facing(
              outline,
              (outline.y(to) - outline.y(edge)) / length,
              (outline.x(edge) - outline.x(to)) / length);
      // Ties go to the earlier edge, whatever the rounding.
      tightest = edge == 0 || frame.area() < tightest.area() * (1 - 1e-9) ? frame : tightest;
    }
    if (Double.isFinite(roof.directionDegrees())) {
      return tightest.turnedTo(Math.toRadians(roof.directionDegrees()), outline);
    }
    return tightest.halfLength * (1 + 1e-9) < tightest.halfWidth == roof.across()
        ? tightest
        : tightest.quarterTurn();
  }

  double area() {
    return 4 * halfLength * halfWidth;
  }

  /** Runs from -1 at the back eaves through 0 at the ridge to 1 at the front eaves. */
  double across(double x, double y) {
    return ((x - centreX) * east + (y - centreY) * north) / halfWidth;
  }

  /**
   * Returns the metres from the nearer end of the rectangle, for a point on the given side of its
   * middle.
   */
  double fromEnd(int side, double x, double y) {
    return halfLength - side * ((x - centreX) * north - (y - centreY) * east);
  }

  private RidgeFrame quarterTurn() {
    return new RidgeFrame(centreX, centreY, north, -east, halfWidth, halfLength);
  }

  private RidgeFrame turnedTo(double bearingRadians, Outline outline) {
    double wantedEast = Math.sin(bearingRadians);
    double wantedNorth = Math.cos(bearingRadians);
    RidgeFrame frame = this;
    for (int turn = 0; turn < 4; turn++, frame = frame.quarterTurn()) {
      if (frame.east * wantedEast + frame.north * wantedNorth > SNAP_COSINE) {
        return frame;
      }
    }
    return facing(outline, wantedEast, wantedNorth);
  }

  private static RidgeFrame facing(Outline outline, double east, double north) {
    double leastAlong = 0;
    double mostAlong = 0;
    double leastAcross = 0;
    double mostAcross = 0;
    for (int corner = 1; corner < outline.size(); corner++) {
      double x = outline.x(corner) - outline.x(0);
      double y = outline.y(corner) - outline.y(0);
      leastAlong = Math.min(leastAlong, x * north - y * east);
      mostAlong = Math.max(mostAlong, x * north - y * east);
      leastAcross = Math.min(leastAcross, x * east + y * north);
      mostAcross = Math.max(mostAcross, x * east + y * north);
    }
    double along = (leastAlong + mostAlong) / 2;
    double across = (leastAcross + mostAcross) / 2;
    return new RidgeFrame(
        outline.x(0) + along * north + across * east,
        outline.y(0) - along * east + across * north,
        east,
        north,
        mostAlong - along,
        mostAcross - across);
  }
}
