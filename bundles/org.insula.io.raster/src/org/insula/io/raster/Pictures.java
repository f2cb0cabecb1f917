package org.insula.io.raster;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.insula.core.EncodedImages;
import org.insula.core.Refusal;

/** Decodes PNG and JPEG through ImageIO, and words its many kinds of failure as one. */
final class Pictures {
  private Pictures() {}

  /** Lends a decoder of the stream, then closes the stream. */
  static <T> T decode(ImageInputStream stream, EncodedImages.Reading<T> work) throws IOException {
    Optional<T> result;
    try {
      result = EncodedImages.read(stream, work);
    } catch (Refusal | CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new IOException("the picture is damaged or cut short (" + e.getMessage() + ")", e);
    }
    return result.orElseThrow(() -> new IOException("the picture is of no known format"));
  }

  /** Decodes a tile, unless it claims to be larger than its place. */
  static BufferedImage tile(byte[] bytes, int width, int mostHeight) throws IOException {
    return decode(
        new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)),
        decoder -> {
          if (decoder.getWidth(0) != width || decoder.getHeight(0) > mostHeight) {
            throw new IOException("a tile has the wrong size");
          }
          return decoder.read(0);
        });
  }
}
