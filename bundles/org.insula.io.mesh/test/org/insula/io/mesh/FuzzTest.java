package org.insula.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.io.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Insula parses itself, before Assimp starts, takes damaged files or refuses them by name. */
class FuzzTest {
  private static final int ROUNDS = 300;
  private static final String MARKS = "0123456789-/\\ \n\"[]{},e";

  @TempDir Path folder;

  @Test
  void obj() throws IOException {
    fuzz(
        new ObjReader(),
        "mtllib a.mtl\nv 0 0 0\nv 1 0 0 1 1 1\nv 0 1 0\nvt 0 1\no a\nusemtl b\nf 1/1 -2/1/1 \\\n3//1\n"
            .getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void gltf() throws IOException {
    fuzz(new GltfReader(), Models.gltf().getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void glb() throws IOException {
    byte[] json = Models.gltf().getBytes(StandardCharsets.UTF_8);
    fuzz(
        new GltfReader(),
        ByteBuffer.allocate(20 + json.length)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(0x46546C67)
            .putInt(2)
            .putInt(20 + json.length)
            .putInt(json.length)
            .putInt(0x4E4F534A)
            .put(json)
            .array());
  }

  private void fuzz(ModelReader reader, byte[] sample) throws IOException {
    int refused = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 7919L);
      byte[] bytes =
          Arrays.copyOf(
              sample, random.nextInt(6) == 0 ? 1 + random.nextInt(sample.length) : sample.length);
      bytes[random.nextInt(bytes.length)] =
          (byte) (seed % 4 == 0 ? random.nextInt() : MARKS.charAt(random.nextInt(MARKS.length())));
      try {
        assertThat(
                reader
                    .open(
                        InputFile.of(Files.write(folder.resolve("damaged"), bytes)),
                        Files.createTempDirectory(folder, ""),
                        Progress.NONE)
                    .file())
            .exists();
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
