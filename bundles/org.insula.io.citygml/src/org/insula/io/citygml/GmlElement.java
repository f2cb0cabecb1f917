package org.insula.io.citygml;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.xmlobjects.gml.model.geometry.AbstractGeometry;

/** An element of a feature, or a whole geometry as citygml4j built it. */
final class GmlElement {
  final GmlFragment fragment;

  /** The local name, with its prefix if it belongs to an extension. */
  final String name;

  final List<GmlElement> children = new ArrayList<>(1);

  /** The XML attributes by local name, all but the id. */
  Map<String, String> attributes = Map.of();

  String id = "";
  String text = "";
  @Nullable AbstractGeometry geometry;

  /** Whether there is geometry in or below it, written out or linked to. */
  boolean hasGeometry;

  GmlElement(GmlFragment fragment, String name) {
    this.fragment = fragment;
    this.name = name;
  }

  String localName() {
    return name.substring(name.indexOf(':') + 1);
  }

  String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  Optional<GmlElement> child(String localName) {
    for (GmlElement child : children) {
      if (child.name.endsWith(localName) && child.localName().equals(localName)) {
        return Optional.of(child);
      }
    }
    return Optional.empty();
  }

  String childText(String localName) {
    return child(localName).map(child -> child.text).orElse("");
  }

  /** Returns the digit in a name such as lod2Solid, or nothing. */
  String lod() {
    String local = localName();
    return local.length() > 4 && local.startsWith("lod") && Character.isDigit(local.charAt(3))
        ? local.substring(3, 4)
        : "";
  }

  /** Reads text as numbers, and gives none if any is not one. */
  static double[] numbers(String text) {
    char[] chars = text.toCharArray();
    double[] numbers = new double[16];
    int count = 0;
    try {
      for (int at = 0; at < chars.length; at++) {
        int from = at;
        while (at < chars.length && chars[at] > ' ' && chars[at] != ',') {
          at++;
        }
        if (at > from) {
          numbers = count == numbers.length ? Arrays.copyOf(numbers, 2 * count) : numbers;
          numbers[count++] = NumberInput.parseDouble(chars, from, at - from, true);
        }
      }
    } catch (NumberFormatException notNumber) {
      count = 0;
    }
    return Arrays.copyOf(numbers, count);
  }
}
