package org.insula.core.shape;

/**
 * How a face looks.
 *
 * @param colour 0xAARRGGBB in sRGB, which multiplies the texture; 0 to have one chosen
 * @param texture the name of an image of the city, or of a built-in pattern; empty for none
 */
public record Material(int colour, String texture, boolean doubleSided) {
  public static final Material AUTO = new Material(0, "", false);

  public static Material of(int colour) {
    return new Material(colour, "", false);
  }

  public boolean isTextured() {
    return !texture.isEmpty();
  }
}
