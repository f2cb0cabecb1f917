package org.insula.io.osm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.insula.io.osm.MapFile.square;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.insula.core.Feature;
import org.insula.core.Refusal;
import org.insula.io.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;

class FilesTest {
  private static MapFile town() {
    return new MapFile()
        .way(1, "building=yes|name=Café", square(0, 0, 10))
        .way(2, "", square(20, 0, 30))
        .way(3, "", square(25, 5, 10))
        .way(4, "building:part=yes|height=20", square(40, 20, 10))
        .way(5, "highway=primary", 0, -5, 9000, -5)
        .relation(7, "type=multipolygon|building=yes", "2:outer", "3:inner")
        .node(15, 15, "natural=tree");
  }

  private static List<Feature> features(byte[] content) throws IOException {
    return MapFile.read(content, ReadOptions.NONE).features();
  }

  /** The café of {@link #town}, with its way before its nodes. */
  private static byte[] pbf(boolean compressed, String requiredFeature) throws IOException {
    Osmformat.StringTable strings =
        Osmformat.StringTable.newBuilder()
            .addAllS(
                List.of("", "building", "yes", "name", "Café").stream()
                    .map(ByteString::copyFromUtf8)
                    .toList())
            .build();
    Osmformat.Way.Builder way =
        Osmformat.Way.newBuilder()
            .setId(1)
            .addAllKeys(List.of(1, 3))
            .addAllVals(List.of(2, 4))
            .addAllRefs(List.of(1L, 1L, 1L, 1L, -3L));
    Osmformat.DenseNodes.Builder nodes =
        Osmformat.DenseNodes.newBuilder()
            .addAllId(List.of(1L, 1L, 1L, 1L))
            .addAllLon(List.of(0L, 100L, 0L, -100L))
            .addAllLat(List.of(-5L, 0L, 100L, 0L));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    writeBlock(
        "OSMHeader",
        Osmformat.HeaderBlock.newBuilder()
            .addRequiredFeatures(requiredFeature)
            .build()
            .toByteArray(),
        compressed,
        file);
    for (Osmformat.PrimitiveGroup.Builder group :
        List.of(
            Osmformat.PrimitiveGroup.newBuilder().addWays(way),
            Osmformat.PrimitiveGroup.newBuilder().setDense(nodes))) {
      writeBlock(
          "OSMData",
          Osmformat.PrimitiveBlock.newBuilder()
              .setStringtable(strings)
              .setGranularity(1000)
              .setLatOffset(5000)
              .addPrimitivegroup(group)
              .build()
              .toByteArray(),
          compressed,
          file);
    }
    return file.toByteArray();
  }

