package org.insula.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PortabilityTest {
  private static final int AFTER_PNG_HEADER = 33;

  private static byte[] png(int type) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(2, 2, type), "png", out);
    return out.toByteArray();
  }

  @Test
  void aPngHasHolesIfItHasAlphaOrNamesAClearColour() throws IOException {
    byte[] plain = png(BufferedImage.TYPE_INT_RGB);
    byte[] keyed =
        ByteBuffer.allocate(plain.length + 18)
            .put(plain, 0, AFTER_PNG_HEADER)
            .putInt(6)
            .put("tRNS".getBytes(StandardCharsets.US_ASCII))
            .put(new byte[10])
            .put(plain, AFTER_PNG_HEADER, plain.length - AFTER_PNG_HEADER)
            .array();
    assertThat(
            Stream.of(
                    plain,
                    png(BufferedImage.TYPE_BYTE_INDEXED),
                    keyed,
                    png(BufferedImage.TYPE_INT_ARGB))
                .map(bytes -> new PortableImage(bytes, true).mayHaveAlpha()))
        .containsExactly(false, false, true, true);
  }

  @Test
  void noTextNamesAFolderOrADevice() {
    assertThat(Stream.of("../a b", "con", "LPT1", "console").map(OutputFiles::safeName))
        .containsExactly("___a_b", "con_", "LPT1_", "console");
  }
}
