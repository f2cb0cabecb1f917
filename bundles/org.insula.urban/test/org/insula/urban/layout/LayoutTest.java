package org.insula.urban.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Area;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Line;
import org.insula.core.shape.Members;
import org.insula.core.shape.Spot;
import org.insula.geometry.Box;
import org.insula.geometry.Plans;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

class LayoutTest {
  @Property(tries = 60, seed = "1")
  void blocksPartitionTheObjectsAndTileTheLand(@ForAll long seed) {
    Town town = Town.random(seed);
    assertSound(town, town.layOut());
  }

  @Property(tries = 10, seed = "2")
  void theSameObjectsInAnyOrderGiveTheSameBlocksAndGround(@ForAll long seed) {
    Town town = Town.random(seed);
    town.add(ObjectClass.GROUP, Members.NONE);
    List<String> before = describe(town);
    Collections.shuffle(town.features, new Random(seed));
    assertThat(describe(town)).isEqualTo(before);
  }

  @Test
  void aBlockRunsAlongTheMiddleOfItsStreetsAndIsNamedForItsCentre() {
    Town town = new Town().grid(3);
    town.layOut();
    assertThat(town.blockAt(130, 230).outline().equalsTopo(Plans.rectangle(100, 200, 200, 300)))
        .isTrue();
    assertThat(town.blockAt(130, 230).id()).isEqualTo("e150n250");
  }

  @Test
  void deadEndsBridgesTunnelsAndPathsSplitNothing() {
    Town town = new Town().grid(1);
    town.street(50, 0, 50, 80);
    town.line(Line.Kind.ROAD, Line.Course.BRIDGE, -20, 40, 120, 40);
    town.line(Line.Kind.RAIL, Line.Course.TUNNEL, -20, 60, 120, 60);
    town.line(Line.Kind.PATH, Line.Course.GROUND, 0, 0, 100, 100);
    town.layOut();
    assertThat(town.blockAt(30, 30).outline().getArea()).isEqualTo(10_000);
  }

  @Test
  void riversRailwaysAndStreetsThatStopJustShortCloseFaces() {
    Town town = new Town().grid(1);
    town.line(Line.Kind.RIVER, Line.Course.GROUND, -20, 50, 120, 50);
    town.line(Line.Kind.RAIL, Line.Course.GROUND, 50, 0.4, 50, 99.5);
    town.layOut();
    assertThat(town.blockAt(30, 30).outline().getArea()).isEqualTo(2500);
  }

  @Test
  void theStripBetweenTwoCarriagewaysJoinsANeighbour() {
    Town town = new Town().grid(2);
    town.street(108, 0, 108, 200);
    assertThat(town.layOut()).hasSize(5);
  }