  private static void writeBlock(
      String type, byte[] content, boolean compressed, ByteArrayOutputStream file)
      throws IOException {
    ByteString.Output packed = ByteString.newOutput();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
      out.write(content);
    }
    Fileformat.Blob.Builder builder = Fileformat.Blob.newBuilder();
    byte[] blob =
        (compressed
                ? builder.setZlibData(packed.toByteString())
                : builder.setRaw(ByteString.copyFrom(content)))
            .build()
            .toByteArray();
    byte[] header =
        Fileformat.BlobHeader.newBuilder()
            .setType(type)
            .setDatasize(blob.length)
            .build()
            .toByteArray();
    new DataOutputStream(file).writeInt(header.length);
    file.write(header);
    file.write(blob);
  }

  @Test
  void pbfAndXmlGiveTheSameBuilding() throws IOException {
    Feature cafe =
        town().read().features().stream()
            .filter(feature -> feature.name().equals("Café"))
            .findAny()
            .orElseThrow();
    assertThat(features(pbf(true, "DenseNodes"))).containsExactly(cafe);
    assertThat(features(pbf(false, "DenseNodes"))).containsExactly(cafe);
  }

  @Test
  void theEncodingAndTheLineEndsChangeNothing() throws IOException {
    String xml = town().xml();
    List<byte[]> files =
        List.of(
            ("\uFEFF" + xml.replace("\n", "\r\n")).getBytes(UTF_8),
            xml.getBytes(UTF_16),
            xml.getBytes(UTF_16LE),
            ("<?xml version='1.0' encoding='ISO-8859-1'?>" + xml).getBytes(ISO_8859_1));
    for (byte[] file : files) {
      assertThat(features(file)).hasSize(4).isEqualTo(town().read().features());
    }
  }

  @Property(tries = 20, seed = "8")
  void theOrderOfElementsChangesNoFeature(@ForAll long seed) throws IOException {
    MapFile shuffled = town();
    Collections.shuffle(shuffled.elements(), new Random(seed));
    assertThat(shuffled.read().features())
        .containsExactlyInAnyOrderElementsOf(town().read().features());
  }

  @Test
  void readsPointsWrittenIntoTheirWaysAndSkipsDeletedElements() throws IOException {
    String points =
        "<nd lon='0' lat='0'/><nd lon='0.001' lat='0'/><nd lon='0' lat='0.001'/><nd lon='0' lat='0'/>";
    String building = "<tag k='building' v='yes'/>";
    String xml =
        "<osm><way id='-1'>"
            + points
            + building
            + "</way><way id='2' action='delete'>"
            + points
            + building
            + "</way><relation id='3'><member type='way' ref='4' role='outer'>"
            + points
            + "</member><tag k='type' v='multipolygon'/>"
            + building
            + "</relation></osm>";
    assertThat(features(xml.getBytes(UTF_8)))
        .extracting(Feature::id)
        .containsExactly("way/-1", "relation/3");
  }

  @Test
  void aClipGivesWholeFeaturesThatReachIntoIt() throws IOException {
    MapFile map =
        town().way(8, "building=yes", square(5000, 5000, 10)).node(5000, 4000, "natural=tree");
    ReadOptions clip =
        new ReadOptions("", Optional.of(new Envelope(19e-5, 22e-5, -9e-5, 2e-5)), Map.of());
    assertThat(MapFile.read(map.xml().getBytes(UTF_8), clip).features())
        .hasSize(2)
        .isSubsetOf(map.read().features())
        .extracting(Feature::id)
        .containsExactly("way/5", "relation/7");
  }

  @Test
  void aFileThatIsCutShortIsRefusedByNameAndPlace() throws IOException {
    byte[] pbf = pbf(true, "DenseNodes");
    assertThatThrownBy(() -> features(Arrays.copyOf(pbf, pbf.length - 3)))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("map.osm", "cut short", "byte " + (pbf.length - 3));
    assertThatThrownBy(() -> features("<osm>\n<node id='1'/>\n<way".getBytes(UTF_8)))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("map.osm", "cut short", "line 3");
    assertThatThrownBy(
            () ->
                features(
                    "<osm><remark>runtime error: Query timed out</remark></osm>".getBytes(UTF_8)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("timed out");
  }

  @Test
  void aHistoryFileIsRefused() {
    assertThatThrownBy(() -> features(pbf(true, "HistoricalInformation")))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("osmium time-filter");
  }

  @Test
  void anExternalEntityIsNotResolved(@TempDir Path folder) throws IOException {
    Path other =
        Files.writeString(
            folder.resolve("other.xml"),
            "<node id='1' lon='0' lat='0'><tag k='natural' v='tree'/></node>");
    String xml =
        "<!DOCTYPE osm [<!ENTITY other SYSTEM '" + other.toUri() + "'>]><osm>&other;</osm>";
    assertThatThrownBy(() -> features(xml.getBytes(UTF_8))).isInstanceOf(Refusal.class);
  }

  @Property(tries = 600, seed = "9")
  void damagedBytesGiveFeaturesOrARefusal(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    boolean text = random.nextBoolean();
    byte[] bytes = text ? town().xml().getBytes(UTF_8) : pbf(random.nextInt(4) == 0, "DenseNodes");
    // Changed digits keep XML well-formed, so they reach the geometry.
    boolean digitsOnly = text && random.nextBoolean();
    for (int change = 1 + random.nextInt(digitsOnly ? 80 : 3); change > 0; change--) {
      int at = random.nextInt(bytes.length);
      if (!digitsOnly || Character.isDigit(bytes[at])) {
        bytes[at] = (byte) (digitsOnly ? '0' + random.nextInt(10) : random.nextInt(256));
      }
    }
    Throwable thrown = catchThrowable(() -> features(bytes));
    if (thrown != null) {
      assertThat(thrown).isInstanceOf(Refusal.class).hasMessageStartingWith("map.osm: ");
    }
  }
}
