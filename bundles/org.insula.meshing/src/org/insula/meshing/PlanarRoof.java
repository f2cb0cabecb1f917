package org.insula.meshing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.insula.core.shape.Roof;
import org.insula.geometry.IntList;
import org.insula.meshing.Pieces.Slope;

/**
 * A roof that is the lowest of a few planes, cut off at the outline. Walls rise to meet it, so it
 * fits any outline.
 */
final class PlanarRoof {
  // Cross-sections, as pairs of the distance from the ridge and the height, both from 0 to 1.
  private static final double[] STRAIGHT = {0, 1, 1, 0};
  private static final double[] GAMBREL = {0, 1, 0.62, 0.68, 1, 0};
  private static final double[] ROUND = {0, 1, 0.383, 0.924, 0.707, 0.707, 0.924, 0.383, 1, 0};
  private static final double HALF_HIP_SHARE = 0.55;

  private final List<Slope> planes = new ArrayList<>();
  private final RidgeFrame frame;

  /** A form that has no planes of its own gets hips. */
  PlanarRoof(Roof.Form form, RidgeFrame frame) {
    this.frame = frame;
    switch (form) {
      case SKILLION -> planes.add((x, y, z) -> (1 - frame.across(x, y)) / 2);
      case GABLED -> addSides(STRAIGHT);
      case GAMBREL -> addSides(GAMBREL);
      case ROUND -> addSides(ROUND);
      default -> {
        addSides(STRAIGHT);
        addHips(form == Roof.Form.HALF_HIPPED ? HALF_HIP_SHARE : 0);
      }
    }
  }

  void add(Outline outline, RoofCanvas canvas) {
    for (double[] piece : Pieces.of(outline.xyz(), outline.ringEnds())) {
      planes.forEach(plane -> canvas.cover(whereLowest(plane, piece), plane));
    }
    for (int edge = 0; edge < outline.size(); edge++) {
      addGable(outline, edge, canvas);
    }
  }

  private void addSides(double[] section) {
    for (int at = 2; at < section.length; at += 2) {
      double distance = section[at];
      double height = section[at + 1];
      double fall = (section[at - 1] - height) / (distance - section[at - 2]);
      planes.add((x, y, z) -> height + fall * (distance - frame.across(x, y)));
      planes.add((x, y, z) -> height + fall * (distance + frame.across(x, y)));
    }
  }

  private void addHips(double startShare) {
    double run = Math.min(frame.halfWidth(), frame.halfLength());
    planes.add((x, y, z) -> startShare + frame.fromEnd(1, x, y) / run);
    planes.add((x, y, z) -> startShare + frame.fromEnd(-1, x, y) / run);
  }

  private double[] whereLowest(Slope plane, double[] piece) {
    double[] rest = piece;
    for (Slope other : planes) {
      if (other != plane) {
        rest = Pieces.keep(rest, (x, y, z) -> other.at(x, y, z) - plane.at(x, y, z));
      }
    }
    return rest;
  }

  private void addGable(Outline outline, int from, RoofCanvas canvas) {
    int to = outline.next()[from];
    // The third number runs along the edge, to order the points where the planes meet over it.
    double[] edge = {outline.x(to), outline.y(to), 0, outline.x(from), outline.y(from), 1};
    List<double[]> tops = new ArrayList<>();
    for (Slope plane : planes) {
      double[] span = whereLowest(plane, edge);
      for (int at = 0; at < span.length; at += 3) {
        tops.add(
            new double[] {
              span[at], span[at + 1], plane.at(span[at], span[at + 1], 0), span[at + 2]
            });
      }
    }
    tops.sort(Comparator.comparingDouble(top -> top[3]));
    IntList corners = new IntList();
    corners.add(canvas.vertex(outline.x(from), outline.y(from), 0));
    corners.add(canvas.vertex(outline.x(to), outline.y(to), 0));
    tops.forEach(top -> corners.add(canvas.vertex(top[0], top[1], top[2])));
    canvas.wall(corners.toArray());
  }
}
