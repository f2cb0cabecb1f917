package org.insula.export;

import java.util.regex.Pattern;

/** Fits users' text to XML 1.0, which has no way to write most control characters. */
public final class XmlText {
  /** The sentence for {@link Losses} when {@link #legal} has changed a text. */
  public static final String LOSS = "A character that XML cannot hold is replaced";

  private static final Pattern ILLEGAL =
      Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

  private XmlText() {}

  public static String legal(String text) {
    return ILLEGAL.matcher(text).replaceAll("\uFFFD");
  }
}
