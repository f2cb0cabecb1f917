package org.insula.io.raster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** The samples in one row of a strip or tile: their type, and how to undo their predictor. */
final class TiffRows {
  private static final int BITS = 258;
  private static final int PREDICTOR = 317;
  private static final int SAMPLE_FORMAT = 339;
  private static final int SIGNED = 2;
  private static final int FLOAT = 3;
  private final int sampleBytes;
  private final int format;
  private final int predictor;
  private final ByteOrder order;

  TiffRows(TiffDirectory tags, boolean predicts) throws IOException {
    int bits = tags.number(BITS, 1);
    format = tags.number(SAMPLE_FORMAT, 1);
    predictor = predicts ? tags.number(PREDICTOR, 1) : 1;
    sampleBytes = bits / 8;
    if (!List.of(8, 16, 32, 64).contains(bits) || format > 4 || format == FLOAT && bits == 8) {
      throw new IOException(
          "its samples have "
              + bits
              + " bits and format "
              + format
              + ", but must be real numbers of 8, 16, 32 or 64 bits");
    }
    if (predictor > 3) {
      throw new IOException("its predictor " + predictor + " is not supported");
    }
    order = predictor == 3 ? ByteOrder.BIG_ENDIAN : tags.order();
  }

  int sampleBytes() {
    return sampleBytes;
  }

  /**
   * Undoes the predictor of a row that has so many samples to a pixel. The array may be changed.
   */
  ByteBuffer restore(byte[] stored, int stride) {
    if (predictor == 3) {
      // The bytes were sorted into planes, the most significant first, and then differenced.
      for (int at = stride; at < stored.length; at++) {
        stored[at] += stored[at - stride];
      }
      byte[] joined = new byte[stored.length];
      int count = stored.length / sampleBytes;
      for (int plane = 0; plane < sampleBytes; plane++) {
        for (int sample = 0; sample < count; sample++) {
          joined[sample * sampleBytes + plane] = stored[plane * count + sample];
        }
      }
      return ByteBuffer.wrap(joined);
    }
    ByteBuffer row = ByteBuffer.wrap(stored).order(order);
    if (predictor == 2) {
      accumulate(row, stride * sampleBytes);
    }
    return row;
  }

  double value(ByteBuffer row, int sample) {
    long bits = TiffDirectory.unsigned(row, sample * sampleBytes, sampleBytes);
    if (format == FLOAT) {
      return sampleBytes == 8
          ? Double.longBitsToDouble(bits)
          : sampleBytes == 4 ? Float.intBitsToFloat((int) bits) : half((int) bits);
    }
    int spare = format == SIGNED ? 64 - 8 * sampleBytes : 0;
    return bits << spare >> spare;
  }

  private void accumulate(ByteBuffer row, int back) {
    for (int at = back; at < row.limit(); at += sampleBytes) {
      switch (sampleBytes) {
        case 1 -> row.put(at, (byte) (row.get(at) + row.get(at - back)));
        case 2 -> row.putShort(at, (short) (row.getShort(at) + row.getShort(at - back)));
        case 4 -> row.putInt(at, row.getInt(at) + row.getInt(at - back));
        default -> row.putLong(at, row.getLong(at) + row.getLong(at - back));
      }
    }
  }

  private static double half(int bits) {
    int exponent = bits >> 10 & 31;
    double size =
        exponent == 31
            ? Double.NaN
            : Math.scalb(
                (double) (bits & 1023 | Math.min(exponent, 1) << 10), Math.max(exponent, 1) - 25);
    return bits >> 15 == 0 ? size : -size;
  }
}
