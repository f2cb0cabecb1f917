package org.insula.io.elevation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.insula.core.LonLat;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.geodesy.Georeference;
import org.insula.geodesy.LocalFrame;
import org.insula.geodesy.ReferenceSystem;
import org.insula.geometry.SampleGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ElevationMosaicTest {
  private static final SampleGrid GRID = new SampleGrid(-200, -150, 5, 5, 81, 61);

  /** Bilinear interpolation keeps a plane, so any seam or shift shows. */
  private static final DoubleBinaryOperator SLOPE = (x, y) -> 0.2 * x - 0.1 * y;

  private final ElevationMosaic mosaic = new ElevationMosaic(GRID);
  private long pixelsRead;

  @ParameterizedTest
  @CsvSource({"30, 0", "30, 1", "7, 0", "1, 0", "0.7, 0"})
  void tilesThatAbutOrShareAnEdgeLeaveNoSeam(double pixel, int shared) {
    int side = (int) (400 / pixel) + 1;
    for (int tile = 0; tile < 4; tile++) {
      add(
          "tile",
          PixelTransform.northUp(13.5, 8.5, pixel, pixel)
              .from(-side * (tile % 2), -side * (tile / 2)),
          side + shared,
          SLOPE);
    }
    assertHeights(mosaic.build(Progress.NONE), SLOPE, 0.001);
  }

  @Test
  void aHugeRasterIsCroppedAndThinned() {
    add("huge", new PixelTransform(-50_000, 20_000, 0.1, 0.02, 0.02, -0.1), 1_000_000, SLOPE);
    assertHeights(mosaic.build(Progress.NONE), SLOPE, 0.001);
    assertThat(pixelsRead).isLessThan(2L * GRID.sampleCount());
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:4326, -122.31, 37.81, 0.0003, -122.3, 37.8, 1",
    "EPSG:4326, 179.99, -16.79, 0.0003, -179.9995, -16.8, 1",
    "EPSG:32610, 561000, 4185000, 30, -122.3, 37.8, 1",
    "EPSG:2227, 6040000, 2121000, 80, -122.3, 37.8, 0.3048006"
  })
  void anySystemLandsInTheFrameInMetres(
      String system,
      double x,
      double y,
      double pixel,
      double longitude,
      double latitude,
      double unit) {
    LocalFrame frame = new LocalFrame(new LonLat(longitude, latitude));
    Georeference place = Georeference.at(ReferenceSystem.parse(system), false, frame.origin());
    Raster<float[]> raster =
        raster(
            "dem",
            system,
            PixelTransform.northUp(x, y, pixel, pixel),
            80,
            (east, north) -> {
              double[] local =
                  frame.fromLonLat(
                      place.toLonLat(east > 180 && pixel < 1 ? east - 360 : east, north));
              return SLOPE.applyAsDouble(local[0], local[1]) / unit;
            });
    mosaic.add(
        raster,
        RasterPlacement.in(
            raster.header(),
            RasterPlacement.georeference(raster.header(), "", Progress.NONE).orElseThrow(),
            frame));
    assertHeights(mosaic.build(Progress.NONE), SLOPE, 0.002);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, -9999, -999, -32768, -3.4e38, 65535})
  void voidsAndSpikesGoAndGroundBelowTheSeaStays(double marker) {
    DoubleBinaryOperator shore = (x, y) -> SLOPE.applyAsDouble(x, y) - 380;
    add(
        "dem",
        PixelTransform.northUp(-250, 250, 5, 5),
        101,
        (x, y) ->
            Math.hypot(x, y) < 60
                ? marker
                : shore.applyAsDouble(x, y) + (x == 100 && Math.abs(y) == 100 ? 3 * y : 0));
    Elevation elevation = mosaic.build(Progress.NONE);
    assertHeights(elevation, shore, 0.5);
    assertThat(elevation.measured().get(30 * 81 + 40)).isFalse();
  }

  @Test
  void cliffsAndTheSeaBedAreKept() {
    DoubleBinaryOperator mesa =
        (x, y) -> Math.abs(x) < 50 && Math.abs(y) < 50 ? 300 : SLOPE.applyAsDouble(x, y) - 2000;
    add("dem", PixelTransform.northUp(-250, 250, 5, 5), 101, mesa);
    assertHeights(mosaic.build(Progress.NONE), mesa, 0.001);
  }

  @Test
  void finerDataWinsAndCoarserIsBentToMeetIt() {
    add("fine", PixelTransform.northUp(-50, 50, 5, 5), 21, (x, y) -> 110);
    add("coarse", PixelTransform.northUp(-900, 900, 90, 90), 21, (x, y) -> 100);
    mosaic.addRelief("tin", new double[] {150, 100, 104, 200, 100, 104, 200, 150, 109});
    float[] heights = mosaic.build(Progress.NONE).heights();
    assertThat(new float[] {heights[0], heights[30 * 81 + 30], heights[54 * 81 + 78]})
        .containsExactly(100, 110, 106);
    for (int at = 30 * 81; at < 31 * 81 - 1; at++) {
      assertThat(heights[at + 1]).isCloseTo(heights[at], within(1.5f));
    }
  }

  @Test
  void refusesByNameWhenNothingGivesAHeight() {
    add("far.tif", PixelTransform.northUp(9000, 9000, 5, 5), 50, SLOPE);
    add("void.tif", PixelTransform.northUp(0, 0, 5, 5), 50, (x, y) -> -9999);
    assertThatThrownBy(() -> mosaic.build(Progress.NONE))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("far.tif: it misses the city", "void.tif: it is all voids");
  }

  @Test
  void refusesValuesThatAreNoHeights() {
    add("scan.tif", PixelTransform.northUp(0, 0, 5, 5), 50, (x, y) -> 300 * x);
    assertThatThrownBy(() -> mosaic.build(Progress.NONE))
        .hasMessageContaining("scan.tif: it is no elevation model");
  }

  @Test
  void aPictureIsDrapedWhereItLies() {
    RasterHeader header =
        raster("photo", "", PixelTransform.northUp(0, 10, 10, 10), 2, SLOPE).header();
    Raster<int[]> picture =
        new Raster<>(
            header, (window, progress) -> new int[] {0xFFC80000, 0xFF0000C8, 0xFF00C800, 0});
    Drape drape = new Drape(GRID);
    assertThat(drape.paint(picture, RasterPlacement.local(header, 5000, 0), Progress.NONE))
        .isFalse();
    assertThat(drape.paint(picture, RasterPlacement.local(header, 0, 0), Progress.NONE)).isTrue();
    assertThat(Arrays.copyOfRange(drape.colours(), 32 * 81 + 38, 32 * 81 + 43))
        .containsExactly(0, 0xFFC80000, 0xFFC80000, 0xFF640064, 0xFF0000C8);
    assertThat(Arrays.copyOfRange(drape.colours(), 30 * 81 + 40, 30 * 81 + 43))
        .containsExactly(0xFF00C800, 0xFF00C800, 0);
  }

  private void add(String name, PixelTransform transform, int side, DoubleBinaryOperator height) {
    Raster<float[]> raster = raster(name, "", transform, side, height);
    mosaic.add(raster, RasterPlacement.local(raster.header(), 0, 0));
  }

  private Raster<float[]> raster(
      String name, String system, PixelTransform transform, int side, DoubleBinaryOperator height) {
    return new Raster<>(
        new RasterHeader(
            name, side, side, Optional.of(transform), system, OptionalDouble.empty(), List.of()),
        (window, progress) -> {
          float[] heights = new float[window.pixelCount()];
          pixelsRead += heights.length;
          for (int at = 0; at < heights.length; at++) {
            PixelTransform pixel =
                transform.from(
                    window.column() + at % window.columns() * window.step(),
                    window.row() + at / window.columns() * window.step());
            heights[at] = (float) height.applyAsDouble(pixel.x(), pixel.y());
          }
          return heights;
        });
  }

  private static void assertHeights(
      Elevation elevation, DoubleBinaryOperator expected, double metres) {
    assertThat(
            IntStream.range(0, GRID.sampleCount())
                .mapToDouble(
                    at ->
                        Math.abs(
                            elevation.heights()[at]
                                - expected.applyAsDouble(GRID.x(at % 81), GRID.y(at / 81))))
                .max()
                .orElseThrow())
        .isLessThan(metres);
  }
}
