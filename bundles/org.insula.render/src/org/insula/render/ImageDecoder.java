package org.insula.render;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import org.insula.core.EncodedImages;
import org.jspecify.annotations.Nullable;

/** Decodes images with ImageIO and reduces them. One thread at a time may use it. */
final class ImageDecoder {
  /** A huge image is read only at every few pixels, so that no more than these are held. */
  private static final int MOST_READ_SIDE = 4096;

  /**
   * Kept for the next image of its kind, since a stream of these as garbage would swell the heap.
   */
  private @Nullable BufferedImage spare;

  /** Decodes an image, halved until it has no more texels than a square of this side. */
  Bitmap decode(byte[] encoded, int side) throws IOException {
    return EncodedImages.read(encoded, reader -> read(reader, side))
        .orElseThrow(() -> new IOException("not a PNG, JPEG, GIF, BMP or TIFF image"));
  }

  private Bitmap read(ImageReader reader, int side) throws IOException {
    int width = reader.getWidth(0);
    int height = reader.getHeight(0);
    int halvings = Bitmap.halvings(width, height, Math.min(side, MOST_READ_SIDE));
    // Sixteen samples for a texel are as good as all.
    int step = 1 << Math.max(halvings - 2, Bitmap.halvings(width, height, MOST_READ_SIDE));
    ImageReadParam options = reader.getDefaultReadParam();
    options.setSourceSubsampling(step, step, 0, 0);
    BufferedImage last = spare;
    if (last != null
        && last.getWidth() == (width + step - 1) / step
        && last.getHeight() == (height + step - 1) / step
        && isOfType(last, reader.getImageTypes(0).next())) {
      options.setDestination(last);
    }
    BufferedImage image = reader.read(0, options);
    spare = image;
    int[] texels = reduce(image, Bitmap.halved(width, halvings), Bitmap.halved(height, halvings));
    boolean hasHoles = Arrays.stream(texels).anyMatch(texel -> texel >>> 24 < 0xFF);
    return new Bitmap(
        Bitmap.halved(width, halvings),
        Bitmap.halved(height, halvings),
        texels,
        hasHoles,
        width,
        height);
  }

  private static boolean isOfType(BufferedImage image, ImageTypeSpecifier type) {
    return image.getColorModel() instanceof ComponentColorModel
        && image.getColorModel().equals(type.getColorModel())
        && image.getType() == type.getBufferedImageType();
  }

  /** Averages the pixels under each texel. */
  private static int[] reduce(BufferedImage image, int width, int height) {
    int[] texels = new int[width * height];
    int[] row = new int[image.getWidth()];
    int[] samples = new int[4 * row.length];
    int[] columns = new int[row.length];
    Arrays.setAll(columns, x -> 5 * (int) ((long) x * width / row.length));
    long[] sums = new long[5 * width]; // the count, then alpha, red, green and blue
    for (int y = 0; y < height; y++) {
      Arrays.fill(sums, 0);
      for (int from = y * image.getHeight() / height;
          from < (y + 1) * image.getHeight() / height;
          from++) {
        readRow(image, from, samples, row);
        for (int x = 0; x < row.length; x++) {
          int alpha = row[x] >>> 24;
          int at = columns[x];
          sums[at] += 255;
          sums[at + 1] += alpha * 255;
          sums[at + 2] += alpha * (row[x] >> 16 & 0xFF);
          sums[at + 3] += alpha * (row[x] >> 8 & 0xFF);
          sums[at + 4] += alpha * (row[x] & 0xFF);
        }
      }
      for (int x = 0; x < width; x++) {
        double share = 1.0 / sums[5 * x];
        int texel = 0;
        for (int channel = 1; channel < 5; channel++) {
          texel = texel << 8 | (int) (sums[5 * x + channel] * share + 0.5);
        }
        texels[(height - 1 - y) * width + x] = texel;
      }
    }
    return texels;
  }

  /** Reads samples as they are where it can: {@code getRGB} is slow, and lightens grey images. */
  private static void readRow(BufferedImage image, int y, int[] samples, int[] row) {
    ColorModel model = image.getColorModel();
    boolean grey = model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
    int shift = model.getComponentSize(0) - 8;
    if (!(model instanceof ComponentColorModel)
        || shift != 0 && shift != 8
        || !grey && !model.getColorSpace().isCS_sRGB()) {
      image.getRGB(0, y, row.length, 1, row, 0, row.length);
      return;
    }
    int bands = model.getNumComponents();
    int stride = grey ? 0 : 1;
    boolean hasAlpha = model.hasAlpha();
    image.getRaster().getPixels(0, y, row.length, 1, samples);
    for (int x = 0, at = 0; x < row.length; x++, at += bands) {
      int alpha = hasAlpha ? samples[at + bands - 1] >> shift : 0xFF;
      row[x] =
          alpha << 24
              | samples[at] >> shift << 16
              | samples[at + stride] >> shift << 8
              | samples[at + 2 * stride] >> shift;
    }
  }
}
