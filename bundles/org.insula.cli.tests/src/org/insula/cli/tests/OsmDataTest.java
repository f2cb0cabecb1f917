package org.insula.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OsmDataTest {
  static List<String> files() {
    return RealData.names("osm/");
  }

  @ParameterizedTest
  @MethodSource("files")
  void importsWithItsBuildingsInTheRightPlace(String name, @TempDir Path folder) {
    Map<String, String> facts = RealData.facts(name);
    JsonNode info = Insula.json("import", RealData.file(name), "-o", folder.resolve("city.insula"));
    assertThat(info.at("/objectsByClass/building").asInt())
        .isBetween(
            Integer.valueOf(facts.get("buildings_assembled")),
            Integer.valueOf(facts.get("buildings")));
    assertThat(RealData.metresBetween(info.get("centre"), facts.getOrDefault("centre_lonlat", "")))
        .isLessThan(10);
    assertThat(info.get("largestBlockObjects").asInt()).isBetween(1, 256);
    assertThat(info.get("kept").asInt() + info.get("repaired").asInt())
        .isEqualTo(info.get("objects").asInt());
  }

  @Test
  void twoHalvesOfATownHoldAllOfItsBuildings(@TempDir Path folder) {
    Path file = RealData.file("osm/monaco-city.osm.pbf");
    int west =
        Insula.json(
                "import",
                file,
                "--clip",
                "7.4,43.7,7.424,43.8",
                "-o",
                folder.resolve("west.insula"))
            .at("/objectsByClass/building")
            .asInt();
    int east =
        Insula.json(
                "import",
                file,
                "--clip",
                "7.424,43.7,7.5,43.8",
                "-o",
                folder.resolve("east.insula"))
            .at("/objectsByClass/building")
            .asInt();
    assertThat(List.of(west, east)).allMatch(count -> count > 300);
    assertThat(west + east).isBetween(1151, 1151 + 20);
  }
}
