package org.insula.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.insula.core.BlockSummary;
import org.insula.core.Feature;
import org.insula.core.LonLat;
import org.insula.core.Patch;
import org.insula.core.Progress;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Extrusion;
import org.insula.geodesy.LocalFrame;
import org.insula.geometry.Box;
import org.insula.geometry.SampleGrid;
import org.insula.meshing.Mesher;
import org.insula.operations.Cities;
import org.insula.store.CityDocument;
import org.insula.store.CityState;
import org.insula.terrain.HeightField;
import org.insula.urban.ImportRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Cities are imported together with elevation models and pictures. */
class CityOnLandTest {
  private static final String HOUSE =
      """
      <osm version="0.6">
      <node id="1" lon="9.0000" lat="50.0000"/><node id="2" lon="9.0002" lat="50.0000"/>
      <node id="3" lon="9.0002" lat="50.0001"/><node id="4" lon="9.0000" lat="50.0001"/>
      <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="1"/><tag k="building" v="yes"/></way>
      <way id="2"><nd ref="1"/><nd ref="3"/><nd ref="4"/><nd ref="1"/><tag k="building" v="yes"/><tag k="location" v="underground"/></way>
      </osm>
      """;

  @TempDir Path folder;

  @Test
  void noBuildingOfMonacoFloatsOrIsBuriedAndItsSeaIsLevel() {
    assertThat(
            importAndCheck("osm/monaco-riviera.osm.pbf", RealData.file("dem/N43E007.hgt")).size())
        .isGreaterThan(23_000);
    try (CityDocument document = CityDocument.open(city())) {
      HeightField field = document.state().terrain().orElseThrow().field();
      List<Patch> sea =
          document.state().blocks().stream()
              .filter(block -> block.objects() == 0 && block.bounds().minZ() <= 0)
              .flatMap(block -> document.state().block(block.key()).ground().stream())
              .filter(patch -> patch.cover() == Cover.WATER)
              .toList();
      assertThat(sea.stream().flatMap(patch -> Arrays.stream(patch.area().getCoordinates())))
          .hasSizeGreaterThan(50)
          .allMatch(corner -> Math.abs(field.heightAt(corner.x, corner.y)) < 0.01);
    }
  }

  @Test
  void noBuildingOfAndorraFloatsOrIsBuried() {
    assertThat(importAndCheck("osm/andorra.osm.pbf", RealData.file("dem/N42E001.hgt")).size())
        .isGreaterThan(5000);
  }

  @Test
  void noBuildingWithPartsFloatsOrIsBuriedOnSteepRidges() throws IOException {
    Path ridges =
        Files.writeString(
            folder.resolve("ridges.asc"),
            "ncols 32\nnrows 20\nxllcorner 11.56\nyllcorner 48.127\ncellsize 0.001\n"
                + ("500 530 ".repeat(16) + "\n" + "520 560 ".repeat(16) + "\n").repeat(10));
    assertThat(
            importAndCheck("osm/munich.osm.pbf", ridges).stream()
                .filter(building -> !building.parts().isEmpty())
                .count())
        .isGreaterThan(25);
  }

  @Test
  void aRastersPreviewTellsItsUseAndWarnsOfNothing() {
    assertThat(
            Cities.preview(
                ImportRequest.of(List.of(RealData.file("dem/N43E007.hgt"))), Progress.NONE))
        .singleElement()
        .satisfies(
            preview -> {
              assertThat(preview.use()).isEqualTo("It becomes the terrain: 1201 x 1201 pixels.");
              assertThat(preview.warnings()).isEmpty();
            });
  }

