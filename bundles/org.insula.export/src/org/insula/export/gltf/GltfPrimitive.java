package org.insula.export.gltf;

import static org.insula.export.gltf.GlbFile.object;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.insula.geometry.Box;
import org.insula.geometry.BoxBuilder;
import org.insula.geometry.IntList;
import org.joml.Vector3d;

/** Flat-shaded triangles that share a material, with their vertices interleaved. */
final class GltfPrimitive {
  private static final int BYTE = 5120;
  private static final int UNSIGNED_SHORT = 5123;
  private static final int UNSIGNED_INT = 5125;
  private static final int FLOAT = 5126;
  private static final int ARRAY_BUFFER = 34962;
  private static final int ELEMENT_ARRAY_BUFFER = 34963;
  private static final int COLOUR_AT = 3;
  private static final int NORMAL_AT = 5;

  /** Normals are rounded so, that the triangles of one face share their vertices. */
  private static final float NORMAL_STEPS = 8192;

  private static final int[] LINEAR = IntStream.range(0, 256).map(GltfPrimitive::linear).toArray();

  private final int uvAt;
  private final int featureAt;
  private final int[] vertex;
  private final IntList words = new IntList();
  private final IntList indices = new IntList();
  private final BoxBuilder bounds = new BoxBuilder();
  private final Vector3d normal = new Vector3d();
  private final BitSet features = new BitSet();

  /**
   * The last vertex with each hash, plus one. A vertex that was pushed out is only stored again.
   */
  private final int[] recent = new int[256];

  GltfPrimitive(boolean textured, boolean normals, boolean featureIds) {
    uvAt = NORMAL_AT + (normals ? 3 : 0);
    featureAt = uvAt + (textured ? 2 : 0);
    vertex = new int[featureAt + (featureIds ? 1 : 0)];
  }

  void add(float[] corners, float[] uv, int firstUv, int colour, int featureId) {
    vertex[COLOUR_AT] = LINEAR[colour >> 16 & 0xFF] | LINEAR[colour >> 8 & 0xFF] << 16;
    vertex[COLOUR_AT + 1] = LINEAR[colour & 0xFF] | 257 * (colour >>> 24) << 16;
    if (uvAt > NORMAL_AT) {
      setNormal(corners);
    }
    if (vertex.length > featureAt) {
      set(featureAt, featureId);
      if (!features.get(featureId)) {
        features.set(featureId);
      }
    }
    for (int corner = 0; corner < 3; corner++) {
      for (int axis = 0; axis < 3; axis++) {
        set(axis, corners[3 * corner + axis]);
      }
      bounds.add(corners[3 * corner], corners[3 * corner + 1], corners[3 * corner + 2]);
      if (featureAt > uvAt) {
        set(uvAt, uv[firstUv + 2 * corner]);
        set(uvAt + 1, 1 - uv[firstUv + 2 * corner + 1]);
      }
      indices.add(indexOfVertex());
    }
  }

  BitSet features() {
    return features;
  }

  /** Adds the accessors, and returns the primitive's JSON. */
  Map<String, Object> write(GlbFile file, Packing packing) {
    Optional<Lattice> lattice = packing.lattice();
    boolean normals = uvAt > NORMAL_AT;
    // A quantised position is shorter by one word, and a quantised normal by two.
    int afterPosition = lattice.isPresent() ? 1 : 0;
    int afterNormal = lattice.isPresent() && normals ? 3 : afterPosition;
    int view = writeVertices(file, packing, 4 * (vertex.length - afterNormal));
    Box box = bounds.build();
    Map<String, Object> attributes =
        object(
            "POSITION",
                accessor(
                    file,
                    view,
                    0,
                    "VEC3",
                    "componentType",
                    lattice.isPresent() ? UNSIGNED_SHORT : FLOAT,
                    "min",
                    corner(box::min, lattice),
                    "max",
                    corner(box::max, lattice)),
            "COLOR_0",
                accessor(
                    file,
                    view,
                    COLOUR_AT - afterPosition,
                    "VEC4",
                    "componentType",
                    UNSIGNED_SHORT,
                    "normalized",
                    true));
    if (normals) {
      Object[] type =
          lattice.isPresent()
              ? new Object[] {"componentType", BYTE, "normalized", true}
              : new Object[0];
      attributes.put("NORMAL", accessor(file, view, NORMAL_AT - afterPosition, "VEC3", type));
    }
    if (featureAt > uvAt) {
      attributes.put("TEXCOORD_0", accessor(file, view, uvAt - afterNormal, "VEC2"));
    }
    if (vertex.length > featureAt) {
      attributes.put("_FEATURE_ID_0", accessor(file, view, featureAt - afterNormal, "SCALAR"));
    }
    return object("attributes", attributes, "indices", writeIndices(file, packing));
  }

