package org.insula.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.insula.index.RandomBlocks.block;
import static org.insula.index.RandomBlocks.cube;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.insula.geometry.Box;
import org.insula.geometry.OrientedBox;
import org.insula.index.IndexedBlock.Piece;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** What makes each tree the one that its paper describes. */
class TreeShapesTest {
  private static List<String> keys(SpatialIndex index) {
    return IntStream.range(0, index.nodeCount()).mapToObj(index::key).toList();
  }

  private static List<IndexedBlock> grid(int side) {
    return IntStream.range(0, side * side)
        .mapToObj(i -> block("b" + i, cube(100 * (i % side), 100 * (i / side), 40)))
        .toList();
  }

  @Test
  void bqrKeysSpellTheQuadrantsAndEmptyOnesGetNoNode() {
    SpatialIndex tree =
        new BqrTree()
            .build(
                List.of(
                    block("a", cube(0, 0, 1)),
                    block("b", cube(40, 0, 1)),
                    block("c", cube(100, 100, 1))));
    assertThat(keys(tree)).containsExactly("root", "0", "3", "00", "01");
    assertThat(tree.node(SpatialIndex.ROOT).volume().describe()).isEqualTo("sphere");
    assertThat(tree.node(tree.nodeOf(2)).volume().describe()).isEqualTo("box and sphere");
    assertThat(tree.sums((block, first, end) -> block + 1)).containsExactly(6, 3, 3, 1, 2);
    assertThat(TreeStatistics.of(tree).levels())
        .extracting(TreeStatistics.Level::leaves)
        .containsExactly(0, 1, 2);
  }

  @Test
  void overlapIsTheAreaThatSiblingsShare() {
    TreeStatistics statistics =
        TreeStatistics.of(
            new BqrTree()
                .build(
                    List.of(block("a", cube(0, 0, 2)), block("b", cube(2, 0, 2), cube(2, 0, 1)))));
    assertThat(statistics.levels())
        .extracting(TreeStatistics.Level::overlap)
        .containsExactly(0.0, 8.0 / 32);
    assertThat(statistics.leafSizes()).hasToString("{1=1, 2=1}");
  }

  @Property(tries = 50, seed = "1")
  void vamSplitFillsAllLeavesButOne(
      @ForAll @IntRange(min = 1, max = 20) int side,
      @ForAll @IntRange(min = 1, max = 30) int bucket) {
    SpatialIndex tree = new VamSplitTree().with("bucket", "" + bucket).build(grid(side));
    assertThat(TreeStatistics.of(tree).leafSizes().getOrDefault(bucket, 0))
        .isEqualTo(side * side / bucket);
    assertThat(IntStream.range(0, tree.nodeCount()).map(tree::childCount).max().orElseThrow())
        .isLessThanOrEqualTo(4);
  }

  @Test
  void aSmallPieceOnThePlaneSticksToTheOctreesRootButNotToTheLooseOnes() {
    List<IndexedBlock> city =
        List.of(block("b", cube(1, 1, 1), cube(512, 300, 1), cube(1023, 1023, 1)));
    assertThat(new Octree().with("leaf-size", "1").build(city).nodeOf(0, 1))
        .isEqualTo(SpatialIndex.ROOT);
    SpatialIndex loose = new LooseOctree().with("leaf-size", "1").build(city);
    assertThat(loose.key(loose.nodeOf(0, 1))).isEqualTo("1");
  }

  @Property(tries = 100, seed = "1")
  void noPieceSticksOutOfItsLooseCell(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int looseness) {
    SpatialIndex tree =
        new BrloTree()
            .with("depth", "10")
            .with("looseness", "" + looseness)
            .build(RandomBlocks.city(20, new Random(seed)));
    for (int block = 0; block < 20; block++) {
      for (int piece = 0; piece < tree.blocks().get(block).pieceCount(); piece++) {
        Box cell = tree.node(tree.nodeOf(block, piece)).cell();
        Box box = tree.blocks().get(block).box(piece);
        for (int axis = 0; cell != null && axis < 3; axis++) {
          double spare = (looseness - 1) * cell.sizeX() / 2 + 1e-6;

          assertThat(box.min(axis)).isGreaterThan(cell.min(axis) - spare);
          assertThat(box.max(axis)).isLessThan(cell.max(axis) + spare);
        }
      }
    }
  }

