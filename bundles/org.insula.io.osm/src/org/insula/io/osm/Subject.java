package org.insula.io.osm;

import java.util.Map;
import java.util.Set;
import org.insula.core.shape.Cover;
import org.insula.io.osm.Elements.Relation;
import org.insula.io.osm.Elements.Way;

/** What an element shows, of the things that a city holds. */
enum Subject {
  BUILDING,
  PART,
  AREA,
  LINE,
  NONE;

  private static final Map<String, Cover> NATURAL =
      Map.of(
          "water",
          Cover.WATER,
          "wood",
          Cover.WOOD,
          "scrub",
          Cover.WOOD,
          "grassland",
          Cover.GRASS,
          "heath",
          Cover.GRASS,
          "wetland",
          Cover.GRASS,
          "beach",
          Cover.SAND,
          "sand",
          Cover.SAND);
  private static final Map<String, Cover> LEISURE =
      Map.of(
          "park",
          Cover.GRASS,
          "garden",
          Cover.GRASS,
          "golf_course",
          Cover.GRASS,
          "common",
          Cover.GRASS,
          "dog_park",
          Cover.GRASS,
          "pitch",
          Cover.PITCH,
          "playground",
          Cover.SAND,
          "swimming_pool",
          Cover.WATER);
  private static final Set<String> PAVED = Set.of("parking", "marketplace");
  private static final Set<String> OFF_THE_GROUND =
      Set.of("underground", "rooftop", "roof", "multi-storey", "indoor");

  static Subject of(Way way) {
    Tags tags = way.tags();
    Subject enclosed = ofEnclosed(tags);
    if (enclosed == BUILDING || enclosed == PART || !Lines.isLine(tags)) {
      return enclosed;
    }
    long[] nodes = way.nodes();
    boolean filled =
        tags.is("area", "yes") && nodes.length > 3 && nodes[0] == nodes[nodes.length - 1];
    return filled && enclosed == AREA ? AREA : LINE;
  }

  static Subject of(Relation relation) {
    return relation.tags().is("type", "multipolygon") ? ofEnclosed(relation.tags()) : NONE;
  }

  /** Returns the cover of an area, which is bare ground if the tags name none. */
  static Cover coverOf(Tags tags) {
    if (tags.isAny("location", OFF_THE_GROUND)
        || tags.isAny("parking", OFF_THE_GROUND)
        || tags.has("indoor")
        || tags.has("tunnel")) {
      return Cover.GROUND;
    }
    if (tags.is("waterway", "riverbank") || tags.is("waterway", "dock")) {
      return Cover.WATER;
    }
    boolean paved =
        tags.has("highway") || tags.is("place", "square") || tags.isAny("amenity", PAVED);
    Cover use =
        switch (tags.get("landuse")) {
          case "forest", "orchard" -> Cover.WOOD;
          case "grass", "meadow", "village_green", "recreation_ground", "cemetery", "flowerbed" ->
              Cover.GRASS;
          case "farmland", "vineyard", "allotments" -> Cover.FIELD;
          case "reservoir", "basin" -> Cover.WATER;
          default -> paved ? Cover.PAVING : Cover.GROUND;
        };
    return NATURAL.getOrDefault(
        tags.get("natural"), LEISURE.getOrDefault(tags.get("leisure"), use));
  }

  private static Subject ofEnclosed(Tags tags) {
    if (tags.has("building")) {
      return BUILDING;
    }
    if (tags.has("building:part")) {
      return PART;
    }
    return coverOf(tags) == Cover.GROUND && !Lines.isStationBelow(tags) ? NONE : AREA;
  }
}
