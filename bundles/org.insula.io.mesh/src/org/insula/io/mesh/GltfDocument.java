package org.insula.io.mesh;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.insula.core.Json;
import org.insula.core.Progress;
import org.insula.io.Companions;
import org.insula.io.InputFile;
import org.jspecify.annotations.Nullable;

/** The JSON and the buffers of a glTF or GLB file. A value that is missing reads as empty. */
final class GltfDocument {
  private static final int MAGIC = 0x46546C67;
  private static final int JSON_CHUNK = 0x4E4F534A;
  private static final int HEADER_BYTES = 20;
  private static final JsonFactory PARSERS =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  final Map<String, Object> json;

  private final InputFile input;
  private final Map<Integer, ByteBuffer> buffers = new HashMap<>();

  /** What follows the JSON of a GLB file, with its header. */
  private ByteBuffer binaryChunk = ByteBuffer.allocate(0);

  GltfDocument(InputFile input, Progress progress) throws IOException {
    this.input = input;
    ByteBuffer bytes = load(input.path());
    try (JsonParser in =
        isBinary(input.head())
            ? PARSERS.createParser(splitChunks(bytes))
            : openText(bytes, progress)) {
      in.nextToken();
      json = map(Json.read(in));
    } catch (JsonProcessingException e) {
      throw input.refusal(
          (e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr() + ": ")
              + "its JSON is cut short, faulty or nested too deep.");
    }
  }

  static boolean isBinary(byte[] head) {
    return head.length >= 4
        && ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getInt() == MAGIC;
  }

  @SuppressWarnings("unchecked")
  static Map<String, Object> map(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? (Map<String, Object>) map : new HashMap<>();
  }

  static List<?> list(@Nullable Object value) {
    return value instanceof List<?> list ? list : List.of();
  }

  static int integer(@Nullable Object value, int otherwise) {
    return value instanceof Number number ? number.intValue() : otherwise;
  }

  static Map<String, Object> extension(Map<String, Object> owner, String name) {
    return map(map(owner.get("extensions")).get(name));
  }

  /** Returns an item of one of the file's lists, and refuses the file if it is not there. */
  Map<String, Object> item(String list, @Nullable Object index) {
    int at = integer(index, -1);
    if (at < 0 || at >= list(json.get(list)).size()) {
      throw input.refusal("it refers to " + list + "[" + index + "], which it does not have.");
    }
    return map(list(json.get(list)).get(at));
  }

  /** Adds an item to one of the file's lists, and returns its index. */
  @SuppressWarnings("unchecked")
  int add(String list, Map<String, Object> item) {
    List<Object> items = (List<Object>) list(json.get(list));
    items.add(item);
    return items.size() - 1;
  }

  void addBuffer(String uri, byte[] bytes) {
    buffers.put(
        add("buffers", Map.of("uri", uri, "byteLength", bytes.length)), ByteBuffer.wrap(bytes));
  }

  ByteBuffer view(@Nullable Object index) throws IOException {
    return bytesOf(item("bufferViews", index), "bufferViews[" + index + "]");
  }

