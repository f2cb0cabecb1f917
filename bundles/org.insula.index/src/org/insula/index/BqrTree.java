package org.insula.index;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.insula.geometry.Box;
import org.insula.geometry.IntList;
import org.insula.geometry.Sphere;

/**
 * The tree of Pina, Serón and Cerezo, "BqR-Tree: a Data Structure for Flights and Walkthroughs in
 * Urban Scenes with Mobile Elements". The city's rectangle is quartered until a quadrant holds one
 * block centre, and the nodes then get volumes as an R-tree's do: a leaf its block's box and
 * sphere, an inner node a sphere around its children.
 *
 * <p>A key has a digit for each level: 0 south-west, 1 south-east, 2 north-west, 3 north-east.
 */
public final class BqrTree implements IndexBuilder {
  /** Centres that this many halvings have not parted are dealt out among the quadrants in turn. */
  private static final int DEPTH_LIMIT = 16;

  /** Keys start with a one, which keeps their leading zeros. */
  private static final long ROOT_KEY = 1;

  private record Quadrant(
      long key, int depth, double x, double y, double halfWidth, double halfHeight) {
    int digitOf(Box box) {
      return (box.centreX() < x ? 0 : 1) + (box.centreY() < y ? 0 : 2);
    }

    Quadrant child(int digit) {
      return new Quadrant(
          4 * key + digit,
          depth + 1,
          x + ((digit & 1) - 0.5) * halfWidth,
          y + ((digit >> 1) - 0.5) * halfHeight,
          halfWidth / 2,
          halfHeight / 2);
    }
  }

  @Override
  public String name() {
    return "bqr";
  }

  @Override
  public String title() {
    return "BqR-tree";
  }

  @Override
  public SpatialIndex build(List<Item> items) {
    int[] all = IntStream.range(0, items.size()).toArray();
    Optional<Node> root =
        items.stream()
            .map(Item::box)
            .reduce(Box::union)
            .map(
                city ->
                    new Quadrant(
                        ROOT_KEY,
                        0,
                        city.centreX(),
                        city.centreY(),
                        city.sizeX() / 2,
                        city.sizeY() / 2))
            .map(city -> divide(city, all, items));
    return new SpatialIndex(
        root, key -> key == ROOT_KEY ? "root" : Long.toString(key, 4).substring(1));
  }

  private static Node divide(Quadrant quadrant, int[] members, List<Item> items) {
    if (members.length == 1) {
      Item item = items.get(members[0]);
      return new Node(quadrant.key(), item.sphere(), item.box(), List.of(), members);
    }
    IntList[] parts = {new IntList(), new IntList(), new IntList(), new IntList()};
    for (int i = 0; i < members.length; i++) {
      parts[quadrant.depth() < DEPTH_LIMIT ? quadrant.digitOf(items.get(members[i]).box()) : i % 4]
          .add(members[i]);
    }
    List<Node> children = new ArrayList<>();
    for (int digit = 0; digit < 4; digit++) {
      if (parts[digit].size() > 0) {
        children.add(divide(quadrant.child(digit), parts[digit].toArray(), items));
      }
    }
    return new Node(quadrant.key(), around(children), null, children, new int[0]);
  }

  private static Sphere around(List<Node> children) {
    Box box = children.stream().map(child -> child.sphere().bounds()).reduce(Box.EMPTY, Box::union);
    double radius = 0;
    for (Node child : children) {
      radius =
          Math.max(radius, child.sphere().reachFrom(box.centreX(), box.centreY(), box.centreZ()));
    }
    return new Sphere(box.centreX(), box.centreY(), box.centreZ(), radius);
  }
}
