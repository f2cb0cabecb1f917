package org.insula.export;

import java.util.List;
import org.insula.core.Refusal;

/**
 * A choice that a writer offers. The command line shows it as a flag, and the wizard as a field.
 * Writers that share a name must give it the same kind.
 *
 * @param name the flag, without its dashes
 * @param label names the field
 * @param help one sentence
 * @param values the choices, the least and the greatest number, or the word that stands for a text
 * @param fallback the value when none is given
 */
public record ExportOption(
    String name, String label, String help, Kind kind, List<String> values, String fallback) {
  public static final ExportOption CRS =
      text(
          "crs",
          "Reference system",
          "CRS",
          "The system to write, such as EPSG:25832; for a city with none, the one that it is in.");
  public static final ExportOption GEOID =
      text(
          "geoid",
          "Geoid",
          "GRID|METRES",
          "For heights above the ellipsoid: a GTX or GeoTIFF grid, or metres to add. By default, an installed grid.");

  /** What a value is. */
  public enum Kind {
    FLAG,
    CHOICE,
    NUMBER,
    TEXT
  }

  /** Makes a flag, which is off unless given. */
  public static ExportOption flag(String name, String label, String help) {
    return new ExportOption(name, label, help, Kind.FLAG, List.of("false", "true"), "false");
  }

  /** The first of the choices is the default. */
  public static ExportOption choice(String name, String label, String help, String... choices) {
    return new ExportOption(name, label, help, Kind.CHOICE, List.of(choices), choices[0]);
  }

  /** Makes a whole number. */
  public static ExportOption number(
      String name, String label, String help, long fallback, long least, long most) {
    return new ExportOption(
        name,
        label,
        help,
        Kind.NUMBER,
        List.of(Long.toString(least), Long.toString(most)),
        Long.toString(fallback));
  }

  private static ExportOption text(String name, String label, String word, String help) {
    return new ExportOption(name, label, help, Kind.TEXT, List.of(word), "");
  }

  /** Refuses a value that it cannot take. */
  void check(String value) {
    if (kind == Kind.NUMBER) {
      if (!value.matches("-?\\d{1,18}")
          || Long.parseLong(value) < Long.parseLong(values.get(0))
          || Long.parseLong(value) > Long.parseLong(values.get(1))) {
        throw refusal("a whole number from " + String.join(" to ", values), value);
      }
    } else if (kind != Kind.TEXT && !values.contains(value)) {
      throw refusal(String.join(", ", values), value);
    }
  }

  private Refusal refusal(String allowed, String value) {
    return new Refusal("--" + name + " takes " + allowed + ", not '" + value + "'.");
  }
}
