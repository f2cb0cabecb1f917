package org.insula.operations.view;

import org.joml.Vector3dc;

/** Where a camera is, and what it looks at. */
public record Pose(Vector3dc eye, Vector3dc target) {
  /** Beyond this, a coordinate is no place in a city's frame. */
  private static final double FARTHEST_METRES = 1e8;

  /**
   * Throws {@link IllegalArgumentException}, with the cause in words, unless the two give a view.
   */
  public Pose {
    if (!(eye.length() < FARTHEST_METRES && target.length() < FARTHEST_METRES)) {
      throw new IllegalArgumentException("a coordinate is out of range");
    }
    if (eye.distance(target) < 1e-6) {
      throw new IllegalArgumentException("the eye and the target are the same point");
    }
  }
}
