package org.insula.export.citygml;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.insula.export.Losses;
import org.insula.export.XmlText;

/**
 * Writes each attribute as the standard property of its name, if the schema allows its value there;
 * else as the extension's property that it was; else as a generic attribute.
 */
final class GmlAttributes {
  private static final Pattern NUMBERS = Pattern.compile("-?\\d+(\\.\\d+)?( -?\\d+(\\.\\d+)?)*");

  private final Ids ids;
  private final Losses losses;
  private final GmlTrees addresses;
  private final GmlTrees extensions;
  private final boolean sourceCoordinates;

  /** The {@code prefixes} are those of the extensions that are declared. */
  GmlAttributes(SemanticCity city, Set<String> prefixes, boolean sourceCoordinates) {
    this.sourceCoordinates = sourceCoordinates;
    ids = city.ids;
    losses = city.losses;
    addresses = GmlTrees.ofAddresses(ids);
    extensions = GmlTrees.ofExtensions(prefixes, ids);
  }

  void add(Map<String, Object> attributes, GmlFeature feature, String id) {
    GmlValue.of(attributes)
        .forEach(
            (name, values) -> {
              Optional<GmlSchema.Property> standard =
                  feature
                      .type
                      .property(name)
                      .filter(
                          property ->
                              (property.many() || values.size() == 1)
                                  && values.stream().allMatch(value -> fits(property, value)));
              if (standard.isPresent()) {
                values.forEach(value -> feature.add(element(standard.get(), value, id)));
              } else if (values.stream().allMatch(value -> extensions.canHold(name, value))) {
                values.forEach(value -> feature.extensions.add(extensions.property(name, value)));
              } else {
                feature.generics.addAll(new GmlGenerics(losses, id).of(name, values));
              }
            });
  }

  private boolean fits(GmlSchema.Property property, GmlValue value) {
    Object content = value.content();
    return switch (property.type()) {
      case "CodeType" -> content instanceof String && isQualified(value, "codeSpace");
      case "LengthType" ->
          content instanceof Double number && Double.isFinite(number) && isQualified(value, "uom");
      case "MeasureOrNullListType" ->
          !value.qualifiers().isEmpty()
              && isQualified(value, "uom")
              && NUMBERS.matcher(value.text()).matches();
      default ->
          value.hasOnly()
              && (content instanceof Map<?, ?> map
                  ? fitsObject(property.type(), map)
                  : fitsPlain(property.type(), content));
    };
  }

  private static boolean isQualified(GmlValue value, String qualifier) {
    return value.hasOnly(qualifier)
        && value.qualifiers().values().stream().allMatch(GmlGenerics::isUri);
  }

  private static boolean fitsPlain(String type, Object content) {
    long number = content instanceof Long whole ? whole : -1;
    String text = content instanceof String string ? string : "";
    return switch (type) {
      case "string" -> content instanceof String;
      case "date" -> GmlValue.isDate(content);
      case "gYear" -> number >= 1000 && number <= 9999;
      case "nonNegativeInteger" -> number >= 0;
      case "integerBetween0and4" -> number >= 0 && number <= 4;
      case "RelativeToTerrainType" ->
          text.matches("((entirely|substantially)(Above|Below)|substantiallyAboveAndBelow)Terrain");
      case "RelativeToWaterType" ->
          text.matches(
              "((entirely|substantially)(Above|Below)|substantiallyAboveAndBelow|temporarilyAboveAndBelow)WaterSurface");
      default -> false;
    };
  }

  private boolean fitsObject(String type, Map<?, ?> map) {
    if (type.equals("ExternalReferenceType")) {
      return isReference(map);
    }
    return type.equals("AddressPropertyType")
        && Set.of("@type", "@id", "xalAddress", "multiPoint").containsAll(map.keySet())
        && map.get("xalAddress") instanceof Map<?, ?> details
        && "AddressDetails".equals(details.get("@type"))
        && addresses.canHold(details);
  }

  private static boolean isReference(Map<?, ?> map) {
    return Set.of("informationSystem", "externalObject").containsAll(map.keySet())
        && (!map.containsKey("informationSystem")
            || map.get("informationSystem") instanceof String system && GmlGenerics.isUri(system))
        && map.get("externalObject") instanceof Map<?, ?> object
        && object.size() == 1
        && (object.get("name") instanceof String
            || object.get("uri") instanceof String uri && GmlGenerics.isUri(uri));
  }

  private Xml element(GmlSchema.Property property, GmlValue value, String id) {
    if (value.content() instanceof Map<?, ?> map) {
      return map.get("externalObject") instanceof Map<?, ?> object
          ? reference(property, map, object)
          : Xml.of(property.name(), address(map, id));
    }
    Xml element = value.toXml(property.name());
    return property.type().equals("LengthType") && value.hasOnly()
        ? element.set("uom", "m")
        : element;
  }

  private static Xml reference(GmlSchema.Property property, Map<?, ?> map, Map<?, ?> object) {
    Xml reference = new Xml(property.name());
    if (map.get("informationSystem") instanceof String system) {
      reference.add(Xml.of("core:informationSystem", XmlText.legal(system)));
    }
    object.forEach(
        (kind, text) ->
            reference.add(
                Xml.of(
                    "core:externalObject",
                    Xml.of("core:" + kind, XmlText.legal(String.valueOf(text))))));
    return reference;
  }

  private Xml address(Map<?, ?> map, String id) {
    Xml address = new Xml("core:Address");
    if (map.get("@id") instanceof String own) {
      address.set("gml:id", ids.claim(own));
    }
    address.add(
        addresses.fill(
            new Xml("core:xalAddress"), (Map<?, ?>) Objects.requireNonNull(map.get("xalAddress"))));
    // The reader keeps an address's points as attributes, in the coordinates of their source.
    if (sourceCoordinates
        && map.get("multiPoint") instanceof Map<?, ?> many
        && many.get("coordinates") instanceof List<?> points) {
      Xml all = new Xml("gml:MultiPoint");
      if (many.get("@id") instanceof String own) {
        all.set("gml:id", ids.claim(own));
      }
      points.forEach(
          point ->
              all.add(
                  Xml.of(
                      "gml:pointMember",
                      GmlShapes.point(String.valueOf(point).replaceAll("[\\[\\],]", "")))));
      address.add(Xml.of("core:multiPoint", all));
    } else if (map.containsKey("multiPoint")) {
      losses.note("The point of an address is left out", id);
    }
    return address;
  }
}
