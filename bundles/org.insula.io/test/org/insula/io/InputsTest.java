package org.insula.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputsTest {
  private static final byte[] CONTENT = "the same city ".repeat(50).getBytes();

  @TempDir Path folder;

  @Test
  void packingIsToldFromTheContentAndUndone() throws IOException {
    ByteArrayOutputStream bzip2 = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(bzip2)) {
      out.write(CONTENT);
    }
    for (byte[] packed :
        List.of(
            CONTENT,
            gzip(CONTENT),
            bzip2.toByteArray(),
            zip("a\\東京.gml", CONTENT),
            zip("inner.zip", zip("b.gz", gzip(CONTENT))))) {
      Path unpacked;
      try (Inputs inputs = open(packed)) {
        assertThat(inputs.files()).hasSize(1);
        unpacked = inputs.files().get(0).file().path();
        assertThat(unpacked).hasBinaryContent(CONTENT);
      }
      assertThat(Files.exists(unpacked)).isEqualTo(packed == CONTENT);
    }
  }

  @Test
  void anEntryOutsideTheArchiveIsRefused() {
    assertThatThrownBy(() -> open(zip("../../x", CONTENT)))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("input.dat", "outside the archive");
  }

  @Test
  void aCutOrEmptyOrEndlessArchiveIsRefusedByName() throws IOException {
    for (byte[] whole : List.of(gzip(CONTENT), zip("a", CONTENT))) {
      assertThatThrownBy(() -> open(Arrays.copyOf(whole, whole.length - 9)))
          .isInstanceOf(Refusal.class)
          .hasMessageContainingAll("input.dat", "cut short");
    }
    assertThatThrownBy(() -> open(new byte[0])).hasMessageContaining("empty");
    assertThatThrownBy(() -> open(gzip(gzip(gzip(gzip(gzip(CONTENT)))))))
        .hasMessageContaining("nest");
  }

  @Test
  void anArchiveThatGrowsWithoutMeasureIsRefused() throws IOException {
    byte[] member = gzip(new byte[8 << 20]);
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    for (int i = 0; i < 40; i++) {
      members.write(member);
    }
    assertThatThrownBy(() -> open(gzip(members.toByteArray())))
        .hasMessageContaining("times its size");
  }

  @Test
  void anyBytesGiveFilesOrARefusal() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 300; i++) {
      byte[] bytes = i % 2 == 0 ? zip("a/b.txt", CONTENT) : gzip(CONTENT);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      try (Inputs inputs = open(bytes)) {
        assertThat(inputs.files()).hasSizeLessThan(2);
      } catch (Refusal refusal) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(50);
  }

  @Test
  void companionsAreFoundInAnySpellingButOnlyNearTheInput() throws IOException {
    Path texture =
        Files.createDirectories(folder.resolve("set/Appearance")).resolve("Brick Wall.JPG");
    Files.write(texture, CONTENT);
    Files.write(folder.resolve("secret.jpg"), CONTENT);
    Path model = Files.createDirectories(folder.resolve("set/model"));
    Files.createSymbolicLink(model.resolve("link.jpg"), folder.resolve("secret.jpg"));
    InputFile input = InputFile.of(model.resolve("a.gml"));
    assertThat(Companions.find(input, "..\\appearance\\brick%20wall.jpg"))
        .contains(texture.toRealPath());
    assertThat(
            List.of(
                "../../secret.jpg", folder.resolve("secret.jpg").toString(), "link.jpg", "nul\0"))
        .allMatch(name -> Companions.find(input, name).isEmpty());
  }

  private Inputs open(byte[] bytes) throws IOException {
    return Inputs.of(List.of(Files.write(folder.resolve("input.dat"), bytes)), Progress.NONE);
  }

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  private static byte[] zip(String name, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.putNextEntry(new ZipEntry(name));
      out.write(content);
    }
    return bytes.toByteArray();
  }
}
