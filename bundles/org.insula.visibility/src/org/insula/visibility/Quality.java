package org.insula.visibility;

import java.util.Set;

/** How much a picture may differ from the true one, for the sake of speed. */
public enum Quality {
  /** Everything is drawn. */
  REFERENCE(Set.of()),
  /** Only culling that changes no pixel. */
  EXACT(Set.of(Stage.FRUSTUM, Stage.BACKFACE)),
  /** Every stage. */
  BALANCED(Set.of(Stage.values()));

  private final Culling culling;

  Quality(Set<Stage> stages) {
    culling = Culling.of(stages);
  }

  public Culling culling() {
    return culling;
  }
}
