package org.insula.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The named values of an object, in their source's order. A value is a String, Long, BigInteger,
 * Double, Boolean, {@link Json#NULL}, or a List or a Map with String keys of such values.
 */
public record Attributes(Map<String, Object> values) {
  public static final Attributes NONE = new Attributes(Map.of());

  /** Takes over the map, which the caller must not change again. */
  public static Attributes of(Map<String, ?> values) {
    return values.isEmpty() ? NONE : new Attributes(Collections.unmodifiableMap(values));
  }

  public @Nullable Object get(String name) {
    return values.get(name);
  }

  /** Returns the value as text, which is empty if there is none. */
  public String text(String name) {
    Object value = get(name);
    if (value == null || value == Json.NULL) {
      return "";
    }
    return value instanceof String text ? text : Json.write(value);
  }

  public Attributes with(String name, Object value) {
    Map<String, Object> copy = new LinkedHashMap<>(values);
    copy.put(name, value);
    return of(copy);
  }

  public Attributes without(String name) {
    Map<String, Object> copy = new LinkedHashMap<>(values);
    copy.remove(name);
    return of(copy);
  }

  public String toJson() {
    return Json.write(values);
  }

  public static Attributes fromJson(String text) {
    return of(Json.readObject(text));
  }
}
