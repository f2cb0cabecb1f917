package org.insula.io.raster;

import io.airlift.compress.zstd.ZstdInputStream;
import java.awt.image.Raster;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.insula.core.Progress;
import org.insula.io.elevation.RasterHeader;
import org.insula.io.elevation.Window;

/**
 * The pixels of a TIFF file. It decodes only the strips or tiles under a window, a row at a time,
 * so even a single huge strip takes no memory.
 */
final class TiffImage {
  private static final int WIDTH = 256;
  private static final int HEIGHT = 257;
  private static final int COMPRESSION = 259;
  private static final int STRIP_OFFSETS = 273;
  private static final int BANDS = 277;
  private static final int STRIP_ROWS = 278;
  private static final int STRIP_BYTES = 279;
  private static final int PLANAR = 284;
  private static final int TILE_WIDTH = 322;
  private static final int TILE_HEIGHT = 323;
  private static final int TILE_OFFSETS = 324;
  private static final int TILE_BYTES = 325;
  private static final int JPEG_TABLES = 347;
  private static final int MOST_ROW_BYTES = 1 << 26;

  private enum Codec {
    NONE,
    LZW,
    JPEG,
    DEFLATE,
    PACK_BITS,
    ZSTD;

    static Codec of(int code) throws IOException {
      return switch (code) {
        case 1 -> NONE;
        case 5 -> LZW;
        case 7 -> JPEG;
        case 8, 32946 -> DEFLATE;
        case 32773 -> PACK_BITS;
        case 50000 -> ZSTD;
        default ->
            throw new IOException(
                "its compression, "
                    + Map.of(34887, "LERC", 34925, "LZMA", 50001, "WebP", 50002, "JPEG XL")
                        .getOrDefault(code, "number " + code)
                    + ", is not supported. Convert it, as with gdal_translate -co COMPRESS=DEFLATE");
      };
    }
  }

  /** Takes a sample's place in the window, its band, and its stored value. */
  interface SampleSink {
    void accept(int index, int band, double value);
  }

  final int columns;
  final int rows;
  final int bands;
  final TiffRows samples;
  private final Codec codec;
  private final int blockWidth;
  private final int blockHeight;
  private final int stride; // the samples of a pixel that lie together
  private final double[] offsets;
  private final double[] lengths;
  private final byte[] jpegTables;

  TiffImage(TiffDirectory tags, long fileBytes) throws IOException {
    columns = tags.number(WIDTH, 0);
    rows = tags.number(HEIGHT, 0);
    bands = tags.number(BANDS, 1);
    codec = Codec.of(tags.number(COMPRESSION, 1));
    samples =
        new TiffRows(tags, codec == Codec.LZW || codec == Codec.DEFLATE || codec == Codec.ZSTD);
    blockWidth = tags.number(TILE_WIDTH, columns);
    blockHeight = tags.number(TILE_HEIGHT, Math.min(rows, tags.number(STRIP_ROWS, rows)));
    stride = tags.number(PLANAR, 1) == 2 ? 1 : bands;
    offsets = tags.numbers(tags.has(TILE_OFFSETS) ? TILE_OFFSETS : STRIP_OFFSETS);
    lengths = tags.numbers(tags.has(TILE_BYTES) ? TILE_BYTES : STRIP_BYTES);
    jpegTables = tags.bytes(JPEG_TABLES);
    check(fileBytes);
  }

  private void check(long fileBytes) throws IOException {
    if (IntStream.of(columns, rows, blockWidth, blockHeight)
        .anyMatch(side -> side < 1 || side > RasterHeader.MOST_PIXELS)) {
      throw new IOException(
          "its size is "
              + columns
              + " x "
              + rows
              + " in blocks of "
              + blockWidth
              + " x "
              + blockHeight
              + ", but a raster may have 1 to "
              + RasterHeader.MOST_PIXELS
              + " pixels a side");
    }
    if (bands < 1 || (double) blockWidth * stride * samples.sampleBytes() > MOST_ROW_BYTES) {
      throw new IOException("it has " + bands + " bands, which cannot be read");
    }
    if (Math.min(offsets.length, lengths.length) < (double) across() * down() * (bands / stride)) {
      throw new IOException("it is damaged: it lists too few strips or tiles");
    }
    for (int block = 0; block < Math.min(offsets.length, lengths.length); block++) {
      if (!(offsets[block] >= 0
          && lengths[block] >= 0
          && offsets[block] + lengths[block] <= fileBytes)) {
        throw new IOException(
            "it is cut short: strip or tile " + block + " ends past the end of the file");
      }
    }
  }

