package org.insula.urban;

/** The ids seen so far, as 64-bit hashes. A false match would only cost an id a needless prefix. */
final class IdSet {
  private long[] slots = new long[1024];
  private int count;

  /** Returns whether the id is new. */
  boolean add(String id) {
    long hash = 0xCBF29CE484222325L;
    for (int i = 0; i < id.length(); i++) {
      hash = Long.rotateLeft((hash ^ id.charAt(i)) * 0x9E3779B97F4A7C15L, 29);
    }
    if (2 * count >= slots.length) {
      long[] old = slots;
      slots = new long[2 * old.length];
      count = 0;
      for (long known : old) {
        if (known != 0) {
          insert(known);
        }
      }
    }
    return insert(hash | 1L << 63);
  }

  private boolean insert(long hash) {
    int slot = (int) hash & slots.length - 1;
    while (slots[slot] != 0 && slots[slot] != hash) {
      slot = slot + 1 & slots.length - 1;
    }
    boolean isNew = slots[slot] == 0;
    slots[slot] = hash;
    count += isNew ? 1 : 0;
    return isNew;
  }
}
