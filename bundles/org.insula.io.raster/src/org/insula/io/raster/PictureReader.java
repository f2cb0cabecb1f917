package org.insula.io.raster;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javax.imageio.ImageReadParam;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.insula.core.EncodedImages;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.io.InputFile;
import org.insula.io.elevation.ElevationReader;
import org.insula.io.elevation.Raster;
import org.insula.io.elevation.RasterHeader;
import org.insula.io.elevation.Window;
import org.jspecify.annotations.Nullable;

/**
 * Reads 16-bit grey PNG files as heights, and any PNG or JPEG file as colours. A world file places
 * either.
 */
public final class PictureReader implements ElevationReader {
  private static final int PNG = 0x89504E47;
  private static final int JPEG = 0xFFD8FF;
  private static final int HIGHEST_METRES = 8900;
  private static final int SURVEY_SIDE = 256;

  @Override
  public String formatName() {
    return "PNG or JPEG";
  }

  @Override
  public boolean recognises(InputFile file) throws IOException {
    ByteBuffer head = ByteBuffer.wrap(file.head());
    return head.limit() >= 4 && (head.getInt(0) == PNG || head.getInt(0) >>> 8 == JPEG);
  }

  /** Bytes 24 and 25 of a PNG file give its depth and its kind: 0 is grey, 4 grey with alpha. */
  @Override
  public boolean isPicture(InputFile file) throws IOException {
    ByteBuffer head = ByteBuffer.wrap(file.head());
    return !(head.limit() > 25
        && head.getInt(0) == PNG
        && head.get(24) == 16
        && (head.get(25) & ~4) == 0);
  }

  @Override
  public Raster<float[]> openHeights(InputFile file) throws IOException {
    Sidecars sidecars = new Sidecars(file);
    RasterHeader header = header(file, sidecars);
    if (isPicture(file)) {
      throw file.refusal(
          "it is a picture, not an elevation model: a height map is a 16-bit grey PNG.");
    }
    HeightCoding coding =
        HeightCoding.of(
            sidecars.note("NoDataValue"), sidecars.note("Scale"), sidecars.note("Offset"));
    Raster<float[]> raster =
        new Raster<>(header, (window, progress) -> heights(read(file, window, progress), coding));
    if (header.heightUnitMetres().isPresent() || fitsMetres(raster)) {
      return raster;
    }
    return new Raster<>(
        new RasterHeader(
            file.name(),
            header.columns(),
            header.rows(),
            header.transform(),
            header.referenceSystem(),
            OptionalDouble.of(0.01),
            List.of(
                "Its values are too high for metres. They are taken for centimetres unless --height-unit says otherwise.")),
        raster.source());
  }

  @Override
  public Raster<int[]> openColours(InputFile file) throws IOException {
    return new Raster<>(
        header(file, new Sidecars(file)),
        (window, progress) -> EncodedImages.colours(read(file, window, progress)));
  }

  private static RasterHeader header(InputFile file, Sidecars sidecars) throws IOException {
    int[] size;
    try {
      size =
          Pictures.decode(
              new FileImageInputStream(file.path().toFile()),
              decoder -> new int[] {decoder.getWidth(0), decoder.getHeight(0)});
    } catch (IOException e) {
      throw new Refusal(file.name() + ": " + e.getMessage() + ".", e);
    }
    return new RasterHeader(
        file.name(),
        size[0],
        size[1],
        sidecars.transform("pgw", "pngw", "jgw", "jpgw", "jpegw"),
        sidecars.referenceSystem(),
        Numbers.unitMetres(sidecars.note("UnitType")),
        List.of());
  }

  /** Height maps for games span the whole range; 65535 alone is more likely a void. */
  private static boolean fitsMetres(Raster<float[]> raster) {
    RasterHeader header = raster.header();
    int step = Math.max(header.columns(), header.rows()) / SURVEY_SIDE + 1;
    float[] survey =
        raster.read(
            new Window(
                0, 0, (header.columns() - 1) / step + 1, (header.rows() - 1) / step + 1, step),
            Progress.NONE);
    return IntStream.range(0, survey.length)
            .filter(at -> survey[at] > HIGHEST_METRES)
            .map(at -> (int) survey[at])
            .distinct()
            .count()
        <= 2;
  }

  private static BufferedImage read(InputFile file, Window window, Progress progress)
      throws IOException {
    try (InputStream in = file.open(progress)) {
      return Pictures.decode(
          new MemoryCacheImageInputStream(in) {
            /** The decoders go back a little at most, so the file need not pile up in memory. */
            @Override
            public int read(byte @Nullable [] bytes, int offset, int length) throws IOException {
              flushBefore(Math.max(getFlushedPosition(), getStreamPosition() - (1 << 24)));
              return super.read(bytes, offset, length);
            }
          },
          decoder -> {
            ImageReadParam part = decoder.getDefaultReadParam();
            part.setSourceRegion(
                new Rectangle(
                    window.column(),
                    window.row(),
                    window.lastColumn() - window.column() + 1,
                    window.lastRow() - window.row() + 1));
            part.setSourceSubsampling(window.step(), window.step(), 0, 0);
            return decoder.read(0, part);
          });
    }
  }

  private static float[] heights(BufferedImage image, HeightCoding coding) {
    int width = image.getWidth();
    float[] heights =
        image
            .getRaster()
            .getSamples(0, 0, width, image.getHeight(), 0, new float[width * image.getHeight()]);
    boolean masked = image.getColorModel().hasAlpha();
    for (int at = 0; at < heights.length; at++) {
      heights[at] =
          masked && image.getRaster().getSample(at % width, at / width, 1) == 0
              ? Float.NaN
              : coding.height(heights[at]);
    }
    return heights;
  }
}
