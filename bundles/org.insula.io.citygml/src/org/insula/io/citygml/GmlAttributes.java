package org.insula.io.citygml;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.insula.core.Json;
import org.xmlobjects.gml.model.geometry.AbstractGeometry;

/**
 * Turns the properties of a CityGML object into attributes, under their own names. A repeated one
 * becomes a list, and an object a map with its kind in {@code @type}. What qualifies a value lies
 * beside it, as in {@code measuredHeight@uom}. Text becomes a number only where the standard or a
 * unit says that it is one, for codes such as 01100 must keep their zeros.
 */
final class GmlAttributes {
  private static final Set<String> INTEGERS =
      Set.of(
          "storeysAboveGround",
          "storeysBelowGround",
          "yearOfConstruction",
          "yearOfDemolition",
          "lod",
          "numberOfOccupants");
  private static final Set<String> LENGTHS =
      Set.of("measuredHeight", "height", "trunkDiameter", "crownDiameter", "averageHeight");
  private static final Set<String> GENERIC_TYPES =
      Set.of("string", "int", "double", "date", "uri", "measure", "code");
  private static final Pattern INTEGER = Pattern.compile("[-+]?\\d{1,100}");

  private final GmlScope scope;

  private record Value(Object content, Map<String, String> qualifiers) {}

  GmlAttributes(GmlScope scope) {
    this.scope = scope;
  }

  Map<String, Object> of(List<GmlElement> properties) {
    Map<String, List<Value>> values = new LinkedHashMap<>();
    for (GmlElement property : properties) {
      // CityGML 3.0 wraps a generic attribute in a property.
      GmlElement inner =
          property.name.equals("genericAttribute") && !property.children.isEmpty()
              ? property.children.get(0)
              : property;
      String type = genericType(inner);
      String key =
          type.isEmpty()
              ? inner.name
              : inner.attributes.getOrDefault("name", inner.childText("name"));
      values
          .computeIfAbsent(key, first -> new ArrayList<>(1))
          .add(type.isEmpty() ? plain(inner) : generic(inner, type));
    }
    Map<String, Object> attributes = new LinkedHashMap<>();
    values.forEach((key, all) -> put(attributes, key, all));
    return attributes;
  }

  private static void put(Map<String, Object> attributes, String key, List<Value> values) {
    if (values.size() == 1) {
      attributes.put(key, values.get(0).content());
      values.get(0).qualifiers().forEach((name, text) -> attributes.put(key + "@" + name, text));
      return;
    }
    attributes.put(key, values.stream().map(Value::content).toList());
    values.stream()
        .flatMap(value -> value.qualifiers().keySet().stream())
        .distinct()
        .forEach(
            name ->
                attributes.put(
                    key + "@" + name,
                    values.stream()
                        .map(
                            value ->
                                value.qualifiers().containsKey(name)
                                    ? (Object) value.qualifiers().get(name)
                                    : Json.NULL)
                        .toList()));
  }

  private static String genericType(GmlElement element) {
    if (element.name.equalsIgnoreCase("genericAttributeSet")) {
      return "set";
    }
    String type =
        element.name.endsWith("Attribute")
            ? element
                .name
                .substring(0, element.name.length() - "Attribute".length())
                .toLowerCase(Locale.ROOT)
            : "";
    return GENERIC_TYPES.contains(type) ? type : "";
  }

  private Value generic(GmlElement attribute, String type) {
    if (type.equals("set")) {
      return new Value(
          of(attribute.children.stream().filter(child -> !child.name.equals("name")).toList()),
          Map.of());
    }
    GmlElement value = attribute.child("value").orElse(null);
    if (value == null) {
      return new Value(Json.NULL, Map.of());
    }
    return switch (type) {
      case "int" -> new Value(integer(value.text), Map.of());
      case "double", "measure" -> new Value(number(value.text), value.attributes);
      case "date", "uri" -> new Value(value.text, Map.of("type", type));
      default -> new Value(value.text, value.attributes);
    };
  }

  private Value plain(GmlElement property) {
    if (property.attribute("nil").equals("true")) {
      return new Value(Json.NULL, Map.of());
    }
    if (property.children.isEmpty()) {
      boolean measure = LENGTHS.contains(property.name) || property.attributes.containsKey("uom");
      return new Value(
          INTEGERS.contains(property.name)
              ? integer(property.text)
              : measure ? number(property.text) : property.text,
          property.attributes);
    }
    GmlElement first = property.children.get(0);
    // xAL starts every name with a capital, and has no properties between its objects.
    boolean holdsObject =
        property.children.size() == 1
            && Character.isLowerCase(property.localName().charAt(0))
            && Character.isUpperCase(first.localName().charAt(0))
            && (!first.children.isEmpty() || first.geometry != null);
    return new Value(holdsObject ? object(first) : of(property.children), property.attributes);
  }

  Map<String, Object> object(GmlElement element) {
    Map<String, Object> object = new LinkedHashMap<>();
    object.put("@type", element.name);
    if (!element.id.isEmpty()) {
      object.put("@id", element.id);
    }
    element.attributes.forEach((name, text) -> object.put("@" + name, text));
    AbstractGeometry geometry = element.geometry;
    if (geometry != null) {
      GmlGeometry flat = new GmlGeometry(geometry, element.fragment, scope.apart());
      List<double[]> strokes = new ArrayList<>(flat.points);
      strokes.addAll(flat.lines);
      flat.faces.forEach(
          face -> face.rings().forEach(ring -> strokes.add(GmlCoordinates.of(ring))));
      object.put(
          "coordinates", strokes.stream().map(xyz -> List.copyOf(new Doubles(xyz))).toList());
    }
    object.putAll(of(element.children));
    return object;
  }

  private static Object integer(String text) {
    if (!INTEGER.matcher(text).matches()) {
      return number(text);
    }
    BigInteger value = new BigInteger(text);
    return value.bitLength() < Long.SIZE ? (Object) value.longValue() : value;
  }

  /** What is not one number stays text. */
  private static Object number(String text) {
    double[] numbers = GmlElement.numbers(text);
    return numbers.length == 1
            && Double.isFinite(numbers[0])
            && Character.isDigit(text.charAt(text.length() - 1))
        ? (Object) numbers[0]
        : text;
  }
}
