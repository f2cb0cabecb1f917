package org.insula.ui.parts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Writes numbers and texts for the screen, the same in every locale. */
public final class Figures {
  private static final int LONGEST_CELL = 300;
  private static final Pattern LINE_END = Pattern.compile("\\R");

  private Figures() {}

  public static String count(long value) {
    // A formatter would take most of the time that it takes to fill a tree.
    StringBuilder digits = new StringBuilder(Long.toString(value));
    for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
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
    return LINE_END
        .matcher(text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL) + "…" : text)
        .replaceAll(" ⏎ ");
  }
}
