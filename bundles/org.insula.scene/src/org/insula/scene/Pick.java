package org.insula.scene;

import org.joml.Vector3dc;

/**
 * What a ray meets first.
 *
 * @param objectKey 0 for bare ground
 * @param blockKey the block that draws the point, which for a street need not be its owner
 */
public record Pick(long objectKey, long blockKey, Vector3dc point, double distance) {}
