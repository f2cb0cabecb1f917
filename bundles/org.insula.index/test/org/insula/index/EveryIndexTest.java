package org.insula.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.insula.geometry.Box;
import org.insula.geometry.Frustum;
import org.insula.geometry.Ray;
import org.insula.index.Queries.Hit;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class EveryIndexTest {
  private static void assertEqualsAScan(
      SpatialIndex index, Stream<Hit> query, ToDoubleFunction<Box> distance) {
    List<Hit> expected = new ArrayList<>();
    for (int block = 0; block < index.blocks().size(); block++) {
      for (int piece = 0; piece < index.blocks().get(block).pieceCount(); piece++) {
        expected.add(
            new Hit(block, piece, distance.applyAsDouble(index.blocks().get(block).box(piece))));
      }
    }
    expected.removeIf(hit -> hit.distance() == Ray.MISS);
    List<Hit> hits = query.toList();
    assertThat(hits).isSortedAccordingTo(Comparator.comparingDouble(Hit::distance));
    assertThat(
            hits.stream()
                .sorted(Comparator.comparingInt(Hit::block).thenComparingInt(Hit::piece))
                .toList())
        .isEqualTo(expected);
  }

  private static void assertSound(SpatialIndex index, Random random) {
    assertThat(Invariants.faults(index)).isEmpty();
    Queries queries = new Queries(index);
    Vector3d eye = RandomBlocks.place(random);
    Ray ray = new Ray(eye, RandomBlocks.place(random).sub(eye).normalize());
    Box region = RandomBlocks.cube(250, 250, 250 * random.nextDouble());
    Frustum slab = new Frustum();
    for (int plane = 0; plane < 6; plane++) {
      slab.setPlane(plane, plane % 2 == 0 ? 1 : -1, 0, 0, eye, -100);
    }
    assertEqualsAScan(index, queries.along(ray), ray::enter);
    assertEqualsAScan(index, queries.nearest(eye), box -> box.distanceTo(eye));
    assertEqualsAScan(
        index,
        queries.at(eye),
        box -> box.contains(new Box(eye.x, eye.y, eye.z, eye.x, eye.y, eye.z)) ? 0 : Ray.MISS);
    assertEqualsAScan(
        index,
        queries.touching(region, eye),
        box -> box.touches(region) ? box.distanceTo(eye) : Ray.MISS);
    assertEqualsAScan(
        index,
        queries.inView(slab, eye),
        box ->
            box.maxX() >= eye.x - 100 && box.minX() <= eye.x + 100
                ? box.distanceTo(eye)
                : Ray.MISS);
  }

  @Property(tries = 60, seed = "1")
  void invariantsHoldAndQueriesEqualAScan(
      @ForAll @IntRange(max = 80) int count, @ForAll long seed) {
    Random random = new Random(seed);
    List<IndexedBlock> blocks = RandomBlocks.city(count, random);
    RandomBlocks.builders(random).forEach(builder -> assertSound(builder.build(blocks), random));
  }

  @Property(tries = 10, seed = "1")
  void theyStillDoAfterInsertionsAndDeletions(
      @ForAll @IntRange(max = 40) int count, @ForAll long seed) {
    Random random = new Random(seed);
    for (IndexBuilder builder : RandomBlocks.builders(random)) {
      List<IndexedBlock> blocks = new ArrayList<>(RandomBlocks.city(count, random));
      SpatialIndex index = builder.build(blocks);
      for (int edit = 0; edit < 60; edit++) {
        int place = random.nextInt(blocks.size() + 1);
        if (place == blocks.size() || random.nextInt(3) == 0) {
          blocks.add(place, RandomBlocks.block("new" + edit, random));
        } else if (random.nextBoolean()) {
          blocks.remove(place);
        } else {
          blocks.set(place, RandomBlocks.block(blocks.get(place).id(), random));
        }
        if (random.nextInt(4) == 0) {
          index = builder.update(index, blocks);
          assertSound(index, random);
        }
      }
    }
  }

  @Test
  void nothingOneThingAndThousandsAtOnePointGiveShallowTrees() {
    Box[] heap = new Box[4096];
    Arrays.fill(heap, RandomBlocks.cube(7, 7, 0));
    List<List<IndexedBlock>> cities =
        List.of(
            List.of(),
            List.of(RandomBlocks.block("bare")),
            List.of(RandomBlocks.block("one", heap[0])),
            List.of(RandomBlocks.block("heap", heap)),
            IntStream.range(0, 2000)
                .mapToObj(id -> RandomBlocks.block("b" + id, heap[0]))
                .toList());
    Random random = new Random(1);
    for (IndexBuilder builder : RandomBlocks.builders(random)) {
      for (List<IndexedBlock> city : cities) {
        SpatialIndex index = builder.build(city);
        assertSound(index, random);
        assertThat(index.depth()).as(builder.name()).isLessThanOrEqualTo(22);
      }
    }
  }

  @Test
  void aFaultyParameterIsRefusedWithItsRange() {
    for (String text : List.of("0", "100001", "2.5", "1,000", "", "NaN", "8d")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> new KdTree().with("leaf-size", text))
          .withMessage("leaf-size takes a whole number from 1 to 100000, not '" + text + "'.");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Bvh().with("volume", "cone"))
        .withMessageContaining("box, sphere, oriented-box");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new KdTree().with("depth", "3"))
        .withMessage("kd has no parameter 'depth'. It has leaf-size.");
    assertThat(new LooseOctree().with("looseness", " 1,50").settings().text(LooseOctree.LOOSENESS))
        .isEqualTo("1.5");
  }

  @Test
  void theCheckFindsAFaultyTree() {
    IndexedBlock block =
        RandomBlocks.block(
            "b",
            RandomBlocks.cube(0, 0, 1),
            RandomBlocks.cube(50, 0, 1),
            RandomBlocks.cube(90, 0, 1));
    Volume aroundFirst = Volume.sphereOf(List.of(new Span(block, 0, 1)), false);
    Node empty = Node.of("root", aroundFirst, List.of(), List.of());
    Node root =
        Node.of(
            "",
            new Volume(block.bounds(), false, aroundFirst.sphere(), Optional.empty()),
            List.of(empty),
            List.of(new Span(block, 0, 2)));
    assertThat(Invariants.faults(new SpatialIndex(List.of(block), Optional.of(root))))
        .containsExactlyInAnyOrder(
            "Piece 1 of block b sticks out of node root.",
            "Two nodes have the key root.",
            "Node root is empty.",
            "Piece 2 of block b is held 0 times.");
  }
}