  @Test
  void aNewStreetRenamesOnlyTheBlockThatItSplits() {
    Town town = new Town().grid(12);
    List<String> before = town.layOut().stream().map(BlockPlan::id).toList();
    town.street(440, 300, 440, 400);
    List<String> expected = new ArrayList<>(before);
    assertThat(expected.remove("e450n350")).isTrue();
    expected.addAll(List.of("e420n350", "e470n350"));
    assertThat(town.layOut())
        .extracting(BlockPlan::id)
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void withNoStreetsEachRingOfHousesIsABlock() {
    Town town = new Town();
    for (int ring = 0; ring < 9; ring++) {
      for (int i = 0; i < 25; i++) {
        if (i % 5 % 4 == 0 || i / 5 % 4 == 0) {
          town.house(
              62 * (ring % 3) + 10 * (i % 5), 62 * (ring / 3) + 10 * (i / 5) + 7 * (ring % 3));
        }
      }
    }
    assertThat(town.layOut())
        .hasSize(9)
        .allSatisfy(
            block -> {
              assertThat(block.members()).hasSize(16);
              assertThat(block.members()[15] / 16).isEqualTo(block.members()[0] / 16);
            });
  }

  @Test
  void anOversizeFaceIsSplitAlongItsWidestGap() {
    Town town = new Town();
    IntStream.range(0, 20).forEach(i -> town.street(-50, 10 * i, -60, 10 * i));
    IntStream.range(0, 400)
        .forEach(i -> town.house(11 * (i % 20) + (i % 20 < 9 ? 0 : 25), 11 * (i / 20)));
    assertThat(town.layOut())
        .extracting(block -> block.members().length)
        .containsExactlyInAnyOrder(200, 220);
  }

  @Test
  void thousandsAtOnePointStillKeepToTheBudget() {
    Town town = new Town();
    IntStream.range(0, 3000).forEach(i -> town.house(17.3, -4.1));
    IntStream.range(0, 600).forEach(i -> town.add(ObjectClass.GROUP, Members.NONE));
    assertSound(town, town.layOut());
  }

  @Test
  void heavyObjectsKeepToTheTriangleBudget() {
    Town town = new Town().grid(1);
    IntStream.range(0, 30).forEach(i -> town.house(20 + 12 * (i % 6), 20 + 12 * (i / 6)));
    assertThat(town.layOut(Layout.MOST_TRIANGLES / 3))
        .allMatch(block -> block.members().length <= 3);
    assertThat(town.layOut(2 * Layout.MOST_TRIANGLES))
        .allMatch(block -> block.members().length <= 1);
  }

  @Test
  void aWideEmptyRegionMakesFewBlocks() {
    Town town = new Town().grid(2);
    town.house(200_000, 200_000);
    List<BlockPlan> blocks = town.layOut();
    assertThat(blocks).hasSizeLessThan(1200);
    assertSound(town, blocks);
  }

  @Test
  void noObjectsMakeNoBlockAndOneMakesOne() {
    Town town = new Town();
    assertThat(town.layOut()).isEmpty();
    town.add(ObjectClass.GROUP, Members.NONE);
    assertThat(town.layOut())
        .singleElement()
        .satisfies(block -> assertThat(block.members()).containsExactly(0));
  }

  @Test
  void brokenGeometryStillGetsABlock() {
    Town town = new Town().grid(1);
    town.street(5, 5, 5, 5);
    town.street(0, 0, Double.NaN, 3, 1e300, 0, 40, 40, 40.1, 40, 40, 40);
    town.add(ObjectClass.TREE, Spot.of(Double.POSITIVE_INFINITY, 0, 1, 1));
    town.add(ObjectClass.GREEN, new Area(Plans.polygon(0, 0, 90, 90, 90, 0, 0, 90), Cover.GRASS));
    town.add(ObjectClass.GREEN, new Area(Plans.FACTORY.createPolygon(), Cover.GRASS));
    List<BlockPlan> blocks = town.layOut();
    assertThat(blocks.stream().mapToInt(block -> block.members().length).sum())
        .isEqualTo(town.features.size());
    assertThat(town.ground().stream().mapToDouble(patch -> patch.area().getArea()).sum())
        .isCloseTo(
            blocks.stream().mapToDouble(block -> block.outline().getArea()).sum(), within(0.1));
  }

  private static List<String> describe(Town town) {
    return town.layOut().stream()
        .map(
            block ->
                block.id()
                    + block.outline()
                    + town.ground(block)
                    + town.settled(block).stream().map(Feature::key).sorted().toList())
        .toList();
  }

  private static void assertSound(Town town, List<BlockPlan> blocks) {
    assertThat(blocks).extracting(BlockPlan::id).doesNotHaveDuplicates();
    assertThat(
            blocks.stream()
                .flatMapToInt(block -> Arrays.stream(block.members()))
                .sorted()
                .toArray())
        .isEqualTo(IntStream.range(0, town.features.size()).toArray());
    for (BlockPlan block : blocks) {
      assertThat(block.outline().isValid()).as("%s", block.outline()).isTrue();
      assertThat(block.members().length).isLessThanOrEqualTo(Layout.MOST_OBJECTS);
      assertThat(
              block.members().length <= 32
                  || block.outline().getEnvelopeInternal().maxExtent()
                      < Layout.BUILT_EXTENT_METRES + 0.01)
          .isTrue();
      for (int member : block.members()) {
        assertStandsOn(town.features.get(member), block.outline());
      }
    }
    List<Geometry> outlines = blocks.stream().map(BlockPlan::outline).toList();
    Geometry union = OverlayNGRobust.union(outlines);
    Envelope box = union.getEnvelopeInternal();
    // A gap, however thin, would add to the perimeter; an overlap would add to the sum.
    assertThat(union.getLength()).isCloseTo(2 * (box.getWidth() + box.getHeight()), within(0.01));
    assertThat(outlines.stream().mapToDouble(Geometry::getArea).sum())
        .isCloseTo(box.getArea(), within(0.01));
  }

  private static void assertStandsOn(Feature feature, Geometry outline) {
    Box box = feature.bounds();
    if (!box.isEmpty()) {
      Geometry place =
          feature.shape() instanceof Line line
              ? line.path()
              : Town.point(box.centreX(), box.centreY());
      assertThat(outline.distance(place)).isLessThan(0.01);
    }
  }
}
