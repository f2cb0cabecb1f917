package org.insula.io.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.insula.io.osm.MapFile.square;

import java.io.IOException;
import java.util.List;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Heights;
import org.insula.core.shape.Roof;
import org.insula.io.RecordingSink;
import org.junit.jupiter.api.Test;

class BuildingsTest {
  private final MapFile map = new MapFile();

  private static Extrusion shape(Feature feature) {
    return (Extrusion) feature.shape();
  }

  private static Extrusion tagged(String tags) throws IOException {
    return shape(new MapFile().way(1, tags, square(0, 0, 10)).read().features().get(0));
  }

  private static long area(Feature feature) {
    return Math.round(
        shape(feature).footprint().getArea() / MapFile.UNIT_DEGREES / MapFile.UNIT_DEGREES);
  }

  private Feature onlyFeature() throws IOException {
    List<Feature> features = map.read().features();
    assertThat(features).hasSize(1);
    return features.get(0);
  }

  @Test
  void theHeightComesFromTheTagThenTheStoreysThenAGuess() throws IOException {
    assertThat(tagged("building=yes|height=40'|building:levels=9").heights().height())
        .isCloseTo(12.192, within(1e-9));
    assertThat(tagged("building=yes|building:levels=3;4").heights()).isEqualTo(Heights.of(12));
    assertThat(tagged("building=yes|building:levels=2|roof:levels=1|roof:shape=gabled").heights())
        .isEqualTo(Heights.of(9));
    assertThat(tagged("building=yes").heights()).isEqualTo(Heights.guess(9));
    assertThat(tagged("building=yes|height=0").heights()).isEqualTo(Heights.guess(9));
    assertThat(tagged("building=garage|height=low").heights()).isEqualTo(Heights.guess(3));
    assertThat(map.way(1, "building=yes|height=low", square(0, 0, 9)).read().repairs())
        .singleElement()
        .asString()
        .contains("way/1", "'low'");
  }

  @Test
  void readsRoofsColoursAndMaterials() throws IOException {
    Extrusion shape =
        tagged(
            "building=yes|height=20|building:min_level=2|building:colour=#C84|roof:shape=half-hipped|roof:height=4|roof:direction=SW|roof:colour=#102030");
    assertThat(shape.heights().minHeight()).isEqualTo(6);
    assertThat(shape.wallColour()).isEqualTo(0xFFCC8844);
    assertThat(shape.roof()).isEqualTo(new Roof(Roof.Form.HALF_HIPPED, 4, 225, false, 0xFF102030));
    assertThat(tagged("building=yes|building:colour=odd|building:material=brick").wallColour())
        .isEqualTo(tagged("building=yes|building:material=brick").wallColour())
        .isNotZero();
    assertThat(tagged("building=yes|roof:colour=dark_grey").roof().colour())
        .isEqualTo(tagged("building=yes|roof:colour=DarkGray").roof().colour())
        .isNotZero();
  }

  @Test
  void aRoofWithAHeightButNoShapeIsHipped() throws IOException {
    assertThat(tagged("building=yes|roof:height=8").roof().form()).isEqualTo(Roof.Form.HIPPED);
    assertThat(tagged("building=yes|roof:height=8|roof:shape=flat").roof().form())
        .isEqualTo(Roof.Form.FLAT);
  }

  @Test
  void aRoofAloneIsACanopyButACupolaHasWalls() throws IOException {
    assertThat(tagged("building=roof|height=5").heights().minHeight()).isBetween(4.0, 4.9);
    map.way(1, "building=church|height=29", square(0, 0, 30))
        .way(2, "building:part=roof|roof:shape=dome|height=71", square(5, 5, 10));
    assertThat(shape(onlyFeature().parts().get(0)).heights().minHeight()).isZero();
  }

  @Test
  void anUndergroundBuildingIsOutOfSight() throws IOException {
    Heights heights = tagged("building=yes|location=underground").heights();
    assertThat(heights.base() + heights.height()).isNegative();
  }

