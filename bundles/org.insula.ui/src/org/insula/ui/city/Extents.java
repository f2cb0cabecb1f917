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
            && index.box(node.node()).isEmpty()
        ? Stream.of(index.sphere(node.node()))
        : Stream.empty();
  }

  private static Box volume(Item item, Scene scene) {
    if (item instanceof Item.OfBlock block) {
      return scene.block(block.key()).map(SceneBlock::bounds).orElse(Box.EMPTY);
    }
    if (item instanceof Item.OfNode node && node.node() < scene.index().nodeCount()) {
      return contents(node.node(), scene);
    }
    return item instanceof Item.OfPlace place ? place.box() : Box.EMPTY;
  }

  /** An inner node's own volume is a sphere, so this is the box around the blocks beneath it. */
  private static Box contents(int node, Scene scene) {
    SpatialIndex index = scene.index();
    Box box = Box.EMPTY;
    for (int item = 0; item < index.itemCount(node); item++) {
      box = box.union(scene.blocks().get(index.item(node, item)).bounds());
    }
    for (int child = 0; child < index.childCount(node); child++) {
      box = box.union(contents(index.child(node, child), scene));
    }
    return box;
  }
}
