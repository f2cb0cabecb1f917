package org.insula.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Real city models and meshes import with their known counts, in their known places. */
class RealModelsTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> cityModels() {
    return RealData.names("city").stream()
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name,
                    () -> {
                      Map<String, String> facts = RealData.facts(name);
                      JsonNode info = importAndPlace(name, facts);
                      assertThat(info.get("objectsByClass").path("building").asInt())
                          .isEqualTo(Integer.parseInt(facts.get("buildings")));
                      assertThat(info.get("objects").asInt()).isEqualTo(topLevelObjects(facts));
                    }));
  }

  @TestFactory
  Stream<DynamicTest> meshes() {
    return Stream.concat(RealData.names("gltf/").stream(), RealData.names("obj/").stream())
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name,
                    () -> {
                      Map<String, String> facts = RealData.facts(name);
                      JsonNode info = importAndPlace(name, facts);
                      int triangles = 0;
                      for (JsonNode object : Insula.json("objects", city())) {
                        triangles += object.get("triangles").asInt();
                      }
                      // Triangles with no area are not drawn.
                      int written =
                          Integer.parseInt(
                              facts.getOrDefault(
                                  "triangles_drawn", facts.get("triangles_after_fan")));
                      assertThat(triangles).isBetween(written * 97 / 100, written);
                      if (facts.containsKey("objects")) {
                        assertThat(info.get("objects").asText()).isEqualTo(facts.get("objects"));
                      }
                    }));
  }

  private Path city() {
    return folder.resolve("city.insula");
  }

  private JsonNode importAndPlace(String name, Map<String, String> facts) {
    List<Object> command =
        new ArrayList<>(List.of("import", RealData.file(name), "-o", city(), "--force"));
    if (facts.containsKey("crs_assumed")) {
      Insula local = Insula.run(Stream.concat(command.stream(), Stream.of("--json")).toArray());
      assertThat(local.err()).contains("--crs");
      assertThat(Insula.parse(local.out()).get("dataCentre").isNull()).isTrue();
      command.addAll(List.of("--crs", facts.get("crs_assumed")));
    }
    JsonNode info = Insula.json(command.toArray());
    if (facts.containsKey("centre_lonlat")) {
      assertThat(RealData.metresBetween(info.get("dataCentre"), facts.get("centre_lonlat")))
          .isLessThan(10);
    }
    assertThat(info.get("rejected").asInt()).isZero();
    assertThat(info.get("kept").asInt() + info.get("repaired").asInt())
        .isEqualTo(info.get("objects").asInt());
    return info;
  }

  private static int topLevelObjects(Map<String, String> facts) {
    return Stream.of(
            facts
                .getOrDefault("top_level_objects_by_type", facts.get("city_objects_by_type"))
                .split(";"))
        .filter(count -> !count.startsWith("BuildingPart="))
        .mapToInt(count -> Integer.parseInt(count.split("=")[1]))
        .sum();
  }
}
