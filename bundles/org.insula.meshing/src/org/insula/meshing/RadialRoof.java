package org.insula.meshing;

import java.util.Optional;
import org.insula.core.shape.Roof;

/** A roof that is its outline shrunk ring by ring to one point: a pyramid, a dome or an onion. */
record RadialRoof(Outline outline, double centreX, double centreY) {
  // Pairs of a ring's size and its height, both from 0 to 1.
  private static final double[] PYRAMID = {1, 0, 0, 1};
  private static final double[] DOME = {
    1, 0, 0.951, 0.309, 0.809, 0.588, 0.588, 0.809, 0.309, 0.951, 0, 1
  };
  private static final double[] ONION = {
    1, 0, 1.16, 0.12, 1.2, 0.26, 1.06, 0.42, 0.68, 0.57, 0.3, 0.7, 0.1, 0.84, 0, 1
  };

  /** Returns nothing unless the outline's centroid sees all of it. */
  static Optional<RadialRoof> of(Outline outline) {
    double east = 0;
    double north = 0;
    for (int from = 0; from < outline.size(); from++) {
      int to = outline.next()[from];
      double weight =
          outline.distanceInside(from, outline.x(0), outline.y(0)) * outline.edgeLength(from);
      east += weight * (outline.x(from) + outline.x(to) - 2 * outline.x(0));
      north += weight * (outline.y(from) + outline.y(to) - 2 * outline.y(0));
    }
    double x = outline.x(0) + east / (6 * outline.area());
    double y = outline.y(0) + north / (6 * outline.area());
    for (int edge = 0; edge < outline.size(); edge++) {
      if (!(outline.distanceInside(edge, x, y) > 0.01)) {
        return Optional.empty();
      }
    }
    return Optional.of(new RadialRoof(outline, x, y));
  }

  void add(Roof.Form form, RoofCanvas canvas) {
    double[] rings =
        switch (form) {
          case DOME -> DOME;
          case ONION -> ONION;
          default -> PYRAMID;
        };
    canvas.mesh().use(canvas.covering());
    for (int at = 0; at < rings.length - 2; at += 2) {
      for (int from = 0; from < outline.size(); from++) {
        int to = outline.next()[from];
        canvas
            .mesh()
            .fan(
                vertex(from, rings, at, canvas),
                vertex(to, rings, at, canvas),
                vertex(to, rings, at + 2, canvas),
                vertex(from, rings, at + 2, canvas));
      }
    }
  }

  private int vertex(int corner, double[] rings, int at, RoofCanvas canvas) {
    double size = rings[at];
    return canvas.vertex(
        size * outline.x(corner) + (1 - size) * centreX,
        size * outline.y(corner) + (1 - size) * centreY,
        rings[at + 1]);
  }
}
