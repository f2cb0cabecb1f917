package org.insula.urban.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.core.shape.Area;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Line;
import org.insula.io.RecordingSink;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.buffer.BufferParameters;

class CityGeneratorTest {
  @Property(tries = 25, seed = "1")
  void makesExactlyTheBuildingsAskedForAndAllAreValid(
      @ForAll @IntRange(min = 1, max = 5000) int count, @ForAll long seed) {
    List<Feature> city = generate(count, seed);
    assertThat(city.stream().filter(feature -> feature.objectClass() == ObjectClass.BUILDING))
        .hasSize(count);
    assertThat(city.stream().map(Feature::id).distinct().count()).isEqualTo(city.size());
    for (Feature feature : city) {
      assertValid(feature);
      feature.parts().forEach(CityGeneratorTest::assertValid);
    }
  }

  @Test
  void theSeedAloneDecidesTheCity() {
    assertThat(generate(600, 7).equals(generate(600, 7))).isTrue();
    assertThat(generate(600, 7).equals(generate(600, 8))).isFalse();
  }

  @Property(tries = 3, seed = "2")
  void noBuildingStandsOnAnotherOrOnAStreetOrInWater(@ForAll long seed) {
    STRtree taken = new STRtree();
    List<Geometry> footprints = new ArrayList<>();
    for (Feature feature : generate(CityGenerator.DEFAULT_BUILDINGS, seed)) {
      Geometry land = null;
      if (feature.shape() instanceof Extrusion building
          && feature.objectClass() == ObjectClass.BUILDING) {
        land = building.footprint().buffer(-0.01);
        footprints.add(land);
      } else if (feature.shape() instanceof Line line) {
        land = line.path().buffer(line.width() / 2, 2, BufferParameters.CAP_FLAT);
      } else if (feature.shape() instanceof Area area && area.cover() == Cover.WATER) {
        land = area.outline();
      }
      if (land != null) {
        taken.insert(land.getEnvelopeInternal(), land);
      }
    }
    for (Geometry footprint : footprints) {
      taken.query(
          footprint.getEnvelopeInternal(),
          other ->
              assertThat(other == footprint || !footprint.intersects((Geometry) other))
                  .as("%s on %s", footprint, other)
                  .isTrue());
    }
  }

  @Test
  void theDemoCityHasItsLandmarksBridgesAndTowers() {
    List<Feature> city = generate(CityGenerator.DEFAULT_BUILDINGS, 1);
    assertThat(
            city.stream()
                .filter(feature -> feature.attributes().text("tourism").equals("attraction"))
                .map(Feature::name))
        .hasSize(Landmark.values().length)
        .contains("Cathedral");
    assertThat(city)
        .extracting(Feature::objectClass)
        .contains(ObjectClass.RAILWAY, ObjectClass.WATER, ObjectClass.GREEN, ObjectClass.TREE);
    assertThat(
            city.stream()
                .filter(
                    feature ->
                        feature.shape() instanceof Line line
                            && line.course() == Line.Course.BRIDGE))
        .hasSizeGreaterThan(3);
    assertThat(city.stream().filter(feature -> feature.bounds().sizeZ() > 100))
        .hasSizeGreaterThan(5);
  }

  @Test
  void refusesACityOfNothing() {
    assertThatThrownBy(() -> new CityGenerator(0, 1))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("0 buildings");
  }

  private static void assertValid(Feature feature) {
    if (feature.shape() instanceof Extrusion solid) {
      assertThat(solid.footprint().isValid()).as(feature.id()).isTrue();
      assertThat(solid.heights().height() - solid.roof().height())
          .as(feature.id())
          .isGreaterThan(solid.heights().minHeight());
    } else if (feature.shape() instanceof Area area) {
      assertThat(area.outline().isValid()).as("%s", area).isTrue();
    }
  }

  private static List<Feature> generate(int buildings, long seed) {
    RecordingSink sink = new RecordingSink();
    new CityGenerator(buildings, seed).generate(sink, Progress.NONE);
    return sink.features();
  }
}
