package org.insula.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.insula.core.EncodedImages;

/**
 * Finds the textures of one input, checks their headers, and stores each once without decoding it.
 * Any thread may call it.
 */
public final class Images {
  private static final long MOST_PIXELS = 16384 * 8192;
  private static final long MOST_BYTES = 128 << 20;

  private final InputFile input;
  private final FeatureSink sink;
  private final Map<String, Image> known = new ConcurrentHashMap<>();

  /**
   * A stored image, or the lack of one.
   *
   * @param name for a material; empty if the image cannot be used
   * @param fault why not, as the end of a sentence
   */
  public record Image(String name, int width, int height, String fault) {
    static Image unusable(String fault) {
      return new Image("", 0, 0, fault);
    }

    public boolean isUsable() {
      return fault.isEmpty();
    }

    /** Returns the ledger's sentence for an image that cannot be used. */
    public String repair(String reference) {
      return "The texture " + reference + " " + fault + "; a plain colour is used.";
    }
  }

  public Images(InputFile input, FeatureSink sink) {
    this.input = input;
    this.sink = sink;
  }

  /** Returns the image at a path that the input gives. */
  public Image find(String reference) {
    return known.computeIfAbsent(reference, this::load);
  }

  /** Returns an image whose bytes are in the input itself. */
  public Image store(byte[] encoded) {
    try {
      return EncodedImages.read(
              encoded, reader -> store(encoded, reader.getWidth(0), reader.getHeight(0)))
          .orElseGet(() -> Image.unusable("is not a JPEG, PNG, GIF, BMP or TIFF image"));
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException broken) {
      return Image.unusable("is damaged");
    }
  }

  private Image store(byte[] encoded, int width, int height) {
    if ((long) width * height > MOST_PIXELS) {
      return Image.unusable(
          "has " + width + " by " + height + " pixels, over the limit of " + MOST_PIXELS);
    }
    return isCutShort(encoded)
        ? Image.unusable("is cut short")
        : new Image(sink.image(encoded), width, height, "");
  }

  /** Looks for the mark that ends a PNG or a JPEG. Padding and trailers may follow it. */
  private static boolean isCutShort(byte[] bytes) {
    boolean png = bytes[1] == 'P';
    if (!png && bytes[0] != (byte) 0xFF) {
      return false;
    }
    byte[] mark = png ? new byte[] {'I', 'E', 'N', 'D'} : new byte[] {(byte) 0xFF, (byte) 0xD9};
    for (int at = bytes.length - mark.length; at > 0; at--) {
      if (Arrays.equals(bytes, at, at + mark.length, mark, 0, mark.length)) {
        return false;
      }
    }
    return true;
  }

  private Image load(String reference) {
    Optional<Path> path = Companions.find(input, reference);
    if (path.isEmpty()) {
      return Image.unusable("is missing");
    }
    try {
      return Files.size(path.get()) > MOST_BYTES
          ? Image.unusable("is over the limit of " + (MOST_BYTES >> 20) + " MB")
          : store(Files.readAllBytes(path.get()));
    } catch (IOException unreadable) {
      return Image.unusable("cannot be read");
    }
  }
}
