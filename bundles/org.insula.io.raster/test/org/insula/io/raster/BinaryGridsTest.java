package org.insula.io.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.insula.core.Progress;
import org.insula.io.InputFile;
import org.insula.io.elevation.PixelTransform;
import org.insula.io.elevation.Raster;
import org.insula.io.elevation.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqlite.SQLiteConfig;

class BinaryGridsTest {
  @TempDir Path folder = Path.of("");

  @ParameterizedTest
  @ValueSource(ints = {1201, 3601})
  void anSrtmTileLiesWhereItsNameSays(int side) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(2 * side * side)
            .putShort(2 * (2 * side + 3), (short) -12)
            .putShort(2 * (2 * side + 5), Short.MIN_VALUE);
    Raster<float[]> raster =
        new HgtReader().openHeights(file("s31w052.SRTMGL1.HGT", bytes.array()));
    assertThat(raster.header().transform())
        .contains(PixelTransform.northUp(-52, -30, 1.0 / (side - 1), 1.0 / (side - 1)));
    assertThat(raster.read(new Window(3, 2, 3, 1, 2), Progress.NONE))
        .isEqualTo(new float[] {-12, Float.NaN, 0});
    assertThatThrownBy(() -> new HgtReader().openHeights(file("N01E001.hgt", new byte[side])))
        .hasMessageContaining("N01E001.hgt: it is cut short");
  }

  @Test
  void aHeightMapIsInMetresUnlessItCannotBe() throws IOException {
    PictureReader reader = new PictureReader();
    Files.writeString(folder.resolve("a.pgw"), "2\n0\n0\n-2\n10\n20\n");
    Raster<float[]> raster =
        reader.openHeights(file("a.png", png(BufferedImage.TYPE_USHORT_GRAY, Samples::height)));
    Samples.assertWindows(raster, Samples::height);
    assertThat(raster.header().transform()).contains(PixelTransform.northUp(10, 20, 2, 2));
    assertThat(raster.header().heightUnitMetres()).isEmpty();
    assertThat(
            reader
                .openHeights(
                    file(
                        "b.png",
                        png(BufferedImage.TYPE_USHORT_GRAY, (column, row) -> column * 4000)))
                .header()
                .heightUnitMetres())
        .hasValue(0.01);
    Samples.fuzz(
        reader, folder.resolve("c.png"), png(BufferedImage.TYPE_USHORT_GRAY, Samples::height), 200);
  }

  @Test
  void aGreyPictureKeepsItsToneAndIsNoHeightMap() throws IOException {
    InputFile file = file("a.png", png(BufferedImage.TYPE_BYTE_GRAY, (column, row) -> column));
    assertThat(new PictureReader().openColours(file).read(new Window(1, 5, 2, 1, 9), Progress.NONE))
        .containsExactly(0xFF010101, 0xFF0A0A0A);
    assertThatThrownBy(() -> new PictureReader().openHeights(file))
        .hasMessageContaining("a.png: it is a picture");
  }

  @Test
  void aCoverageIsCroppedScaledAndVoidWhereTilesLack() throws IOException, SQLException {
    Path path = folder.resolve("a b?.gpkg");
    try (Connection database = new SQLiteConfig().createConnection("jdbc:sqlite:" + path.toUri());
        Statement sql = database.createStatement()) {
      sql.executeUpdate(
          """
          CREATE TABLE gpkg_contents AS SELECT 'd"em' table_name, '2d-gridded-coverage' data_type, 28 min_x, 96 min_y, 36 max_x, 98 max_y;
          CREATE TABLE gpkg_tile_matrix_set AS SELECT 'd"em' table_name, 25832 srs_id, 0 min_x, 100 max_y;
          CREATE TABLE gpkg_tile_matrix AS SELECT 'd"em' table_name, 1 zoom_level, 2 matrix_width, 1 matrix_height, 16 tile_width, 16 tile_height, 2 pixel_x_size, 2 pixel_y_size;
          CREATE TABLE gpkg_spatial_ref_sys AS SELECT 25832 srs_id, 'epsg' organization, 25832 organization_coordsys_id, '' definition;
          CREATE TABLE gpkg_2d_gridded_coverage_ancillary AS SELECT 'd"em' tile_matrix_set_name, 2 scale, 100 offset, 115 data_null;
          CREATE TABLE gpkg_2d_gridded_tile_ancillary AS SELECT 'd"em' tpudt_name, 1 tpudt_id, 0.5 scale, 3 offset;
          CREATE TABLE "d""em" AS SELECT 1 id, 1 zoom_level, 0 tile_column, 0 tile_row, x'%s' tile_data"""
              .formatted(
                  HexFormat.of()
                      .formatHex(
                          png(
                              BufferedImage.TYPE_USHORT_GRAY,
                              (column, row) -> 100 * row + column))));
    }
    GeoPackageCoverageReader reader = new GeoPackageCoverageReader();
    assertThat(reader.recognises(InputFile.of(path))).isTrue();
    Raster<float[]> raster = reader.openHeights(InputFile.of(path));
    assertThat(raster.header().transform()).contains(PixelTransform.northUp(29, 97, 2, 2));
    assertThat(raster.header().referenceSystem()).isEqualTo("EPSG:25832");
    assertThat(Samples.all(raster)).isEqualTo(new float[] {220, Float.NaN, Float.NaN, Float.NaN});
  }

  private InputFile file(String name, byte[] bytes) throws IOException {
    return InputFile.of(Files.write(folder.resolve(name), bytes));
  }

  private static byte[] png(int type, IntBinaryOperator value) throws IOException {
    BufferedImage image = new BufferedImage(16, 16, type);
    IntStream.range(0, 256)
        .forEach(
            at ->
                image
                    .getRaster()
                    .setSample(at % 16, at / 16, 0, value.applyAsInt(at % 16, at / 16)));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }
}
