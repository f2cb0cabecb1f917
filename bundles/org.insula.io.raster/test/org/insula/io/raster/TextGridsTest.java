package org.insula.io.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.insula.io.InputFile;
import org.insula.io.elevation.ElevationReader;
import org.insula.io.elevation.PixelTransform;
import org.insula.io.elevation.Raster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TextGridsTest {
  private static final String ASCII =
      "ncols 3\nnrows 2\nxllcorner 100\nyllcorner 200\ncellsize 10\nNODATA_value -1\n1.5 2 3\n4 -1 6\n";
  private static final String XYZ = "105 215 1.5\n115 215 2\n125 215 3\n105 205 4\n125 205 6\n";
  @TempDir Path folder = Path.of("");

  static Stream<String> spellings() {
    return Stream.of(
        ASCII,
        "\uFEFF" + ASCII.toUpperCase(Locale.ROOT).replace("\n", "\r\n"),
        ASCII.replace('.', ','),
        ASCII.replace("3\n4 -1", "3 4\nnan"),
        ASCII
            .replace("corner 100", "center 105")
            .replace("corner 200", "center 205")
            .replace("cellsize 10", "dx 10\ndy 10"),
        XYZ,
        "z,x,y\n" + XYZ.replaceAll("(\\S+) (\\S+) (\\S+)", "$3,$1,$2"),
        XYZ.replace("105 205", "105.0000001 205"),
        "X,Y,Z\n" + XYZ.replace(' ', ','),
        "# survey\n" + XYZ.replace(' ', ';').replace('.', ',').replace('\n', '\r'),
        "north east z\n205 125 6\n215 105 1.5\n205 105 4\n215 115 2\n215 125 3");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingGivesTheSameGrid(String text) throws IOException {
    for (var encoding : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      Raster<float[]> raster = open("a.txt", text.getBytes(encoding));
      assertThat(Samples.all(raster)).isEqualTo(new float[] {1.5f, 2, 3, 4, Float.NaN, 6});
      assertThat(raster.header().transform()).contains(PixelTransform.northUp(105, 215, 10, 10));
    }
  }

  @Test
  void roundedDegreesStillMakeAGrid() throws IOException {
    String text =
        IntStream.range(0, 900 * 3)
            .mapToObj(
                at ->
                    String.format(
                        Locale.ROOT,
                        "%.5f %.5f %d\n",
                        7 + at % 900 / 3600.0,
                        44 - at / 900 / 3600.0,
                        Samples.height(at % 900, at / 900)))
            .collect(Collectors.joining());
    Samples.assertWindows(open("a.xyz", text.getBytes(StandardCharsets.UTF_8)), Samples::height);
  }

  @Test
  void faultsAreRefusedWithTheirLine() {
    assertRefused("a.asc", ASCII.replace(" 6\n", ""), "line 8: it is cut short, in row 2 of 2");
    assertRefused("a.asc", ASCII + "7", "line 9: it goes on");
    assertRefused("a.asc", ASCII.replace("1.5", "1.5d"), "line 7: \"1.5d\" is no number");
    assertRefused("a.asc", ASCII.replace("cellsize 10", "cellsize 0"), "the size or the place");
    assertRefused("a.xyz", "~" + XYZ, "line 1: \"~105\" is no number");
    assertRefused("a.xyz", XYZ + "115 205", "line 6: it must hold X, Y and Z");
    assertRefused("a.xyz", XYZ + "119.3 207.7 1", "its points do not lie on a regular grid");
  }

  @Test
  void aTableOfScatteredPointsIsLeftToOtherReaders() throws IOException {
    assertThat(
            new XyzReader()
                .recognises(
                    InputFile.of(
                        Files.writeString(
                            folder.resolve("trees.csv"),
                            "x,y,height\n1,2,3\n4,5,6\n7,9,3\n2,1,1\n"))))
        .isFalse();
  }

  @Test
  void aDamagedFileReadsOrIsRefusedByName() throws IOException {
    Samples.fuzz(
        new AsciiGridReader(),
        folder.resolve("a.asc"),
        ASCII.getBytes(StandardCharsets.UTF_8),
        500);
    Samples.fuzz(
        new XyzReader(), folder.resolve("a.xyz"), XYZ.getBytes(StandardCharsets.UTF_8), 500);
  }

  private void assertRefused(String name, String text, String cause) {
    assertThatThrownBy(() -> Samples.all(open(name, text.getBytes(StandardCharsets.UTF_8))))
        .hasMessageStartingWith(name + ": " + cause);
  }

  private Raster<float[]> open(String name, byte[] bytes) throws IOException {
    InputFile file = InputFile.of(Files.write(folder.resolve(name), bytes));
    return ElevationReader.find(List.of(new AsciiGridReader(), new XyzReader()), file)
        .orElseThrow()
        .openHeights(file);
  }
}
