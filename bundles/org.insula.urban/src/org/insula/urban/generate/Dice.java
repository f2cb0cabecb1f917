package org.insula.urban.generate;

import java.util.List;
import java.util.Random;

/** Chance that depends only on a seed and a place, and is the same on every Java. */
final class Dice {
  private final Random random;

  Dice(long seed, int column, int row) {
    long mixed =
        ((seed * 0x9E3779B97F4A7C15L + column) * 0xBF58476D1CE4E5B9L + row) * 0x94D049BB133111EBL;
    random = new Random((mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L >>> 16);
  }

  double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** Includes both ends. */
  int roll(int low, int high) {
    return low + random.nextInt(high - low + 1);
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Picks one of some 0xRRGGBB colours, and makes it opaque. */
  int colour(int... choices) {
    return 0xFF000000 | choices[random.nextInt(choices.length)];
  }
}
