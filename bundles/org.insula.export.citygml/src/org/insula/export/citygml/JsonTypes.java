package org.insula.export.citygml;

import java.util.regex.Pattern;
import org.insula.core.ObjectClass;

/** The types of CityJSON 2.0, what each may hold, and what CityGML calls them. */
final class JsonTypes {
  private static final String GENERIC = "GenericCityObject";

  private static final Pattern FIRST_LEVEL =
      Pattern.compile(
          "Bridge|Building|CityFurniture|CityObjectGroup|GenericCityObject|LandUse|OtherConstruction|PlantCover|Railway|Road|SolitaryVegetationObject|TINRelief|TransportSquare|Tunnel|WaterBody|Waterway|\\+[A-Z]\\w+");
  private static final Pattern SECOND_LEVEL =
      Pattern.compile(
          "(Bridge|Building|Tunnel)(ConstructiveElement|Furniture|Installation|Part)|(Bridge|Building)Room|Building(Storey|Unit)|TunnelHollowSpace");
  private static final Pattern SURFACES =
      Pattern.compile(
          "(Roof|Ground|Wall|Closure|OuterCeiling|OuterFloor|InteriorWall|Ceiling|Floor|Water|WaterGround|WaterClosure)Surface|Window|Door|(Auxiliary)?TrafficArea|Transportation(Hole|Marking)|\\+\\w+");
  private static final Pattern BODIES =
      Pattern.compile("(Bridge|Building|Tunnel)(Part|Room|Storey|Unit|HollowSpace)?");

  private JsonTypes() {}

  /** Returns the type nearest to a source's. */
  static String objectType(String type, ObjectClass objectClass, boolean isPart) {
    String name =
        switch (type) {
          case "Room", "Storey" -> "Building" + type;
          case "IntBuildingInstallation", "IntBridgeInstallation", "IntTunnelInstallation" ->
              type.substring("Int".length());
          case "BridgeConstructionElement" -> "BridgeConstructiveElement";
          case "HollowSpace" -> "TunnelHollowSpace";
          case "Track",
              "TransportationComplex",
              "Section",
              "Intersection",
              "TrafficSpace",
              "AuxiliaryTrafficSpace" ->
              "Road";
          case "Square" -> "TransportSquare";
          case "ReliefFeature" -> "TINRelief";
          default -> type;
        };
    if (FIRST_LEVEL.matcher(name).matches() || isPart && SECOND_LEVEL.matcher(name).matches()) {
      return name;
    }
    return objectClass == ObjectClass.BUILDING && !isPart ? "Building" : GENERIC;
  }

  /** A surface of a type that CityJSON lacks is named as an extension's would be. */
  static String surfaceType(String type) {
    return SURFACES.matcher(type).matches()
        ? type
        : "+" + (type.isEmpty() ? "Surface" : type.replaceAll("\\W", "_"));
  }

  static boolean holds(String objectType, String geometryType) {
    boolean surface = geometryType.endsWith("Surface");
    boolean body = surface || geometryType.equals("Solid") || geometryType.equals("CompositeSolid");
    return switch (objectType) {
      case "TINRelief" -> geometryType.equals("CompositeSurface");
      case "LandUse" -> surface;
      case "Road", "Railway", "TransportSquare", "Waterway" ->
          surface || geometryType.equals("MultiLineString");
      case "WaterBody" -> body || geometryType.equals("MultiLineString");
      case "PlantCover" -> body || geometryType.equals("MultiSolid");
      case "CityObjectGroup" -> !geometryType.equals("GeometryInstance");
      default -> body || !BODIES.matcher(objectType).matches();
    };
  }
}
