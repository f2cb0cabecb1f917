package org.insula.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealLayersTest {
  @TempDir Path folder;

  private Path city() {
    return folder.resolve("city.insula");
  }

  @ParameterizedTest
  @CsvSource({
    "shapefile/rodez/BATI_INDIFFERENCIE.shp,'',building,10481",
    "shapefile/rodez/ROUTE.shp,'',street,4981",
    "shapefile/gmu-campus/Mason_bld.shp,EPSG:2283,building,61",
    "shapefile/gmu-campus/Mason_walkway_line.shp,'',street,1092",
    "geojson/vannes-buildings.geojson,'',building,2506",
    "geojson/vannes-roads.geojson,'',street,873",
    "geopackage/prague-bubenec.gpkg,'',building,144",
    "dxf/selangor-plan.dxf,EPSG:3857,building,5929"
  })
  void importsEveryFeatureInItsPlace(String name, String crs, String objectClass, int count) {
    List<Object> arguments = new ArrayList<>(List.of("import", RealData.file(name), "-o", city()));
    arguments.addAll(crs.isEmpty() ? List.of() : List.of("--crs", crs));
    JsonNode info = Insula.json(arguments.toArray());
    Map<String, String> facts = RealData.facts(name);
    int features =
        facts.entrySet().stream()
            .filter(fact -> fact.getKey().endsWith("features"))
            .mapToInt(fact -> Integer.parseInt(fact.getValue()))
            .sum();
    assertThat(info.get("kept").asInt() + info.get("repaired").asInt()).isEqualTo(features);
    assertThat(info.get("rejected").asInt()).isZero();
    assertThat(info.get("objectsByClass").get(objectClass).asInt()).isEqualTo(count);
    String centre =
        facts.getOrDefault("centre_lonlat", facts.getOrDefault("plots.centre_lonlat", ""));
    assertThat(RealData.metresBetween(info.get("dataCentre"), centre)).isLessThan(10);
  }

  @Test
  void aWrongSystemIsRefused() {
    assertThat(
            Insula.refusal(
                "import", RealData.file("shapefile/gmu-campus/Mason_bld.shp"), "-o", city()))
        .contains("Mason_bld.shp", "--crs");
    assertThat(city()).doesNotExist();
  }

  @Test
  void aPlanWithNoSystemIsLocal() {
    assertThat(
            Insula.json("import", RealData.file("dxf/selangor-plan.dxf"), "-o", city())
                .get("dataCentre")
                .isNull())
        .isTrue();
  }
}
