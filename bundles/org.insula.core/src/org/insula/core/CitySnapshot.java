package org.insula.core;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.insula.core.cells.DrawnCells;
import org.insula.core.policy.Policies;

/** A whole city at one moment, with its blocks loaded on request. Any thread may read it. */
public interface CitySnapshot {
  String name();

  /** Returns the place of the frame's origin, or nothing if the city has no place on Earth. */
  default Optional<LonLat> origin() {
    return Optional.empty();
  }

  /** Returns the credits of the sources, each once. */
  default List<String> credits() {
    return List.of();
  }

  /** Returns the blocks, in a stable order. */
  List<BlockSummary> blocks();

  BlockSnapshot block(long blockKey);

  /** Returns the keys of the blocks that may have triangles of some objects. */
  default Set<Long> blocksShowing(Set<Long> objectKeys) {
    return blocks().stream().map(BlockSummary::key).collect(Collectors.toSet());
  }

  /**
   * Returns the terrain, which is one and the same object in every snapshot in which it is
   * unchanged.
   */
  default Optional<TerrainSnapshot> terrain() {
    return Optional.empty();
  }

  /** Returns the parents of the blocks, from the largest down. */
  default List<LandformSummary> landforms() {
    return List.of();
  }

  default Policies policies() {
    return Policies.DEFAULT;
  }

  /** Returns when the city is seen, or nothing if it has the usual light. */
  default Optional<SunTime> sun() {
    return Optional.empty();
  }

  default DrawnCells drawnCells() {
    return DrawnCells.NONE;
  }

  default TrafficSettings traffic() {
    return TrafficSettings.DEFAULT;
  }

  /** Returns a block's streets, if possible without loading the block. */
  default BlockStreets streets(long blockKey) {
    return BlockStreets.of(block(blockKey));
  }

  /** Returns the id of an object, such as the street that a {@link Patch} shows. */
  String objectId(long objectKey);

  /** Returns an imported image, in the encoding that it came in. */
  byte[] image(String name);
}
