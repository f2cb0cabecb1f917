package org.insula.ui.city;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.insula.scene.Scene;
import org.insula.scene.SceneBlock;
import org.insula.scene.Triangles;
import org.insula.urban.edit.Corners;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * All that a viewport needs to show a selection in a scene, so that no frame has to read it.
 *
 * @param extents without the boxes of blocks that have outlines
 * @param holders the triangles of the blocks that draw the objects, unless there are too many to
 *     highlight
 * @param outlines the ends of the lines just above the rim of each block's land
 */
public record Marked(
    List<Item> items,
    Extents extents,
    Optional<List<Triangles>> holders,
    List<List<Vector3dc>> outlines) {
  static final Marked NOTHING =
      new Marked(
          List.of(),
          new Extents(Set.of(), List.of(), List.of()),
          Optional.of(List.of()),
          List.of());

  private static final int MOST_HIGHLIGHTS = 1000;
  private static final int MOST_BLOCKS = 24;
  private static final double RIM_METRES = 0.5;

  /** Loads blocks, so it belongs in a job. */
  static Marked of(List<Item> items, Scene scene) {
    List<Item> boxed = new ArrayList<>(items);
    List<List<Vector3dc>> outlines = new ArrayList<>();
    if (items.size() <= MOST_BLOCKS) {
      // The box of a block that lies askew would take in its neighbours.
      boxed.removeIf(
          item ->
              item instanceof Item.OfBlock block
                  && outline(scene, block.key()).map(outlines::add).isPresent());
    }
    Extents extents = Extents.of(boxed, scene);
    return new Marked(items, extents, holders(scene, extents.objectKeys()), outlines);
  }

  private static Optional<List<Triangles>> holders(Scene scene, Set<Long> keys) {
    if (keys.size() > MOST_HIGHLIGHTS) {
      return Optional.empty();
    }
    List<SceneBlock> blocks = scene.showing(keys).mapToObj(scene.blocks()::get).toList();
    return keys.size() > MOST_BLOCKS && blocks.size() > MOST_BLOCKS
        ? Optional.empty()
        : Optional.of(blocks.stream().map(block -> block.fine().triangles()).toList());
  }

  private static Optional<List<Vector3dc>> outline(Scene scene, long blockKey) {
    return scene
        .block(blockKey)
        .map(
            block ->
                Corners.edges(scene.city().block(blockKey).outline())
                    .flatMap(side -> Stream.of(side.p0, side.p1))
                    .<Vector3dc>map(
                        at ->
                            new Vector3d(
                                at.x, at.y, scene.ground().heightAt(at.x, at.y) + RIM_METRES))
                    .toList())
        .filter(ends -> !ends.isEmpty());
  }
}
