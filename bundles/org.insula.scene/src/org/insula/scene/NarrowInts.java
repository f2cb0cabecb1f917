package org.insula.scene;

import java.util.Arrays;

/** A fixed array of counts, each stored in as few bytes as the greatest needs. */
final class NarrowInts {
  private final byte[] bytes;
  private final int width;

  NarrowInts(int[] values) {
    int greatest = Arrays.stream(values).max().orElse(0);
    width = (Integer.SIZE - Integer.numberOfLeadingZeros(greatest) + 7) / 8;
    bytes = new byte[width * values.length];
    for (int i = 0; i < values.length; i++) {
      for (int b = 0; b < width; b++) {
        bytes[width * i + b] = (byte) (values[i] >>> 8 * b);
      }
    }
  }

  int get(int index) {
    int value = 0;
    for (int b = 0; b < width; b++) {
      value |= (bytes[width * index + b] & 0xFF) << 8 * b;
    }
    return value;
  }
}