  @Test
  void portoHasALandformOnEachBankAndHallsWhereItsMetroIsUnderground() {
    Insula.json("import", RealData.file("osm/porto.osm.pbf"), "-o", city());
    assertThat(
            Insula.json(
                    "objects",
                    city(),
                    "--where",
                    "class = 'tunnel' AND base < -5 AND triangles > 0")
                .findValuesAsText("name"))
        .contains("Bolhão", "Aliados")
        .doesNotContain("Jardim do Morro");
    try (CityDocument document = CityDocument.open(city())) {
      CityState city = document.state();
      LocalFrame frame = new LocalFrame(city.origin().orElseThrow());
      List<Long> banks =
          Stream.of(new LonLat(-8.6112, 41.1428), new LonLat(-8.6130, 41.1360))
              .map(frame::fromLonLat)
              .map(
                  at ->
                      city.blocks().stream()
                          .min(
                              Comparator.comparingDouble(
                                  block ->
                                      Math.hypot(
                                          block.bounds().centreX() - at[0],
                                          block.bounds().centreY() - at[1])))
                          .orElseThrow()
                          .landformKey())
              .toList();
      assertThat(banks)
          .containsExactlyInAnyOrder(city.landforms().get(0).key(), city.landforms().get(1).key());
    }
  }

  @Test
  void tilesInAFolderAndAPictureAreAddedExportedAndRemoved() throws IOException {
    Insula.json("import", Files.writeString(folder.resolve("house.osm"), HOUSE), "-o", city());
    Path picture = picture();
    assertThat(Insula.refusal("import", picture, "--into", city()))
        .contains("aerial.png", "not an elevation model");
    Files.writeString(folder.resolve("aerial.pgw"), "0.0001\n0\n0\n-0.0001\n8.9996\n50.0004\n");
    assertThat(Insula.refusal("import", picture, "--into", city()))
        .contains("aerial.png", "not an elevation model");
    Path tiles = Files.createDirectory(folder.resolve("tiles"));
    for (String west : List.of("8.997", "9.000")) {
      Files.writeString(
          tiles.resolve(west + ".asc"),
          "ncols 3\nnrows 4\nxllcorner "
              + west
              + "\nyllcorner 49.998\ncellsize 0.001\n"
              + "600 600 600\n".repeat(4));
    }
    JsonNode info = Insula.json("import", tiles, picture, "--into", city(), "--height-unit", 0.5);
    assertThat(info.get("terrain").get("picture").asBoolean()).isTrue();
    assertThat(info.get("changed").asInt()).isZero();
    assertThat(bases()).containsExactly(300.0, 290.0);
    Path obj = folder.resolve("land.obj");
    Insula.json("export", city(), "--format", "obj", "-o", obj);
    assertThat(Files.readString(obj)).contains("o terrain/0", "o ground/");
    try (Stream<Path> textures = Files.list(folder.resolve("land_textures"))) {
      BufferedImage draped =
          ImageIO.read(
              textures
                  .filter(file -> file.toString().endsWith(".jpg"))
                  .findFirst()
                  .orElseThrow()
                  .toFile());
      assertThat(draped.getRGB(2, 1) & 0xFF).as("its north").isGreaterThan(200);
      assertThat(draped.getRGB(2, draped.getHeight() - 2) & 0xFF).as("its south").isLessThan(50);
    }
    Insula.json("edit", city(), "--remove-terrain");
    assertThat(bases()).containsExactly(0.0, -10.0);
    assertThat(Insula.refusal("edit", city(), "--remove-terrain")).contains("no terrain");
  }

  @Test
  void aRasterAloneIsACityAndOneFromElsewhereIsRefused() throws IOException {
    Path raster = RealData.file("dem/luxembourg-lzw.tif");
    JsonNode info = Insula.json("import", raster, "-o", city());
    assertThat(
            RealData.metresBetween(
                info.get("origin"), RealData.facts("dem/luxembourg-lzw.tif").get("centre_lonlat")))
        .isLessThan(20);
    assertThat(info.get("terrain").get("min").asDouble()).isGreaterThan(100);
    assertThat(info.get("landforms").asInt()).isOne();
    assertThat(
            Insula.refusal(
                "import",
                Files.writeString(folder.resolve("house.osm"), HOUSE),
                raster,
                "-o",
                city(),
                "--force"))
        .contains("luxembourg-lzw.tif", "misses the city");
  }

