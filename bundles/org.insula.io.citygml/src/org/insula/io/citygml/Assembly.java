package org.insula.io.citygml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.insula.core.Attributes;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Instance;
import org.insula.core.shape.Members;
import org.insula.core.shape.Model;
import org.insula.core.shape.Shape;
import org.insula.core.shape.Surfaces;

/**
 * Turns a draft into a feature. A feature has one shape, so any further one goes into a part with
 * no id and no source type: a second template, a group's own geometry, or a stand-in.
 */
final class Assembly {
  private static final String TEXTURE_REPAIR = "The texture ";
  private static final int MOST_LISTED = 3;

  private final ObjectClass objectClass;
  private final Set<Object> drawn;

  private Assembly(Draft draft) {
    this.objectClass = classOf(draft.type);
    this.drawn = FineModel.of(draft);
  }

  static Outcome of(Draft draft, Set<String> repairs, long line, String referenceSystem) {
    if (!draft.hasGeometry() && draft.members.isEmpty() && !repairs.isEmpty()) {
      return new Outcome(
          draft.id,
          null,
          List.of("Line " + line + ": no geometry is left. " + repairs.iterator().next()),
          "");
    }
    Feature feature = new Assembly(draft).feature(draft, Map.of());
    return new Outcome(draft.id, feature, shortened(repairs), referenceSystem);
  }

  /**
   * Tells the class from the name of a type. Extensions mostly name theirs after a standard one.
   */
  static ObjectClass classOf(String type) {
    String name = type.substring(Math.max(type.lastIndexOf(':'), type.lastIndexOf('+')) + 1);
    return switch (name) {
      case "Road",
          "Track",
          "Square",
          "TransportSquare",
          "TransportationComplex",
          "Section",
          "Intersection",
          "TrafficArea",
          "AuxiliaryTrafficArea",
          "TrafficSpace" ->
          ObjectClass.STREET;
      case "Railway" -> ObjectClass.RAILWAY;
      case "WaterBody", "Waterway" -> ObjectClass.WATER;
      case "PlantCover" -> ObjectClass.GREEN;
      case "SolitaryVegetationObject" -> ObjectClass.TREE;
      case "LandUse" -> ObjectClass.LAND;
      case "CityObjectGroup" -> ObjectClass.GROUP;
      case "BuildingPart" -> ObjectClass.BUILDING;
      default -> classByWord(name);
    };
  }

  private static ObjectClass classByWord(String name) {
    if (name.endsWith("Building")) {
      return ObjectClass.BUILDING;
    }
    if (name.contains("Relief")) {
      return ObjectClass.RELIEF;
    }
    if (name.contains("Furniture")) {
      return ObjectClass.FURNITURE;
    }
    if (name.contains("Bridge")) {
      return ObjectClass.BRIDGE;
    }
    if (name.contains("Tunnel")) {
      return ObjectClass.TUNNEL;
    }
    return name.endsWith("Pipe") || name.endsWith("Cable") || name.endsWith("Duct")
        ? ObjectClass.UTILITY
        : ObjectClass.OTHER;
  }

  /** One building can miss hundreds of images, which would bury its other repairs. */
  private static List<String> shortened(Set<String> repairs) {
    List<String> listed = new ArrayList<>();
    int textures = 0;
    for (String repair : repairs) {
      if (!repair.startsWith(TEXTURE_REPAIR) || ++textures <= MOST_LISTED) {
        listed.add(repair);
      }
    }
    if (textures > MOST_LISTED) {
      listed.add("Of its other textures, " + (textures - MOST_LISTED) + " cannot be used either.");
    }
    return listed;
  }

  private Feature feature(Draft draft, Map<String, Object> parentAttributes) {
    List<Shape> shapes = new ArrayList<>();
    if (!draft.members.isEmpty()) {
      shapes.add(new Members(List.copyOf(draft.members)));
    }
    if (!draft.roles.isEmpty()) {
      draft.attributes.put("@roles", draft.roles);
    }
    List<Surfaces> flat = flatPlans(draft);
    if (!draft.geometries.isEmpty()) {
      shapes.add(
          new Model(
              draft.geometries.stream()
                  .map(one -> FineModel.drawn(one, flat.isEmpty() && drawn.contains(one)))
                  .toList()));
    }
    draft.uses.stream()
        .filter(drawn::contains)
        .forEach(use -> shapes.add(new Instance(use.template().drawn(), use.worldFromTemplate())));
    draft.uses.stream()
        .filter(use -> !drawn.contains(use))
        .forEach(use -> shapes.add(new Instance(use.template().spare(), use.worldFromTemplate())));
    if (!flat.isEmpty()) {
      shapes.add(StandIns.building(flat, draft, parentAttributes));
    } else if (objectClass == ObjectClass.TREE && drawn.isEmpty() && !draft.geometries.isEmpty()) {
      shapes.add(StandIns.tree(draft));
    }
    List<Feature> parts = new ArrayList<>();
    draft.parts.forEach(part -> parts.add(feature(part, draft.attributes)));
    shapes.stream().skip(1).forEach(shape -> parts.add(Feature.of("", objectClass, shape)));
    return Feature.of(draft.id, objectClass, shapes.isEmpty() ? Members.NONE : shapes.get(0))
        .withName(draft.name)
        .withAttributes(Attributes.of(draft.attributes))
        .withParts(List.copyOf(parts))
        .withSourceType(draft.type);
  }

  /** Returns the LoD0 plans of a building that has nothing finer to show. */
  private List<Surfaces> flatPlans(Draft draft) {
    if (classOf(draft.type) != ObjectClass.BUILDING) {
      return List.of();
    }
    return draft.geometries.stream()
        .filter(one -> drawn.contains(one) && FineModel.level(one.role().lod()) < 1)
        .toList();
  }
}
