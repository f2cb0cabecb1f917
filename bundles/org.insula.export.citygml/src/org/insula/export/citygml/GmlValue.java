package org.insula.export.citygml;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.insula.core.Json;
import org.insula.export.XmlText;

/**
 * One value of an attribute, with what qualifies it. The reader keeps a repeated property as a
 * list, and its qualifiers beside it under names such as {@code measuredHeight@uom}.
 */
record GmlValue(Object content, Map<String, String> qualifiers) {
  /** Gathers the values of each attribute. */
  static Map<String, List<GmlValue>> of(Map<?, ?> attributes) {
    Map<String, List<GmlValue>> values = new LinkedHashMap<>();
    attributes.forEach(
        (key, value) -> {
          String name = String.valueOf(key);
          int at = name.lastIndexOf('@');
          List<?> items =
              value instanceof List<?> list && !list.isEmpty()
                  ? list
                  : Collections.singletonList(value);
          List<GmlValue> qualified =
              at > 0 ? values.getOrDefault(name.substring(0, at), List.of()) : List.of();
          if (qualified.size() == items.size()
              && items.stream().allMatch(item -> item instanceof String || item == Json.NULL)) {
            for (int i = 0; i < items.size(); i++) {
              if (items.get(i) instanceof String text) {
                qualified.get(i).qualifiers.put(name.substring(at + 1), text);
              }
            }
          } else {
            values.put(
                name,
                items.stream()
                    .map(
                        item ->
                            new GmlValue(item == null ? Json.NULL : item, new LinkedHashMap<>()))
                    .toList());
          }
        });
    return values;
  }

  static boolean isDate(Object content) {
    try {
      return content instanceof String text
          && text.matches("\\d{4}-\\d\\d-\\d\\d(Z|[-+](0\\d|1[0-3]):[0-5]\\d)?")
          && LocalDate.parse(text.substring(0, 10)).getYear() > 0;
    } catch (DateTimeParseException noSuchDay) {
      return false;
    }
  }

  boolean hasOnly(String... allowed) {
    return List.of(allowed).containsAll(qualifiers.keySet());
  }

  String text() {
    if (content instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).toPlainString();
    }
    return XmlText.legal(content instanceof String text ? text : Json.write(content));
  }

  /** Returns an element with this value as its text, and the qualifiers as its attributes. */
  Xml toXml(String name) {
    return qualify(Xml.of(name, text()));
  }

  Xml qualify(Xml element) {
    qualifiers.forEach(
        (name, text) -> element.set(GmlTrees.attributeName(name), XmlText.legal(text)));
    return element;
  }
}