  private Path city() {
    return folder.resolve("city.insula");
  }

  private List<Double> bases() {
    List<Double> bases = new ArrayList<>();
    Insula.json("objects", city()).forEach(object -> bases.add(object.get("base").asDouble()));
    return bases;
  }

  private Path picture() throws IOException {
    BufferedImage image = new BufferedImage(10, 10, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 50).forEach(at -> image.setRGB(at % 10, at / 10, 0xFFFFFF));
    ImageIO.write(image, "png", folder.resolve("aerial.png").toFile());
    return folder.resolve("aerial.png");
  }

  /** Returns the buildings, each compared with the ground under it. */
  private List<Feature> importAndCheck(String town, Path model) {
    Insula.json("import", RealData.file(town), model, "-o", city());
    List<Feature> buildings = new ArrayList<>();
    try (CityDocument document = CityDocument.open(city())) {
      HeightField field = document.state().terrain().orElseThrow().field();
      for (BlockSummary block : document.state().blocks()) {
        for (Feature feature : document.state().block(block.key()).features()) {
          List<Extrusion> solids = solids(feature).toList();
          if (!solids.isEmpty() && !feature.isCellar()) {
            checkStanding(feature, solids, field);
            buildings.add(feature);
          }
        }
      }
    }
    return buildings;
  }

  /** A low part, such as a terrace, may run into the slope, and a raised one need not reach it. */
  private static void checkStanding(Feature building, List<Extrusion> solids, HeightField field) {
    double tallest =
        solids.stream().mapToDouble(solid -> solid.heights().height()).max().orElseThrow();
    double lowest =
        solids.stream()
            .mapToDouble(solid -> groundUnder(solid, field).getMin())
            .min()
            .orElseThrow();
    for (Extrusion solid : solids) {
      Box drawn = Mesher.of(building.withParts(List.of()).withShape(solid)).bounds();
      DoubleSummaryStatistics ground = groundUnder(solid, field);
      if (solid.heights().minHeight() == 0) {
        assertThat(drawn.minZ())
            .as("%s floats", building.id())
            .isLessThanOrEqualTo(ground.getMin() + 0.001);
        assertThat(drawn.minZ()).as("%s is sunk", building.id()).isCloseTo(lowest, within(1.0));
      }
      if (solid.heights().height() >= tallest / 2) {
        assertThat(drawn.maxZ() - ground.getMax())
            .as("%s is buried", building.id())
            .isGreaterThan(Math.min(2.9, solid.heights().height() / 3));
      }
    }
  }

  private static Stream<Extrusion> solids(Feature feature) {
    return Stream.concat(
        feature.shape() instanceof Extrusion solid && !solid.footprint().isEmpty()
            ? Stream.of(solid)
            : Stream.empty(),
        feature.parts().stream().flatMap(CityOnLandTest::solids));
  }

  /** Measures at every metre of the outline, and at every sample within it. */
  private static DoubleSummaryStatistics groundUnder(Extrusion solid, HeightField field) {
    Envelope box = solid.footprint().getEnvelopeInternal();
    SampleGrid grid = field.grid();
    List<Coordinate> points =
        new ArrayList<>(
            List.of(Densifier.densify(solid.footprint().getBoundary(), 1).getCoordinates()));
    for (int row = (int) grid.row(box.getMinY()); grid.y(row) < box.getMaxY(); row++) {
      for (int column = (int) grid.column(box.getMinX());
          grid.x(column) < box.getMaxX();
          column++) {
        Coordinate sample = new Coordinate(grid.x(column), grid.y(row));
        if (SimplePointInAreaLocator.isContained(sample, solid.footprint())) {
          points.add(sample);
        }
      }
    }
    return points.stream()
        .mapToDouble(point -> field.heightAt(point.x, point.y))
        .summaryStatistics();
  }
}
