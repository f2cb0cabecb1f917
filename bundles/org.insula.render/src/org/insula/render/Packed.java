package org.insula.render;

import org.insula.geometry.IntList;

/**
 * Vertices and indices as OpenGL takes them. A vertex is X, Y and Z in steps, then a colour as
 * 0xAARRGGBB, and if it is textured, the bits of u and v.
 */
record Packed(int[] vertices, int[] indices) {
  static final int FLAT_WORDS = 4;
  static final int TEXTURED_WORDS = 6;
  static final double STEPS_PER_METRE = 4096;

  /**
   * Snaps a coordinate to a grid of a quarter of a millimetre. Far out it wraps around, and the
   * difference of two within 500 km of each other is still right.
   */
  static int steps(double metres) {
    return (int) Math.round(metres * STEPS_PER_METRE);
  }

  /** Adds a flat vertex. */
  static void add(IntList words, double x, double y, double z, int colour) {
    words.add(steps(x));
    words.add(steps(y));
    words.add(steps(z));
    words.add(colour);
  }
}
