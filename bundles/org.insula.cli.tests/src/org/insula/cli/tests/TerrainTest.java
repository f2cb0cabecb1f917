package org.insula.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.insula.core.LonLat;
import org.insula.core.Progress;
import org.insula.io.InputFile;
import org.insula.io.elevation.ElevationReader;
import org.insula.io.elevation.PixelTransform;
import org.insula.io.elevation.Raster;
import org.insula.io.elevation.RasterHeader;
import org.insula.io.elevation.RasterPlacement;
import org.insula.io.elevation.Window;
import org.insula.operations.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TerrainTest {
  private static final String PEAK =
      "ncols 3\nnrows 3\nxllcorner 500\nyllcorner 900\ncellsize 10\nnodata_value -1\n9 1 1\n1 1 1\n1 1 -1\n";

  static List<String> models() {
    return RealData.names("dem/");
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyRealModelReadsAsItsFactsSay(String name, @TempDir Path folder) throws IOException {
    Map<String, String> facts = RealData.facts(name);
    InputFile file = InputFile.of(RealData.file(name));
    Raster<float[]> raster =
        ElevationReader.find(Services.elevationReaders(), file).orElseThrow().openHeights(file);
    RasterHeader header = raster.header();
    assertThat(header.columns() + "x" + header.rows()).isEqualTo(facts.get("size"));
    assertThat(header.referenceSystem()).isEqualTo(facts.get("crs").replace("none", ""));
    float[] heights = raster.read(header.whole(), Progress.NONE);
    var known =
        IntStream.range(0, heights.length)
            .mapToDouble(at -> heights[at])
            .filter(Double::isFinite)
            .summaryStatistics();
    assertThat(heights.length - known.getCount())
        .isEqualTo(Long.parseLong(facts.get("nodata_cells")));
    assertThat(known.getAverage()).isCloseTo(numbers(facts, "mean")[0], within(0.001));
    double[] sample = numbers(facts, "sample_col_row_value");
    assertThat(raster.read(new Window((int) sample[0], (int) sample[1], 1, 1, 1), Progress.NONE))
        .isEqualTo(
            new float[] {
              facts.get("sample_col_row_value").endsWith("," + facts.get("nodata"))
                  ? Float.NaN
                  : (float) sample[2]
            });
    PixelTransform place = header.transform().orElseThrow();
    assertThat(
            new double[] {
              place.x(-0.5, 0),
              place.y(0, header.rows() - 0.5),
              place.x(header.columns() - 0.5, 0),
              place.y(0, -0.5)
            })
        .containsExactly(numbers(facts, "bbox"), within(1e-6));
    LonLat centre =
        RasterPlacement.centre(
            header, RasterPlacement.georeference(header, "", Progress.NONE).orElseThrow());
    assertThat(new double[] {centre.longitude(), centre.latitude()})
        .containsExactly(numbers(facts, "centre_lonlat"), within(2e-5));

    JsonNode mesh = mesh(file.path(), "qbt", 10, folder);
    assertThat(mesh.get("size").get(0) + "x" + mesh.get("size").get(1))
        .isEqualTo(facts.get("size"));
    for (String key : List.of("min", "max")) {
      assertThat(mesh.get(key).asDouble()).isCloseTo(numbers(facts, key)[0], within(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dem/bigtujunga.tif", "dem/N42E001.hgt"})
  void bitreesNeedFarFewerTrianglesThanTheRestrictedQuadtree(String name, @TempDir Path folder) {
    for (int percent : new int[] {1, 5, 10, 15}) {
      assertThat(mesh(RealData.file(name), "qbt", percent, folder).get("triangles").asDouble())
          .isLessThanOrEqualTo(
              0.72 * mesh(RealData.file(name), "rqt", percent, folder).get("triangles").asDouble());
    }
  }

  @Test
  void theMeshIsYUpWithNorthAwayAndItsVoidsFilled(@TempDir Path folder) throws IOException {
    Path packed = folder.resolve("peak.asc.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(PEAK.getBytes(StandardCharsets.UTF_8));
    }
    int triangles = mesh(packed, "qbt", 0, folder).get("triangles").asInt();
    List<String> lines = Files.readAllLines(folder.resolve("mesh.obj"));
    assertThat(lines)
        .contains("v -10.0 9.0 -10.0")
        .anyMatch(line -> line.matches("v 10.0 1.0\\d* 10.0"))
        .filteredOn(line -> line.startsWith("f "))
        .hasSize(triangles);
    assertThat(
            Insula.json("terrain", packed, "--height-unit", 0.5, "-o", folder.resolve("mesh.obj"))
                .get("max")
                .asDouble())
        .isEqualTo(4.5);
  }

  @Test
  void badInputIsRefusedByNameAndLeavesNoOutput(@TempDir Path folder) throws IOException {
    Path output = folder.resolve("mesh.obj");
    Path voids =
        Files.writeString(
            folder.resolve("voids.asc"), PEAK.replaceAll("(?s)9 1 1.*", "-1 ".repeat(9)));
    assertThat(Insula.refusal("terrain", voids, "-o", output))
        .contains("voids.asc: it is all voids");
    assertThat(
            Insula.refusal(
                "terrain", Files.writeString(folder.resolve("notes.tif"), "hills"), "-o", output))
        .contains("notes.tif: it is no elevation model");
    assertThat(Insula.refusal("terrain", voids, "-o", voids)).contains("it is an input");
    assertThat(Insula.run("terrain", voids, "--error", -1, "-o", output).exit()).isEqualTo(2);
    assertThat(Insula.run("terrain", voids, "--method", "tin", "-o", output).exit()).isEqualTo(2);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("voids.asc", "notes.tif");
  }

  private static JsonNode mesh(Path model, String method, int percent, Path folder) {
    JsonNode mesh =
        Insula.json(
            "terrain",
            model,
            "--method",
            method,
            "--error",
            percent,
            "-o",
            folder.resolve("mesh.obj"));
    assertThat(mesh.get("maxErrorMetres").asDouble())
        .isLessThanOrEqualTo(
            (mesh.get("max").asDouble() - mesh.get("min").asDouble()) * percent / 100);
    return mesh;
  }

  private static double[] numbers(Map<String, String> facts, String key) {
    return Stream.of(facts.get(key).split(",")).mapToDouble(Double::parseDouble).toArray();
  }
}
