package org.insula.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandContractTest {
  private static final String OSM =
      """
      <osm version="0.6">
        <node id="1" lon="9.0000" lat="50.0000"/><node id="2" lon="9.0002" lat="50.0000"/>
        <node id="3" lon="9.0002" lat="50.0001"/><node id="4" lon="9.0000" lat="50.0001"/>
        <node id="5" lon="8.9900" lat="49.9999"/><node id="6" lon="9.0030" lat="49.9999"/>
        <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="4"/><nd ref="1"/>
          <tag k="building" v="yes"/><tag k="height" v="12,5"/><tag k="name" v="=1+1"/></way>
        <way id="2"><nd ref="5"/><nd ref="6"/><tag k="highway" v="residential"/></way>
        <way id="3"><nd ref="77"/><nd ref="78"/><nd ref="79"/><nd ref="77"/><tag k="building" v="yes"/></way>
      </osm>
      """;

  @TempDir Path folder;
  private Path source;
  private Path city;

  @BeforeEach
  void importTown() throws IOException {
    source = Files.writeString(folder.resolve("town.osm"), OSM);
    city = folder.resolve("town.insula");
    Insula.json("import", source, "-o", city, "--origin", "9,50");
  }

  @Test
  void theLedgerAddsUp() {
    JsonNode info = Insula.json("info", city);
    assertThat(info.get("kept").asInt() + info.get("repaired").asInt())
        .isEqualTo(info.get("objects").asInt())
        .isEqualTo(2);
    JsonNode ledger = Insula.json("ledger", city);
    assertThat(ledger.size())
        .isEqualTo(info.get("repaired").asInt() + info.get("rejected").asInt());
    assertThat(ledger)
        .anyMatch(
            entry ->
                entry.get("id").asText().equals("way/3")
                    && entry.get("outcome").asText().equals("rejected")
                    && entry.get("file").asText().equals("town.osm"));
  }

  @Test
  void objectsAreListedTheSameInAnyLocaleAndFormulasStayText() {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      List<String> lines =
          Insula.run("objects", city, "--where", "class in ('building') and HEIGHT > 12")
              .out()
              .lines()
              .toList();
      assertThat(lines).hasSize(2);
      assertThat(lines.get(1))
          .startsWith("way/1,building,'=1+1,")
          .contains(",9.0001,50.00005,0,12.5,");
    } finally {
      Locale.setDefault(usual);
    }
    assertThat(Insula.json("objects", city, "--where", "id = 'way/1'").get(0).get("name").asText())
        .isEqualTo("=1+1");
  }

  @Test
  void badInputIsRefusedByNameAndLeavesNothing() throws IOException {
    Path out = folder.resolve("out.insula");
    List<Path> inputs =
        List.of(
            folder.resolve("missing.osm"),
            Files.writeString(folder.resolve("empty.osm"), ""),
            Files.writeString(folder.resolve("cut.osm"), OSM.substring(0, 400)),
            Files.writeString(folder.resolve("letter.osm"), "Dear reader"),
            Files.createDirectory(folder.resolve("bare")),
            city);
    String[] before = folder.toFile().list();
    for (Path input : inputs) {
      assertThat(Insula.refusal("import", input, "-o", out))
          .contains(input.getFileName().toString())
          .hasLineCount(1);
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
  }

  @Test
  void nothingIsReplacedUnasked() {
    assertThat(Insula.refusal("import", source, "-o", city)).contains("--force");
    assertThat(Insula.refusal("generate", "-o", city)).contains("--force");
    assertThat(Insula.refusal("import", source, "-o", source, "--force")).contains("is an input");
    assertThat(Insula.refusal("export", city, "--format", "glb", "-o", city))
        .contains("is an input");
    assertThat(Insula.refusal("export", city, "-o", folder.resolve("none/a.glb")))
        .contains("no such file or folder");
    assertThat(Insula.json("import", source, "-o", city, "--force").get("objects").asInt())
        .isEqualTo(2);
  }

  @Test
  void wrongUsageExitsWithTwo() {
    for (Object[] arguments :
        new Object[][] {
          {"paint"},
          {"import", source},
          {"import", source, "-o", "x", "--origin", "9"},
          {"export", city, "--format", "bmp", "-o", "x"},
          {"generate", "-o", "x", "--buildings", "0"}
        }) {
      assertThat(Insula.run(arguments).exit()).as(List.of(arguments).toString()).isEqualTo(2);
    }
  }

  @Test
  void theObjHoldsEveryTriangleAndEachObjectOnceWithYUp() throws IOException {
    JsonNode result =
        Insula.json("export", city, "--format", "obj", "-o", folder.resolve("my town.obj"));
    List<String> lines = Files.readAllLines(folder.resolve("my town.obj"));
    assertThat(lines.stream().filter(line -> line.startsWith("f ")).count())
        .isEqualTo(result.get("triangles").asLong())
        .isEqualTo(Insula.json("info", city).get("triangles").asLong());
    assertThat(lines.stream().filter(line -> line.startsWith("o way")))
        .containsExactly("o way/1", "o way/2");
    assertThat(lines)
        .contains("v 0 12.5 0", "mtllib my_town.mtl")
        .anyMatch(line -> line.startsWith("v 0 12.5 -11.12"))
        .anyMatch(line -> line.contains("OpenStreetMap"));
    for (String line : Files.readAllLines(folder.resolve("my_town.mtl"))) {
      assertThat(!line.startsWith("map_Kd ") || Files.exists(folder.resolve(line.substring(7))))
          .as(line)
          .isTrue();
    }
  }

  @Test
  void theGlbNamesItsObjectsAndCreditsTheSource() throws IOException {
    JsonNode result =
        Insula.json("export", city, "--where", "class = 'building'", "-o", folder.resolve("a.glb"));
    ByteBuffer glb =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a.glb"))).order(ByteOrder.LITTLE_ENDIAN);
    JsonNode gltf =
        Insula.parse(new String(glb.array(), 20, glb.getInt(12), StandardCharsets.UTF_8));
    assertThat(glb.getInt(8)).isEqualTo(glb.capacity());
    assertThat(result.get("objects").asInt()).isEqualTo(1);
    assertThat(gltf.at("/nodes/0/name").asText()).isEqualTo("way/1");
    assertThat(gltf.at("/asset/copyright").asText()).contains("OpenStreetMap");
    assertThat(
            gltf.at("/accessors/0/max/1").asDouble() + gltf.at("/nodes/0/translation/1").asDouble())
        .isEqualTo(12.5);
    assertThat(
            Insula.refusal("export", city, "--where", "height > 99", "-o", folder.resolve("b.glb")))
        .contains("nothing to export");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("town.osm", "town.insula", "a.glb");
  }

  @Test
  void theSameSeedGivesTheSameBytes() throws IOException {
    for (String name : List.of("one", "two")) {
      Insula.json("generate", "-o", folder.resolve(name), "--buildings", 150, "--seed", 7);
      Insula.json("export", folder.resolve(name), "-o", folder.resolve(name + ".glb"));
    }
    assertThat(Files.mismatch(folder.resolve("one.glb"), folder.resolve("two.glb"))).isEqualTo(-1);
  }
}
