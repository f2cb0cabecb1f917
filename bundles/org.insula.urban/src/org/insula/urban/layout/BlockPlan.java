package org.insula.urban.layout;

import org.locationtech.jts.geom.Geometry;

/**
 * One block of a {@link Layout}.
 *
 * @param id the place of its centre in metres, such as {@code e120n45} or {@code w30s800}
 * @param outline polygons; those of all blocks tile the city's rectangle
 * @param members the objects that it owns, by the order in which they were added, ascending
 */
public record BlockPlan(String id, Geometry outline, int[] members) {}
