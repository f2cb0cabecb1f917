package org.insula.io.osm;

/** A set of ids in one open-addressed array. */
final class IdSet {
  private long[] slots = new long[64];
  private int size;
  private boolean holdsZero;

  /** Tells whether the id is new. */
  boolean add(long id) {
    if (contains(id)) {
      return false;
    }
    holdsZero |= id == 0;
    slots[slotOf(id)] = id;
    if (++size > slots.length * 0.7) {
      long[] old = slots;
      slots = new long[2 * old.length];
      for (long kept : old) {
        slots[slotOf(kept)] = kept;
      }
    }
    return true;
  }

  boolean contains(long id) {
    return id == 0 ? holdsZero : slots[slotOf(id)] == id;
  }

  private int slotOf(long id) {
    int slot = (int) (id * 0x9E3779B97F4A7C15L >>> 33) & slots.length - 1;
    while (slots[slot] != 0 && slots[slot] != id) {
      slot = slot + 1 & slots.length - 1;
    }
    return slot;
  }
}
