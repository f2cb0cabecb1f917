package org.insula.scene;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.locationtech.jts.geom.Envelope;

/** The picture that lies on the terrain, at its own size and at each half of that. */
public final class DrapedPicture {
  private final Envelope extent;
  private final List<Level> levels = new ArrayList<>();

  private record Level(int width, int height, int[] pixels) {
    /** Mixes the four pixels around a place, which is given in pixels from the top left corner. */
    int at(double x, double y) {
      int across = (int) (256 * Math.max(0, Math.min(width - 1, x - 0.5)));
      int down = (int) (256 * Math.max(0, Math.min(height - 1, y - 0.5)));
      int at = (down >> 8) * width + (across >> 8);
      int right = Integer.signum(across & 0xFF);
      int below = Integer.signum(down & 0xFF) * width;
      return mix(
          mix(pixels[at], pixels[at + right], across & 0xFF),
          mix(pixels[at + below], pixels[at + below + right], across & 0xFF),
          down & 0xFF);
    }

    Level halved() {
      Level half =
          new Level(
              (width + 1) / 2, (height + 1) / 2, new int[(width + 1) / 2 * ((height + 1) / 2)]);
      for (int i = 0; i < half.pixels.length; i++) {
        half.pixels[i] =
            at(
                (i % half.width + 0.5) * width / half.width,
                (i / half.width + 0.5) * height / half.height);
      }
      return half;
    }
  }

  private DrapedPicture(BufferedImage image, Envelope extent) {
    this.extent = extent;
    int width = image.getWidth();
    Level level =
        new Level(
            width, image.getHeight(), image.getRGB(0, 0, width, image.getHeight(), null, 0, width));
    levels.add(level);
    while (level.pixels.length > 1) {
      level = level.halved();
      levels.add(level);
    }
  }

  /** Returns nothing if the bytes are no picture. */
  static Optional<DrapedPicture> decode(byte[] encoded, Envelope extent) {
    try {
      return Optional.ofNullable(
              ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(encoded))))
          .map(image -> new DrapedPicture(image, extent));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Returns the rectangle that it covers, which the caller must not change. */
  public Envelope extent() {
    return extent;
  }

  /** Returns the mean colour, as 0xRRGGBB, of a square of some size around a place. */
  public int colourAt(double x, double y, double sizeMetres) {
    int halvings = Math.getExponent(1.4 * sizeMetres * levels.get(0).width / extent.getWidth());
    Level level = levels.get(Math.max(0, Math.min(levels.size() - 1, halvings)));
    return level.at(
        (x - extent.getMinX()) * level.width / extent.getWidth(),
        (extent.getMaxY() - y) * level.height / extent.getHeight());
  }

  /** Mixes two colours, as 0xRRGGBB, taking so many 256ths of the second. */
  public static int mix(int first, int second, int share) {
    int redAndBlue = (first & 0xFF00FF) * (256 - share) + (second & 0xFF00FF) * share + 0x800080;
    int green = (first & 0xFF00) * (256 - share) + (second & 0xFF00) * share + 0x8000;
    return (redAndBlue & 0xFF00FF00 | green & 0xFF0000) >>> 8;
  }
}
