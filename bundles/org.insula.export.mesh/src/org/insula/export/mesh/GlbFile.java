package org.insula.export.mesh;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.insula.core.AtomicOutput;
import org.insula.core.Json;
import org.insula.core.Refusal;

/** The arrays and the binary chunk of a GLB file, each growing in a draft until they are joined. */
final class GlbFile implements AutoCloseable {
  private static final long MOST_BYTES = 0xFFFF_FFFFL;
  private static final int MAGIC = 0x46546C67;
  private static final int JSON_CHUNK = 0x4E4F534A;
  private static final int BINARY_CHUNK = 0x004E4942;

  private final Path output;
  private final Map<String, Section> arrays = new TreeMap<>();
  private final Section binary;
  private long totalBytes;

  private final class Section {
    final AtomicOutput file = new AtomicOutput(output);
    final OutputStream out;
    long bytes;
    int count;

    Section() {
      try {
        out = new BufferedOutputStream(Files.newOutputStream(file.draft()), 1 << 16);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    void write(byte[] content) {
      bytes += content.length;
      totalBytes += content.length;
      if (totalBytes > MOST_BYTES - (1 << 20)) {
        throw new Refusal(
            "Cannot write "
                + output
                + ": a GLB file holds at most 4 GB. Export a part of the city with --where.");
      }
      try {
        out.write(content);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    void copyTo(OutputStream target) throws IOException {
      out.flush();
      Files.copy(file.draft(), target);
    }
  }

  GlbFile(Path output) {
    this.output = output;
    binary = new Section();
  }

  /**
   * Makes a JSON object of names and values by turns. Its names are sorted, so the bytes repeat.
   */
  static Map<String, Object> object(Object... members) {
    Map<String, Object> object = new TreeMap<>();
    for (int i = 0; i < members.length; i += 2) {
      object.put((String) members[i], members[i + 1]);
    }
    return object;
  }

  /** Adds to a top-level array, and returns the index there. */
  int add(String array, Map<String, Object> item) {
    Section section = arrays.computeIfAbsent(array, first -> new Section());
    section.write(utf8((section.count == 0 ? ",\"" + array + "\":[" : ",") + Json.write(item)));
    return section.count++;
  }

  /** Adds a buffer view with the given further members, and returns its index. */
  int addView(byte[] bytes, Object... members) {
    Map<String, Object> view = object(members);
    view.putAll(object("buffer", 0, "byteOffset", binary.bytes, "byteLength", bytes.length));
    binary.write(bytes);
    binary.write(new byte[-bytes.length & 3]);
    return add("bufferViews", view);
  }

  /** Writes the file, with these further top-level members. */
  void assemble(Map<String, Object> members, Path target) throws IOException {
    members.put("buffers", List.of(object("byteLength", binary.bytes)));
    String object = Json.write(members);
    byte[] opening = utf8(object.substring(0, object.length() - 1));
    long jsonBytes =
        opening.length + arrays.values().stream().mapToLong(section -> section.bytes + 1).sum() + 1;
    int padding = (int) (-jsonBytes & 3);
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target), 1 << 16)) {
      out.write(
          words(
              MAGIC, 2, 28 + jsonBytes + padding + binary.bytes, jsonBytes + padding, JSON_CHUNK));
      out.write(opening);
      for (Section section : arrays.values()) {
        section.copyTo(out);
        out.write(']');
      }
      out.write(utf8("}" + " ".repeat(padding)));
      out.write(words(binary.bytes, BINARY_CHUNK));
      binary.copyTo(out);
    }
  }

  @Override
  public void close() throws IOException {
    List<Section> sections = new ArrayList<>(arrays.values());
    sections.add(binary);
    sections.forEach(section -> section.file.close());
    for (Section section : sections) {
      section.out.close();
    }
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] words(long... values) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    for (long value : values) {
      bytes.putInt((int) value);
    }
    return bytes.array();
  }
}
