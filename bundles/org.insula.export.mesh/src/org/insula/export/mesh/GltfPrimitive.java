package org.insula.export.mesh;

import static org.insula.export.mesh.GlbFile.object;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.insula.geometry.Box;
import org.insula.geometry.BoxBuilder;
import org.insula.geometry.IntList;
import org.insula.meshing.Mesh;
import org.joml.Vector3dc;

/** The triangles of one object that share a material. With no normals, viewers shade them flat. */
final class GltfPrimitive {
  private static final int UNSIGNED_SHORT = 5123;
  private static final int UNSIGNED_INT = 5125;
  private static final int FLOAT = 5126;
  private static final int ARRAY_BUFFER = 34962;
  private static final int ELEMENT_ARRAY_BUFFER = 34963;
  private static final int COLOUR_AT = 12;
  private static final int UV_AT = 20;
  private static final short[] LINEAR = linearChannels();

  private final Vector3dc origin;
  private final boolean textured;
  private final Map<Vertex, Integer> vertices = new LinkedHashMap<>();
  private final IntList indices = new IntList();

  private record Vertex(float x, float y, float z, int colour, float u, float v) {}

  GltfPrimitive(Vector3dc origin, boolean textured) {
    this.origin = origin;
    this.textured = textured;
  }

  void add(Mesh mesh, int triangle, int colour) {
    float[] positions = mesh.positions();
    for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      int at = 3 * mesh.indices()[corner];
      Vertex vertex =
          new Vertex(
              (float) (mesh.origin().x() - origin.x() + positions[at]),
              (float) (mesh.origin().z() - origin.z() + positions[at + 2]),
              (float) (origin.y() - mesh.origin().y() - positions[at + 1]),
              colour,
              textured ? mesh.uv()[2 * corner] : 0,
              textured ? 1 - mesh.uv()[2 * corner + 1] : 0);
      indices.add(vertices.computeIfAbsent(vertex, first -> vertices.size()));
    }
  }

  /** Adds the accessors, and returns the primitive's JSON. */
  Map<String, Object> write(GlbFile file, int material) {
    int stride = UV_AT + (textured ? 8 : 0);
    ByteBuffer bytes = ByteBuffer.allocate(stride * vertices.size()).order(ByteOrder.LITTLE_ENDIAN);
    BoxBuilder bounds = new BoxBuilder();
    for (Vertex vertex : vertices.keySet()) {
      int colour = vertex.colour();
      bounds.add(vertex.x(), vertex.y(), vertex.z());
      bytes.putFloat(vertex.x()).putFloat(vertex.y()).putFloat(vertex.z());
      bytes
          .putShort(LINEAR[colour >> 16 & 0xFF])
          .putShort(LINEAR[colour >> 8 & 0xFF])
          .putShort(LINEAR[colour & 0xFF])
          .putShort((short) (257 * (colour >>> 24)));
      if (textured) {
        bytes.putFloat(vertex.u()).putFloat(vertex.v());
      }
    }
    int view = file.addView(bytes.array(), "byteStride", stride, "target", ARRAY_BUFFER);
    Box box = bounds.build();
    Map<String, Object> attributes =
        object(
            "POSITION",
                accessor(
                    file,
                    view,
                    FLOAT,
                    "VEC3",
                    "min",
                    List.of(box.minX(), box.minY(), box.minZ()),
                    "max",
                    List.of(box.maxX(), box.maxY(), box.maxZ())),
            "COLOR_0",
                accessor(
                    file,
                    view,
                    UNSIGNED_SHORT,
                    "VEC4",
                    "byteOffset",
                    COLOUR_AT,
                    "normalized",
                    true));
    if (textured) {
      attributes.put("TEXCOORD_0", accessor(file, view, FLOAT, "VEC2", "byteOffset", UV_AT));
    }
    return object("attributes", attributes, "indices", writeIndices(file), "material", material);
  }

  private int accessor(GlbFile file, int view, int component, String type, Object... members) {
    Map<String, Object> accessor = object(members);
    accessor.putAll(
        object(
            "bufferView",
            view,
            "componentType",
            component,
            "type",
            type,
            "count",
            vertices.size()));
    return file.add("accessors", accessor);
  }

  private int writeIndices(GlbFile file) {
    boolean wide = vertices.size() >= 0xFFFF;
    ByteBuffer bytes =
        ByteBuffer.allocate((wide ? 4 : 2) * indices.size()).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < indices.size(); i++) {
      if (wide) {
        bytes.putInt(indices.get(i));
      } else {
        bytes.putShort((short) indices.get(i));
      }
    }
    int view = file.addView(bytes.array(), "target", ELEMENT_ARRAY_BUFFER);
    return file.add(
        "accessors",
        object(
            "bufferView",
            view,
            "componentType",
            wide ? UNSIGNED_INT : UNSIGNED_SHORT,
            "type",
            "SCALAR",
            "count",
            indices.size()));
  }

  /** Vertex colours are linear in glTF; ours are sRGB. */
  private static short[] linearChannels() {
    short[] linear = new short[256];
    for (int channel = 0; channel < linear.length; channel++) {
      double share = channel / 255.0;
      linear[channel] =
          (short)
              Math.round(
                  0xFFFF
                      * (share <= 0.04045
                          ? share / 12.92
                          : StrictMath.pow((share + 0.055) / 1.055, 2.4)));
    }
    return linear;
  }
}
