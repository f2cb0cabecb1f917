package org.insula.ui.city;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.insula.core.Progress;
import org.insula.geometry.Box;
import org.insula.scene.Scene;
import org.insula.scene.SceneBlock;
import org.insula.store.ObjectRow;
import org.insula.store.Search;

/**
 * Where selected items are in a scene.
 *
 * @param objectKeys the objects, which a viewport highlights
 * @param boxes those of blocks and places, which it outlines
 * @param nodes those of the scene's index, whose volumes and contents it shows
 */
public record Extents(Set<Long> objectKeys, List<Box> boxes, List<Integer> nodes) {
  private static final int KEYS_AT_ONCE = 2000;
  private static final int MOST_LOADED = 16;

  public static Extents of(List<Item> items, Scene scene) {
    Extents extents = new Extents(new HashSet<>(), new ArrayList<>(), new ArrayList<>());
    for (Item item : items) {
      if (item instanceof Item.OfObject object) {
        extents.objectKeys.add(object.key());
      } else if (item instanceof Item.OfLandform land) {
        scene.blocks().stream()
            .filter(block -> block.summary().landformKey() == land.key())
            .map(SceneBlock::bounds)
            .reduce(Box::union)
            .ifPresent(extents.boxes::add);
      } else if (item instanceof Item.OfBlock block) {
        scene.block(block.key()).ifPresent(found -> extents.boxes.add(found.bounds()));
      } else if (item instanceof Item.OfPlace place) {
        extents.boxes.add(place.box());
      } else if (item instanceof Item.OfNode node && node.node() < scene.index().nodeCount()) {
        extents.nodes.add(node.node());
      }
    }
    return extents;
  }

  /** Loads the blocks of a few objects, and takes the boxes of more from the city's file. */
  Box bounds(Scene scene, Search search, Progress progress) {
    if (objectKeys.size() <= MOST_LOADED) {
      return bounds(scene);
    }
    Box box = new Extents(Set.of(), boxes, nodes).bounds(scene);
    List<Long> keys = objectKeys.stream().sorted().toList();
    for (int from = 0; from < keys.size(); from += KEYS_AT_ONCE) {
      progress.checkCancelled();
      box =
          search.objects(keys.subList(from, Math.min(keys.size(), from + KEYS_AT_ONCE))).stream()
              .map(ObjectRow::bounds)
              .reduce(box, Box::union);
    }
    return box;
  }

  /** Loads the blocks of the objects. */
  public Box bounds(Scene scene) {
    Box ofNodes =
        nodes.stream()
            .map(node -> scene.index().node(node).volume().bounds())
            .reduce(Box.EMPTY, Box::union);
    return boxes.stream().reduce(scene.objectBounds(objectKeys).union(ofNodes), Box::union);
  }
}
