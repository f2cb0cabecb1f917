package org.insula.visibility;

import java.util.Set;

/** How much a picture may differ from the true one, for the sake of speed. */
public enum Quality {
  /** Everything is drawn. */
  REFERENCE(Set.of(), GroundOptions.EXACT),
  /** Only culling that changes no pixel. */
  EXACT(Set.of(Stage.FRUSTUM, Stage.BACKFACE), GroundOptions.EXACT),
  /** Every stage, and terrain that follows the camera. */
  BALANCED(Set.of(Stage.values()), GroundOptions.BALANCED);

  private final Culling culling;

  Quality(Set<Stage> stages, GroundOptions ground) {
    culling = Culling.of(stages).withGround(ground);
  }

  public Culling culling() {
    return culling;
  }
}
