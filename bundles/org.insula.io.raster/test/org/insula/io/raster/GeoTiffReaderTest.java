package org.insula.io.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.insula.core.LonLat;
import org.insula.core.Progress;
import org.insula.io.InputFile;
import org.insula.io.elevation.PixelTransform;
import org.insula.io.elevation.Raster;
import org.insula.io.elevation.RasterHeader;
import org.insula.io.elevation.RasterPlacement;
import org.insula.io.elevation.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeoTiffReaderTest {
  @TempDir Path folder = Path.of("");
  private final GeoTiffReader reader = new GeoTiffReader();

  @Test
  void readsEveryLayoutAndSampleTypeByWindow() throws IOException {
    Random random = new Random(1);
    for (int tries = 0; tries < 200; tries++) {
      TiffWriter writer = anyLayout(random);
      int sunk = writer.format == 1 ? -130 : 60;
      IntBinaryOperator value = (column, row) -> Samples.height(column, row) - sunk;
      Samples.assertWindows(open(writer.write(37, 29, value)), value);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"LZW", "PackBits", "Deflate"})
  void readsWhatImageIoCompresses(String compression) throws IOException {
    BufferedImage image = new BufferedImage(2000, 40, BufferedImage.TYPE_USHORT_GRAY);
    IntBinaryOperator value =
        (column, row) -> column > 1500 ? 0 : Samples.height(column, row) * (row + column % 31);
    IntStream.range(0, 80_000)
        .forEach(
            at ->
                image
                    .getRaster()
                    .setSample(at % 2000, at / 2000, 0, value.applyAsInt(at % 2000, at / 2000)));
    Samples.assertWindows(reader.openHeights(viaImageIo(image, compression)), value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"LZW", "JPEG"})
  void readsColoursAndRefusesThemAsHeights(String compression) throws IOException {
    BufferedImage image = new BufferedImage(32, 32, BufferedImage.TYPE_3BYTE_BGR);
    IntStream.range(0, 1024)
        .forEach(at -> image.setRGB(at % 32, at / 32, at < 512 ? 0xC03010 : 0x1030C0));
    InputFile file = viaImageIo(image, compression);
    int[] colours = reader.openColours(file).read(new Window(3, 3, 1, 2, 25), Progress.NONE);
    assertThat(new int[] {colours[0] + 0x040404 & 0xFFF8F8F8, colours[1] + 0x040404 & 0xFFF8F8F8})
        .containsExactly(0xFFC03010, 0xFF1030C0);
    assertThat(reader.isPicture(file)).isTrue();
    assertThatThrownBy(() -> reader.openHeights(file))
        .hasMessageContaining("a.tif: it is a picture");
  }

  @Test
  void givesPixelCentresForAreasPointsAndWorldFiles() throws IOException {
    assertThat(header(new TiffWriter().placed(1025, 1)).transform())
        .contains(PixelTransform.northUp(500_005, 3_999_990, 10, 20));
    assertThat(header(new TiffWriter().placed(1025, 2)).transform())
        .contains(PixelTransform.northUp(500_000, 4_000_000, 10, 20));
    Files.writeString(folder.resolve("A.TFW"), "2,5\r\n0\r\n0\r\n-2,5\r\n100\r\n200\r\n");
    assertThat(header(new TiffWriter()).transform())
        .contains(PixelTransform.northUp(100, 200, 2.5, 2.5));
  }

  @Test
  void appliesNoDataScaleOffsetAndUnit() throws IOException {
    TiffWriter writer =
        new TiffWriter()
            .placed(3072, 2227, 4096, 6360, 4099, 9002)
            .tag(42113, "1")
            .tag(
                42112,
                "<Item name=\"OFFSET\" sample=\"0\" role=\"offset\">-3</Item><Item name=\"SCALE\" sample=\"0\" role=\"scale\">0.5</Item>");
    Raster<float[]> raster = open(writer.write(3, 1, (column, row) -> column));
    assertThat(Samples.all(raster)).isEqualTo(new float[] {-3, Float.NaN, -2});
    assertThat(raster.header().heightUnitMetres()).hasValue(0.3048);
    assertThat(raster.header().referenceSystem()).isEqualTo("EPSG:2227+6360");
  }

  @Test
  void aUserDefinedProjectionLiesWhereItsCodeDoes() throws IOException {
    LonLat coded = place(new TiffWriter().placed(3072, 26711));
    TiffWriter spelled =
        new TiffWriter()
            .placed(1024, 1, 2048, 4267, 3072, 32767, 3075, 1, 3080, ~0, 3082, ~1, 3092, ~2)
            .tag(34736, new double[] {-117, 500_000, 0.9996});
    for (LonLat found :
        List.of(place(spelled), place(new TiffWriter().placed(1024, 1, 2048, 4267, 3074, 16011)))) {
      assertThat(found.longitude()).isCloseTo(coded.longitude(), within(1e-7));
      assertThat(found.latitude()).isCloseTo(coded.latitude(), within(1e-7));
    }
  }

  @Test
  void refusesWhatIsTooLargeOrOfAnotherCompression() {
    assertThatThrownBy(() -> header(new TiffWriter().tag(256, new long[] {2_000_001})))
        .hasMessageContainingAll("a.tif", "2000000 pixels");
    assertThatThrownBy(() -> header(new TiffWriter().tag(259, new int[] {34887})))
        .hasMessageContainingAll("a.tif", "LERC");
  }

  @Test
  void aDamagedFileReadsOrIsRefusedByName() throws IOException {
    Random random = new Random(2);
    for (int layouts = 0; layouts < 12; layouts++) {
      Samples.fuzz(
          reader, folder.resolve("a.tif"), anyLayout(random).write(5, 9, Samples::height), 100);
    }
    Samples.fuzz(
        reader,
        folder.resolve("a.tif"),
        Files.readAllBytes(
            viaImageIo(new BufferedImage(99, 30, BufferedImage.TYPE_USHORT_GRAY), "LZW").path()),
        200);
  }

  private static TiffWriter anyLayout(Random random) {
    TiffWriter writer = new TiffWriter().placed(3072, 32611);
    writer.order = random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    writer.big = random.nextBoolean();
    writer.format = 1 + random.nextInt(3);
    writer.bytes = 1 << random.nextInt(writer.format == 3 ? 2 : 0, 4);
    writer.compression = new int[] {1, 8, 50000}[random.nextInt(3)];
    writer.predictor = writer.compression == 1 ? 1 : 1 + random.nextInt(writer.format == 3 ? 3 : 2);
    writer.tile = 16 * random.nextInt(2);
    return writer;
  }

  private InputFile viaImageIo(BufferedImage image, String compression) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    ImageWriteParam options = writer.getDefaultWriteParam();
    options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    options.setCompressionType(compression);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = ImageIO.createImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), options);
    }
    return InputFile.of(Files.write(folder.resolve("a.tif"), bytes.toByteArray()));
  }

  private LonLat place(TiffWriter writer) throws IOException {
    RasterHeader header = header(writer);
    return RasterPlacement.centre(
        header, RasterPlacement.georeference(header, "", Progress.NONE).orElseThrow());
  }

  private RasterHeader header(TiffWriter writer) throws IOException {
    return open(writer.write(4, 4, Samples::height)).header();
  }

  private Raster<float[]> open(byte[] bytes) throws IOException {
    InputFile file = InputFile.of(Files.write(folder.resolve("a.tif"), bytes));
    assertThat(reader.recognises(file)).isTrue();
    return reader.openHeights(file);
  }
}
