package org.insula.io.mesh;

import static org.insula.io.mesh.GltfDocument.extension;
import static org.insula.io.mesh.GltfDocument.integer;
import static org.insula.io.mesh.GltfDocument.list;
import static org.insula.io.mesh.GltfDocument.map;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.insula.io.InputFile;
import org.joml.Matrix4x3d;
import org.joml.Quaterniond;

/** The copies that a node makes with EXT_mesh_gpu_instancing, each with its row of metadata. */
final class GltfInstances {
  private static final long BYTES_PER_INSTANCE = 2000;

  private final GltfDocument document;
  private final InputFile input;
  private long total;

  GltfInstances(GltfDocument document, InputFile input) {
    this.document = document;
    this.input = input;
  }

  /** Returns a node for each copy, or none if the node is not instanced. */
  List<SceneNode> of(Map<String, Object> node, String name) throws IOException {
    Map<String, Object> attributes =
        map(extension(node, "EXT_mesh_gpu_instancing").get("attributes"));
    int count =
        attributes.values().stream()
            .mapToInt(index -> integer(document.item("accessors", index).get("count"), 0))
            .min()
            .orElse(0);
    total += Math.max(0, count);
    if (total * BYTES_PER_INSTANCE > Runtime.getRuntime().maxMemory()) {
      throw input.refusal(
          "its " + total + " instances are too many for the heap. Raise -Xmx in INSULA_JAVA_OPTS.");
    }
    double[] t = column(attributes, "TRANSLATION", 3);
    double[] r = column(attributes, "ROTATION", 4);
    double[] s = column(attributes, "SCALE", 3);
    List<SceneNode> copies = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Matrix4x3d place = new Matrix4x3d();
      if (t.length > 0) {
        place.translate(t[3 * i], t[3 * i + 1], t[3 * i + 2]);
      }
      if (r.length > 0) {
        place.rotate(
            new Quaterniond(r[4 * i], r[4 * i + 1], r[4 * i + 2], r[4 * i + 3]).normalize());
      }
      if (s.length > 0) {
        place.scale(s[3 * i], s[3 * i + 1], s[3 * i + 2]);
      }
      copies.add(new SceneNode(name, place));
    }
    for (Object ids : list(extension(node, "EXT_instance_features").get("featureIds"))) {
      addMetadata(
          map(ids), column(attributes, "_FEATURE_ID_" + map(ids).get("attribute"), 1), copies);
    }
    return copies;
  }

  private double[] column(Map<String, Object> attributes, String name, int width)
      throws IOException {
    return attributes.containsKey(name)
        ? document.numbers(attributes.get(name), width)
        : new double[0];
  }

  private void addMetadata(Map<String, Object> ids, double[] rows, List<SceneNode> copies)
      throws IOException {
    Map<String, Object> metadata = extension(document.json, "EXT_structural_metadata");
    List<?> tables = list(metadata.get("propertyTables"));
    int index = integer(ids.get("propertyTable"), -1);
    Map<String, Object> table = map(index >= 0 && index < tables.size() ? tables.get(index) : null);
    Map<String, Object> types =
        map(
            map(map(map(metadata.get("schema")).get("classes")).get(table.get("class")))
                .get("properties"));
    for (Map.Entry<String, Object> column : map(table.get("properties")).entrySet()) {
      for (int i = 0; i < copies.size(); i++) {
        int row = rows.length == 0 ? i : (int) rows[i];
        if (row >= 0 && row < integer(table.get("count"), 0)) {
          addValue(column, map(types.get(column.getKey())), row, copies.get(i).attributes);
        }
      }
    }
  }

  /** Reads texts, numbers and flags. Arrays, vectors and enumerations are passed over. */
  private void addValue(
      Map.Entry<String, Object> column,
      Map<String, Object> type,
      int row,
      Map<String, Object> attributes)
      throws IOException {
    Map<String, Object> storage = map(column.getValue());
    ByteBuffer values = document.view(storage.get("values"));
    try {
      switch (Boolean.TRUE.equals(type.get("array")) ? "" : String.valueOf(type.get("type"))) {
        case "STRING" -> {
          GltfNumber offset =
              GltfNumber.valueOf(Objects.toString(storage.get("stringOffsetType"), "UINT32"));
          ByteBuffer offsets = document.view(storage.get("stringOffsets"));
          int from = offset.read(offsets, row * offset.bytes).intValue();
          int to = offset.read(offsets, (row + 1) * offset.bytes).intValue();
          attributes.put(
              column.getKey(),
              StandardCharsets.UTF_8.decode(values.slice(from, to - from)).toString());
        }
        case "SCALAR" -> {
          GltfNumber number = GltfNumber.valueOf(String.valueOf(type.get("componentType")));
          attributes.put(column.getKey(), number.read(values, row * number.bytes));
        }
        case "BOOLEAN" ->
            attributes.put(column.getKey(), (values.get(row / 8) >> row % 8 & 1) != 0);
        default -> {}
      }
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      throw input.refusal(
          "row " + row + " of its property " + column.getKey() + " cannot be read.");
    }
  }
}
