package org.insula.export;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.insula.core.CitySnapshot;
import org.insula.meshing.Patterns;

/** A texture as PNG or JPEG, which every viewer reads. */
public record PortableImage(byte[] bytes, boolean png) {
  private static final int PNG_COLOUR_TYPE_AT = 25;
  private static final int PNG_ALPHA_BIT = 4;
  private static final int PNG_FIRST_CHUNK_AT = 8;

  /** A chunk has its length, its name and a checksum around its data. */
  private static final int PNG_CHUNK_FRAME_BYTES = 12;

  /** Returns the image as it was imported if it can, and nothing if it cannot be decoded. */
  public static Optional<PortableImage> of(CitySnapshot city, String texture) {
    byte[] bytes = Patterns.isBuiltIn(texture) ? Patterns.png(texture) : city.image(texture);
    if (bytes.length > PNG_COLOUR_TYPE_AT
        && (bytes[1] == 'P' && bytes[2] == 'N'
            || bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xD8)) {
      return Optional.of(new PortableImage(bytes, bytes[1] == 'P'));
    }
    try {
      BufferedImage decoded = ImageIO.read(new ByteArrayInputStream(bytes));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      return decoded != null && ImageIO.write(decoded, "png", out)
          ? Optional.of(new PortableImage(out.toByteArray(), true))
          : Optional.empty();
    } catch (IOException | RuntimeException broken) {
      return Optional.empty();
    }
  }

  /** Whether some of its pixels may be see-through. */
  public boolean mayHaveAlpha() {
    return png && ((bytes[PNG_COLOUR_TYPE_AT] & PNG_ALPHA_BIT) != 0 || namesClearColours());
  }

  /** A PNG with no alpha channel can still name colours, or entries of its palette, as clear. */
  private boolean namesClearColours() {
    long at = PNG_FIRST_CHUNK_AT;
    while (at + PNG_CHUNK_FRAME_BYTES <= bytes.length) {
      if (new String(bytes, (int) at + 4, 4, StandardCharsets.US_ASCII).equals("tRNS")) {
        return true;
      }
      at += PNG_CHUNK_FRAME_BYTES + Integer.toUnsignedLong(ByteBuffer.wrap(bytes).getInt((int) at));
    }
    return false;
  }
}
