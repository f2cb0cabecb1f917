package org.insula.export.citygml;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.insula.core.Json;
import org.insula.export.Losses;
import org.insula.export.XmlText;

/** Writes any attribute as a generic one, of the type that its value has. */
record GmlGenerics(Losses losses, String id) {
  List<Xml> of(String name, List<GmlValue> values) {
    List<Xml> elements = new ArrayList<>();
    for (GmlValue value : values) {
      Map<String, String> left = new LinkedHashMap<>(value.qualifiers());
      element(value, left)
          .ifPresent(element -> elements.add(element.set("name", XmlText.legal(name))));
      left.forEach(
          (qualifier, text) ->
              elements.addAll(of(name + "@" + qualifier, List.of(new GmlValue(text, Map.of())))));
    }
    return elements;
  }

  /** Takes from {@code left} the qualifiers that the element expresses. */
  private Optional<Xml> element(GmlValue value, Map<String, String> left) {
    Object content = value.content();
    if (content instanceof Map<?, ?> map && !map.isEmpty()) {
      Xml set = new Xml("gen:genericAttributeSet");
      GmlValue.of(map).forEach((name, values) -> set.addAll(of(name, values)));
      return Optional.of(set).filter(filled -> !filled.children.isEmpty());
    }
    if (content == Json.NULL || content instanceof Double number && !Double.isFinite(number)) {
      losses.note("CityGML has no null, so such an attribute is left out", id);
      return Optional.empty();
    }
    Xml text = Xml.of("gen:value", value.text());
    return Optional.of(Xml.of("gen:" + type(value, left, text) + "Attribute", text));
  }

  private String type(GmlValue value, Map<String, String> left, Xml text) {
    Object content = value.content();
    if (content instanceof Double && isUri(left.getOrDefault("uom", ""))) {
      text.set("uom", Objects.requireNonNull(left.remove("uom")));
      return "measure";
    }
    if (content instanceof Number) {
      return content instanceof Double ? "double" : "int";
    }
    if (!(content instanceof String string)) {
      losses.note(
          "CityGML has no flags, empty lists or lists of lists, so they are written as text", id);
      return "string";
    }
    if (!string.equals(value.text())) {
      losses.note(XmlText.LOSS, id);
    }
    if (GmlValue.isDate(string) && left.remove("type", "date")) {
      return "date";
    }
    return isUri(string) && left.remove("type", "uri") ? "uri" : "string";
  }

  static boolean isUri(String text) {
    try {
      return !new URI(text.replace(" ", "%20")).toString().isEmpty();
    } catch (URISyntaxException e) {
      return false;
    }
  }
}
