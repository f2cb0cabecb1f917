package org.insula.core;

import java.math.BigDecimal;

/** Spells numbers for people, the same in every locale. */
public final class Numbers {
  private static final double LONGEST_PLAIN = 1e15;

  private Numbers() {}

  /** Gives all the digits that count and no others: 12 for 12.0, and 0.0001 for 1.0E-4. */
  public static String plain(double value) {
    return Math.abs(value) < LONGEST_PLAIN
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
