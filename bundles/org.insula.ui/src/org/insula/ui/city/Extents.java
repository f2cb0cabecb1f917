package org.insula.ui.city;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.insula.geometry.Box;
import org.insula.scene.Scene;
import org.insula.scene.SceneBlock;

/**
 * Where selected items are in a scene.
 *
 * @param objectKeys the objects, which a viewport highlights
 * @param boxes those of blocks and places, which it outlines
 * @param nodes those of the scene's index, whose volumes and contents it shows
 */
public record Extents(Set<Long> objectKeys, List<Box> boxes, List<Integer> nodes) {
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

  public Box bounds(Scene scene) {
    Box ofNodes =
        nodes.stream()
            .map(node -> scene.index().node(node).volume().bounds())
            .reduce(Box.EMPTY, Box::union);
    return boxes.stream().reduce(scene.objectBounds(objectKeys).union(ofNodes), Box::union);
  }
}
