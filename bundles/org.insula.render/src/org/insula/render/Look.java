package org.insula.render;

/** How surfaces are coloured. The geometry is the same in both. */
public enum Look {
  /** With textures, sky and haze. */
  FULL,
  /** Flat sunlit colours alone. */
  PLAIN
}
