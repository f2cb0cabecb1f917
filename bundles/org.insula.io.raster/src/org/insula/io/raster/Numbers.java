package org.insula.io.raster;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads numbers as the writers of grids spell them. */
final class Numbers {
  private static final Pattern NOT_A_NUMBER =
      Pattern.compile("(?i)[-+]?(nan|na|null|inf(inity)?|1\\.#(ind|inf|qnan)0*|\\*)");

  private Numbers() {}

  /**
   * Accepts a decimal comma, and gives NaN for the usual words for no value. It is empty for any
   * other word.
   */
  static OptionalDouble parse(String word) {
    char last = word.isEmpty() ? ' ' : word.charAt(word.length() - 1);
    if ((last >= '0' && last <= '9' || last == '.') && word.indexOf('#') < 0) {
      try {
        return OptionalDouble.of(Double.parseDouble(word.replace(',', '.').replace('\u2212', '-')));
      } catch (NumberFormatException e) {
        return OptionalDouble.empty();
      }
    }
    return NOT_A_NUMBER.matcher(word).matches()
        ? OptionalDouble.of(Double.NaN)
        : OptionalDouble.empty();
  }

  /** Returns the metres in a unit of height, if its name is known. */
  static OptionalDouble unitMetres(String name) {
    return switch (name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "")) {
      case "m", "metre", "metres", "meter", "meters" -> OptionalDouble.of(1);
      case "dm", "decimetre", "decimeter" -> OptionalDouble.of(0.1);
      case "cm", "centimetre", "centimeter" -> OptionalDouble.of(0.01);
      case "mm", "millimetre", "millimeter" -> OptionalDouble.of(0.001);
      case "ft", "foot", "feet", "fti" -> OptionalDouble.of(0.3048);
      case "ussurveyfoot", "ussurveyfeet", "ftus", "usft", "footus" ->
          OptionalDouble.of(1200.0 / 3937);
      default -> OptionalDouble.empty();
    };
  }
}
