package org.insula.meshing;

import java.util.Optional;
import org.insula.core.shape.Roof;
import org.insula.core.shape.Roof.Form;

/**
 * Chooses how to build a roof that is not flat. Where a way does not suit the outline, the next one
 * takes over.
 */
final class Roofs {
  /** An outline that fills less of its rectangle has wings, and one ridge would cross its yards. */
  private static final double WINGED_BELOW_SHARE = 0.75;

  private Roofs() {}

  /** Returns the roof's height, within the {@code room} from the foot of the walls to the top. */
  static double rise(Outline outline, Roof roof, double room) {
    if (roof.form() == Form.FLAT || !(outline.area() > 1e-4)) {
      return 0;
    }
    if (roof.height() > 0) {
      return Math.min(roof.height(), room);
    }
    double perimeter = 0;
    for (int edge = 0; edge < outline.size(); edge++) {
      perimeter += outline.edgeLength(edge);
    }
    double halfWidth = 2 * outline.area() / perimeter;
    return switch (roof.form()) {
      case DOME -> Math.min(halfWidth, 0.8 * room);
      case ONION -> Math.min(2.2 * halfWidth, 0.8 * room);
      case PYRAMIDAL, ROUND -> Math.min(halfWidth, 0.45 * room);
      default -> Math.min(Math.min(0.6 * halfWidth, 5), 0.4 * room);
    };
  }

  static void add(Outline outline, Roof roof, RoofCanvas canvas) {
    Form form = roof.form();
    boolean pointed = form == Form.PYRAMIDAL || form == Form.DOME || form == Form.ONION;
    Optional<RadialRoof> radial = pointed ? RadialRoof.of(outline) : Optional.empty();
    if (radial.isPresent()) {
      radial.get().add(form, canvas);
      return;
    }
    RidgeFrame frame = RidgeFrame.of(outline, roof);
    Optional<SkeletonRoof> skeleton =
        pointed || followsEdges(outline, roof, frame) ? SkeletonRoof.of(outline) : Optional.empty();
    skeleton.ifPresentOrElse(
        found -> found.add(form, canvas), () -> new PlanarRoof(form, frame).add(outline, canvas));
  }

  private static boolean followsEdges(Outline outline, Roof roof, RidgeFrame frame) {
    return switch (roof.form()) {
      case HIPPED, MANSARD -> true;
      case GABLED, HALF_HIPPED ->
          Double.isNaN(roof.directionDegrees())
              && !roof.across()
              && (outline.ringEnds().length > 1
                  || outline.size() > 4 && outline.area() < WINGED_BELOW_SHARE * frame.area());
      default -> false;
    };
  }
}
