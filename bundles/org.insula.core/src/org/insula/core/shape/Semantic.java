package org.insula.core.shape;

import org.insula.core.Attributes;

/**
 * What some faces mean: a roof, a wall, a window.
 *
 * @param type as CityJSON spells it, such as {@code RoofSurface}
 * @param parent the index of the surface that this one is an opening of, or -1
 */
public record Semantic(String type, String id, Attributes attributes, int parent) {}
