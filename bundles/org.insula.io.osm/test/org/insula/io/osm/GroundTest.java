package org.insula.io.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.insula.io.osm.MapFile.square;

import java.io.IOException;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Area;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Line;
import org.insula.core.shape.Line.Course;
import org.insula.core.shape.Line.Kind;
import org.insula.core.shape.Spot;
import org.insula.io.RecordingSink;
import org.junit.jupiter.api.Test;

class GroundTest {
  private static Line line(String tags) throws IOException {
    return (Line) new MapFile().way(1, tags, 0, 0, 50, 0).read().features().get(0).shape();
  }

  @Test
  void aWidthComesFromTheTagThenTheLanesThenTheKind() throws IOException {
    assertThat(line("highway=residential|width=7,5|lanes=4").width()).isEqualTo(7.5);
    assertThat(line("highway=residential|width=900|lanes=4").width()).isEqualTo(12.8);
    assertThat(line("highway=residential").width()).isEqualTo(6);
  }

  @Test
  void tellsKindsAndCourses() throws IOException {
    assertThat(line("highway=primary|bridge=viaduct"))
        .extracting(Line::kind, Line::course)
        .containsExactly(Kind.ROAD, Course.BRIDGE);
    assertThat(line("railway=subway|tunnel=yes"))
        .extracting(Line::kind, Line::course)
        .containsExactly(Kind.RAIL, Course.TUNNEL);
    assertThat(line("highway=footway|tunnel=building_passage"))
        .extracting(Line::kind, Line::course)
        .containsExactly(Kind.PATH, Course.GROUND);
    assertThat(line("waterway=river|bridge=no"))
        .extracting(Line::kind, Line::course)
        .containsExactly(Kind.RIVER, Course.GROUND);
    assertThat(line("natural=coastline").kind()).isEqualTo(Kind.COAST);
    assertThat(line("highway=proposed").kind()).isEqualTo(Kind.OTHER);
  }

  @Test
  void aStreetIsNotDrawnAcrossNodesThatAreMissing() throws IOException {
    RecordingSink sink =
        new MapFile()
            .way(1, "highway=primary", 0, 0, 9, 0, 9, 9, 20, 9, 30, 9)
            .withoutNode(9, 9)
            .read();
    assertThat(((Line) sink.features().get(0).shape()).path().getNumGeometries()).isEqualTo(2);
    assertThat(sink.repairs()).hasSize(1);
  }

  @Test
  void readsAreasAndLeavesOutWhatIsNotBuiltOrGrown() throws IOException {
    MapFile map =
        new MapFile()
            .way(1, "natural=water", square(0, 0, 9))
            .way(2, "leisure=park", square(10, 0, 9))
            .way(3, "highway=pedestrian|area=yes", square(20, 0, 9));
    map.way(4, "route=ferry", 0, 0, 900, 900)
        .way(5, "building=no", square(30, 0, 9))
        .node(1, 1, "shop=bakery");
    assertThat(map.read().features())
        .extracting(Feature::objectClass, feature -> ((Area) feature.shape()).cover())
        .containsExactly(
            tuple(ObjectClass.WATER, Cover.WATER),
            tuple(ObjectClass.GREEN, Cover.GRASS),
            tuple(ObjectClass.STREET, Cover.PAVING));
  }

  @Test
  void aRiverCutOffAtBothEndsIsClosedBetweenItsBanks() throws IOException {
    RecordingSink sink =
        new MapFile()
            .way(1, "", 0, 0, 900, 0)
            .way(2, "", 0, 100, 900, 100)
            .relation(7, "type=multipolygon|natural=water", "1:outer", "2:outer", "3:outer")
            .read();
    assertThat(Math.round(((Area) sink.features().get(0).shape()).outline().getArea() * 1e10))
        .isEqualTo(90_000);
    assertThat(sink.repairs()).isNotEmpty();
  }

  @Test
  void aTreeHasItsTagsAsAttributes() throws IOException {
    Feature tree =
        new MapFile()
            .node(0, 0, "natural=tree|height=20|diameter_crown=8|name=<b>=1+1")
            .read()
            .features()
            .get(0);
    assertThat(tree.shape()).isEqualTo(Spot.of(0, 0, 20, 4));
    assertThat(tree.name()).isEqualTo("<b>=1+1");
    assertThat(tree.attributes().values().keySet())
        .containsExactly("natural", "height", "diameter_crown", "name");
  }
}
