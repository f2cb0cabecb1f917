package org.insula.io.raster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;

/** The tags of the first image of a TIFF or BigTIFF file. */
final class TiffDirectory {
  private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};
  private static final int MOST_TAG_BYTES = 1 << 28;

  private record Entry(int type, ByteBuffer values) {}

  private final Map<Integer, Entry> entries = new HashMap<>();
  private final ByteOrder order;
  private long bytesLeft = MOST_TAG_BYTES;

  TiffDirectory(FileChannel file) throws IOException {
    ByteBuffer head = read(file, 0, 16);
    order = head.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    boolean big = head.order(order).getShort(2) == 43;
    int word = big ? 8 : 4;
    long start = unsigned(head, word, word);
    int countBytes = big ? 8 : 2;
    long count = unsigned(read(file, start, countBytes).order(order), 0, countBytes);
    int entryBytes = 4 + 2 * word;
    ByteBuffer table = read(file, start + countBytes, (count & 0xFFFF) * entryBytes).order(order);
    for (int at = 0; at < table.limit(); at += entryBytes) {
      int type = table.getShort(at + 2) & 0xFFFF;
      if (type < TYPE_BYTES.length && TYPE_BYTES[type] > 0) {
        long bytes = (unsigned(table, at + 4, word) & 0xFFFFFFFFL) * TYPE_BYTES[type];
        ByteBuffer values =
            bytes <= word
                ? table.slice(at + 4 + word, (int) bytes)
                : read(file, unsigned(table, at + 4 + word, word), bytes);
        entries.put(table.getShort(at) & 0xFFFF, new Entry(type, values.order(order)));
      }
    }
  }

  ByteOrder order() {
    return order;
  }

  boolean has(int tag) {
    return entries.containsKey(tag);
  }

  /** Returns a tag's first value. */
  int number(int tag, int otherwise) {
    double[] values = numbers(tag);
    return values.length == 0 ? otherwise : (int) values[0];
  }

  /** Returns a tag's values, or none. Doubles hold every offset that a file can have. */
  double[] numbers(int tag) {
    Entry entry = entries.get(tag);
    if (entry == null) {
      return new double[0];
    }
    int size = TYPE_BYTES[entry.type()];
    ByteBuffer values = entry.values();
    return IntStream.range(0, values.limit() / size)
        .mapToDouble(
            index ->
                switch (entry.type()) {
                  case 11 -> values.getFloat(index * size);
                  case 12 -> values.getDouble(index * size);
                  default -> (double) unsigned(values, index * size, size);
                })
        .toArray();
  }

  byte[] bytes(int tag) {
    Entry entry = entries.get(tag);
    if (entry == null) {
      return new byte[0];
    }
    byte[] bytes = new byte[entry.values().limit()];
    entry.values().get(0, bytes);
    return bytes;
  }

  String text(int tag) {
    return new String(bytes(tag), StandardCharsets.ISO_8859_1).replace('\0', ' ');
  }

  static long unsigned(ByteBuffer bytes, int at, int size) {
    return switch (size) {
      case 1 -> bytes.get(at) & 0xFFL;
      case 2 -> bytes.getShort(at) & 0xFFFFL;
      case 4 -> bytes.getInt(at) & 0xFFFFFFFFL;
      default -> bytes.getLong(at);
    };
  }

  private ByteBuffer read(FileChannel file, long position, long length) throws IOException {
    if (position < 0 || position > file.size() - length) {
      throw new IOException("it is cut short or damaged: its tags point past its end");
    }
    bytesLeft -= length;
    if (bytesLeft < 0) {
      throw new IOException("its tags take more than " + (MOST_TAG_BYTES >> 20) + " MB");
    }
    ByteBuffer bytes = ByteBuffer.allocate((int) length);
    IOUtils.readFully(file.position(position), bytes);
    return bytes.flip();
  }
}
