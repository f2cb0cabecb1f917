package org.insula.ui.city;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.insula.geometry.Box;
import org.insula.geometry.Sphere;
import org.insula.index.SpatialIndex;
import org.insula.scene.Scene;
import org.insula.scene.SceneBlock;

/**
 * Where selected items are in a scene.
 *
 * @param objectKeys the objects, which a viewport tints
 * @param boxes the volumes of all else, which it outlines
 * @param spheres the volumes of nodes that have no box of their own
 */
public record Extents(Set<Long> objectKeys, List<Box> boxes, List<Sphere> spheres) {
  public static Extents of(List<Item> items, Scene scene) {
    return new Extents(
        items.stream()
            .flatMap(
                item ->
                    item instanceof Item.OfObject object
                        ? Stream.of(object.key())
                        : Stream.<Long>empty())
            .collect(Collectors.toUnmodifiableSet()),
        items.stream().map(item -> volume(item, scene)).filter(box -> !box.isEmpty()).toList(),
        items.stream().flatMap(item -> sphere(item, scene.index())).toList());
  }

  public Box bounds(Scene scene) {
    return boxes.stream().reduce(scene.objectBounds(objectKeys), Box::union);
  }

  private static Stream<Sphere> sphere(Item item, SpatialIndex index) {
    return item instanceof Item.OfNode node
            && node.node() < index.nodeCount()
            && !index.node(node.node()).volume().boxed()
        ? index.node(node.node()).volume().sphere().stream()
        : Stream.empty();
  }

  private static Box volume(Item item, Scene scene) {
    if (item instanceof Item.OfBlock block) {
      return scene.block(block.key()).map(SceneBlock::bounds).orElse(Box.EMPTY);
    }
    if (item instanceof Item.OfNode node && node.node() < scene.index().nodeCount()) {
      return scene.index().node(node.node()).volume().bounds();
    }
    return item instanceof Item.OfPlace place ? place.box() : Box.EMPTY;
  }
}
