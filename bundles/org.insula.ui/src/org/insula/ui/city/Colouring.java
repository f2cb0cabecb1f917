package org.insula.ui.city;

import org.insula.render.Tint;
import org.insula.visibility.DrawList;

/** A way to colour the pieces of a city. */
@FunctionalInterface
public interface Colouring {
  /** Returns the colours for the scene of a frame. They are kept until the scene changes. */
  Tint tint(DrawList frame);

  /**
   * Tells whether the colours follow the frame's verdicts, so that what it culled must show too.
   */
  default boolean showsVerdicts() {
    return false;
  }
}
