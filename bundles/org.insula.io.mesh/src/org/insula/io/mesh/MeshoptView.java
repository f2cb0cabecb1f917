package org.insula.io.mesh;

import static org.insula.io.mesh.GltfDocument.integer;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** How a buffer view of glTF was compressed with meshoptimizer. */
record MeshoptView(String mode, String filter, int count, int stride) {
  private static final int WIDEST_VERTEX_BYTES = 256;

  static MeshoptView of(Map<String, Object> extension) {
    return new MeshoptView(
        String.valueOf(extension.get("mode")),
        Objects.toString(extension.get("filter"), "NONE"),
        integer(extension.get("count"), 0),
        integer(extension.get("byteStride"), 0));
  }

  long plainBytes() {
    return (long) count * stride;
  }

  /** Returns nothing if the bytes are damaged, or the extension forbids these settings. */
  Optional<byte[]> decode(ByteBuffer packed) {
    // The decoders check their bytes, but abort the process on a wrong stride.
    if (count < 1 || !packed.hasRemaining() || !fitsMode() || !fitsFilter()) {
      return Optional.empty();
    }
    byte[] bytes = new byte[Math.toIntExact(plainBytes())];
    ByteBuffer source = MemoryUtil.memAlloc(packed.remaining()).put(packed).flip();
    ByteBuffer plain = MemoryUtil.memAlloc(bytes.length);
    try {
      if (decode(source, plain) != 0) {
        return Optional.empty();
      }
      undoFilter(plain);
      plain.get(bytes);
      return Optional.of(bytes);
    } finally {
      MemoryUtil.memFree(source);
      MemoryUtil.memFree(plain);
    }
  }

  private boolean fitsMode() {
    boolean indices = stride == 2 || stride == 4;
    return switch (mode) {
      case "ATTRIBUTES" -> stride > 0 && stride % 4 == 0 && stride <= WIDEST_VERTEX_BYTES;
      case "TRIANGLES" -> indices && count % 3 == 0;
      case "INDICES" -> indices;
      default -> false;
    };
  }

  private boolean fitsFilter() {
    return switch (filter) {
      case "NONE" -> true;
      case "OCTAHEDRAL", "COLOR" -> stride == 4 || stride == 8;
      case "QUATERNION" -> stride == 8;
      case "EXPONENTIAL" -> stride % 4 == 0;
      default -> false;
    };
  }

  private int decode(ByteBuffer source, ByteBuffer plain) {
    return switch (mode) {
      case "ATTRIBUTES" -> MeshOptimizer.meshopt_decodeVertexBuffer(plain, count, stride, source);
      case "TRIANGLES" -> MeshOptimizer.meshopt_decodeIndexBuffer(plain, count, stride, source);
      default -> MeshOptimizer.meshopt_decodeIndexSequence(plain, count, stride, source);
    };
  }

  private void undoFilter(ByteBuffer plain) {
    switch (filter) {
      case "OCTAHEDRAL" -> MeshOptimizer.meshopt_decodeFilterOct(plain, count, stride);
      case "QUATERNION" -> MeshOptimizer.meshopt_decodeFilterQuat(plain, count, stride);
      case "EXPONENTIAL" -> MeshOptimizer.meshopt_decodeFilterExp(plain, count, stride);
      case "COLOR" -> MeshOptimizer.meshopt_decodeFilterColor(plain, count, stride);
      default -> {}
    }
  }
}
