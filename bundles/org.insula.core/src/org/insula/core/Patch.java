package org.insula.core;

import org.insula.core.shape.Cover;
import org.locationtech.jts.geom.Geometry;

/**
 * What one block shows of a line or an area: a piece of its ground, or of a bridge's deck. The
 * patches on the ground never overlap, and together fill the block's outline but for the holes of
 * tunnels' ramps.
 *
 * @param objectKey the feature shown, which another block may own; 0 for bare ground
 * @param area polygons; those of a deck carry their Z
 */
public record Patch(long objectKey, Cover cover, Geometry area, boolean deck) {}
