package org.insula.store;

import org.insula.core.ObjectClass;
import org.insula.geometry.Box;

/**
 * What a search knows of an object, without loading its block.
 *
 * @param source an index into the city's sources
 * @param triangles all that is drawn of it, in every block
 * @param x the middle of its box
 * @param bounds empty if it has no geometry
 */
public record ObjectRow(
    long key,
    String id,
    ObjectClass objectClass,
    String name,
    long blockKey,
    int source,
    long triangles,
    double x,
    double y,
    Box bounds,
    String attributesJson) {

  /** Returns the Z of the lowest point. */
  public double base() {
    return bounds.isEmpty() ? 0 : bounds.minZ();
  }

  /** Returns the extent above the base, to the millimetre. */
  public double height() {
    return bounds.isEmpty() ? 0 : Math.rint(1000 * bounds.sizeZ()) / 1000;
  }
}
