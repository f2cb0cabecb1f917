package org.insula.io.mesh;

import static org.insula.io.mesh.GltfDocument.integer;
import static org.insula.io.mesh.GltfDocument.list;
import static org.insula.io.mesh.GltfDocument.map;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.insula.io.InputFile;

/**
 * Puts into new buffers what Assimp would misread without a word: views that meshoptimizer has
 * compressed, and positions and texture coordinates that are integers.
 */
final class GltfUnpacker {
  private static final List<String> MESHOPT =
      List.of("EXT_meshopt_compression", "KHR_meshopt_compression");
  private static final int FLOAT = 5126;

  private final GltfDocument document;
  private final InputFile input;
  private final Path scratch;
  private final Map<String, Path> files = new HashMap<>();
  private ByteArrayOutputStream nextBuffer = new ByteArrayOutputStream();

  GltfUnpacker(GltfDocument document, InputFile input, Path scratch) {
    this.document = document;
    this.input = input;
    this.scratch = scratch;
  }

  /** Changes the document. A file that needs none of this stays as it is. */
  void unpack() throws IOException {
    List<?> views = list(document.json.get("bufferViews"));
    for (int view = 0; view < views.size(); view++) {
      decompress(map(views.get(view)), "bufferViews[" + view + "]");
    }
    endBuffer();
    for (Object mesh : list(document.json.get("meshes"))) {
      for (Object primitive : list(map(mesh).get("primitives"))) {
        widen(map(primitive));
      }
    }
    endBuffer();
  }

  /** Returns the file of a buffer that was added. */
  Optional<Path> file(String name) {
    return Optional.ofNullable(files.get(name));
  }

  private void decompress(Map<String, Object> view, String place) throws IOException {
    for (String name : MESHOPT) {
      if (map(view.get("extensions")).remove(name) instanceof Map<?, ?> extension) {
        MeshoptView packing = MeshoptView.of(map(extension));
        checkRoom(packing.plainBytes());
        view.putAll(
            append(
                packing
                    .decode(document.bytesOf(map(extension), place))
                    .orElseThrow(() -> input.refusal(place + " cannot be decompressed."))));
      }
    }
  }

  private void widen(Map<String, Object> primitive) throws IOException {
    // Neither normals nor morph targets are used, and they may be integers too.
    primitive.remove("targets");
    Map<String, Object> attributes = map(primitive.get("attributes"));
    attributes.keySet().removeAll(List.of("NORMAL", "TANGENT"));
    for (Map.Entry<String, Object> attribute : attributes.entrySet()) {
      if (attribute.getKey().equals("POSITION")) {
        widen(attribute.getValue(), 3);
      } else if (attribute.getKey().startsWith("TEXCOORD_")) {
        widen(attribute.getValue(), 2);
      }
    }
  }

  private void widen(Object index, int width) throws IOException {
    Map<String, Object> accessor = document.item("accessors", index);
    if (integer(accessor.get("componentType"), FLOAT) == FLOAT) {
      return;
    }
    if (accessor.containsKey("sparse") || !accessor.containsKey("bufferView")) {
      throw input.refusal(
          "accessors["
              + index
              + "] is quantised, and also sparse or compressed with Draco. Export it without one of these.");
    }
    checkRoom((long) Double.BYTES * width * integer(accessor.get("count"), 0));
    double[] numbers = document.numbers(index, width);
    ByteBuffer floats =
        ByteBuffer.allocate(Float.BYTES * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
    for (double number : numbers) {
      floats.putFloat((float) number);
    }
    accessor.keySet().removeAll(List.of("byteOffset", "normalized", "min", "max"));
    accessor.put("componentType", FLOAT);
    accessor.put("bufferView", document.add("bufferViews", append(floats.array())));
  }

  private void checkRoom(long moreBytes) {
    long room = Math.min(Integer.MAX_VALUE / 2, Runtime.getRuntime().maxMemory() / 8);
    if (nextBuffer.size() + moreBytes > room) {
      throw input.refusal(
          "unpacked, its meshes take over "
              + (room >> 20)
              + " MB. Raise -Xmx in INSULA_JAVA_OPTS, or split it.");
    }
  }

  /** Returns the members of a view of these bytes, which can be read once the buffer has ended. */
  private Map<String, Object> append(byte[] bytes) {
    int offset = nextBuffer.size();
    nextBuffer.writeBytes(bytes);
    nextBuffer.writeBytes(new byte[-bytes.length & 3]);
    return Map.of(
        "buffer",
        list(document.json.get("buffers")).size(),
        "byteOffset",
        offset,
        "byteLength",
        bytes.length);
  }

  private void endBuffer() throws IOException {
    if (nextBuffer.size() > 0) {
      byte[] bytes = nextBuffer.toByteArray();
      nextBuffer = new ByteArrayOutputStream();
      String name = "insula-unpacked-" + files.size() + ".bin";
      files.put(name, Files.write(scratch.resolve(name), bytes));
      document.addBuffer(name, bytes);
    }
  }
}
