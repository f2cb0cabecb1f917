package org.insula.core;

import java.util.List;
import org.locationtech.jts.geom.Geometry;

/**
 * One block at one moment. It never changes, so any thread may read it.
 *
 * @param outline polygons that run along the middle of the surrounding streets
 * @param features the objects that the block owns
 */
public record BlockSnapshot(
    long key, String id, Geometry outline, List<Feature> features, List<Patch> ground) {}
