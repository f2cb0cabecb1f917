package org.insula.urban.layout;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.insula.core.Feature;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Heights;
import org.insula.core.shape.Roof;
import org.insula.core.shape.Spot;
import org.insula.terrain.HeightField;

/**
 * Stands objects on terrain. A building is measured from the lowest ground under it, so no corner
 * has a gap. Where the slope would then bury its upper side, it is raised on a footing.
 */
public final class Seating {
  /** How much of a guessed wall stays clear of the ground: the guess was made for level land. */
  private static final double CLEAR_SHARE_OF_GUESS = 2.0 / 3;

  private Seating() {}

  /** Returns the feature standing on the field, wherever it stood before. */
  public static Feature seat(Feature feature, HeightField field) {
    if (!Standing.followsGround(feature)) {
      return feature;
    }
    List<Extrusion> solids = new ArrayList<>();
    DoubleSummaryStatistics under = new DoubleSummaryStatistics();
    collect(feature, field, solids, under);
    double tallest = solids.stream().mapToDouble(solid -> solid.heights().height()).max().orElse(0);
    double base = Double.NEGATIVE_INFINITY;
    for (Extrusion solid : solids) {
      DoubleSummaryStatistics ground = Samples.range(field, Polylines.of(solid.footprint()));
      under.combine(ground);
      // Steps and terraces may run into the slope, and must not lift the whole.
      if (tallest > 0 && solid.heights().height() >= tallest / 2) {
        base = Math.max(base, ground.getMax() + clearance(solid) - eaves(solid));
      }
    }
    return under.getCount() == 0
        ? feature
        : Standing.at(feature, under.getMin(), Math.max(0, base - under.getMin()));
  }

  private static void collect(
      Feature feature, HeightField field, List<Extrusion> solids, DoubleSummaryStatistics under) {
    if (feature.shape() instanceof Extrusion solid && solid.heights().onGround()) {
      solids.add(solid);
    } else if (feature.shape() instanceof Spot spot && spot.onGround()) {
      under.accept(field.heightAt(spot.x(), spot.y()));
    }
    feature.parts().forEach(part -> collect(part, field, solids, under));
  }

  private static double eaves(Extrusion solid) {
    double height = solid.heights().height();
    return solid.roof().form() == Roof.Form.FLAT
        ? height
        : Math.max(height / 2, height - Math.max(Heights.STOREY_METRES, solid.roof().height()));
  }

  /** Returns how far the eaves must stand above the highest ground. */
  private static double clearance(Extrusion solid) {
    double share = CLEAR_SHARE_OF_GUESS * eaves(solid);
    return solid.heights().guessed() ? share : Math.min(Heights.STOREY_METRES, share);
  }
}
