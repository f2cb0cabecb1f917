package org.insula.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.insula.render.OffscreenContext;
import org.insula.render.Renderer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TriangleStageTest {
  @TempDir static Path folder;
  private static Path city;
  private static Path route;

  @BeforeAll
  static void generate() throws IOException {
    city = folder.resolve("city.insula");
    route = folder.resolve("route.csv");
    JsonNode made = Insula.json("generate", "-o", city, "--buildings=40", "--modelled");
    assertThat(made.get("triangles").asLong()).isGreaterThan(40 * 1000);
    Files.writeString(
        route,
        "eye_x,eye_y,eye_z,target_x,target_y,target_z\n0,-900,200,0,200,0\n90,60,90,0,250,0\n");
  }

  private static JsonNode bench(String option) {
    return Insula.json(
        "bench", city, "--route", route, "--size=481x270", "--quality=exact", option, "--audit");
  }

  @Test
  void itSparesASoftwareDriverMostTrianglesAndChangesNoPixel() {
    try (OffscreenContext context = new OffscreenContext(1, 1);
        Renderer renderer = new Renderer()) {
      assumeTrue(renderer.describe().contains("llvmpipe"));
    }
    for (JsonNode run : new JsonNode[] {bench("--look=plain"), bench("--look=full")}) {
      assertThat(run.get("trianglesSieved").asLong())
          .isGreaterThan(run.get("triangles").asLong() / 2);
      assertThat(run.get("wrongPixelsWorst").doubleValue()).isLessThanOrEqualTo(0.02);
    }
  }

  @Test
  void itDropsNothingWhereAPixelHasSeveralSamples() {
    assertThat(bench("--samples=4").get("trianglesSieved").asLong()).isZero();
  }
}
