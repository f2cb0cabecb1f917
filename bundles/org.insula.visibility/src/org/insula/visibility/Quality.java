package org.insula.visibility;

import java.util.Set;

/** How much a picture may differ from the true one, for the sake of speed. */
public enum Quality {
  /** Everything is drawn. */
  REFERENCE(Set.of(), GroundOptions.EXACT, Lod.OFF),
  /** Only culling that changes no pixel. */
  EXACT(
      Set.of(
          Stage.FRUSTUM,
          Stage.BACKFACE,
          Stage.PORTAL,
          Stage.HORIZON,
          Stage.OCCLUSION,
          Stage.TRIANGLE),
      GroundOptions.EXACT,
      Lod.OFF),
  /** Every stage, levels of detail, and terrain that follows the camera. */
  BALANCED(Set.of(Stage.values()), GroundOptions.BALANCED, Lod.ON);

  private final Culling culling;

  Quality(Set<Stage> stages, GroundOptions ground, Lod lod) {
    culling = Culling.of(stages).withGround(ground).withLod(lod);
  }

  public Culling culling() {
    return culling;
  }
}
