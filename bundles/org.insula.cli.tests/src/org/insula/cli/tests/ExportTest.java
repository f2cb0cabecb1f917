package org.insula.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.insula.core.ObjectClass;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.core.Words;
import org.insula.core.shape.Roof;
import org.insula.export.ExportSettings;
import org.insula.export.OutputFiles;
import org.insula.operations.export.ExportRequest;
import org.insula.operations.export.Exports;
import org.insula.store.CityDocument;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
  private static final String NASTY = "<a href=\"x\">&amp; ]]> ../\u0007\n\"ü𝄞";

  @TempDir static Path shared;
  private static Path city;

  @TempDir Path folder;

  /** Makes a street, and beside it every shape of roof on a box, an L and a courtyard. */
  @BeforeAll
  static void importRoofs() throws IOException {
    double[][][] plans = {
      {{0, 0, 20, 0, 20, 10, 0, 10}},
      {{0, 0, 22, 1, 21, 9, 9, 8, 8, 20, 0, 21}},
      {{0, 0, 24, 0, 24, 24, 0, 24}, {8, 8, 16, 8, 16, 16, 8, 16}}
    };
    StringBuilder osm = new StringBuilder("<osm version='0.6'>");
    int id = 0;
    for (Roof.Form form : Roof.Form.values()) {
      for (int row = 0; row < plans.length; row++) {
        String members = "";
        for (double[] ring : plans[row]) {
          int first = ++id;
          String nodes = "";
          for (int at = 0; at < ring.length; at += 2) {
            osm.append(node(++id, ring[at] + 40 * form.ordinal(), ring[at + 1] + 40 * row));
            nodes += "<nd ref='" + id + "'/>";
          }
          osm.append("<way id='" + first + "'>" + nodes + "<nd ref='" + (first + 1) + "'/></way>");
          members +=
              "<member type='way' ref='"
                  + first
                  + "' role='"
                  + (members.isEmpty() ? "outer" : "inner")
                  + "'/>";
        }
        osm.append(
            "<relation id='"
                + id
                + "'>"
                + members
                + "<tag k='type' v='multipolygon'/><tag k='building' v='yes'/><tag k='height' v='12'/><tag k='roof:shape' v='"
                + Words.of(form)
                + "'/></relation>");
      }
    }
    osm.append(
        node(9001, -20, 32)
            + node(9002, 460, 32)
            + "<way id='9000'><nd ref='9001'/><nd ref='9002'/><tag k='highway' v='residential'/></way></osm>");
    city = shared.resolve("roofs.insula");
    Insula.json(
        "import",
        Files.writeString(shared.resolve("roofs.osm"), osm),
        Files.writeString(
            shared.resolve("notes.csv"),
            "id,note\nrelation/5,\"" + NASTY.replace("\"", "\"\"") + "\"\n"),
        "-o",
        city);
  }

  private static String node(int id, double east, double north) {
    return "<node id='"
        + id
        + "' lon='"
        + (9 + east / 71_700)
        + "' lat='"
        + (50 + north / 111_230)
        + "'/>";
  }

  @Test
  void everyRoofClosesASolidOfWallsRoofsAndGround() throws Exception {
    Path file = folder.resolve("a.city.json");
    assertThat(Insula.run("export", city, "-o", file).err()).isEmpty();
    JsonNode json = Insula.parse(Files.readString(file));
    assertThat(json.at("/metadata/referenceSystem").asText()).endsWith("/EPSG/0/32632");
    List<double[]> points = CityModels.points(file);
    int solids = 0;
    for (JsonNode object : json.get("CityObjects")) {
      if (object.get("type").asText().equals("Building")) {
        JsonNode solid = object.at("/geometry/0");
        assertThat(solid.get("type").asText()).isEqualTo("Solid");
        assertThat(solid.at("/semantics/surfaces").findValuesAsText("type"))
            .containsExactlyInAnyOrder("WallSurface", "RoofSurface", "GroundSurface");
        assertThat(CityModels.closedVolume(solid.at("/boundaries/0"), points))
            .isBetween(20.0 * 10 * 2, 24.0 * 24 * 12);
        solids++;
      }
    }
    assertThat(json.at("/CityObjects/relation~15/attributes/note").asText()).isEqualTo(NASTY);
    assertThat(solids).isEqualTo(3 * Roof.Form.values().length);
  }

  @Test
  void anUprightSignAndAttributesNamedLikeTheFormatsOwnAreKept() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("sign.gml"),
            """
        <CityModel xmlns="http://www.opengis.net/citygml/2.0" xmlns:gml="http://www.opengis.net/gml"
            xmlns:b="http://www.opengis.net/citygml/building/2.0" xmlns:g="http://www.opengis.net/citygml/generics/2.0">
        <cityObjectMember><b:Building gml:id="sign">
        <g:stringAttribute name="attr.layer"><g:value>first</g:value></g:stringAttribute>
        <g:stringAttribute name="layer"><g:value>second</g:value></g:stringAttribute>
        <b:boundedBy><b:WallSurface><g:stringAttribute name="parent"><g:value>sign</g:value></g:stringAttribute>
        <b:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
        <gml:posList>0 5 0 4 5 0 4 5 3 0 5 3 0 5 0</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon>
        </gml:surfaceMember></gml:MultiSurface></b:lod2MultiSurface></b:WallSurface></b:boundedBy>
        </b:Building></cityObjectMember></CityModel>""");
    Path sign = folder.resolve("sign.insula");
    Insula.json("import", source, "-o", sign);
    Insula.json("export", sign, "-o", folder.resolve("a.geojson"));
    JsonNode feature =
        Insula.parse(Files.readString(folder.resolve("a.geojson"))).at("/features/0");
    assertThat(feature.get("geometry")).hasToString("{\"type\":\"Point\",\"coordinates\":[2,5]}");
    assertThat(feature.get("properties"))
        .extracting(JsonNode::asText)
        .contains("footprints", "first", "second");
    Insula.json("export", sign, "-o", folder.resolve("a.city.json"));
    assertThat(Insula.parse(Files.readString(folder.resolve("a.city.json"))).findValue("surfaces"))
        .hasToString("[{\"type\":\"WallSurface\",\"@parent\":\"sign\"}]");
  }

  @Test
  void cityGmlIsValidAndKeepsIdsThatItCannotUse() throws Exception {
    Path file = folder.resolve("a.gml");
    assertThat(Insula.run("export", city, "--ground", "--crs", "EPSG:31467", "-o", file).err())
        .contains("source_id", "XML cannot hold");
    CityModels.validate(file);
    assertThat(CityModels.points(file))
        .allSatisfy(point -> assertThat(point[0]).as("northing first").isBetween(5.5e6, 5.6e6));
    Insula.json("import", file, "-o", folder.resolve("b.insula"));
    assertThat(CityModels.features(folder.resolve("b.insula")))
        .filteredOn(feature -> feature.objectClass() == ObjectClass.BUILDING)
        .hasSize(33)
        .anySatisfy(
            feature -> {
              assertThat(feature.attributes().text("source_id")).isEqualTo("relation/5");
              assertThat(feature.attributes().text("note"))
                  .isEqualTo(NASTY.replace('\u0007', '\uFFFD'));
            });
  }

  @Test
  void aGeneratedCityWithAllItsClassesIsValidCityGml() throws Exception {
    Path generated = folder.resolve("a.insula");
    JsonNode facts = Insula.json("generate", "--buildings", 60, "-o", generated);
    assertThat(Insula.json("export", generated, "-o", folder.resolve("a.gml")).get("objects"))
        .isEqualTo(facts.get("objects"));
    CityModels.validate(folder.resolve("a.gml"));
  }

  @Test
  void axesThatASourceSwappedAreWrittenBackSo() throws Exception {
    Path file = folder.resolve("a.gml");
    Insula.json(
        "export",
        city,
        "--where",
        "id = 'relation/5'",
        "--crs",
        "+proj=tmerc +lon_0=9 +x_0=3500000 +ellps=bessel",
        "-o",
        file);
    Files.writeString(
        file,
        Files.readString(file)
            .replace("<gml:Envelope", "<gml:Envelope srsName=\"urn:ogc:def:crs:EPSG::31467\""));
    Insula.json("import", file, "-o", folder.resolve("b.insula"));
    Insula.json("export", folder.resolve("b.insula"), "-o", folder.resolve("b.gml"));
    CityModels.assertAmong(CityModels.points(folder.resolve("b.gml")), CityModels.points(file), 1);
  }

  @Test
  void geoJsonHasFootprintsBlocksAndStreetsInDegrees() throws IOException {
    Path file = folder.resolve("a.geojson");
    assertThat(Insula.json("export", city, "-o", file).get("objects").asInt()).isEqualTo(34);
    JsonNode features = Insula.parse(Files.readString(file)).get("features");
    assertThat(new HashSet<>(features.findValuesAsText("layer")))
        .containsExactlyInAnyOrder("footprints", "blocks", "streets");
    Insula.json("export", city, "--layer", "streets", "-o", file);
    JsonNode street = Insula.parse(Files.readString(file)).get("features");
    assertThat(street).hasSize(1);
    assertThat(street.at("/0/geometry/coordinates/0/0").asDouble())
        .isCloseTo(9 - 20.0 / 71_700, within(1e-7));
  }

  @Test
  void plainEmfLoadsTheXmiByItsEcoreFile() {
    Path file = folder.resolve("my town.xmi");
    assertThat(Insula.json("export", city, "-o", file).get("filesWritten").asInt()).isEqualTo(2);
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .putAll(
            Map.of("xmi", new XMIResourceFactoryImpl(), "ecore", new EcoreResourceFactoryImpl()));
    List<EObject> objects = new ArrayList<>();
    resources
        .getResource(URI.createFileURI(file.toString()), true)
        .getAllContents()
        .forEachRemaining(objects::add);
    assertThat(objects).noneMatch(object -> object.getClass().getName().contains("insula"));
    assertThat(objects)
        .filteredOn(object -> object.eClass().getName().equals("CityObject"))
        .hasSize(34)
        .allSatisfy(
            object ->
                assertThat((String) object.eGet(object.eClass().getEStructuralFeature("wkt")))
                    .matches("(POLYGON|LINESTRING).*"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"glb", "obj", "cityjson", "cityjsonseq", "citygml", "geojson", "xmi"})
  void bytesRepeatAndARefusalOrACancelLeavesThem(String format) throws IOException {
    Path file = folder.resolve("out");
    Insula.json("export", city, "--format", format, "-o", file);
    Map<Path, Integer> first = contents(folder);
    Insula.json("export", city, "--format", format, "-o", file);
    assertThat(
            Insula.refusal(
                "export", city, "--format", format, "--where", "height > 99", "-o", file))
        .contains("nothing to export");
    try (CityDocument document = CityDocument.open(city)) {
      ExportRequest request =
          new ExportRequest(
              Exports.writer(format).orElseThrow(),
              file,
              "class = 'street'",
              Optional.empty(),
              "",
              ExportSettings.DEFAULTS);
      assertThatThrownBy(
              () ->
                  Exports.export(
                      document,
                      request,
                      new Progress() {
                        private boolean begun;

                        @Override
                        public void report(String step, double fraction) {
                          begun |= step.startsWith("Exporting");
                        }

                        @Override
                        public void warn(String message) {}

                        @Override
                        public boolean isCancelled() {
                          return begun;
                        }
                      }))
          .isInstanceOf(CancellationException.class);
    }
    assertThat(contents(folder)).isEqualTo(first);
  }

  @Test
  void aFolderOfBlocksLosesOnlyItsOwnStaleFiles() throws IOException {
    Path blocks = folder.resolve("blocks");
    JsonNode whole = Insula.json("export", city, "-o", folder.resolve("a.glb"));
    JsonNode split = Insula.json("export", city, "--format", "glb", "--per-block", "-o", blocks);
    assertThat(split.get("triangles")).isEqualTo(whole.get("triangles"));
    assertThat(split.get("filesWritten").asInt()).isGreaterThan(2);
    Files.writeString(blocks.resolve("notes.txt"), "mine");
    Insula.json(
        "export",
        city,
        "--format",
        "glb",
        "--per-block",
        "--where",
        "id = 'relation/5'",
        "-o",
        blocks);
    assertThat(contents(blocks).keySet())
        .filteredOn(path -> path.toString().endsWith(".glb"))
        .hasSize(1);
    assertThat(blocks.resolve("notes.txt")).hasContent("mine");

    Map<Path, Integer> before = contents(folder);
    assertThat(Insula.refusal("export", city, "--format", "obj", "--per-block", "-o", blocks))
        .contains("another kind");
    assertThat(Insula.refusal("export", city, "--format", "obj", "--per-block", "-o", folder))
        .contains("did not export");
    assertThat(contents(folder)).isEqualTo(before);
  }

  @Test
  void aShorterRouteLeavesNoFrameOfTheLongerOne() throws IOException {
    Path route = folder.resolve("route.csv");
    Path frames = folder.resolve("frames");
    for (int count : List.of(3, 2)) {
      Insula.json("route", city, "--kind", "fly", "--frames", count, "-o", route);
      Insula.json("frames", city, "--route", route, "--size", "90x50", "-o", frames);
      assertThat(frames.toFile().list((parent, name) -> name.endsWith(".png"))).hasSize(count);
    }
    assertThat(ImageIO.read(frames.resolve("0001.png").toFile()).getWidth()).isEqualTo(90);
  }

  @Test
  void aRoughLevelHasEveryObjectAndFewerTriangles() {
    JsonNode fine = Insula.json("export", city, "-o", folder.resolve("a.obj"));
    JsonNode rough = Insula.json("export", city, "--lod", "rough", "-o", folder.resolve("a.obj"));
    assertThat(rough.get("objects")).isEqualTo(fine.get("objects"));
    assertThat(rough.get("triangles").asInt()).isLessThan(fine.get("triangles").asInt());
  }

  @Test
  void aFullDiskIsNamedAndLeavesNothing() throws IOException {
    assertThatThrownBy(
            () ->
                OutputFiles.folder(
                    folder.resolve("new"),
                    "test",
                    Progress.NONE,
                    files -> {
                      files.put("deep/a", new byte[1]);
                      throw new UncheckedIOException(new IOException("No space left on device"));
                    }))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("new: No space left on device");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anOptionOfAnotherFormatOrABadValueIsWrongUsage() {
    assertThat(
            Insula.run("export", city, "--layer", "streets", "-o", folder.resolve("a.glb")).exit())
        .isEqualTo(2);
    assertThat(Insula.run("export", city, "--decimals", "1", "-o", folder.resolve("a.gml")).err())
        .contains("--decimals takes a whole number from 3 to 6");
  }

  @Test
  void aGeoidLiftsHeightsAndABadOneIsRefused() throws Exception {
    Path file = folder.resolve("a.city.json");
    Insula.json("export", city, "--crs", "EPSG:4979", "--geoid", "47.5", "-o", file);
    assertThat(CityModels.points(file).stream().mapToDouble(point -> point[2]).min().orElseThrow())
        .isCloseTo(47.5, within(0.001));

    Path grid =
        Files.writeString(
            folder.resolve("geoid.asc"),
            "ncols 2\nnrows 2\nxllcenter 8\nyllcenter 49\ncellsize 2\n44 44\n40 40\n");
    assertThat(Insula.run("export", city, "--geoid", grid, "-o", file).err())
        .contains("no elevation data", "--geoid METRES");
    assertThat(CityModels.points(file).stream().mapToDouble(point -> point[2]).min().orElseThrow())
        .isCloseTo(42, within(0.01));

    Files.writeString(grid, Files.readString(grid).replace("49", "10"));
    assertThat(Insula.refusal("export", city, "--geoid", grid, "-o", file))
        .contains("geoid.asc", "no geoid height");
    assertThat(
            Insula.refusal(
                "export",
                city,
                "--geoid",
                Files.writeString(folder.resolve("a.gtx"), "x".repeat(99)),
                "-o",
                file))
        .contains("a.gtx", "not a geoid grid");
    assertThat(Insula.refusal("export", city, "--geoid", "4,5", "-o", file))
        .contains("no file 4,5");
  }

  private static Map<Path, Integer> contents(Path root) throws IOException {
    Map<Path, Integer> contents = new HashMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Arrays.hashCode(Files.readAllBytes(file)));
      }
    }
    return contents;
  }
}
