package org.insula.io.mesh;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The kinds of number in glTF's buffers, named as its metadata names them. */
enum GltfNumber {
  INT8(5120, 1, 127),
  UINT8(5121, 1, 255),
  INT16(5122, 2, 32767),
  UINT16(5123, 2, 65535),
  INT32(5124, 4, 0x7FFFFFFF),
  UINT32(5125, 4, 0xFFFFFFFFL),
  FLOAT32(5126, 4, 1),
  INT64(-1, 8, 0x1p63),
  UINT64(-1, 8, 0x1p64),
  FLOAT64(-1, 8, 1);

  final int bytes;

  /** What stands for 1 in a normalised value. */
  final double greatest;

  private final int code;

  GltfNumber(int code, int bytes, double greatest) {
    this.code = code;
    this.bytes = bytes;
    this.greatest = greatest;
  }

  static GltfNumber ofCode(int code) {
    return Arrays.stream(values()).filter(type -> type.code == code).findFirst().orElse(FLOAT32);
  }

  /** Returns a Long, a BigInteger or a Double. */
  Number read(ByteBuffer in, int at) {
    return switch (this) {
      case INT8 -> Long.valueOf(in.get(at));
      case UINT8 -> Long.valueOf(in.get(at) & 0xFF);
      case INT16 -> Long.valueOf(in.getShort(at));
      case UINT16 -> Long.valueOf(in.getChar(at));
      case INT32 -> Long.valueOf(in.getInt(at));
      case UINT32 -> Long.valueOf(Integer.toUnsignedLong(in.getInt(at)));
      case INT64 -> Long.valueOf(in.getLong(at));
      case UINT64 ->
          in.getLong(at) < 0
              ? new BigInteger(Long.toUnsignedString(in.getLong(at)))
              : (Number) Long.valueOf(in.getLong(at));
      case FLOAT32 -> Double.valueOf(in.getFloat(at));
      case FLOAT64 -> Double.valueOf(in.getDouble(at));
    };
  }
}
