package org.insula.urban.edit;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.insula.core.Attributes;
import org.insula.core.Json;
import org.insula.core.Refusal;

/** Turns what a person typed into an attribute's value, without changing the attribute's type. */
public final class AttributeText {
  // With a leading zero, it is a postcode or a house number.
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d{0,29})([.,]\\d{1,30}([eE][-+]?\\d{1,2})?)?");

  private AttributeText() {}

  /** A new attribute becomes a number or a truth value if it reads as one, and else text. */
  public static Object parse(Attributes attributes, String name, String text) {
    Object old = attributes.get(name);
    if (old == null || old == Json.NULL && !text.isEmpty()) {
      return number(text).or(() -> truth(text)).orElse(text);
    }
    if (text.equals(attributes.text(name))) {
      return old;
    }
    if (old instanceof Number) {
      Object number = number(text).orElseThrow(() -> wrongType(name, "a number, such as 12.5"));
      return old instanceof Double ? (Object) ((Number) number).doubleValue() : number;
    }
    if (old instanceof Boolean) {
      return truth(text).orElseThrow(() -> wrongType(name, "true or false"));
    }
    try {
      return old instanceof String ? text : Json.read(text);
    } catch (IllegalArgumentException e) {
      throw wrongType(name, "JSON, such as [1, 2]");
    }
  }

  private static Optional<Object> number(String text) {
    String plain = text.strip().replace(',', '.');
    if (!NUMBER.matcher(plain).matches()) {
      return Optional.empty();
    }
    if (plain.contains(".")) {
      return Optional.of(Double.valueOf(plain));
    }
    BigInteger whole = new BigInteger(plain);
    return Optional.of(whole.bitLength() < Long.SIZE ? (Object) whole.longValue() : whole);
  }

  private static Optional<Object> truth(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    return word.equals("true") || word.equals("false")
        ? Optional.of(word.equals("true"))
        : Optional.empty();
  }

  private static Refusal wrongType(String name, String type) {
    return new Refusal(
        name + " holds " + type + ". To change its type, remove it and add it again.");
  }
}
