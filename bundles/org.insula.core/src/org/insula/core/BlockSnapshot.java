package org.insula.core;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.insula.geometry.Box;
import org.locationtech.jts.geom.Geometry;

/**
 * One block at one moment. It never changes, so any thread may read it.
 *
 * @param outline polygons that run along the middle of the surrounding streets
 * @param features the objects that the block owns
 * @param terrainBounds the box around the terrain within the outline; empty in a city with none
 */
public record BlockSnapshot(
    long key,
    String id,
    Geometry outline,
    List<Feature> features,
    List<Patch> ground,
    List<Underground> underground,
    Box terrainBounds,
    long landformKey) {
  /** Makes a block with no terrain, no landform and nothing beneath it. */
  public BlockSnapshot(
      long key, String id, Geometry outline, List<Feature> features, List<Patch> ground) {
    this(key, id, outline, features, ground, List.of(), Box.EMPTY, 0);
  }

  /**
   * Whether the patches on its ground are painted on the city's terrain, and not meshed with it.
   */
  public boolean isOnTerrain() {
    return !terrainBounds.isEmpty();
  }

  public BlockSnapshot withFeatures(List<Feature> value) {
    return new BlockSnapshot(
        key, id, outline, value, ground, underground, terrainBounds, landformKey);
  }

  /** Returns the keys of the objects of its mesh that lie below the ground. */
  public Set<Long> undergroundKeys() {
    Set<Long> keys = new HashSet<>();
    underground.forEach(piece -> keys.add(piece.objectKey()));
    features.stream().filter(Feature::isCellar).forEach(feature -> keys.add(feature.key()));
    return keys;
  }
}