  @Test
  void aMultipolygonIsJoinedFromWaysInAnyDirectionAndWithAnyRoles() throws IOException {
    map.way(1, "", 0, 0, 30, 0, 30, 30)
        .way(2, "", 0, 0, 0, 30, 30, 30)
        .way(3, "", square(5, 5, 20))
        .way(4, "", square(10, 10, 5));
    map.relation(7, "type=multipolygon|building=yes", "3:", "1:outer", "4:outer", "2:outer");
    assertThat(onlyFeature().id()).isEqualTo("relation/7");
    assertThat(area(onlyFeature())).isEqualTo(900 - 400 + 25);
    assertThat(map.read().repairs()).isEmpty();
  }

  @Test
  void anOldMultipolygonWithItsTagsOnTheOuterWayHasItsCourtyard() throws IOException {
    map.way(1, "building=yes", square(0, 0, 30))
        .way(2, "", square(5, 5, 10))
        .relation(7, "type=multipolygon", "1:outer", "2:inner");
    assertThat(area(onlyFeature())).isEqualTo(800);
  }

  @Test
  void brokenOutlinesAreMendedOrRejected() throws IOException {
    map.way(1, "building=yes", 0, 0, 10, 0, 10, 10, 0, 10)
        .way(2, "building=yes", 20, 0, 30, 10, 30, 0, 20, 10, 20, 0);
    map.way(3, "building=yes", 40, 0, 50, 0)
        .way(4, "building=yes", square(60, 0, 10))
        .withoutNode(60, 0);
    map.way(5, "building=yes", 80, 0, 85, 0, 90, 0, 90, 5, 90, 10, 85, 10, 80, 10, 80, 5, 80, 0)
        .withoutNode(85, 0);
    map.way(6, "", square(100, 0, 10))
        .relation(7, "type=multipolygon|building=yes", "99:outer", "6:inner");
    RecordingSink sink = map.read();
    assertThat(sink.features()).extracting(BuildingsTest::area).containsExactly(100L, 50L, 100L);
    assertThat(sink.repairs())
        .satisfiesExactly(
            line -> assertThat(line).contains("way/1", "not closed"),
            line -> assertThat(line).contains("way/2", "crosses"),
            line -> assertThat(line).contains("way/5", "1 of its 9 nodes"));
    assertThat(sink.rejections())
        .extracting(line -> line.split(":")[0])
        .containsExactly("way/3", "way/4", "relation/7");
  }

  @Test
  void partsThatCoverSomeOfAnOutlineLeaveTheRestStanding() throws IOException {
    map.way(1, "building=yes|height=10|building:colour=#123456", square(0, 0, 30))
        .way(2, "building:part=yes|height=50", square(0, 0, 10));
    Feature building = onlyFeature();
    assertThat(area(building)).isEqualTo(800);
    assertThat(building.parts())
        .singleElement()
        .satisfies(
            part -> {
              assertThat(part.id()).isEqualTo("way/2");
              assertThat(shape(part).heights().height()).isEqualTo(50);
              assertThat(shape(part).wallColour()).isEqualTo(0xFF123456);
            });
  }

  @Test
  void partsThatCoverAllOfAnOutlineReplaceIt() throws IOException {
    map.way(2, "building:part=yes|height=5", square(0, 0, 30))
        .way(1, "building=yes|height=50", square(0, 0, 30));
    assertThat(area(onlyFeature())).isZero();
  }

  @Test
  void aPartOnTheRoofLeavesNoHoleBeneathIt() throws IOException {
    map.way(1, "building=yes|height=10", square(0, 0, 30))
        .way(2, "building:part=yes|min_height=10|height=15", square(5, 5, 10));
    assertThat(area(onlyFeature())).isEqualTo(900);
  }

  @Test
  void aRelationDecidesWhosePartItIs() throws IOException {
    map.way(1, "building=yes", square(0, 0, 10))
        .way(2, "building=yes", square(10, 0, 10))
        .way(3, "building:part=yes", square(9, 0, 8));
    assertThat(map.read().features())
        .filteredOn(feature -> !feature.parts().isEmpty())
        .extracting(Feature::id)
        .containsExactly("way/2");
    map.relation(7, "type=building", "1:outline", "3:part");
    assertThat(map.read().features())
        .filteredOn(feature -> !feature.parts().isEmpty())
        .extracting(Feature::id)
        .containsExactly("way/1");
  }

  @Test
  void aPartInNoBuildingIsKeptButIsNoBuilding() throws IOException {
    map.way(1, "building:part=yes", square(0, 0, 10));
    assertThat(onlyFeature().objectClass()).isEqualTo(ObjectClass.OTHER);
  }
}
