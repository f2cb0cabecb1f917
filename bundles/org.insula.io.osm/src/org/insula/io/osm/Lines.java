package org.insula.io.osm;

import java.util.Set;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Line;
import org.insula.core.shape.Line.Course;
import org.insula.core.shape.Line.Kind;
import org.insula.io.Measures;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads the kind, the width and the course of streets, railways, waterways and pipes from their
 * tags.
 */
final class Lines {
  private static final double LANE_METRES = 3.2;
  private static final double LAYER_METRES = 5;
  private static final Set<String> RAILWAYS =
      Set.of(
          "rail",
          "light_rail",
          "subway",
          "narrow_gauge",
          "funicular",
          "monorail",
          "preserved",
          "tram");
  private static final Set<String> WATERWAYS = Set.of("river", "canal", "stream", "ditch", "drain");
  private static final Set<String> AT_STREET_LEVEL =
      Set.of("building_passage", "avalanche_protector", "covered");

  private record Usual(Kind kind, double widthMetres) {}

  private Lines() {}

  static boolean isLine(Tags tags) {
    return tags.has("highway")
        || tags.isAny("railway", RAILWAYS)
        || tags.isAny("waterway", WATERWAYS)
        || tags.is("natural", "coastline")
        || isPipe(tags);
  }

  static boolean isStation(Tags tags) {
    return tags.is("railway", "station") || tags.is("railway", "halt");
  }

  static boolean isStationBelow(Tags tags) {
    return isStation(tags) && courseOf(tags) == Course.TUNNEL;
  }

  private static boolean isPipe(Tags tags) {
    return (tags.is("man_made", "pipeline") || tags.is("power", "cable"))
        && (courseOf(tags) == Course.TUNNEL || !tags.has("location") && !tags.has("bridge"));
  }

  private static Line pipe(Geometry path, Tags tags) {
    // A bare diameter is in millimetres.
    double diameter = Measures.metres(tags.get("diameter")).orElse(0);
    diameter = diameter > 10 ? diameter / 1000 : diameter;
    double depth = Math.abs(Measures.metres(tags.get("depth")).orElse(0));
    return new Line(
        path,
        Kind.PIPE,
        diameter > 0 && diameter <= 10 ? diameter : tags.is("power", "cable") ? 0.15 : 0.5,
        Course.TUNNEL,
        depth < 500 ? depth : 0);
  }

  static ObjectClass classOf(Tags tags) {
    if (tags.has("highway")) {
      return ObjectClass.STREET;
    }
    if (isPipe(tags)) {
      return ObjectClass.UTILITY;
    }
    return tags.isAny("railway", RAILWAYS) ? ObjectClass.RAILWAY : ObjectClass.WATER;
  }

  static Line of(Geometry path, Tags tags) {
    if (classOf(tags) == ObjectClass.UTILITY) {
      return pipe(path, tags);
    }
    Usual usual =
        switch (classOf(tags)) {
          case STREET -> street(tags);
          case RAILWAY ->
              tags.is("railway", "tram") ? new Usual(Kind.TRAM, 2.4) : new Usual(Kind.RAIL, 4);
          default -> waterway(tags);
        };
    double width = Measures.metres(tags.get("width", "est_width")).orElse(0);
    if (width < 0.3 || width > (usual.kind() == Kind.RIVER ? 1000 : 60)) {
      width = usual.widthMetres();
    }
    Course course = courseOf(tags);
    // A layer gives only the order. Using it keeps stacked bridges and tunnels apart.
    double layer = Math.abs(Measures.metres(tags.get("layer")).orElse(0));
    boolean stacked = course != Course.GROUND && layer >= 2 && layer <= 5;
    return new Line(path, usual.kind(), width, course, stacked ? layer * LAYER_METRES : 0);
  }

  private static Course courseOf(Tags tags) {
    if (tags.has("tunnel") && !tags.isAny("tunnel", AT_STREET_LEVEL)
        || tags.is("location", "underground")) {
      return Course.TUNNEL;
    }
    return tags.has("bridge") ? Course.BRIDGE : Course.GROUND;
  }

  private static Usual street(Tags tags) {
    Usual usual =
        switch (tags.has("indoor") || tags.is("area", "yes") ? "" : tags.get("highway")) {
          case "motorway", "trunk" -> new Usual(Kind.ROAD, 14);
          case "primary" -> new Usual(Kind.ROAD, 11);
          case "secondary" -> new Usual(Kind.ROAD, 9);
          case "tertiary" -> new Usual(Kind.ROAD, 8);
          case "residential", "unclassified", "road", "busway", "raceway" ->
              new Usual(Kind.ROAD, 6);
          case "motorway_link",
              "trunk_link",
              "primary_link",
              "secondary_link",
              "tertiary_link",
              "living_street" ->
              new Usual(Kind.ROAD, 5);
          case "service", "track", "bus_guideway" -> new Usual(Kind.SERVICE, 3.5);
          case "pedestrian" -> new Usual(Kind.PEDESTRIAN, 5);
          case "footway", "cycleway", "path", "steps", "bridleway" -> new Usual(Kind.PATH, 2);
          default -> new Usual(Kind.OTHER, 2);
        };
    if (usual.kind() != Kind.ROAD) {
      return usual;
    }
    double lanes = Measures.metres(tags.get("lanes")).orElse(0);
    if (lanes >= 1 && lanes <= 16) {
      return new Usual(Kind.ROAD, Math.max(4.5, lanes * LANE_METRES));
    }
    boolean oneWay =
        tags.has("oneway") || tags.is("highway", "motorway") || tags.is("junction", "roundabout");
    return oneWay ? new Usual(Kind.ROAD, Math.max(5, 0.6 * usual.widthMetres())) : usual;
  }

  private static Usual waterway(Tags tags) {
    return switch (tags.get("waterway")) {
      case "river" -> new Usual(Kind.RIVER, 12);
      case "canal" -> new Usual(Kind.RIVER, 8);
      case "stream" -> new Usual(Kind.STREAM, 2.5);
      case "ditch", "drain" -> new Usual(Kind.STREAM, 1.2);
      default -> new Usual(Kind.COAST, 0);
    };
  }
}
