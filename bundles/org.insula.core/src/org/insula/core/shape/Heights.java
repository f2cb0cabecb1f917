package org.insula.core.shape;

/**
 * How an extrusion stands.
 *
 * @param base the Z that the other two are measured from
 * @param onGround whether the base follows the ground; if not, it is the source's own
 * @param minHeight where the walls begin
 * @param height the top of the roof
 * @param guessed whether the source gave no usable height
 */
public record Heights(
    double base, boolean onGround, double minHeight, double height, boolean guessed) {
  public static final double STOREY_METRES = 3;

  public static Heights of(double heightMetres) {
    return new Heights(0, true, 0, heightMetres, false);
  }

  public static Heights guess(double heightMetres) {
    return new Heights(0, true, 0, heightMetres, true);
  }

  public Heights withBase(double z, boolean followsGround) {
    return new Heights(z, followsGround, minHeight, height, guessed);
  }
}
