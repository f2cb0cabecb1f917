package org.insula.io.gis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.insula.core.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damaged files give features with finite coordinates, or a refusal: nothing else. */
class DamagedFilesTest {
  private static final int ROUNDS = Integer.getInteger("insula.fuzzRounds", 600);
  private static final List<String> WORDS =
      List.of(
          "0",
          "1",
          "-1",
          "3",
          "64",
          "1e308",
          "NaN",
          "2147483647",
          "1e-300",
          "x",
          "",
          "[]",
          "null",
          "{}");

  private final Random random = new Random(3);
  @TempDir Path folder;

  @Test
  void shapefiles() throws IOException {
    byte[] table = Samples.dbf(UTF_8, "Cname=Église", "Nheight=12");
    Path shapes = folder.resolve("a.shp");
    fuzz(
        shapes,
        shapes,
        Samples.shp(Samples.SQUARE, Samples.COURTYARD),
        bytes -> {
          bytes[108] = new byte[] {1, 3, 5, 5, 8, 15, 31}[random.nextInt(7)];
          return flip(bytes);
        });
    fuzz(
        Files.write(shapes, Samples.shp(Samples.SQUARE)),
        folder.resolve("a.dbf"),
        table,
        this::flip);
  }

  @Test
  void geoPackages() throws IOException, SQLException {
    Path path = Samples.geoPackage(folder.resolve("a.gpkg"));
    fuzz(path, path, Files.readAllBytes(path), this::flip);
  }

  @Test
  void geoJson() throws IOException {
    Path path = folder.resolve("buildings.json");
    String text =
        Samples.houses(List.of("'height':6,'id':1", "'height':9,'id':2"), 506, 509)
            + Samples.feature("'width':3", "LineString", "[[0,0,1],[5,5,1]]")
            + Samples.feature("", "Point", "[1,1,1]");
    fuzz(
        path,
        path,
        text.getBytes(UTF_8),
        bytes ->
            random.nextBoolean()
                ? flip(bytes)
                : reword(text.split("(?<=[\\[,:])|(?=[\\],}])"), ""));
  }

  @Test
  void plans() throws IOException {
    Path path = folder.resolve("a.dxf");
    String text =
        Samples.dxf(
            "9 $INSUNITS 70 6",
            DxfTest.BLOCK,
            "0 INSERT 2 H 41 2 50 9 230 1 0 LINE 8 Buildings 10 -10 11 10 0 ARC 8 Buildings 40 10 50 0 51 180 "
                + DxfTest.HOUSE
                + "42 1 39 5 38 2 "
                + DxfTest.HATCH
                + DxfTest.CIRCLE_AS_SPLINE
                + DxfTest.FACES
                + DxfTest.POLYFACE
                + DxfTest.MESH
                + DxfTest.GRID);
    fuzz(
        path,
        path,
        text.getBytes(UTF_8),
        bytes -> random.nextInt(4) == 0 ? flip(bytes) : reword(text.split("\n"), "\n"));
  }

  private void fuzz(Path read, Path damaged, byte[] whole, UnaryOperator<byte[]> damage)
      throws IOException {
    int features = 0;
    int refusals = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Files.write(damaged, damage.apply(whole.clone()));
      try {
        features +=
            Samples.read(read).features().stream()
                .mapToInt(
                    feature -> {
                      assertThat(feature.bounds().sizeX() + feature.bounds().sizeZ()).isFinite();
                      return 1;
                    })
                .sum();
      } catch (Refusal refusal) {
        assertThat(refusal).hasMessageStartingWith(damaged.getFileName().toString());
        refusals++;
      }
    }
    assertThat(List.of(features, refusals)).allMatch(count -> count > 0);
  }

  private byte[] flip(byte[] bytes) {
    for (int i = random.nextInt(4); i >= 0; i--) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }

  private byte[] reword(String[] words, String separator) {
    for (int i = random.nextInt(4); i >= 0; i--) {
      words[random.nextInt(words.length)] = WORDS.get(random.nextInt(WORDS.size()));
    }
    return String.join(separator, words).getBytes(UTF_8);
  }
}
