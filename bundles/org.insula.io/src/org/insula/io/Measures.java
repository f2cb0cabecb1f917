package org.insula.io;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads lengths and storey counts as people write them. */
public final class Measures {
  /** Nothing built is taller, so a greater height is a slip or a no-data value. */
  public static final double TALLEST_METRES = 1100;

  public static final double GUESSED_BUILDING_METRES = 9;
  public static final double GUESSED_SHED_METRES = 3;

  private static final double FOOT = 0.3048;
  private static final String NUMBER = "([-+]?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:e[-+]?\\d+)?)";
  private static final Pattern METRIC =
      Pattern.compile(NUMBER + "\\s*(mm|cm|km|m|met(?:er|re)s?)?\\.?");
  private static final Pattern IMPERIAL =
      Pattern.compile(
          NUMBER + "\\s*(?:'|′|ft|feet|foot)\\.?(?:\\s*" + NUMBER + "\\s*(?:\"|″|''|in)?)?");

  private Measures() {}

  /** Reads 12, 12 m, 12,5, 40 ft or 12'6". Of several values, as in 3;4, it takes the greatest. */
  public static OptionalDouble metres(@Nullable Object value) {
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue())
          ? OptionalDouble.of(number.doubleValue())
          : OptionalDouble.empty();
    }
    if (!(value instanceof String text) || text.length() > 200) {
      return OptionalDouble.empty();
    }
    double greatest = Double.NEGATIVE_INFINITY;
    for (String one : text.toLowerCase(Locale.ROOT).replace('\u00A0', ' ').split(";")) {
      greatest = Math.max(greatest, parse(one.strip()));
    }
    return Double.isFinite(greatest) ? OptionalDouble.of(greatest) : OptionalDouble.empty();
  }

  /** Reads a building's height; 0 and nonsense give nothing. */
  public static OptionalDouble height(@Nullable Object value) {
    return within(metres(value), TALLEST_METRES);
  }

  /** Reads a count of storeys; 0 and nonsense give nothing. */
  public static OptionalDouble storeys(@Nullable Object value) {
    return within(metres(value), 250);
  }

  private static OptionalDouble within(OptionalDouble value, double most) {
    return value.orElse(0) > 0 && value.getAsDouble() <= most ? value : OptionalDouble.empty();
  }

  private static double parse(String text) {
    Matcher metric = METRIC.matcher(text);
    if (metric.matches()) {
      return number(metric.group(1))
          * switch (String.valueOf(metric.group(2))) {
            case "mm" -> 0.001;
            case "cm" -> 0.01;
            case "km" -> 1000;
            default -> 1;
          };
    }
    Matcher imperial = IMPERIAL.matcher(text);
    if (!imperial.matches()) {
      return Double.NEGATIVE_INFINITY;
    }
    String inches = imperial.group(2);
    return FOOT * (number(imperial.group(1)) + (inches == null ? 0 : number(inches) / 12));
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }
}
