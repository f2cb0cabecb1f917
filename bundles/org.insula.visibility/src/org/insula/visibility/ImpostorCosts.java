package org.insula.visibility;

/**
 * What impostors cost, in the time of one small triangle. The figures are llvmpipe's, where pixels
 * are dearer than on a GPU, and come from counts and not from a clock, so a flight can be repeated.
 */
final class ImpostorCosts {
  private static final double TO_SHOW = 100;
  private static final double PER_PIXEL_SHOWN = 0.25;
  private static final double TO_PAINT = 1000;
  private static final double PER_TEXEL_PAINTED = 0.03;
  private static final double PER_TRIANGLE_PAINTED = 1.25;
  private static final double PER_PIXEL_FILLED = 0.04;
  private static final double PAINTING_SHARE = 0.1;

  /** An impostor must save more than the rest, since it costs some accuracy too. */
  private static final double MOST_SHARE = 0.75;

  /** Shorter-lived pictures were measured to save nothing, and are seen at their worst. */
  private static final int LEAST_FRAMES = 10;

  private ImpostorCosts() {}

  /** Tells whether showing a picture that exists is cheaper than drawing some triangles. */
  static boolean paysToShow(double pixels, long replaced) {
    return toShow(pixels) < replaced;
  }

  /** Tells whether painting a picture and showing it for some frames is well cheaper. */
  static boolean paysToPaint(double pixels, long replaced, long painted, double frames) {
    return frames >= LEAST_FRAMES
        && toPaint(pixels, painted) + frames * toShow(pixels) < MOST_SHARE * frames * replaced;
  }

  static double toPaint(double pixels, long triangles) {
    // The picture is a rectangle, of which the box covers about half.
    double texels = 2 * pixels * Impostor.COLUMNS_PER_PIXEL * Impostor.ROWS_PER_PIXEL;
    return TO_PAINT + PER_TEXEL_PAINTED * texels + PER_TRIANGLE_PAINTED * triangles;
  }

  /**
   * Returns what a frame may spend on painting, so that the one after a jump does not stand out.
   */
  static double paintingBudget(double picturePixels, long triangles) {
    return PAINTING_SHARE * (PER_PIXEL_FILLED * picturePixels + triangles);
  }

  private static double toShow(double pixels) {
    return TO_SHOW + PER_PIXEL_SHOWN * pixels;
  }
}
