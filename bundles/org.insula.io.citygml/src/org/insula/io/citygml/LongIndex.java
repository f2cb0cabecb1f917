package org.insula.io.citygml;

/**
 * A map from ids to numbers that keeps only a 64-bit hash of each id, so that millions of them take
 * a few tens of megabytes. Once it is filled, any thread may read it.
 */
final class LongIndex {
  static final long ABSENT = -1;

  /** Pairs of hash and value. No hash is 0, which marks a free slot. */
  private long[] slots = new long[32];

  private int size;

  static long hash(String id) {
    long hash = 0xCBF29CE484222325L;
    for (int i = 0; i < id.length(); i++) {
      hash = (hash ^ id.charAt(i)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return hash == 0 ? 1 : hash;
  }

  long get(long hash) {
    int at = slot(hash);
    return slots[at] == 0 ? ABSENT : slots[at + 1];
  }

  void put(long hash, long value) {
    int at = slot(hash);
    size += slots[at] == 0 ? 1 : 0;
    slots[at] = hash;
    slots[at + 1] = value;
    if (size > slots.length / 8 * 3) {
      long[] old = slots;
      slots = new long[2 * old.length];
      size = 0;
      for (int i = 0; i < old.length; i += 2) {
        if (old[i] != 0) {
          put(old[i], old[i + 1]);
        }
      }
    }
  }

  boolean isEmpty() {
    return size == 0;
  }

  private int slot(long hash) {
    int mask = slots.length - 2;
    int at = (int) hash & mask;
    while (slots[at] != 0 && slots[at] != hash) {
      at = (at + 2) & mask;
    }
    return at;
  }
}
