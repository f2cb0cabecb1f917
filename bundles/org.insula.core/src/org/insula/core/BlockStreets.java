package org.insula.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Line;
import org.insula.core.shape.Surfaces;
import org.insula.geometry.Plans;
import org.joml.Vector3d;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * The little of a block that traffic needs, which is far cheaper to read than the block.
 *
 * @param floors what the block shows of streets that lie neither at Z = 0 nor on the terrain.
 *     Bridges and tunnels count as decks; the rest is raised ground
 */
public record BlockStreets(Geometry outline, List<Street> streets, List<Patch> floors) {
  private static final Set<String> RULES =
      Set.of(
          "highway",
          "fclass",
          "oneway",
          "junction",
          "lanes",
          "lanes:forward",
          "lanes:backward",
          "maxspeed",
          "driving_side",
          "access",
          "motor_vehicle",
          "foot",
          "sidewalk");

  /**
   * A street, a path or a railway that the block owns.
   *
   * @param rules the attributes that bear on traffic, with names and values in lower case
   */
  public record Street(long key, Line line, Map<String, String> rules) {}

  public static BlockStreets of(BlockSnapshot block) {
    List<Street> streets = new ArrayList<>();
    for (Feature feature : block.features()) {
      if (feature.shape() instanceof Line line && isTravelled(line.kind())) {
        streets.add(new Street(feature.key(), line, rulesOf(feature.attributes())));
      }
    }
    List<Patch> floors = new ArrayList<>();
    for (Patch patch : block.ground()) {
      if (patch.deck() || !block.isOnTerrain() && isRaised(patch)) {
        floors.add(patch);
      }
    }
    block.underground().forEach(piece -> addFloors(piece, floors));
    return new BlockStreets(block.outline(), streets, floors);
  }

  private static boolean isTravelled(Line.Kind kind) {
    return switch (kind) {
      case ROAD, SERVICE, PEDESTRIAN, PATH, RAIL, TRAM -> true;
      default -> false;
    };
  }

  private static Map<String, String> rulesOf(Attributes attributes) {
    Map<String, String> rules = new TreeMap<>();
    for (String name : attributes.values().keySet()) {
      String rule = name.toLowerCase(Locale.ROOT);
      if (RULES.contains(rule)) {
        rules.put(rule, attributes.text(name).strip().toLowerCase(Locale.ROOT));
      }
    }
    return rules;
  }

  private static boolean isRaised(Patch patch) {
    Coordinate corner = patch.area().getCoordinate();
    return corner != null && Math.abs(corner.getZ()) > 0;
  }

  /** A floor shows from above, and is far longer or wider than it is high. */
  private static void addFloors(Underground piece, List<Patch> floors) {
    Surfaces faces = piece.faces();
    for (int face = 0; face < faces.faceCount(); face++) {
      Vector3d normal = faces.areaVector(face);
      if (normal.z > 0.5 * Math.hypot(normal.x, normal.y) + 1e-3) {
        floors.add(new Patch(piece.objectKey(), Cover.ROAD, polygonOf(faces, face), true));
      }
    }
  }

  private static Geometry polygonOf(Surfaces faces, int ring) {
    int first = faces.firstCorner(ring);
    Coordinate[] corners = new Coordinate[faces.ringEnds()[ring] - first + 1];
    for (int i = 0; i < corners.length; i++) {
      int at = 3 * (first + i % (corners.length - 1));
      corners[i] = new Coordinate(faces.xyz()[at], faces.xyz()[at + 1], faces.xyz()[at + 2]);
    }
    return Plans.FACTORY.createPolygon(corners);
  }
}
