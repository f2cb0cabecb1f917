package org.insula.visibility;

import org.insula.geometry.Box;
import org.insula.scene.Bulk;
import org.insula.scene.Page;

/**
 * Guesses what share of a picture its coarse models get wrong. A model's error in pixels does not
 * tell: merging blends colours and flattens roofs, so a dense town of pitched roofs errs several
 * times as much as a scattered one of flat roofs at the same distance.
 */
final class PictureError {
  /** The share of the picture that may be wrong, for each pixel of error that a policy allows. */
  static final double SHARE_PER_PIXEL = 0.0056;

  // Wrong pixels for each that a model is guessed to cover, fitted to audited flights.
  private static final double APART_PER_PIXEL = 0.015;
  private static final double MERGED_IF_FLAT = 0.13;
  private static final double MERGED_IF_PITCHED = 2.1;

  private PictureError() {}

  static double share(DrawList list) {
    Camera camera = list.cullingCamera();
    double apart = 0;
    double merged = 0;
    double roofs = 0;
    double pitched = 0;
    for (int entry = 0; entry < list.size(); entry++) {
      Page.Grade grade = list.page(entry).grade();
      Box box = list.model(entry).bounds();
      Bulk bulk = list.model(entry).bulk();
      if (!grade.merged()) {
        // Merged models have lost their slopes, so the nearer ones speak for them.
        roofs += bulk.fromAbove();
        pitched += bulk.pitched();
      }
      if (grade.level() > 0 && camera.shows(box.centreX(), box.centreY(), box.centreZ())) {
        double covered = covered(box, bulk, camera);
        merged += grade.merged() ? covered : 0;
        apart +=
            grade.merged()
                ? 0
                : covered
                    * grade.errorMetres()
                    * camera.focalPixels()
                    / (1 + camera.distanceTo(box));
      }
    }
    if (roofs == 0) {
      return 0; // From so far that all is merged, finer proxies would blend as much.
    }
    double steradians =
        APART_PER_PIXEL * apart
            + merged * (MERGED_IF_FLAT + (MERGED_IF_PITCHED - MERGED_IF_FLAT) * pitched / roofs);
    return steradians
        * camera.focalPixels()
        * camera.focalPixels()
        / camera.width()
        / camera.height();
  }

  /** Takes the buildings to stand at random on the plan, where they hide each other. */
  private static double covered(Box box, Bulk bulk, Camera camera) {
    double squared = 1 + camera.eye().distanceSquared(box.centreX(), box.centreY(), box.centreZ());
    double sine = Math.abs(camera.eye().z() - box.centreZ()) / Math.sqrt(squared);
    double plan = 1 + box.sizeX() * box.sizeY() * sine;
    double built = bulk.fromAbove() * sine + bulk.fromAside() * Math.sqrt(1 - sine * sine);
    return plan * built / (plan + built) / squared;
  }
}