  /** Returns the stretch of a buffer that a view, or its extension, names. */
  ByteBuffer bytesOf(Map<String, Object> view, String place) throws IOException {
    ByteBuffer buffer = buffer(integer(view.get("buffer"), -1));
    int offset = integer(view.get("byteOffset"), 0);
    int length = integer(view.get("byteLength"), 0);
    if (offset < 0 || length < 0 || (long) offset + length > buffer.capacity()) {
      throw input.refusal(place + " reaches past its buffer, which may be cut short.");
    }
    return buffer.slice(offset, length).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the numbers of an accessor whose items have so many each. */
  double[] numbers(Object index, int width) throws IOException {
    Map<String, Object> accessor = item("accessors", index);
    ByteBuffer bytes = view(accessor.get("bufferView"));
    GltfNumber type = GltfNumber.ofCode(integer(accessor.get("componentType"), 0));
    long stride =
        Math.max(
            width * type.bytes,
            integer(item("bufferViews", accessor.get("bufferView")).get("byteStride"), 0));
    int offset = integer(accessor.get("byteOffset"), 0);
    int count = integer(accessor.get("count"), 0);
    if (offset < 0
        || count < 1
        || offset + (count - 1) * stride + width * type.bytes > bytes.capacity()) {
      throw input.refusal("accessors[" + index + "] reaches past its buffer view.");
    }
    double divisor = Boolean.TRUE.equals(accessor.get("normalized")) ? type.greatest : 1;
    double[] numbers = new double[count * width];
    Arrays.setAll(
        numbers,
        i ->
            type.read(bytes, (int) (offset + i / width * stride + i % width * type.bytes))
                    .doubleValue()
                / divisor);
    return numbers;
  }

  /** Writes the document in the form that it had, with the changes that were made to its JSON. */
  void write(Path file) throws IOException {
    byte[] text = Json.write(json).getBytes(StandardCharsets.UTF_8);
    if (!isBinary(input.head())) {
      java.nio.file.Files.write(file, text);
      return;
    }
    int padded = (text.length + 3) / 4 * 4;
    ByteBuffer head = ByteBuffer.allocate(HEADER_BYTES + padded).order(ByteOrder.LITTLE_ENDIAN);
    head.putInt(MAGIC)
        .putInt(2)
        .putInt(head.capacity() + binaryChunk.capacity())
        .putInt(padded)
        .putInt(JSON_CHUNK)
        .put(text);
    while (head.hasRemaining()) {
      head.put((byte) ' ');
    }
    try (FileChannel out =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      for (ByteBuffer part : List.of(head.flip(), binaryChunk.duplicate())) {
        while (part.hasRemaining()) {
          out.write(part);
        }
      }
    }
  }

  private ByteBuffer buffer(int index) throws IOException {
    if (!buffers.containsKey(index)) {
      buffers.put(index, find(index));
    }
    return buffers.get(index);
  }

  private ByteBuffer find(int index) throws IOException {
    if (!(item("buffers", index).get("uri") instanceof String uri)) {
      return binaryChunk.capacity() < 8
          ? binaryChunk
          : binaryChunk.slice(8, binaryChunk.capacity() - 8);
    }
    if (!uri.startsWith("data:")) {
      return load(
          Companions.find(input, uri)
              .orElseThrow(
                  () ->
                      input.refusal("its buffer " + uri + " is missing. Put it beside the file.")));
    }
    try {
      return ByteBuffer.wrap(Base64.getMimeDecoder().decode(uri.substring(uri.indexOf(',') + 1)));
    } catch (IllegalArgumentException e) {
      throw input.refusal("buffers[" + index + "] is not valid Base64.");
    }
  }

  private JsonParser openText(ByteBuffer bytes, Progress progress) throws IOException {
    checkSize(bytes.capacity());
    return PARSERS.createParser(ModelText.open(input, progress));
  }

  private String splitChunks(ByteBuffer bytes) {
    if (bytes.capacity() >= HEADER_BYTES && bytes.getInt(4) != 2) {
      throw input.refusal(
          "it is glTF " + bytes.getInt(4) + ", and only glTF 2 is read. Export it again.");
    }
    int length = bytes.capacity() < HEADER_BYTES ? -1 : bytes.getInt(12);
    if (length < 0
        || bytes.getInt(8) > bytes.capacity()
        || length > bytes.capacity() - HEADER_BYTES) {
      throw input.refusal("byte " + bytes.capacity() + ": the file is cut short.");
    }
    checkSize(length);
    binaryChunk = bytes.slice(HEADER_BYTES + length, bytes.capacity() - HEADER_BYTES - length);
    return StandardCharsets.UTF_8.decode(bytes.slice(HEADER_BYTES, length)).toString();
  }

  private void checkSize(int jsonBytes) {
    if (jsonBytes > Runtime.getRuntime().maxMemory() / 16) {
      throw input.refusal(
          "its JSON is over a sixteenth of the heap. Raise -Xmx in INSULA_JAVA_OPTS, or save it as GLB.");
    }
  }

  private ByteBuffer load(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      if (channel.size() > Integer.MAX_VALUE) {
        throw input.refusal(path.getFileName() + " is over the limit of 2 GB.");
      }
      return channel
          .map(FileChannel.MapMode.READ_ONLY, 0, channel.size())
          .order(ByteOrder.LITTLE_ENDIAN);
    }
  }
}
