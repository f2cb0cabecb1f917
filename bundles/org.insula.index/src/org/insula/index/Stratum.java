package org.insula.index;

/** Where a piece lies in its block. The BRLO-tree keeps each apart, in this order. */
public enum Stratum {
  TERRAIN,
  ABOVE_GROUND,
  BELOW_GROUND
}
