package org.insula.visibility;

import org.insula.terrain.TerrainMethod;

/**
 * How to mesh and show the ground.
 *
 * @param errorPixels how far the terrain may stray in the picture; 0 for not at all
 * @param wireframe whether the terrain's triangles are outlined, in a colour for each level
 * @param seeThrough whether what lies beneath the ground shows through it
 */
public record GroundOptions(
    double errorPixels, TerrainMethod method, boolean wireframe, boolean seeThrough) {
  public static final double MOST_ERROR_PIXELS = 64;
  public static final GroundOptions EXACT = new GroundOptions(0, TerrainMethod.QBT, false, false);
  public static final GroundOptions BALANCED = EXACT.withErrorPixels(2);

  public GroundOptions withErrorPixels(double value) {
    return new GroundOptions(value, method, wireframe, seeThrough);
  }

  public GroundOptions withMethod(TerrainMethod value) {
    return new GroundOptions(errorPixels, value, wireframe, seeThrough);
  }

  public GroundOptions withWireframe(boolean value) {
    return new GroundOptions(errorPixels, method, value, seeThrough);
  }

  public GroundOptions withSeeThrough(boolean value) {
    return new GroundOptions(errorPixels, method, wireframe, value);
  }
}
