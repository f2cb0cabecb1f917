package org.insula.ui.parts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes numbers and texts for the screen, the same in every locale. */
public final class Figures {
  private static final int LONGEST_CELL = 300;

  private Figures() {}

  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Writes a count with its noun, as in 1 block or 2 blocks. */
  public static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** Rounds to at most so many decimals, and drops trailing zeros. */
  public static String decimal(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Fits a text of any length into one row of a table. */
  public static String oneLine(String text) {
    return (text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL) + "…" : text)
        .replaceAll("\\R", " ⏎ ");
  }
}
