package org.insula.io.osm;

import java.util.Map;
import java.util.Set;

/** The tags of an element, in the file's order. */
record Tags(Map<String, String> values) {
  static final Tags NONE = new Tags(Map.of());

  /** Returns the value of the first key that has one, or empty text. */
  String get(String... keys) {
    for (String key : keys) {
      String value = values.get(key);
      if (value != null) {
        return value;
      }
    }
    return "";
  }

  /** Tells whether the key is there with any value but {@code no}. */
  boolean has(String key) {
    String value = values.get(key);
    return value != null && !value.equals("no");
  }

  boolean is(String key, String value) {
    return value.equals(values.get(key));
  }

  boolean isAny(String key, Set<String> choices) {
    return choices.contains(get(key));
  }
}
