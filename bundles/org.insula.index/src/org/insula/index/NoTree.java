package org.insula.index;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.insula.geometry.Box;
import org.insula.geometry.Sphere;

/** The baseline: one node holds everything, so all of it is in view or none. */
public final class NoTree implements IndexBuilder {
  @Override
  public String name() {
    return "none";
  }

  @Override
  public String title() {
    return "No tree";
  }

  @Override
  public SpatialIndex build(List<Item> items) {
    int[] all = IntStream.range(0, items.size()).toArray();
    Optional<Node> root =
        items.stream()
            .map(Item::box)
            .reduce(Box::union)
            .map(box -> new Node(0, Sphere.around(box), box, List.of(), all));
    return new SpatialIndex(root, key -> "root");
  }
}
