package org.insula.export.citygml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.insula.core.ObjectClass;
import org.insula.export.OutputSystem;
import org.insula.export.XmlText;

/** Makes the features of one CityGML file. */
final class GmlObjects {
  private static final String GENERIC = "GenericCityObject";

  final GmlSchema schema = new GmlSchema();
  final SemanticCity city;
  final GmlShapes shapes;
  final Templates templates;

  private final OutputSystem system;
  private final boolean keepsExtensions;
  private final Deque<SemanticObject> homeless = new ArrayDeque<>();

  GmlObjects(SemanticCity city, OutputSystem system, GmlShapes shapes, boolean keepsExtensions) {
    this.city = city;
    this.system = system;
    this.shapes = shapes;
    this.keepsExtensions = keepsExtensions;
    templates = new Templates(system);
  }

  /** Returns the feature of an object, and then those of any parts that its class cannot hold. */
  List<Xml> featuresOf(SemanticObject object) {
    Map<String, String> extensions = extensionsOf(object);
    GmlAttributes attributes = new GmlAttributes(city, extensions.keySet(), system.asRead());
    List<Xml> features = new ArrayList<>();
    homeless.add(object);
    while (!homeless.isEmpty()) {
      SemanticObject next = homeless.remove();
      GmlFeature feature = new GmlFeature(classOf(next), next.id);
      extensions.forEach((prefix, namespace) -> feature.element.set("xmlns:" + prefix, namespace));
      fill(next, feature, attributes);
      shapes.takeAppearance().ifPresent(feature.generics::add);
      features.add(feature.finish());
    }
    return features;
  }

  private Map<String, String> extensionsOf(SemanticObject object) {
    Map<String, String> extensions = new TreeMap<>();
    if (keepsExtensions
        && object.feature.attributes().get("@xmlns") instanceof Map<?, ?> declared) {
      declared.forEach(
          (key, namespace) -> {
            if (key instanceof String prefix
                && GmlTrees.isName(prefix)
                && !prefix.startsWith("xml")
                && !schema.namespaces.containsKey(prefix)) {
              extensions.put(prefix, XmlText.legal(String.valueOf(namespace)));
              city.losses.note(
                  "The file is valid only with the schema of the extension "
                      + namespace
                      + "; --extensions generic needs none",
                  object.id);
            }
          });
    }
    return extensions;
  }

  private GmlSchema.GmlClass classOf(SemanticObject object) {
    Optional<GmlSchema.GmlClass> own =
        namesOf(object).stream().flatMap(name -> schema.find(name).stream()).findFirst();
    if (own.isEmpty()) {
      String other = object.feature.objectClass() == ObjectClass.BUILDING ? "Building" : GENERIC;
      city.losses.note(
          "CityGML 2.0 cannot hold this " + object.type + ", so it is written as " + other,
          object.id);
      return schema.find(other).orElseThrow();
    }
    return own.get();
  }

  /** Returns what CityGML 2.0 may call an object; nothing if it lacks what its class demands. */
  private static List<String> namesOf(SemanticObject object) {
    return switch (object.type) {
      case "TINRelief" -> isTin(object) ? List.of(object.type) : List.of();
      case "ReliefFeature" ->
          object.parts.stream().anyMatch(GmlObjects::isTin) ? List.of(object.type) : List.of();
      case "RasterRelief", "MassPointRelief", "BreaklineRelief" -> List.of();
      case "TransportSquare" -> List.of("Square");
      case "Waterway" -> List.of("TransportationComplex");
      case "BuildingRoom" -> List.of("Room");
      case "TunnelHollowSpace" -> List.of("HollowSpace");
      case "BridgeConstructiveElement" -> List.of("BridgeConstructionElement");
      case "BuildingConstructiveElement", "TunnelConstructiveElement" ->
          List.of(object.type.replace("ConstructiveElement", "Installation"));
      default -> List.of(object.type, "Int" + object.type);
    };
  }

  private static boolean isTin(SemanticObject object) {
    return object.type.equals("TINRelief")
        && !object.geometries.isEmpty()
        && object.uses.isEmpty()
        && object.geometries.stream()
            .allMatch(
                one -> SemanticObject.hasFaces(one) && one.xyz().length == 9 * one.faceCount());
  }

  private void fill(SemanticObject object, GmlFeature feature, GmlAttributes attributes) {
    addAttributes(object, feature, attributes);
    object.members.forEach(
        (id, role) -> {
          Xml member = new Xml("grp:groupMember").set("xlink:href", "#" + id);
          feature.add(role.isEmpty() ? member : member.set("role", XmlText.legal(role)));
        });
    addLevel(object, feature);
    if (isTin(object)) {
      feature.add(Xml.of("dem:tin", shapes.triangles(object.geometries)));
    } else {
      new GmlGeometries(this, attributes, object, feature).addAll();
    }
    for (SemanticObject part : object.parts) {
      namesOf(part).stream()
          .flatMap(name -> schema.nest(feature.type, name).stream())
          .findFirst()
          .ifPresentOrElse(
              nest -> fill(part, feature.addNested(nest, part.id), attributes),
              () -> {
                city.losses.note(
                    "A "
                        + feature.type.name()
                        + " cannot hold a "
                        + part.type
                        + ", so that is written beside it",
                    object.id);
                homeless.add(part);
              });
    }
  }

  /** A relief must say its level of detail, which is that of its finest geometry. */
  private static void addLevel(SemanticObject object, GmlFeature feature) {
    Optional<GmlSchema.Property> lod = feature.type.property("lod");
    if (lod.isPresent() && feature.valueOf(lod.get()).isEmpty()) {
      int finest =
          object
              .family()
              .flatMap(one -> one.geometries.stream())
              .mapToInt(GmlSlot::levelOf)
              .max()
              .orElse(1);
      feature.add(Xml.of(lod.get().name(), String.valueOf(finest)));
    }
  }

  private void addAttributes(SemanticObject object, GmlFeature feature, GmlAttributes attributes) {
    Map<String, Object> values = new LinkedHashMap<>(object.feature.attributes().values());
    values.remove("@roles");
    values.remove("@xmlns");
    String name = object.feature.name();
    if (!name.isEmpty()) {
      feature.add(Xml.of("gml:name", XmlText.legal(name)));
      values.remove("name", name);
    }
    String sourceId = object.feature.id();
    if (!sourceId.isEmpty() && !sourceId.equals(object.id)) {
      values.putIfAbsent("source_id", sourceId);
      city.losses.note(
          "An id that cannot be a gml:id is changed, and kept in the attribute source_id",
          sourceId);
    }
    attributes.add(values, feature, object.id);
  }
}
