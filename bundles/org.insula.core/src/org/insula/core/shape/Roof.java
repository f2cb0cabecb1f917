package org.insula.core.shape;

/**
 * The top of an extrusion, as in OpenStreetMap's Simple 3D Buildings.
 *
 * @param height its share of the extrusion's height, or 0 to have one chosen
 * @param directionDegrees the compass bearing that its main face looks toward, or NaN
 * @param across whether, with no direction, the ridge crosses the footprint's longer side
 * @param colour 0xAARRGGBB, or 0 to have one chosen
 */
public record Roof(Form form, double height, double directionDegrees, boolean across, int colour) {
  public static final Roof FLAT = of(Form.FLAT, 0);

  /** The shapes of roof. */
  public enum Form {
    FLAT,
    GABLED,
    HIPPED,
    HALF_HIPPED,
    PYRAMIDAL,
    SKILLION,
    GAMBREL,
    MANSARD,
    DOME,
    ONION,
    ROUND
  }

  public static Roof of(Form form, double heightMetres) {
    return new Roof(form, heightMetres, Double.NaN, false, 0);
  }

  public Roof withForm(Form value, double heightMetres) {
    return new Roof(value, heightMetres, directionDegrees, across, colour);
  }

  public Roof withHeight(double metres) {
    return withForm(form, metres);
  }

  public Roof withColour(int value) {
    return new Roof(form, height, directionDegrees, across, value);
  }
}
