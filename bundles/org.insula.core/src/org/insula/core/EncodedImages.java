package org.insula.core;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads images through ImageIO, with no temporary file. */
public final class EncodedImages {
  /** Reads as much of an image as it needs. */
  public interface Reading<T> {
    T read(ImageReader reader) throws IOException;
  }

  private EncodedImages() {}

  /** Returns nothing for bytes of no known format. */
  public static <T> Optional<T> read(byte[] encoded, Reading<T> reading) throws IOException {
    return read(new MemoryCacheImageInputStream(new ByteArrayInputStream(encoded)), reading);
  }

  /** Closes the stream. */
  public static <T> Optional<T> read(ImageInputStream in, Reading<T> reading) throws IOException {
    try (in) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        return Optional.empty();
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in, true, true);
        return Optional.of(reading.read(reader));
      } finally {
        reader.dispose();
      }
    }
  }

  /** Returns the pixels as 0xAARRGGBB, row by row from the top. */
  public static int[] colours(BufferedImage image) {
    int width = image.getWidth();
    int[] colours = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    // Java takes grey for linear light, and would brighten it.
    if (image.getColorModel().getNumColorComponents() == 1) {
      int shift = Math.max(0, image.getColorModel().getComponentSize(0) - 8);
      for (int at = 0; at < colours.length; at++) {
        int grey = image.getRaster().getSample(at % width, at / width, 0) >> shift & 0xFF;
        colours[at] = colours[at] & 0xFF000000 | 0x010101 * grey;
      }
    }
    return colours;
  }
}
