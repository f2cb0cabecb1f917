package org.insula.io.citygml;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads values of parsed JSON that may be missing or of another kind, and are then empty. */
final class JsonValues {
  private JsonValues() {}

  @SuppressWarnings("unchecked")
  static Map<String, Object> map(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? (Map<String, Object>) map : Map.of();
  }

  @SuppressWarnings("unchecked")
  static List<Object> list(@Nullable Object value) {
    return value instanceof List<?> list ? (List<Object>) list : List.of();
  }

  static @Nullable Object item(@Nullable Object list, int index) {
    return list instanceof List<?> items && index >= 0 && index < items.size()
        ? items.get(index)
        : null;
  }

  /** Numbers count as text, as levels of detail and ids are often written. */
  static String text(@Nullable Object value) {
    return value instanceof String || value instanceof Number ? String.valueOf(value) : "";
  }

  static List<String> texts(@Nullable Object value) {
    return list(value).stream().map(JsonValues::text).toList();
  }

  /** Returns -1 for what is not an index. */
  static int index(@Nullable Object value) {
    return value instanceof Number number
            && number.doubleValue() >= 0
            && number.doubleValue() == number.intValue()
        ? number.intValue()
        : -1;
  }

  static double number(@Nullable Object value) {
    return value instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  static double[] numbers(@Nullable Object value) {
    return list(value).stream().mapToDouble(JsonValues::number).toArray();
  }
}