  /**
   * Gives out the first bands of each pixel of a window, but none from blocks that the file leaves
   * out.
   */
  void read(FileChannel file, Window window, int bandCount, Progress progress, SampleSink sink)
      throws IOException {
    for (int y = window.row() / blockHeight; y <= window.lastRow() / blockHeight; y++) {
      for (int x = window.column() / blockWidth; x <= window.lastColumn() / blockWidth; x++) {
        for (int band = 0; band < bandCount; band += stride) {
          int block = (band / stride * down() + y) * across() + x;
          Part part =
              new Part(window, x * blockWidth, y * blockHeight, band, Math.min(stride, bandCount));
          if (lengths[block] > 0 && part.isNeeded()) {
            try (InputStream in = open(file, block)) {
              part.read(in, progress, sink);
            } catch (CancellationException e) {
              throw e;
            } catch (IOException | RuntimeException e) {
              throw new IOException(
                  "strip or tile " + block + " is damaged (" + e.getMessage() + ")", e);
            }
          }
        }
      }
    }
  }

  private int across() {
    return (columns - 1) / blockWidth + 1;
  }

  private int down() {
    return (rows - 1) / blockHeight + 1;
  }

  private InputStream open(FileChannel file, int block) throws IOException {
    InputStream bounded =
        BoundedInputStream.builder()
            .setInputStream(Channels.newInputStream(file.position((long) offsets[block])))
            .setMaxCount((long) lengths[block])
            .setPropagateClose(false)
            .get();
    InputStream stored = new BufferedInputStream(bounded);
    return switch (codec) {
      case NONE -> stored;
      case LZW -> new TiffLzwStream(stored);
      case DEFLATE -> new InflaterInputStream(stored);
      case PACK_BITS -> new PackBitsStream(stored);
      case ZSTD -> new ZstdInputStream(stored);
      case JPEG -> jpeg(stored.readNBytes(MOST_ROW_BYTES));
    };
  }

  /** The shared tables end with an end mark and the block begins with a start mark; both go. */
  private InputStream jpeg(byte[] block) throws IOException {
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    int skipped = jpegTables.length > 2 ? 2 : 0;
    whole.write(jpegTables, 0, skipped == 0 ? 0 : jpegTables.length - 2);
    whole.write(block, skipped, block.length - skipped);
    Raster pixels =
        Pictures.tile(
                whole.toByteArray(),
                blockWidth,
                Math.min(blockHeight, 4 * (MOST_ROW_BYTES / blockWidth / stride)))
            .getRaster();
    byte[] bytes = new byte[blockWidth * pixels.getHeight() * stride];
    for (int at = 0; at < bytes.length; at++) {
      bytes[at] =
          (byte) pixels.getSample(at / stride % blockWidth, at / stride / blockWidth, at % stride);
    }
    return new ByteArrayInputStream(bytes);
  }

  /** What a window takes from one block. */
  private final class Part {
    private final Window window;
    private final int left;
    private final int top;
    private final int firstBand;
    private final int bandCount;

    Part(Window window, int left, int top, int firstBand, int bandCount) {
      this.window = window;
      this.left = left;
      this.top = top;
      this.firstBand = firstBand;
      this.bandCount = bandCount;
    }

    boolean isNeeded() {
      return window.columnsBefore(left) < window.columnsBefore(left + blockWidth)
          && window.rowsBefore(top) < window.rowsBefore(top + blockHeight);
    }

    void read(InputStream in, Progress progress, SampleSink sink) throws IOException {
      byte[] stored = new byte[blockWidth * stride * samples.sampleBytes()];
      int endColumn = window.columnsBefore(left + blockWidth);
      int nextRow = top;
      for (int row = window.rowsBefore(top); row < window.rowsBefore(top + blockHeight); row++) {
        progress.checkCancelled();
        int rasterRow = window.row() + row * window.step();
        in.skipNBytes((long) (rasterRow - nextRow) * stored.length);
        IOUtils.readFully(in, stored);
        nextRow = rasterRow + 1;
        ByteBuffer line = samples.restore(stored, stride);
        for (int column = window.columnsBefore(left); column < endColumn; column++) {
          int first = (window.column() + column * window.step() - left) * stride;
          for (int band = 0; band < bandCount; band++) {
            sink.accept(
                row * window.columns() + column,
                firstBand + band,
                samples.value(line, first + band));
          }
        }
      }
    }
  }
}
