package org.insula.io.raster;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes small TIFF files of every layout, as the TIFF 6 specification and its notes describe them.
 */
final class TiffWriter {
  ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  boolean big;
  int bytes = 2;
  int format = 2;
  int predictor = 1;
  int compression = 1;
  int tile;
  private final Map<Integer, Object> tags = new TreeMap<>();

  /** Takes an int[] for shorts, a long[] for longs, a double[] or a text. */
  TiffWriter tag(int tag, Object values) {
    tags.put(tag, values);
    return this;
  }

  /**
   * Places the north-west corner at (500000, 4000000), with pixels of 10 by 20, and adds keys and
   * their values in turn.
   */
  TiffWriter placed(int... keys) {
    int[] directory = Arrays.copyOf(new int[] {1, 1, 0, keys.length / 2}, 4 + 2 * keys.length);
    for (int at = 0; at < keys.length; at += 2) {
      boolean inDoubles = keys[at + 1] < 0;
      System.arraycopy(
          new int[] {keys[at], inDoubles ? 34736 : 0, 1, inDoubles ? ~keys[at + 1] : keys[at + 1]},
          0,
          directory,
          4 + 2 * at,
          4);
    }
    return tag(33550, new double[] {10, 20, 0})
        .tag(33922, new double[] {0, 0, 0, 500_000, 4_000_000, 0})
        .tag(34735, directory);
  }

  byte[] write(int columns, int rows, IntBinaryOperator value) throws IOException {
    ByteBuffer file = ByteBuffer.allocate(1 << 19).order(order).position(16);
    int width = tile > 0 ? tile : columns;
    int height = tile > 0 ? tile : 7;
    int across = (columns - 1) / width + 1;
    long[] offsets = new long[across * ((rows - 1) / height + 1)];
    long[] lengths = offsets.clone();
    for (int block = 0; block < offsets.length; block++) {
      ByteArrayOutputStream plain = new ByteArrayOutputStream();
      int top = block / across * height;
      for (int row = top; row < (tile > 0 ? top + height : Math.min(rows, top + height)); row++) {
        plain.write(row(block % across * width, width, row, value));
      }
      offsets[block] = file.position();
      lengths[block] = file.put(compress(plain.toByteArray())).position() - offsets[block];
    }
    Map.of(256, columns, 257, rows, 258, 8 * bytes, 259, compression, 317, predictor, 339, format)
        .forEach((tag, number) -> tags.putIfAbsent(tag, new int[] {number}));
    tag(tile > 0 ? 324 : 273, offsets)
        .tag(tile > 0 ? 325 : 279, lengths)
        .tag(tile > 0 ? 323 : 278, new int[] {height});
    if (tile > 0) {
      tag(322, new int[] {width});
    }
    return finish(file);
  }

  private byte[] finish(ByteBuffer file) {
    int word = big ? 8 : 4;
    ByteBuffer table = ByteBuffer.allocate(1000).order(order);
    put(table, tags.size(), big ? 8 : 2);
    tags.forEach(
        (tag, values) -> {
          ByteBuffer data = ByteBuffer.allocate(4000).order(order);
          int type = encode(values, data);
          put(
              table.putShort(tag.shortValue()).putShort((short) type),
              data.position() / (type == 12 ? 8 : 1 << type - 2),
              word);
          if (data.position() <= word) {
            table.put(data.array(), 0, word);
          } else {
            put(table, file.position(), word);
            file.put(data.flip());
          }
        });
    int start = file.position();
    int end = file.put(table.flip()).position();
    file.position(0)
        .putShort((short) (order == ByteOrder.BIG_ENDIAN ? 0x4D4D : 0x4949))
        .putShort((short) (big ? 43 : 42));
    put(big ? file.putShort((short) 8).putShort((short) 0) : file, start, word);
    return Arrays.copyOf(file.array(), end);
  }

  private static int encode(Object values, ByteBuffer data) {
    if (values instanceof int[] shorts) {
      IntStream.of(shorts).forEach(value -> put(data, value, 2));
      return 3;
    }
    if (values instanceof long[] longs) {
      Arrays.stream(longs).forEach(value -> put(data, value, 4));
      return 4;
    }
    if (values instanceof double[] doubles) {
      Arrays.stream(doubles).forEach(data::putDouble);
      return 12;
    }
    data.put((values + "\0").getBytes(StandardCharsets.US_ASCII));
    return 2;
  }

  private byte[] row(int left, int width, int row, IntBinaryOperator value) {
    ByteBuffer line =
        ByteBuffer.allocate(width * bytes).order(predictor == 3 ? ByteOrder.BIG_ENDIAN : order);
    long before = 0;
    for (int column = left; column < left + width; column++) {
      int number = value.applyAsInt(column, row);
      long bits =
          format != 3
              ? number
              : bytes == 4 ? Float.floatToIntBits(number) : Double.doubleToLongBits(number);
      put(line, predictor == 2 ? bits - before : bits, bytes);
      before = bits;
    }
    if (predictor != 3) {
      return line.array();
    }
    byte[] planes = new byte[width * bytes];
    for (int at = 0; at < planes.length; at++) {
      planes[at] = line.get(at % width * bytes + at / width);
    }
    for (int at = planes.length - 1; at > 0; at--) {
      planes[at] -= planes[at - 1];
    }
    return planes;
  }

  private byte[] compress(byte[] plain) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        compression == 8
            ? new DeflaterOutputStream(packed)
            : compression == 50000
                ? new io.airlift.compress.zstd.ZstdOutputStream(packed)
                : packed) {
      out.write(plain);
    }
    return packed.toByteArray();
  }

  private static void put(ByteBuffer buffer, long value, int size) {
    for (int at = 0; at < size; at++) {
      buffer.put(
          (byte) (value >> 8 * (buffer.order() == ByteOrder.BIG_ENDIAN ? size - 1 - at : at)));
    }
  }
}
