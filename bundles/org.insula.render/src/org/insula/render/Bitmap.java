package org.insula.render;

/**
 * A decoded image, perhaps reduced.
 *
 * @param texels 0xAARRGGBB with alpha premultiplied, the bottom row first
 * @param hasHoles whether any texel is less than opaque
 */
record Bitmap(
    int width, int height, int[] texels, boolean hasHoles, int fullWidth, int fullHeight) {
  private static final int LONGEST_SIDE = 8192;

  static Bitmap of(int colour) {
    return new Bitmap(1, 1, new int[] {colour}, false, 1, 1);
  }

  /**
   * Returns how often an image must be halved to have no more texels than a square of this side.
   */
  static int halvings(int width, int height, int side) {
    int halvings = 0;
    while ((long) halved(width, halvings) * halved(height, halvings) > (long) side * side
        || Math.max(width, height) >> halvings > LONGEST_SIDE) {
      halvings++;
    }
    return halvings;
  }

  static int halved(int length, int halvings) {
    return Math.max(1, length >> halvings);
  }

  /** Returns the mean red, green and blue. */
  int mean() {
    int mean = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      long sum = 0;
      for (int texel : texels) {
        sum += texel >> shift & 0xFF;
      }
      mean |= (int) (sum / texels.length) << shift;
    }
    return mean;
  }
}
