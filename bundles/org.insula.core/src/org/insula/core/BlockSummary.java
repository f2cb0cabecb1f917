package org.insula.core;

import org.insula.geometry.Box;

/**
 * What is known of a block without loading it.
 *
 * @param bounds encloses all that is drawn of the block, and the terrain under it
 * @param revision differs between two snapshots of an open city if the block does
 * @param landformKey that of one of {@link CitySnapshot#landforms}, or 0 if there are none
 */
public record BlockSummary(
    long key, String id, Box bounds, int objects, int triangles, long revision, long landformKey) {
  /** Describes a block that lies on no landform. */
  public BlockSummary(long key, String id, Box bounds, int objects, int triangles, long revision) {
    this(key, id, bounds, objects, triangles, revision, 0);
  }
}
