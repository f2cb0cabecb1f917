package org.insula.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.insula.store.CityDocument;
import org.insula.terrain.HeightField;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewCommandsTest {
  private static final String HEADER = "eye_x,eye_y,eye_z,target_x,target_y,target_z\n";
  private static final String SIZE = "--size=320x180";

  private static HeightField ground;
  private static Path city = Path.of("");

  @BeforeAll
  static void generate(@TempDir Path shared) {
    city = shared.resolve("village.insula");
    Insula.json("generate", "-o", city, "--buildings", 600);
    try (CityDocument document = CityDocument.open(city)) {
      ground = document.state().terrain().orElseThrow().field();
    }
  }

  /** Returns how far the point that begins at a column of a route lies above the ground. */
  private static double aloft(double[] row, int column) {
    return row[column + 2] - ground.heightAt(row[column], row[column + 1]);
  }

  private static List<double[]> route(Path file, Object... options) throws IOException {
    Insula.json(Stream.concat(Stream.of("route", city, "-o", file), Stream.of(options)).toArray());
    assertThat(Files.readString(file)).startsWith(HEADER);
    return Files.readAllLines(file).stream()
        .skip(1)
        .map(row -> Stream.of(row.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private static Path renderObliquely(Path folder, String flag) {
    Path png = folder.resolve("view.png");
    Insula.json(
        "render", city, "--eye", "-300,-300,120", "--target", "0,0,0", SIZE, flag, "-o", png);
    return png;
  }

  private static int[] pixels(Path png) throws IOException {
    return ImageIO.read(png.toFile()).getRGB(0, 0, 320, 180, null, 0, 320);
  }

  @Test
  void eachTreeHoldsEveryObject() {
    JsonNode info = Insula.json("info", city);
    JsonNode bqr = Insula.json("tree", city, "--index", "bqr");
    JsonNode none = Insula.json("tree", city, "--index", "none");
    assertThat(bqr.get("leaves")).isEqualTo(info.get("blocks"));
    assertThat(bqr.get("objects")).isEqualTo(info.get("objects")).isEqualTo(none.get("objects"));
    assertThat(none.get("nodes").asInt()).isOne();
  }

  @Test
  void routesKeepTheirHeightsAndAShorterOneSamplesTheSamePath(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("route.csv");
    List<double[]> walk = route(file, "--kind=walk", "--frames=121");
    assertThat(walk)
        .hasSize(121)
        .allMatch(
            row -> Math.abs(aloft(row, 0) - 1.7) < 0.02 && Math.abs(aloft(row, 3) - 1.7) < 0.02);
    assertThat(route(file, "--kind=walk", "--frames=3"))
        .containsExactly(walk.get(0), walk.get(60), walk.get(120));
    assertThat(route(file, "--kind=fly"))
        .hasSize(120)
        .allSatisfy(
            row -> {
              assertThat(aloft(row, 0)).isBetween(149.0, 301.0);
              assertThat(
                      Math.toDegrees(
                          Math.atan2(
                              row[2] - row[5], Math.hypot(row[0] - row[3], row[1] - row[4]))))
                  .isCloseTo(20, within(0.1));
            });
    assertThat(route(file, "--kind=tour", "--frames=4").stream().map(row -> aloft(row, 0) < 10))
        .containsExactly(true, false, true, false);
  }

  @Test
  void exactDrawsTheReferencePictureWithFewerTriangles(@TempDir Path folder) throws IOException {
    Path tour = folder.resolve("tour.csv");
    route(tour, "--kind=tour", "--frames=12");
    long all =
        Insula.json("bench", city, "--route", tour, SIZE, "--quality=reference")
            .get("triangles")
            .asLong();
    assertThat(all).isGreaterThanOrEqualTo(Insula.json("info", city).get("triangles").asLong());
    for (String look : List.of("plain", "full")) {
      JsonNode exact =
          Insula.json(
              "bench", city, "--route", tour, SIZE, "--quality=exact", "--look", look, "--audit");
      assertThat(exact.get("frames").asInt()).isEqualTo(12);
      assertThat(exact.get("triangles").asLong()).isBetween(1L, all * 2 / 3);
      assertThat(exact.get("wrongPixelsWorst").doubleValue()).isLessThanOrEqualTo(0.02);
    }
  }

  @Test
  void theTerrainFollowsItsOptions(@TempDir Path folder) throws IOException {
    Path png = folder.resolve("view.png");
    long[] triangles =
        Stream.of(
                "--terrain-error=8",
                "--terrain-error=2",
                "--terrain-method=rqt",
                "--terrain-error=0")
            .mapToLong(
                flag ->
                    Insula.json("render", city, SIZE, "-o", png, flag).get("triangles").asLong())
            .toArray();
    assertThat(triangles).isSorted().doesNotHaveDuplicates();
    Path other = folder.resolve("other.png");
    for (String flag : List.of("--wireframe", "--see-through")) {
      Insula.json("render", city, SIZE, "-o", other, "--terrain-error=0", flag);
      assertThat(Files.mismatch(other, png)).as(flag).isNotNegative();
    }
  }

  @Test
  void benchSavesThePicturesThatRenderDraws(@TempDir Path folder) throws IOException {
    Path route =
        Files.writeString(
            folder.resolve("route.csv"), HEADER + "0,0,900,0,1,0\n-300,-300,120,0,0,0\n");
    // In balanced, a frame also depends on the frames before it.
    String exact = "--quality=exact";
    Insula.json("bench", city, "--route", route, SIZE, exact, "--save", folder.resolve("frames"));
    Path png = renderObliquely(folder, exact);
    assertThat(pixels(folder.resolve("frames/0001.png")))
        .isEqualTo(pixels(png))
        .isNotEqualTo(pixels(folder.resolve("frames/0000.png")));
  }

  @Test
  void withNoEarlierFrameAndNoImpostorsBalancedSavesWhatRenderDraws(@TempDir Path folder)
      throws IOException {
    Path route = Files.writeString(folder.resolve("route.csv"), HEADER + "-300,-300,120,0,0,0\n");
    String stages = "--cull=frustum,backface,detail,portal,horizon,occlusion";
    Insula.json("bench", city, "--route", route, SIZE, stages, "--save", folder.resolve("frames"));
    Path png = renderObliquely(folder, stages);
    assertThat(pixels(folder.resolve("frames/0000.png"))).isEqualTo(pixels(png));
  }

  @Test
  void theOverviewShowsMostOfTheCity(@TempDir Path folder) throws IOException {
    Path png = folder.resolve("overview.png");
    long inView =
        Insula.json("render", city, SIZE, "--cull=frustum", "-o", png).get("triangles").asLong();
    assertThat(inView).isGreaterThan(Insula.json("info", city).get("triangles").asLong() / 2);
    assertThat(Arrays.stream(pixels(png)).distinct().count()).isGreaterThan(1000);
  }

  @Test
  void wrongUsageNamesTheFlagAndWritesNothing(@TempDir Path folder) {
    Path png = folder.resolve("none.png");
    for (String flags :
        List.of(
            "--size=0x5",
            "--index=oak",
            "--cull=frustum,fog",
            "--quality=best",
            "--look=",
            "--samples=0",
            "--memory=-1",
            "--terrain-error=-1",
            "--terrain-error=NaN",
            "--terrain-method=roam",
            "--eye=1,2,3",
            "--eye=1,2 --target=0,0,0",
            "--eye=1,2,3 --target=1,2,3",
            "--eye=NaN,0,0 --target=0,0,0")) {
      Insula run =
          Insula.run(
              Stream.concat(Stream.of("render", city, "-o", png), Stream.of(flags.split(" ")))
                  .toArray());
      assertThat(run.exit()).as(flags).isEqualTo(2);
      assertThat(run.err()).contains(flags.split("=")[0]);
    }
    assertThat(Insula.refusal("render", city, "-o", png, "--size=99999x9")).contains("99999x9");
    assertThat(Insula.refusal("render", city, "-o", city)).contains("it is an input");
    assertThat(Insula.refusal("route", city, "--kind=fly", "-o", city)).contains("it is an input");
    assertThat(folder).isEmptyDirectory();
  }
}
