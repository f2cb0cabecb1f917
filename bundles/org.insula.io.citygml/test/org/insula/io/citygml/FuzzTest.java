package org.insula.io.citygml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.insula.io.citygml.Samples.in;
import static org.insula.io.citygml.Samples.link;
import static org.insula.io.citygml.Samples.member;
import static org.insula.io.citygml.Samples.object;
import static org.insula.io.citygml.Samples.square;
import static org.insula.io.citygml.Samples.surfaces;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.insula.core.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damaged files give features or a refusal that names the file, and nothing else. */
class FuzzTest {
  private static final int ROUNDS = 300;
  private static final String MARKS = "<>/\"'&!?[]{},:-09e# \n\0";

  @Test
  void damagedFilesAreReadOrRefused(@TempDir Path folder) throws IOException {
    String gml =
        Samples.gml(
            "<!-- a town -->",
            member("b:Building", "a", in("gml:name", "<![CDATA[A]]>"), surfaces(2, link("s"))),
            member(
                "b:Building",
                "b",
                in("b:boundedBy", object("b:RoofSurface", "r", surfaces(2, square("s", 0, 3))))),
            in(
                "app:appearanceMember/app:Appearance/app:surfaceDataMember/app:X3DMaterial",
                in("app:diffuseColor", "1 0 0"),
                in("app:target", "#s")));
    for (String sample :
        List.of(
            gml,
            CityJsonReaderTest.PLAIN.replace('\'', '"'),
            CityJsonReaderTest.SEQUENCE.replace('\'', '"'))) {
      int refused = 0;
      for (int seed = 0; seed < ROUNDS; seed++) {
        Path file =
            Files.write(
                folder.resolve("damaged"),
                damage(sample.getBytes(StandardCharsets.UTF_8), new Random(seed * 7919L)));
        try {
          Samples.read(file)
              .features()
              .forEach(feature -> feature.visit((x, y, z) -> assertThat(x + y + z).isFinite()));
        } catch (Refusal refusal) {
          assertThat(refusal).hasMessageStartingWith("damaged: ");
          refused++;
        } catch (IOException | RuntimeException fault) {
          throw new AssertionError("Seed " + seed, fault);
        }
      }
      assertThat(refused).isBetween(1, ROUNDS - 1);
    }
  }

  private static byte[] damage(byte[] bytes, Random random) {
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      bytes[random.nextInt(bytes.length)] =
          (byte)
              (random.nextInt(4) == 0
                  ? random.nextInt()
                  : MARKS.charAt(random.nextInt(MARKS.length())));
    }
    return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }
}
