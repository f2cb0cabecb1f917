package org.insula.urban.edit;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.insula.core.Numbers;
import org.insula.core.Refusal;
import org.insula.core.Words;
import org.insula.io.Measures;
import org.locationtech.jts.geom.Coordinate;

/**
 * Reads what a person typed, the same in every locale, or refuses it. 12.5 and 12,5 are one number.
 */
public final class Typed {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,2}):([0-5]\\d)");
  private static final Pattern COLOUR = Pattern.compile("#?(\\p{XDigit}{6})");

  private Typed() {}

  public static double number(String text) {
    String plain = text.strip().replace('\u2212', '-');
    double number =
        NUMBER.matcher(plain).matches() ? Double.parseDouble(plain.replace(',', '.')) : Double.NaN;
    if (!Double.isFinite(number)) {
      throw new Refusal("\"" + text + "\" is no number. Write it as 12.5 or 12,5.");
    }
    return number;
  }

  /** Reads metres, or a length with its unit, such as 40 ft. */
  public static double metres(String text) {
    return Measures.metres(text.contains(";") ? "" : text.replace('\u2212', '-'))
        .orElseThrow(
            () -> new Refusal("\"" + text + "\" is no length. Write it as 12.5, 12,5 m or 40 ft."));
  }

  /** Reads the height of an object. */
  public static double height(String text) {
    return Measures.height(text.contains(";") ? "" : text)
        .orElseThrow(
            () ->
                new Refusal(
                    "\""
                        + text
                        + "\" is no height. Give metres above 0 and up to "
                        + Math.round(Measures.TALLEST_METRES)
                        + ", such as 12.5."));
  }

  /**
   * Reads numbers with commas between them; or with semicolons, and then a comma may be a decimal
   * one.
   */
  public static double[] numbers(String text) {
    return Arrays.stream(text.strip().split(text.contains(";") ? ";" : "\\s*,\\s*|\\s+", -1))
        .mapToDouble(Typed::number)
        .toArray();
  }

  /** Reads X and Y in turn. */
  public static List<Coordinate> points(String text) {
    double[] xy = numbers(text);
    if (xy.length % 2 != 0) {
      throw new Refusal(
          "\"" + text + "\" has " + xy.length + " numbers, but each point needs an X and a Y.");
    }
    return IntStream.range(0, xy.length / 2)
        .mapToObj(i -> new Coordinate(xy[2 * i], xy[2 * i + 1]))
        .toList();
  }

  /** Reads #RRGGBB as 0xAARRGGBB, and {@code auto} or nothing as 0. */
  public static int colour(String text) {
    Matcher digits = COLOUR.matcher(text.strip());
    if (digits.matches()) {
      return 0xFF000000 | Integer.parseInt(digits.group(1), 16);
    }
    if (text.isBlank() || text.strip().equalsIgnoreCase("auto")) {
      return 0;
    }
    throw new Refusal("\"" + text + "\" is no colour. Write it as #C08060, or auto.");
  }

  /** Reads a time of day, as 14:30 or as 14.5. */
  public static double hour(String text) {
    Matcher clock = CLOCK.matcher(text.strip());
    if (!clock.matches() && !NUMBER.matcher(text.strip()).matches()) {
      throw new Refusal("\"" + text + "\" is no hour. Write it as 14:30 or 14.5.");
    }
    return within(
        "The hour",
        clock.matches()
            ? Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2)) / 60.0
            : number(text),
        0,
        24);
  }

  public static LocalDate date(String text) {
    try {
      return LocalDate.parse(text.strip());
    } catch (DateTimeParseException e) {
      throw new Refusal("\"" + text + "\" is no date. Write it as 2025-06-21.", e);
    }
  }

  /** Reads a constant; {@code what} names its kind for the refusal. */
  public static <E extends Enum<E>> E word(Class<E> type, String what, String text) {
    try {
      return Words.parse(type, text.strip());
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          "\""
              + text
              + "\" is no "
              + what
              + ". Choose from "
              + EnumSet.allOf(type).stream().map(Words::of).collect(Collectors.joining(", "))
              + ".",
          e);
    }
  }

  /** Returns a number, or refuses it if it is none or lies outside a range. */
  public static double within(String what, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new Refusal(
          what
              + " must be from "
              + Numbers.plain(least)
              + " to "
              + Numbers.plain(most)
              + ", not "
              + Numbers.plain(value)
              + ".");
    }
    return value;
  }

  /** Returns a point in the plan, or refuses it if it lies nowhere on Earth. */
  static Coordinate place(Coordinate point) {
    return new Coordinate(within("X", point.x, -1e7, 1e7), within("Y", point.y, -1e7, 1e7));
  }
}
