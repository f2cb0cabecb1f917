package org.insula.index;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Something to set in a kind of tree. Values are text, as a field or a flag gives them. */
public sealed interface Parameter {
  /** Returns the word that sets it, as in {@code --param leaf-size=8}. */
  String name();

  /** Says what it does, in a few words. */
  String meaning();

  String defaultValue();

  /** Says what it takes, such as "a whole number from 1 to 10". */
  String range();

  /**
   * Returns a value in its usual spelling, or throws {@link IllegalArgumentException} with a
   * sentence to show.
   */
  String check(String text);

  private static IllegalArgumentException refusal(Parameter parameter, String text) {
    return new IllegalArgumentException(
        parameter.name() + " takes " + parameter.range() + ", not '" + text + "'.");
  }

  /** A number within limits, with a decimal point or comma. */
  record Amount(
      String name, String meaning, double least, double greatest, double usual, boolean whole)
      implements Parameter {
    @Override
    public String defaultValue() {
      return spell(usual);
    }

    @Override
    public String range() {
      return (whole ? "a whole number" : "a number")
          + " from "
          + spell(least)
          + " to "
          + spell(greatest);
    }

    @Override
    public String check(String text) {
      String number = text.strip().replace(',', '.');
      // A comma in a whole number may group thousands, so it is not guessed at.
      double value =
          number.matches(whole ? "[-+]?\\d+" : "[-+]?(\\d+\\.?\\d*|\\.\\d+)")
              ? Double.parseDouble(number)
              : Double.NaN;
      if (!(value >= least && value <= greatest)) {
        throw refusal(this, text);
      }
      return spell(value);
    }

    private static String spell(double value) {
      return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
  }

  /** One of some words, the first by default. */
  record Choice(String name, String meaning, List<String> words) implements Parameter {
    @Override
    public String defaultValue() {
      return words.get(0);
    }

    @Override
    public String range() {
      return "one of " + String.join(", ", words);
    }

    @Override
    public String check(String text) {
      String word = text.strip().toLowerCase(Locale.ROOT);
      if (!words.contains(word)) {
        throw refusal(this, text);
      }
      return word;
    }
  }
}