  @Property(tries = 500, seed = "1")
  void theKdTreePutsTheEyesSideFirst(@ForAll long seed) {
    Random random = new Random(seed);
    SpatialIndex tree = new KdTree().with("leaf-size", "2").build(RandomBlocks.city(30, random));
    Vector3d eye = RandomBlocks.place(random);
    for (int node = 1; node < tree.nodeCount(); node += 2) {
      Box low = Objects.requireNonNull(tree.node(node).cell());
      Box high = Objects.requireNonNull(tree.node(node + 1).cell());
      for (int axis = 0; axis < 3; axis++) {
        // Cells are ordered in floats, in which a side may be too thin to count.
        if (high.min(axis) - low.min(axis) > 1e-3 && high.max(axis) - low.max(axis) > 1e-3) {
          assertThat(tree.distanceSquared(node, eye) < tree.distanceSquared(node + 1, eye))
              .isEqualTo(eye.get(axis) < high.min(axis));
        }
      }
    }
  }

  @Test
  void theSurfaceAreaHeuristicSplitsAtTheGapAndNotAtTheMedian() {
    SpatialIndex tree =
        new Bvh()
            .with("leaf-size", "1")
            .build(
                List.of(block("b", cube(0, 0, 1), cube(3, 0, 1), cube(6, 0, 1), cube(900, 0, 1))));
    assertThat(tree.key(tree.nodeOf(0, 3))).isEqualTo("1");
  }

  @Test
  void anOrientedBoxFollowsADiagonal() {
    OrientedBox box =
        new Bvh()
            .with("volume", "oriented-box")
            .build(List.of(block("b", cube(0, 0, 50))))
            .node(SpatialIndex.ROOT)
            .volume()
            .oriented()
            .orElseThrow();
    assertThat(box.halfLength() * box.halfWidth()).isLessThan(1e-6);
  }

  @Test
  void brloHasLandformsThenBlocksThenTheirStrata() {
    IndexedBlock port =
        block(
            "port",
            7,
            List.of(
                new Piece(cube(0, 0, 1), Stratum.BELOW_GROUND),
                new Piece(cube(0, 0, 1), Stratum.ABOVE_GROUND),
                new Piece(cube(0, 0, 9), Stratum.TERRAIN)));
    SpatialIndex tree = new BrloTree().build(List.of(port));
    assertThat(keys(tree))
        .containsExactly(
            "root",
            "Landform land-7",
            "Block port",
            "Block port/terrain",
            "Block port/above",
            "Block port/below",
            "Block port/moving");
    assertThat(tree.key(tree.nodeOf(0, 0))).isEqualTo("Block port/below");
  }

  @Property(tries = 50, seed = "1")
  void clustersDifferInSizeByOneAtMost(
      @ForAll @IntRange(min = 4, max = 200) int count, @ForAll long seed) {
    List<Node> nodes =
        RandomBlocks.city(count, new Random(seed)).stream()
            .map(block -> Node.boxed("B", null, List.of(), List.of(block.whole())))
            .toList();
    assertThat(BalancedKMeans.cluster(nodes, 2).stream().map(List::size))
        .allMatch(size -> size == count / 4 || size == (count + 3) / 4);
  }

  @Test
  void brloClustersAGridIntoQuartersThatDoNotOverlap() {
    assertThat(TreeStatistics.of(new BrloTree().build(grid(8))).levels().get(2))
        .isEqualTo(new TreeStatistics.Level(4, 0, 0));
  }

  @Test
  void anInsertionIntoBrloLeavesAllElseInPlace() {
    List<IndexedBlock> blocks = new ArrayList<>(grid(8));
    blocks.set(9, block("b9", cube(100, 100, 40), cube(70, 70, 2), cube(130, 130, 2)));
    SpatialIndex before = new BrloTree().build(blocks);
    blocks.set(9, block("b9", cube(70, 70, 2), cube(130, 130, 2), cube(90, 120, 1)));
    SpatialIndex after = new BrloTree().update(before, blocks);
    assertThat(after.key(after.nodeOf(9, 1)))
        .isEqualTo(before.key(before.nodeOf(9, 2)))
        .isEqualTo("Block b9/above/333");
    assertThat(
            IntStream.range(0, 64)
                .filter(
                    block -> after.node(after.nodeOf(block)) != before.node(before.nodeOf(block))))
        .containsExactly(9);
  }

  @Test
  void brloStaysShallowAndFourWideWhenGrownOneBlockAtATime() {
    List<IndexedBlock> blocks = grid(20);
    SpatialIndex tree = new BrloTree().build(List.of());
    for (int count = 1; count <= blocks.size(); count++) {
      tree = new BrloTree().update(tree, blocks.subList(0, count));
    }
    assertThat(Invariants.faults(tree)).isEmpty();
    assertThat(IntStream.range(0, tree.nodeCount()).map(tree::childCount).max().orElseThrow())
        .isEqualTo(4);
    assertThat(tree.depth()).isLessThan(12);
  }
}
