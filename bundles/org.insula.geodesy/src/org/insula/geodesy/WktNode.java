package org.insula.geodesy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One element of well-known text: {@code KEYWORD["text", 1.5, CHILD[...]]}. */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
  private static final int DEEPEST = 32;
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G[\\s,]*+(?:\"((?:[^\"]++|\"\")*+)\"|([^\\s,\\[\\]()\"]++)(\\s*+[\\[(])?|[\\])])");

  /**
   * Returns a nameless node whose children are the text's elements; ESRI writes two for a compound
   * system.
   */
  static WktNode parse(String text) {
    return read("", TOKEN.matcher(text + "]"), 0);
  }

  private static WktNode read(String keyword, Matcher token, int depth) {
    WktNode node =
        new WktNode(keyword.toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>());
    while (depth < DEEPEST && token.find()) {
      if (token.group(3) != null) {
        node.children.add(read(token.group(2), token, depth + 1));
      } else if (token.group(1) != null) {
        node.values.add(token.group(1).replace("\"\"", "\""));
      } else if (token.group(2) != null) {
        node.values.add(token.group(2));
      } else {
        return node;
      }
    }
    throw new IllegalArgumentException("its brackets do not match");
  }

  String text(int index) {
    return index < values.size() ? values.get(index) : "";
  }

  double number(int index) {
    try {
      return Double.parseDouble(text(index));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(keyword + " lacks a number", e);
    }
  }

  /** Returns the children whose keyword matches a regular expression. */
  List<WktNode> all(String keywords) {
    return children.stream().filter(child -> child.keyword.matches(keywords)).toList();
  }

  Optional<WktNode> child(String keywords) {
    return all(keywords).stream().findFirst();
  }

  /** Finds a child, or failing that a deeper descendant. */
  Optional<WktNode> find(String keywords) {
    return child(keywords)
        .or(() -> children.stream().flatMap(child -> child.find(keywords).stream()).findFirst());
  }

  WktNode require(String keywords) {
    return find(keywords)
        .orElseThrow(() -> new IllegalArgumentException("it has no " + keywords.split("\\|")[0]));
  }

  /** Returns the number in this element's own EPSG or ESRI code, or an empty text. */
  String code() {
    return child("AUTHORITY|ID")
        .filter(id -> id.text(0).matches("(?i)EPSG|ESRI"))
        .map(id -> id.text(1))
        .orElse("");
  }

  /** Returns the metres or radians in this element's unit, which may be given on its axes. */
  Optional<Double> unit() {
    return child("(LENGTH|ANGLE|SCALE)?UNIT")
        .map(unit -> unit.number(1))
        .or(() -> child("AXIS").flatMap(WktNode::unit));
  }
}
