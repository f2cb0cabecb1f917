package org.insula.meshing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.insula.core.shape.Roof;

/**
 * A roof that rises from every edge alike, so its ridges follow the wings and go round courtyards.
 */
final class SkeletonRoof {
  /** The skeleton's cost grows with the cube of the corners. */
  private static final int MOST_CORNERS = 500;

  private static final double[] JOIN_METRES = {0.03, 0.003, 0.0003, 0};

  // Cross-sections, as pairs of the distance from the eaves and the height, both from 0 to 1.
  private static final double[] STRAIGHT = {0, 0, 1, 1};
  private static final double[] MANSARD = {0, 0, 0.27, 0.72, 1, 1};
  private static final double[] DOME = {0, 0, 0.076, 0.383, 0.293, 0.707, 0.617, 0.924, 1, 1};
  private static final double[] ONION = {0, 0, 0.05, 0.3, 0.35, 0.55, 0.85, 0.75, 1, 1};

  private final Outline outline;
  private final List<double[]> faces;
  private final List<List<double[]>> pieces = new ArrayList<>();
  private double farthest;

  private SkeletonRoof(Outline outline, List<double[]> faces) {
    this.outline = outline;
    this.faces = faces;
    for (double[] face : faces) {
      pieces.add(Pieces.of(face, face.length / 3));
      for (int at = 2; at < face.length; at += 3) {
        farthest = Math.max(farthest, face[at]);
      }
    }
  }

  /** Returns nothing for an outline that is too intricate, or that crosses or touches itself. */
  static Optional<SkeletonRoof> of(Outline outline) {
    for (int attempt = 0;
        attempt < JOIN_METRES.length && outline.size() <= MOST_CORNERS;
        attempt++) {
      Optional<SkeletonRoof> roof =
          StraightSkeleton.faces(outline, JOIN_METRES[attempt], attempt)
              .map(faces -> new SkeletonRoof(outline, faces))
              .filter(SkeletonRoof::isSound);
      if (roof.isPresent()) {
        return roof;
      }
    }
    return Optional.empty();
  }

  void add(Roof.Form form, RoofCanvas canvas) {
    double[] section =
        switch (form) {
          case MANSARD -> MANSARD;
          case DOME -> DOME;
          case ONION -> ONION;
          default -> STRAIGHT;
        };
    for (int edge = 0; edge < faces.size(); edge++) {
      if (form == Roof.Form.GABLED && isEndOfWing(edge)) {
        addGable(faces.get(edge), canvas);
      } else {
        pieces.get(edge).forEach(piece -> addBands(piece, section, canvas));
      }
    }
  }

  /** The faces must tile the outline, and each must rise evenly from its edge. */
  private boolean isSound() {
    double area = 0;
    for (int edge = 0; edge < faces.size(); edge++) {
      double[] face = faces.get(edge);
      for (double[] piece : pieces.get(edge)) {
        area += Pieces.area(piece);
      }
      for (int at = 0; at < face.length; at += 3) {
        if (Math.abs(outline.distanceInside(edge, face[at], face[at + 1]) - face[at + 2]) > 0.1) {
          return false;
        }
      }
    }
    return farthest > 0 && Math.abs(area - outline.area()) < 1e-9 * area;
  }

  private void addBands(double[] piece, double[] section, RoofCanvas canvas) {
    for (int at = 0; at < section.length - 2; at += 2) {
      double near = section[at] * farthest;
      double far = section[at + 2] * farthest;
      double low = section[at + 1];
      double climb = (section[at + 3] - low) / (far - near);
      double[] band = Pieces.keep(Pieces.keep(piece, (x, y, z) -> z - near), (x, y, z) -> far - z);
      canvas.cover(band, (x, y, z) -> low + climb * (z - near));
    }
  }

  /** A wing ends in a triangle that is about twice as wide as deep. */
  private boolean isEndOfWing(int edge) {
    double[] face = faces.get(edge);
    double length = outline.edgeLength(edge);
    return face.length == 9
        && face[8] > 0.4 * length
        && face[8] < 0.62 * length
        && face[8] > 0.3 * farthest;
  }

  /** Runs the ridge on to the middle of the edge. */
  private void addGable(double[] hip, RoofCanvas canvas) {
    double x = (hip[0] + hip[3]) / 2;
    double y = (hip[1] + hip[4]) / 2;
    double[] left = {hip[0], hip[1], 0, x, y, hip[8], hip[6], hip[7], hip[8]};
    double[] right = {hip[3], hip[4], 0, hip[6], hip[7], hip[8], x, y, hip[8]};
    addBands(left, STRAIGHT, canvas);
    addBands(right, STRAIGHT, canvas);
    canvas.wall(
        canvas.vertex(hip[0], hip[1], 0),
        canvas.vertex(hip[3], hip[4], 0),
        canvas.vertex(x, y, hip[8] / farthest));
  }
}
