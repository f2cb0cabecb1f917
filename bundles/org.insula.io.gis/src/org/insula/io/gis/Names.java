package org.insula.io.gis;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Brings the names of layers and fields to one spelling, so that word lists can be matched against
 * them.
 */
final class Names {
  private static final Pattern CAMEL = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern ACCENT = Pattern.compile("(?<=\\p{IsLatin})\\p{M}+");
  private static final Pattern SEPARATOR = Pattern.compile("[^\\p{L}\\p{M}]+");
  private static final int LONGEST = 200;

  private Names() {}

  /** Returns the words in lower case, without accents or digits, with one space between them. */
  static String words(String name) {
    String spaced =
        CAMEL
            .matcher(name.substring(0, Math.min(LONGEST, name.length())))
            .replaceAll(" ")
            .toLowerCase(Locale.ROOT);
    String plain =
        Normalizer.normalize(
            ACCENT.matcher(Normalizer.normalize(spaced, Normalizer.Form.NFD)).replaceAll(""),
            Normalizer.Form.NFC);
    return SEPARATOR
        .matcher(plain.replace("ß", "ss").replace('ø', 'o').replace('ł', 'l').replace('ı', 'i'))
        .replaceAll(" ")
        .strip();
  }

  /**
   * Makes a pattern that finds any of some words, in which * stands for any letters and _ for an
   * optional space.
   */
  static Pattern anyOf(String words) {
    return Pattern.compile(
        "(?<![^ ])(?:"
            + words.strip().replaceAll("\\s+", "|").replace("*", "[^ ]*").replace("_", " ?")
            + ")(?![^ ])");
  }
}
