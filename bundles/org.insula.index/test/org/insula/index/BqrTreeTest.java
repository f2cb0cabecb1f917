package org.insula.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.insula.geometry.Box;
import org.insula.geometry.Ray;
import org.insula.geometry.Sphere;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class BqrTreeTest {
  private static Item item(double x, double y, double size) {
    Box box = new Box(x - size, y - size, 0, x + size, y + size, size);
    return new Item(box, Sphere.around(box));
  }

  /** Scattered items, with some that coincide, some of no size, and some as large as the city. */
  private static List<Item> city(int count, Random random) {
    return Stream.generate(
            () ->
                switch (random.nextInt(10)) {
                  case 0 -> item(100, 100, 10);
                  case 1 -> item(random.nextInt(4) * 250, random.nextInt(4) * 250, 0);
                  case 2 -> item(500, 500, 500 * random.nextDouble());
                  default ->
                      item(
                          1000 * random.nextDouble(),
                          1000 * random.nextDouble(),
                          40 * random.nextDouble());
                })
        .limit(count)
        .toList();
  }

  @Property(tries = 200)
  void keepsTheInvariants(@ForAll @IntRange(max = 200) int count, @ForAll long seed) {
    List<Item> items = city(count, new Random(seed));
    SpatialIndex tree = new BqrTree().build(items);
    assertThat(Invariants.faults(tree, items)).isEmpty();
    assertThat(Invariants.faults(new NoTree().build(items), items)).isEmpty();
    assertThat(tree.leafCount()).isEqualTo(count);
    for (int item = 0; item < count; item++) {
      assertThat(tree.item(tree.nodeOf(item), 0)).isEqualTo(item);
    }
  }

  @Property(tries = 200)
  void castFindsTheNearestThatAScanFinds(
      @ForAll @IntRange(max = 200) int count, @ForAll long seed) {
    Random random = new Random(seed);
    List<Item> items = city(count, random);
    Ray ray =
        new Ray(
            new Vector3d(
                1000 * random.nextDouble(), 1000 * random.nextDouble(), 300 * random.nextDouble()),
            new Vector3d(random.nextGaussian(), random.nextGaussian(), -random.nextDouble())
                .normalize());
    double nearest =
        items.stream().mapToDouble(item -> ray.enter(item.box())).min().orElse(Ray.MISS);
    assertThat(
            new BqrTree()
                .build(items)
                .cast(ray, item -> ray.enter(items.get(item).box()))
                .map(SpatialIndex.Hit::distance)
                .orElse(Ray.MISS))
        .isEqualTo(nearest);
  }

  @Test
  void keysSpellTheQuadrantsAndEmptyOnesGetNoNode() {
    SpatialIndex tree =
        new BqrTree().build(List.of(item(0, 0, 1), item(40, 0, 1), item(100, 100, 1)));
    assertThat(IntStream.range(0, tree.nodeCount()).mapToObj(tree::key))
        .containsExactly("root", "0", "3", "00", "01");
    assertThat(tree.box(SpatialIndex.ROOT)).isEmpty();
    assertThat(tree.box(tree.nodeOf(2))).contains(item(100, 100, 1).box());
    assertThat(tree.sums(item -> item + 1)).containsExactly(6, 3, 3, 1, 2);
  }

  @Test
  void thousandsAtOnePointStayShallow() {
    List<Item> items = Collections.nCopies(4096, item(7, 7, 1));
    SpatialIndex tree = new BqrTree().build(items);
    assertThat(Invariants.faults(tree, items)).isEmpty();
    assertThat(tree.depth()).isEqualTo(16 + 6);
  }

  @Test
  void theCheckFindsAFaultyTree() {
    List<Item> items = List.of(item(0, 0, 1), item(50, 0, 1), item(90, 0, 1));
    Node empty = new Node(0, items.get(0).sphere(), null, List.of(), new int[0]);
    Node root = new Node(0, items.get(0).sphere(), null, List.of(empty), new int[] {0, 1});
    assertThat(Invariants.faults(new SpatialIndex(Optional.of(root), Long::toString), items))
        .containsExactlyInAnyOrder(
            "Item 1 sticks out of node 0.",
            "Two nodes have the key 0.",
            "Node 0 is empty.",
            "Item 2 is held 0 times.");
  }
}
