package org.insula.terrain;

/**
 * How the chosen quadrants are made into triangles with no cracks. All choose the same quadrants.
 */
public enum TerrainMethod {
  /** Quadtree-bitree triangulation: two triangles each, bisected only to meet finer neighbours. */
  QBT,
  /** The restricted quadtree: balanced, and each quadrant a fan of 4 to 8 triangles. */
  RQT,
  /** The restricted quadtree, with two triangles for each quadrant that has no finer neighbour. */
  RQT_LEAN
}
