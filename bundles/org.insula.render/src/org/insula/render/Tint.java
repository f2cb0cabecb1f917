package org.insula.render;

/** A colour for each piece of a scene. A renderer asks again only when it is given another tint. */
@FunctionalInterface
public interface Tint {
  /** Returns 0xRRGGBB. */
  int colour(int block, int piece);
}
