package org.insula.core;

import org.insula.geometry.Box;

/**
 * What is known of a block without loading it.
 *
 * @param bounds encloses all that is drawn of the block
 * @param revision differs between two snapshots of an open city if the block does
 */
public record BlockSummary(
    long key, String id, Box bounds, int objects, int triangles, long revision) {}
