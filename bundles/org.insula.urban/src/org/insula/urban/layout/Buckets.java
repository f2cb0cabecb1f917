package org.insula.urban.layout;

import java.util.Arrays;

/** The numbers from 0 up, grouped by a key and in order within each group. */
final class Buckets {
  final int[] items;
  private final int[] starts;

  Buckets(int keyCount, int[] keys) {
    starts = new int[keyCount + 1];
    items = new int[keys.length];
    for (int key : keys) {
      starts[key]++;
    }
    for (int key = 1; key <= keyCount; key++) {
      starts[key] += starts[key - 1];
    }
    for (int item = keys.length - 1; item >= 0; item--) {
      items[--starts[keys[item]]] = item;
    }
  }

  int start(int key) {
    return starts[key];
  }

  int[] get(int key) {
    return Arrays.copyOfRange(items, starts[key], starts[key + 1]);
  }
}
