package org.insula.scene;

/** A fixed array of counts, each stored in two bytes unless the greatest needs four. */
final class NarrowInts {
  private static final int[] NONE = {};

  private final boolean isWide;
  private final int[] wide;
  private final char[] narrow;

  NarrowInts(int[] values) {
    int bits = 0;
    for (int value : values) {
      bits |= value;
    }
    isWide = bits > Character.MAX_VALUE;
    wide = isWide ? values.clone() : NONE;
    narrow = new char[isWide ? 0 : values.length];
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] = (char) values[i];
    }
  }

  boolean isEmpty() {
    return !isWide && narrow.length == 0;
  }

  int get(int index) {
    return isWide ? wide[index] : narrow[index];
  }
}
