/** Volumes, rays, frusta and triangulation. It knows nothing of cities. */
@org.jspecify.annotations.NullMarked
package org.insula.geometry;
