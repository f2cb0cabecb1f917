package org.insula.scene;

import org.joml.Vector3dc;

/**
 * What a ray meets first.
 *
 * @param objectKey 0 for bare ground
 * @param blockKey the block that draws the point, which for a street need not be its owner
 * @param triangle its number in that block's {@link Triangles}
 */
public record Pick(long objectKey, long blockKey, int triangle, Vector3dc point, double distance) {
  /**
   * Stands for the triangle where the ray meets the terrain. Beyond all blocks, the block key is
   * then 0.
   */
  public static final int TERRAIN = -1;

  /** Stands for the triangle where {@link Scene#glance} has met less than the full detail. */
  public static final int COARSE = -2;

  Pick coarse() {
    return new Pick(objectKey, blockKey, COARSE, point, distance);
  }
}
