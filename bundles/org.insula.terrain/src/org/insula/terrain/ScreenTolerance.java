package org.insula.terrain;

import java.util.function.Predicate;
import org.insula.geometry.Box;
import org.joml.Vector3dc;

/**
 * An error in pixels. As in the paper the projection is isotropic: a height error counts as if it
 * were seen side-on in the middle of the screen.
 *
 * @param eye in the frame of the field
 * @param focalPixels half the picture's height, over the tangent of half the vertical field of view
 * @param errorPixels above 0; for none, use {@link Tolerance#uniform}, whose patches never change
 * @param inView tells whether a box may show, usually by the frustum
 */
public record ScreenTolerance(
    Vector3dc eye, double focalPixels, double errorPixels, Predicate<Box> inView)
    implements Tolerance {
  /** How much more error is allowed out of view. */
  public static final int LOOSER_OUT_OF_VIEW = 16;

  private static final double STEPS_PER_DOUBLING = 2;

  /** A patch in view lies at least so many of its own widths away, so one error suits all of it. */
  private static final double LEAST_WIDTHS_AWAY = 3;

  /** Rounds down to a fixed ladder, so that a patch lasts while the eye moves a little. */
  @Override
  public double metres(Box ground) {
    double allowed =
        errorPixels
            * distance(ground)
            / focalPixels
            * (inView.test(ground) ? 1 : LOOSER_OUT_OF_VIEW);
    return Math.min(
        allowed,
        Math.pow(
            2,
            Math.floor(Math.log(allowed) / Math.log(2) * STEPS_PER_DOUBLING) / STEPS_PER_DOUBLING));
  }

  @Override
  public boolean divides(Box ground, int cells) {
    return distance(ground)
        < Math.max(ground.sizeX(), ground.sizeY())
            * (inView.test(ground) ? LEAST_WIDTHS_AWAY : 0.5);
  }

  private double distance(Box box) {
    return eye.distance(
        Math.max(box.minX(), Math.min(box.maxX(), eye.x())),
        Math.max(box.minY(), Math.min(box.maxY(), eye.y())),
        Math.max(box.minZ(), Math.min(box.maxZ(), eye.z())));
  }
}
