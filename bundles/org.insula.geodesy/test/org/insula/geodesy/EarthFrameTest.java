package org.insula.geodesy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.insula.core.LonLat;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EarthFrameTest {
  /**
   * The origin, a point of the frame, and what PROJ 9.1's cct gives for it: ECEF by the inverse
   * tmerc and cart, and the height of egm96_15.gtx by vgridshift.
   */
  private static final List<double[]> PROJ =
      Stream.of(
              "4.27, 52.1, 0, 0, 10, 3915294.466916, 292330.917247, 5009653.942009, 43.40378",
              "4.27, 52.1, 25000, -25000, 35, 3933060.638471, 318727.003858, 4994239.351186, 43.61593",
              "139.74, 35.26, -50000, 50000, 100, -3924253.765813, 3388822.182221, 3702115.079211, 39.70397",
              "179.99, -16.8, 30000, 10, 0, -6107563.484155, -28933.807733, -1831625.696957, 51.20604",
              "-0.01, 51.5, 700, -200000, 3000, 4135131.649090, -21.388014, 4843712.560955, 45.34371",
              "-70.6, -33.4, 1234.5, 6789.25, 520, 1773028.842469, -5031071.418275, -3485695.849333, 27.58819")
          .map(row -> Stream.of(row.split(", ")).mapToDouble(Double::parseDouble).toArray())
          .toList();

  @Test
  void earthCentredCoordinatesAreThoseOfProj() {
    for (double[] row : PROJ) {
      double[] point = {row[2], row[3], row[4] - 40};
      new EarthFrame(frameOf(row)::toLonLat, Geoid.fixed(40)).apply(point);
      assertThat(point).containsExactly(Arrays.copyOfRange(row, 5, 8), within(1e-4));
    }
  }

  @Test
  void theLocalAxesPointEastNorthAndUp() {
    for (double[] row : PROJ) {
      EarthFrame earth = new EarthFrame(frameOf(row)::toLonLat, Geoid.fixed(0));
      double[] point = {3, 5, 7};
      earth.apply(point);
      assertThat(
              earth
                  .ecefFromEastNorthUp()
                  .transformPosition(new Vector3d(3, 5, 7))
                  .distance(new Vector3d(point)))
          .isLessThan(1e-4);
    }
  }

  @Test
  void theInstalledGridGivesTheHeightsOfProj() {
    Optional<Path> file =
        InstalledGeoids.find(System.getenv()).filter(path -> path.endsWith("egm96_15.gtx"));
    assumeTrue(file.isPresent(), "PROJ's EGM96 grid is not the installed one.");
    Geoid geoid = GeoidGrid.readGtx(file.get());
    for (double[] row : PROJ) {
      LonLat place = frameOf(row).toLonLat(row[2], row[3]);
      assertThat(geoid.metresAt(place.longitude(), place.latitude()))
          .isCloseTo(row[8], within(1e-4));
    }
  }

  @Test
  void aGridWrapsAroundTheEarthSkipsVoidsAndEndsAtItsEdge() {
    double[] nodes = {10, 20, 30, 40, 10, Double.NaN, 30, 40};
    assertThat(new GeoidGrid(0, 10, 90, -10, 4, 2, node -> nodes[node]).metresAt(-45, 5))
        .isEqualTo(25);
    GeoidGrid regional = new GeoidGrid(350, 0, 1, 1, 4, 2, node -> nodes[node]);
    assertThat(regional.metresAt(-9, 0.5)).isEqualTo(20);
    assertThat(regional.metresAt(-6.5, 0.5)).isNaN();
  }

  @Test
  void projDataReplacesTheSystemFoldersAndTheBestGridWins(@TempDir Path folder) throws IOException {
    Map<String, String> environment =
        Map.of("PROJ_DATA", folder.toString(), "HOME", folder.toString());
    assertThat(InstalledGeoids.find(environment)).isEmpty();
    Files.createFile(folder.resolve("egm96_15.gtx"));
    Path best = Files.createFile(folder.resolve("us_nga_egm08_25.tif"));
    assertThat(InstalledGeoids.find(environment)).contains(best);
  }

  private static LocalFrame frameOf(double[] row) {
    return new LocalFrame(new LonLat(row[0], row[1]));
  }
}
