package org.insula.io.gis;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.insula.core.Json;
import org.insula.io.InputFile;

/** Reads the dBASE table of a shapefile, row after row. */
final class DbfTable implements Closeable {
  private static final int ENTRY_BYTES = 32;
  private static final int SAMPLE_BYTES = 8000;

  /**
   * Pairs of a language driver and its code page. Writers give the Western ones whatever the text
   * is, so they are left out.
   */
  private static final String DRIVERS =
      " 1:437 2:850 19:932 31:852 35:852 38:866 77:936 78:949 79:950 80:874 100:852 101:866 102:865 106:737 107:857 120:950 121:949 122:936 123:932 124:874 125:1255 126:1256 200:1250 201:1251 202:1254 203:1253 204:1257 ";

  private final List<Column> columns = new ArrayList<>();
  private final long rowCount;
  private final byte[] row;
  private final Charset charset;
  private final InputStream in;

  private record Column(String name, char type, int offset, int length, int decimals) {}

  DbfTable(InputFile file, Optional<Charset> declared) throws IOException {
    ByteBuffer header = ByteBuffer.wrap(file.head()).order(ByteOrder.LITTLE_ENDIAN);
    if (header.limit() < ENTRY_BYTES) {
      throw file.refusal("The table is cut short in its header.");
    }
    rowCount = Integer.toUnsignedLong(header.getInt(4));
    int start = header.getChar(8);
    row = new byte[header.getChar(10)];
    if (row.length == 0 || start < ENTRY_BYTES) {
      throw file.refusal("The header is not that of a dBASE table.");
    }
    if (start + rowCount * row.length > Files.size(file.path())) {
      throw file.refusal("The table is cut short: its header promises " + rowCount + " rows.");
    }
    charset =
        CodePages.choose(
            declared.or(() -> driver(header.get(29) & 0xFF)), sample(file.path(), start));
    int offset = 1;
    for (int at = ENTRY_BYTES;
        at + ENTRY_BYTES <= start && header.get(at) != '\r';
        at += ENTRY_BYTES) {
      Column column =
          new Column(
              text(header.array(), at, 11),
              (char) header.get(at + 11),
              offset,
              header.get(at + 16) & 0xFF,
              header.get(at + 17));
      columns.add(column);
      offset += column.length;
    }
    if (offset > row.length) {
      throw file.refusal("The header is damaged: its fields are longer than its rows.");
    }
    in = open(file.path(), start);
  }

  long rowCount() {
    return rowCount;
  }

  /** Tells whether the row that was read last is marked as deleted. */
  boolean isDeleted() {
    return row[0] == '*';
  }

  Map<String, Object> next() throws IOException {
    in.readNBytes(row, 0, row.length);
    Map<String, Object> values = new LinkedHashMap<>();
    for (Column column : columns) {
      String name = column.name;
      // Names are cut to ten letters, which makes some alike.
      for (int copy = 2; values.containsKey(name); copy++) {
        name = column.name + "_" + copy;
      }
      values.put(name, value(column));
    }
    return values;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private Object value(Column column) {
    if (column.type == 'I' && column.length == 4) {
      return Long.valueOf(
          ByteBuffer.wrap(row).order(ByteOrder.LITTLE_ENDIAN).getInt(column.offset));
    }
    String text = text(row, column.offset, column.length);
    if (text.isEmpty()) {
      return Json.NULL;
    }
    return switch (column.type) {
      case 'N', 'F' -> number(text.strip(), column.decimals);
      case 'L' -> text.equals("?") ? Json.NULL : Boolean.valueOf("TtYy".contains(text));
      case 'D' ->
          text.matches("0+")
              ? Json.NULL
              : text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
      default -> text;
    };
  }

  private static Object number(String text, int decimals) {
    try {
      if (decimals == 0 && text.chars().allMatch(c -> c == '-' || Character.isDigit(c))) {
        BigInteger integer = new BigInteger(text);
        return integer.bitLength() < Long.SIZE ? Long.valueOf(integer.longValue()) : integer;
      }
      return Double.valueOf(text.replace(',', '.'));
    } catch (NumberFormatException notNumber) {
      return text.startsWith("*") ? Json.NULL : text;
    }
  }

  private String text(byte[] bytes, int offset, int length) {
    int end = offset;
    while (end < offset + length && bytes[end] != 0) {
      end++;
    }
    return new String(bytes, offset, end - offset, charset).stripTrailing();
  }

  private static Optional<Charset> driver(int id) {
    int at = DRIVERS.indexOf(" " + id + ":");
    return at < 0
        ? Optional.empty()
        : CodePages.named(
            DRIVERS.substring(DRIVERS.indexOf(':', at) + 1, DRIVERS.indexOf(' ', at + 1)));
  }

  /** Gathers the names and values that are not ASCII, wherever in the table they first come. */
  private byte[] sample(Path path, int start) throws IOException {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    try (InputStream rows = open(path, 0)) {
      byte[] header = rows.readNBytes(start);
      List<int[]> texts = new ArrayList<>();
      for (int at = ENTRY_BYTES, offset = 1;
          at + ENTRY_BYTES <= start && header[at] != '\r';
          at += ENTRY_BYTES) {
        addIfForeign(header, at, 11, sample);
        int length = header[at + 16] & 0xFF;
        if (header[at + 11] == 'C' && offset + length <= row.length) {
          texts.add(new int[] {offset, length});
        }
        offset += length;
      }
      while (sample.size() < SAMPLE_BYTES && rows.readNBytes(row, 0, row.length) == row.length) {
        texts.forEach(text -> addIfForeign(row, text[0], text[1], sample));
      }
    }
    return sample.toByteArray();
  }

  private static void addIfForeign(
      byte[] bytes, int offset, int length, ByteArrayOutputStream sample) {
    for (int at = offset; at < offset + length && bytes[at] != 0; at++) {
      if (bytes[at] < 0) {
        String raw = new String(bytes, offset, length, StandardCharsets.ISO_8859_1).split("\0")[0];
        sample.writeBytes((raw.trim() + " ").getBytes(StandardCharsets.ISO_8859_1));
        return;
      }
    }
  }

  private static InputStream open(Path path, int start) throws IOException {
    InputStream stream = new BufferedInputStream(Files.newInputStream(path), 1 << 16);
    stream.skipNBytes(start);
    return stream;
  }
}
