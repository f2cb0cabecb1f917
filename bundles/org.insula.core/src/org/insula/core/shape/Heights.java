package org.insula.core.shape;

/**
 * How an extrusion stands.
 *
 * @param base the Z that the others are measured from
 * @param onGround whether the base follows the ground; if not, it is the source's own
 * @param minHeight where the walls begin
 * @param height the top of the roof; below 0 for what lies under the ground
 * @param guessed whether the source gave no usable height
 * @param footing how far the walls go on below the base, where it was raised so that a slope does
 *     not bury the roof
 */
public record Heights(
    double base,
    boolean onGround,
    double minHeight,
    double height,
    boolean guessed,
    double footing) {
  public static final double STOREY_METRES = 3;

  public Heights(double base, boolean onGround, double minHeight, double height, boolean guessed) {
    this(base, onGround, minHeight, height, guessed, 0);
  }

  public static Heights of(double heightMetres) {
    return new Heights(0, true, 0, heightMetres, false);
  }

  public static Heights guess(double heightMetres) {
    return new Heights(0, true, 0, heightMetres, true);
  }

  public Heights withBase(double z, boolean followsGround) {
    return new Heights(z, followsGround, minHeight, height, guessed);
  }

  public Heights withFooting(double metres) {
    return new Heights(base, onGround, minHeight, height, guessed, metres);
  }

  /** Returns the Z of the lowest point. */
  public double bottom() {
    return base + minHeight - footing;
  }
}
