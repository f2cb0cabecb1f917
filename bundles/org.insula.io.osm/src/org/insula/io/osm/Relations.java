package org.insula.io.osm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.insula.io.osm.Elements.Kind;
import org.insula.io.osm.Elements.Member;
import org.insula.io.osm.Elements.Relation;
import org.insula.io.osm.Elements.Way;

/** The relations that shape a city, and the ways that they are made of. */
final class Relations {
  private final Map<Long, Relation> areas = new LinkedHashMap<>();
  private final Map<Long, Relation> byOuterWay = new HashMap<>();
  private final Map<String, String> outlineOfPart = new HashMap<>();
  private final IdSet wanted = new IdSet();
  private final Map<Long, long[]> wayNodes = new HashMap<>();

  static boolean matters(Relation relation) {
    Tags tags = relation.tags();
    return tags.is("type", "building")
        || Subject.of(relation) != Subject.NONE
        || isOldStyle(relation);
  }

  /** Until 2017 a multipolygon could leave its tags on its outer way. */
  private static boolean isOldStyle(Relation relation) {
    Tags tags = relation.tags();
    return tags.is("type", "multipolygon")
        && tags.get("landuse", "natural", "leisure", "amenity", "boundary", "place").isEmpty()
        && Subject.of(relation) == Subject.NONE;
  }

  void add(Relation relation) {
    if (relation.tags().is("type", "building")) {
      addBuilding(relation);
    } else if (matters(relation)) {
      Subject subject = Subject.of(relation);
      if (subject != Subject.NONE) {
        areas.putIfAbsent(relation.id(), relation);
      }
      for (Member way : relation.ways()) {
        wanted.add(way.id());
        if (way.role().equals("outer")
            && (subject == Subject.NONE || subject == Subject.BUILDING)) {
          byOuterWay.putIfAbsent(way.id(), relation);
        }
      }
    }
  }

  /** Keeps a way's nodes if a relation needs them. */
  void offer(Way way) {
    if (wanted.contains(way.id())) {
      wayNodes.putIfAbsent(way.id(), way.nodes());
    }
  }

  /** Returns the multipolygons that are features themselves. */
  List<Relation> areas() {
    return List.copyOf(areas.values());
  }

  /** Returns the nodes of each member way; there are none for one that the file lacks. */
  List<long[]> waysOf(Relation relation, boolean inner) {
    return relation.ways().stream()
        .filter(way -> way.role().equals("inner") == inner)
        .mapToLong(Member::id)
        .distinct()
        .mapToObj(id -> wayNodes.getOrDefault(id, new long[0]))
        .toList();
  }

  /** Returns the holes of the multipolygon that a way is the outline of, which are its own too. */
  List<long[]> holesOf(Way way) {
    Relation relation = byOuterWay.get(way.id());
    return relation == null ? List.of() : waysOf(relation, true);
  }

  /** Returns the name of the outline that a building relation gives to a part, or empty text. */
  String outlineOf(String part) {
    return outlineOfPart.getOrDefault(part, "");
  }

  private void addBuilding(Relation relation) {
    List<Member> parts = new ArrayList<>();
    String outline = "";
    for (Member member : relation.members()) {
      if (member.role().equals("outline")
          || member.kind() == Kind.WAY && member.role().equals("outer")) {
        outline = member.name();
      } else {
        parts.add(member);
      }
    }
    for (Member part : parts) {
      outlineOfPart.put(part.name(), outline);
    }
  }
}
