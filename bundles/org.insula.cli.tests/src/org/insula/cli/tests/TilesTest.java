package org.insula.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.insula.geometry.Box;
import org.insula.geometry.BoxBuilder;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TilesTest {
  private static final int SIDE = 16;
  private static final double STEP_DEGREES = 0.0006;
  private static final String CHURCH = "b3_3";

  @TempDir static Path shared;
  static Path source;
  static Path town;
  static Path tiles;
  static JsonNode written;

  @TempDir Path folder;

  @BeforeAll
  static void exportATownOfRoundHousesWithOneLongStreet() throws IOException {
    List<String> features = new ArrayList<>();
    for (int i = 0; i < SIDE * SIDE; i++) {
      features.add(house(i % SIDE, i / SIDE));
    }
    features.add(house(600, 0));
    features.add(
        """
        {"type":"Feature","id":"road","properties":{"highway":"primary"},"geometry":
        {"type":"LineString","coordinates":[[9.9995,50.0045],[10.0095,50.0045]]}}""");
    source =
        Files.writeString(
            shared.resolve("town.geojson"),
            "{\"type\":\"FeatureCollection\",\"features\":[" + String.join(",", features) + "]}");
    town = shared.resolve("town.insula");
    Insula.json("import", source, "--origin", "10,50", "-o", town);
    Insula.json("edit", town, "--where", "id = '" + CHURCH + "'", "--level", "top");
    tiles = shared.resolve("tiles");
    written = export(town, tiles);
  }

  private static String house(int x, int y) {
    String ring =
        IntStream.rangeClosed(0, 24)
            .mapToObj(
                i ->
                    "[%s,%s]"
                        .formatted(
                            10 + STEP_DEGREES * x + 1.5e-4 * Math.cos(i % 24 * Math.PI / 12),
                            50 + STEP_DEGREES * y + 1e-4 * Math.sin(i % 24 * Math.PI / 12)))
            .collect(Collectors.joining(","));
    return """
        {"type":"Feature","id":"b%s_%s","geometry":{"type":"Polygon","coordinates":[[%s]]},
        "properties":{"building":"yes","height":12.5,"addr:street":"Rua <b>São</b>","addr_street":"other",
        "flats":%s,"listed":true,"class":"A","owner":{"since":1900},"高さ":9007199254740993}}"""
        .formatted(x, y, ring, x);
  }

  private static JsonNode export(Path city, Path output, Object... more) {
    return Insula.json(
        Stream.concat(
                Stream.of("export", city, "--format", "3dtiles", "--geoid", "47", "-o", output),
                Stream.of(more))
            .toArray());
  }

  private static void assertSound(Path output, long mostBytes) {
    ReadTile.root(output)
        .all()
        .forEach(
            tile -> {
              for (ReadTile child : tile.children()) {
                assertThat(child.error()).isLessThan(tile.error());
                assertThat(tile.box().contains(child.box())).isTrue();
              }
              assertThat(tile.error() == 0).isEqualTo(tile.children().isEmpty());
              if (tile.file() != null) {
                assertThat(tile.file().toFile().length()).isBetween(1L, mostBytes);
                BoxBuilder content = new BoxBuilder();
                tile.content().visit((id, point) -> content.add(point.x, point.y, point.z));
                assertThat(tile.box().contains(content.build())).as("%s", tile.file()).isTrue();
                if (tile.children().isEmpty()) {
                  assertThat(tile.box().radius()).isLessThan(content.build().radius() + 1);
                }
              }
            });
  }

  private static Map<String, Box> fineBoxes(Path output) {
    Map<String, BoxBuilder> boxes = new TreeMap<>();
    ReadTile.root(output)
        .leaves()
        .forEach(
            tile ->
                tile.content()
                    .visit(
                        (id, point) ->
                            boxes
                                .computeIfAbsent(id, first -> new BoxBuilder())
                                .add(point.x, point.y, point.z)));
    return boxes.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().build()));
  }

  private static Map<String, ByteBuffer> files(Path output) throws IOException {
    try (Stream<Path> all = Files.walk(output)) {
      return all.filter(Files::isRegularFile)
          .collect(
              Collectors.toMap(
                  file -> output.relativize(file).toString(),
                  file -> ByteBuffer.wrap(ReadTile.bytes(file))));
    }
  }

  @Test
  void contentLiesInItsVolumeAndErrorsShrinkTowardTheLeaves() {
    assertSound(tiles, 2 << 20);
    assertThat(written.get("objects").asInt()).isEqualTo(SIDE * SIDE + 2);
    assertThat(written.get("triangles")).isEqualTo(Insula.json("info", town).get("triangles"));
    assertThat(fineBoxes(tiles)).hasSize(SIDE * SIDE + 3).containsKeys("road", "b0_0", "");
  }

  @Test
  void aRoofFarFromTheOriginIsInItsPlaceOnEarth() {
    Box far = fineBoxes(tiles).get("b600_0");
    Vector3d roof =
        new Matrix4d()
            .set(ReadTile.numbers(ReadTile.root(tiles).json().get("transform")))
            .transformPosition(new Vector3d(far.centreX(), far.centreY(), far.centreZ()));
    double latitude = Math.toRadians(50);
    double longitude = Math.toRadians(10 + 600 * STEP_DEGREES);
    double squared = 0.00669437999014;
    double radius = 6378137 / Math.sqrt(1 - squared * Math.pow(Math.sin(latitude), 2));
    double height = 47 + 12.5 / 2;
    assertThat(
            roof.distance(
                (radius + height) * Math.cos(latitude) * Math.cos(longitude),
                (radius + height) * Math.cos(latitude) * Math.sin(longitude),
                (radius * (1 - squared) + height) * Math.sin(latitude)))
        .isLessThan(0.1);
  }

  @Test
  void attributesKeepTheirTypesUnderLegalIds() {
    ReadTile.Content content =
        ReadTile.root(tiles)
            .leaves()
            .map(ReadTile::content)
            .filter(tile -> tile.texts("id").contains("b600_0"))
            .findFirst()
            .orElseThrow();
    int row = content.texts("id").indexOf("b600_0");
    assertThat(content.texts("class").get(row)).isEqualTo("building");
    assertThat(content.texts("attr_class").get(row)).isEqualTo("A");
    assertThat(content.texts("addr_street").get(row)).isEqualTo("other");
    assertThat(content.texts("addr_street_").get(row)).isEqualTo("Rua <b>São</b>");
    assertThat(content.definition("addr_street_").get("name").asText()).isEqualTo("addr:street");
    assertThat(content.texts("owner").get(row)).isEqualTo("{\"since\":1900}");
    assertThat(content.definition("listed").get("type").asText()).isEqualTo("BOOLEAN");
    assertThat(content.binary().getInt(content.valuesAt("flats") + 4 * row)).isEqualTo(600);
    assertThat(content.binary().getDouble(content.valuesAt("height") + 8 * row)).isEqualTo(12.5);
    assertThat(content.binary().getLong(content.valuesAt("u9ad8u3055") + 8 * row))
        .isEqualTo(9007199254740993L);
  }

  @Test
  void aTopObjectCanBePickedInEveryTileAboveIt() {
    ReadTile tile = ReadTile.root(tiles);
    int depth = 0;
    for (; !tile.children().isEmpty(); depth++) {
      tile =
          tile.children().stream()
              .filter(child -> child.content().texts("id").contains(CHURCH))
              .findFirst()
              .orElseThrow();
      assertThat(depth > 0 || !tile.content().texts("id").contains("b4_3")).isTrue();
    }
    assertThat(depth).isGreaterThan(3);
  }

  @Test
  void aStricterPolicyRefinesFromFartherAndRewritesNoModel() throws IOException {
    Path city = Files.copy(town, folder.resolve("copy.insula"));
    Path output = folder.resolve("out");
    export(city, output);
    JsonNode policy = Insula.json("policy", city);
    ((ObjectNode) policy.get("lod"))
        .put("errorPixels", policy.at("/lod/errorPixels").asDouble() / 4);
    Insula.json(
        "policy",
        city,
        "--set",
        Files.writeString(folder.resolve("policy.json"), policy.toString()));
    int rewritten = export(city, output).get("filesWritten").asInt();
    assertThat(rewritten)
        .isEqualTo(
            files(output).entrySet().stream()
                .filter(file -> file.getKey().endsWith(".json"))
                .count());
    assertThat(ReadTile.root(output).children().get(0).error())
        .isCloseTo(4 * ReadTile.root(tiles).children().get(0).error(), withinPercentage(2));
  }

  @Test
  void afterEachEditTheFolderEqualsAFreshExport() throws IOException {
    Path city = Files.copy(town, folder.resolve("copy.insula"));
    Path output = folder.resolve("out");
    export(city, output);
    assertThat(export(city, output).get("filesWritten").asInt()).isZero();
    List<List<String>> edits =
        List.of(
            List.of("id = 'b0_0'", "--move", "-9,-4,0"),
            List.of("id = 'road'", "--set", "attr.surface=sett"),
            List.of("id = 'b600_0'", "--delete"));
    for (List<String> edit : edits) {
      Insula.json(Stream.concat(Stream.of("edit", city, "--where"), edit.stream()).toArray());
      JsonNode again = export(city, output);
      Path fresh = folder.resolve("fresh" + edits.indexOf(edit));
      JsonNode whole = export(city, fresh);
      assertThat(files(output)).isEqualTo(files(fresh));
      assertThat(again.get("objects")).isEqualTo(whole.get("objects"));
      assertThat(again.get("filesWritten").asInt())
          .isBetween(2, whole.get("filesWritten").asInt() / 2);
    }
  }

  @Test
  void aLostTileAndADamagedIndexAreMadeAgain() throws IOException {
    Path output = folder.resolve("out");
    export(town, output);
    Files.delete(ReadTile.root(output).leaves().findFirst().orElseThrow().file());
    Path index = output.resolve(".insula-tiles");
    Files.writeString(index, Files.readString(index).replaceFirst("\\[\\[\\[", "[7"));
    assertThat(export(town, output).get("filesWritten").asInt()).isEqualTo(2);
    assertThat(files(output)).isEqualTo(files(tiles));
  }

  @Test
  void aSmallBudgetAndQuantisingKeepEveryObjectInPlace() {
    Path output = folder.resolve("out");
    export(town, output, "--tile-kb", 64, "--quantise", "--no-textures");
    assertSound(output, 64 << 10);
    assertThat(output.resolve("textures")).doesNotExist();
    Map<String, Box> boxes = fineBoxes(output);
    fineBoxes(tiles)
        .forEach(
            (id, box) ->
                assertThat(
                        boxes.get(id).distanceTo(new Vector3d(box.maxX(), box.maxY(), box.maxZ())))
                    .as(id)
                    .isLessThan(id.isEmpty() ? 1 : 0.05));
  }

  @Test
  void aQuantisedAndCompressedTileImportsAsThePlainOneDoes() {
    JsonNode plain = importedTile("plain", "--no-terrain");
    JsonNode packed = importedTile("packed", "--no-terrain", "--quantise", "--compress");
    assertThat(packed.get("triangles")).isEqualTo(plain.get("triangles"));
    assertThat(ReadTile.numbers(packed.get("bounds")))
        .hasSize(6)
        .containsExactly(ReadTile.numbers(plain.get("bounds")), within(0.02));
  }

  private JsonNode importedTile(String name, Object... flags) {
    Path output = folder.resolve(name);
    export(
        town,
        output,
        Stream.concat(Stream.of("--where", "id = 'b0_0'"), Stream.of(flags)).toArray());
    Path city = folder.resolve(name + ".insula");
    Insula.json(
        "import", ReadTile.root(output).leaves().findFirst().orElseThrow().file(), "-o", city);
    return Insula.json("info", city);
  }

  @Test
  void whatIsLeftOutIsInNoProxyEither() {
    Path output = folder.resolve("out");
    assertThat(export(town, output, "--where", "attr.flats < 2").get("objects").asInt())
        .isEqualTo(2 * SIDE);
    assertThat(ReadTile.root(output).box().sizeX()).isLessThan(100);
    export(town, output, "--no-streets");
    assertThat(fineBoxes(output)).containsKeys("", "b0_0").doesNotContainKey("road");
  }

  @Test
  void terrainHasItsOwnTilesWithTheStreetOnIt() throws IOException {
    String heights =
        IntStream.range(0, 1600)
            .mapToObj(i -> String.valueOf(100 + i % 40 + i * i % 7))
            .collect(Collectors.joining(" "));
    Path grid =
        Files.writeString(
            folder.resolve("hill.asc"),
            "ncols 40\nnrows 40\nxllcorner 9.995\nyllcorner 49.995\ncellsize 0.0005\n" + heights);
    Path city = folder.resolve("hill.insula");
    Insula.json(
        "import",
        source,
        grid,
        "--clip",
        "9.99,49.99,10.02,50.02",
        "--crs",
        "EPSG:4326",
        "-o",
        city);
    Path output = folder.resolve("out");
    export(city, output);
    assertSound(output, 2 << 20);
    assertThat(fineBoxes(output).get("road").sizeZ()).isGreaterThan(10);
    assertThat(ReadTile.root(output).children())
        .anyMatch(tile -> tile.content().json().at("/images/0").has("bufferView"));
    export(city, output, "--no-terrain");
    assertThat(fineBoxes(output)).containsKey("road").doesNotContainKey("");
  }

  @Test
  void templatesBecomeInstancesAndACityWithNoSystemNeedsOne() throws IOException {
    String copy =
        """
        "%s":{"type":"CityFurniture","geometry":[{"type":"GeometryInstance","template":0,"boundaries":[%s],
        "transformationMatrix":[%s,0,0,0,0,1]}]}""";
    Path file =
        Files.writeString(
            folder.resolve("lamps.city.json"),
            """
        {"type":"CityJSON","version":"2.0","transform":{"scale":[1,1,1],"translate":[500000,5500000,0]},
        "vertices":[[0,0,0],[9,0,0],[18,0,0]],"CityObjects":{%s,%s,%s},
        "geometry-templates":{"templates":[{"type":"MultiSurface","lod":"2","boundaries":[[[0,1,2]]]}],
        "vertices-templates":[[0,0,0],[2,0,0],[0,1,5]]}}"""
                .formatted(
                    copy.formatted("plain", 0, "1,0,0,0,0,1,0,0,0,0,1"),
                    copy.formatted("turned", 1, "0,-2,0,0,2,0,0,0,0,0,2"),
                    copy.formatted("sheared", 2, "1,0,1,0,0,1,0,0,0,0,1")));
    Path city = folder.resolve("lamps.insula");
    Insula.json("import", file, "-o", city);
    Path output = folder.resolve("out");
    assertThat(Insula.refusal("export", city, "--format", "3dtiles", "-o", output))
        .contains("--crs");
    assertThat(output).doesNotExist();
    export(city, output, "--crs", "EPSG:32632", "--no-terrain");
    assertSound(output, 2 << 20);
    assertThat(ReadTile.root(output).leaves())
        .anyMatch(tile -> tile.content().json().toString().contains("EXT_instance_features"));
    Map<String, Box> boxes = fineBoxes(output);
    assertThat(boxes.get("turned").sizeY()).isCloseTo(4, within(0.01));
    assertThat(boxes.get("turned").sizeZ()).isCloseTo(10, within(0.01));
    assertThat(boxes.get("sheared").sizeX()).isCloseTo(5, within(0.01));
  }
}
