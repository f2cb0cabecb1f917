package org.insula.core;

import org.insula.core.shape.Surfaces;

/**
 * What one block shows of a tunnel, a station or a pipe. From above, it is seen only through the
 * holes in the ground.
 *
 * @param objectKey the feature shown, which another block may own
 * @param faces convex, and anticlockwise from the side that shows
 */
public record Underground(long objectKey, Surfaces faces) {}
