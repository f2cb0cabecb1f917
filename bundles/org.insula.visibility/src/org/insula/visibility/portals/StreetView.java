package org.insula.visibility.portals;

import org.insula.scene.BlockModel;
import org.insula.visibility.Camera;

/** What shows of the underground to an eye above the ground. */
interface StreetView {
  /**
   * Tells whether a box, as its least X, Y and Z and its greatest, lies under the ground, and no
   * entrance shows it.
   */
  boolean hides(double[] box);

  /** Does the same for a piece, given its box. */
  boolean hides(BlockModel model, int piece, double[] box);

  /** Prepares for a frame, and tells whether all sight begins above the ground. */
  boolean begin(Camera camera);
}