  private int writeVertices(GlbFile file, Packing packing, int stride) {
    ByteBuffer bytes = ByteBuffer.allocate(stride * vertexCount()).order(ByteOrder.LITTLE_ENDIAN);
    packing
        .lattice()
        .ifPresentOrElse(
            points -> quantise(points, bytes), () -> bytes.asIntBuffer().put(words.toArray()));
    return packing
        .compression()
        .map(packer -> packer.addView(file, bytes.array(), stride, false))
        .orElseGet(() -> file.addView(bytes.array(), "byteStride", stride, "target", ARRAY_BUFFER));
  }

  private static List<Double> corner(IntToDoubleFunction side, Optional<Lattice> lattice) {
    return IntStream.range(0, 3)
        .mapToObj(
            axis ->
                lattice.isPresent()
                    ? (double) lattice.get().nearest(side.applyAsDouble(axis), axis)
                    : side.applyAsDouble(axis))
        .toList();
  }

  private void quantise(Lattice lattice, ByteBuffer out) {
    for (int at = 0; at < words.size(); at += vertex.length) {
      for (int axis = 0; axis < 3; axis++) {
        out.putShort((short) lattice.nearest(Float.intBitsToFloat(words.get(at + axis)), axis));
      }
      out.putShort((short) 0)
          .putInt(words.get(at + COLOUR_AT))
          .putInt(words.get(at + COLOUR_AT + 1));
      if (uvAt > NORMAL_AT) {
        for (int axis = 0; axis < 3; axis++) {
          out.put((byte) Math.round(127 * Float.intBitsToFloat(words.get(at + NORMAL_AT + axis))));
        }
        out.put((byte) 0);
      }
      for (int word = uvAt; word < vertex.length; word++) {
        out.putInt(words.get(at + word));
      }
    }
  }

  private void set(int word, float value) {
    vertex[word] = Float.floatToIntBits(value + 0f);
  }

  private void setNormal(float[] c) {
    normal
        .set(c[3] - c[0], c[4] - c[1], c[5] - c[2])
        .cross(c[6] - c[0], c[7] - c[1], c[8] - c[2])
        .normalize();
    if (!normal.isFinite()) {
      normal.set(0, 1, 0);
    }
    for (int axis = 0; axis < 3; axis++) {
      set(NORMAL_AT + axis, Math.round(normal.get(axis) * NORMAL_STEPS) / NORMAL_STEPS);
    }
  }

  private int indexOfVertex() {
    int slot = Arrays.hashCode(vertex) * 0x9E3779B9 >>> 24;
    int known = recent[slot] - 1;
    int same = 0;
    while (known >= 0
        && same < vertex.length
        && words.get(known * vertex.length + same) == vertex[same]) {
      same++;
    }
    if (same < vertex.length) {
      for (int word : vertex) {
        words.add(word);
      }
      recent[slot] = vertexCount();
    }
    return recent[slot] - 1;
  }

  private int vertexCount() {
    return words.size() / vertex.length;
  }

  private int accessor(GlbFile file, int view, int word, String type, Object... members) {
    Map<String, Object> accessor =
        object(
            "bufferView",
            view,
            "byteOffset",
            4 * word,
            "componentType",
            FLOAT,
            "type",
            type,
            "count",
            vertexCount());
    accessor.putAll(object(members));
    return file.add("accessors", accessor);
  }

  private int writeIndices(GlbFile file, Packing packing) {
    boolean wide = vertexCount() >= 0xFFFF;
    ByteBuffer bytes =
        ByteBuffer.allocate((wide ? 4 : 2) * indices.size()).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < indices.size(); i++) {
      if (wide) {
        bytes.putInt(indices.get(i));
      } else {
        bytes.putShort((short) indices.get(i));
      }
    }
    int view =
        packing
            .compression()
            .map(packer -> packer.addView(file, bytes.array(), wide ? 4 : 2, true))
            .orElseGet(() -> file.addView(bytes.array(), "target", ELEMENT_ARRAY_BUFFER));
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
  private static int linear(int channel) {
    double share = channel / 255.0;
    return (int)
        Math.round(
            0xFFFF
                * (share <= 0.04045
                    ? share / 12.92
                    : StrictMath.pow((share + 0.055) / 1.055, 2.4)));
  }
}
