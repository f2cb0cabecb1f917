package org.insula.io.osm;

import crosby.binary.Osmformat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.insula.io.osm.Elements.Kind;
import org.insula.io.osm.Elements.Member;
import org.insula.io.osm.Elements.Visitor;

/** The elements of one PBF block, decoded on one thread to be visited on another. */
final class PbfBlock {
  private final String[] strings;
  private final long granularity;
  private final long longitudeOffset;
  private final long latitudeOffset;
  private final Set<Kind> wanted;
  private final Set<Kind> kinds = EnumSet.noneOf(Kind.class);
  private final List<Consumer<Visitor>> visits = new ArrayList<>();

  /** Throws {@link IndexOutOfBoundsException} where the block's lists do not fit each other. */
  PbfBlock(Osmformat.PrimitiveBlock block, Set<Kind> wanted) {
    this.wanted = wanted;
    strings = new String[block.getStringtable().getSCount()];
    Arrays.setAll(strings, i -> block.getStringtable().getS(i).toStringUtf8());
    granularity = block.getGranularity();
    longitudeOffset = block.getLonOffset();
    latitudeOffset = block.getLatOffset();
    block.getPrimitivegroupList().forEach(this::addGroup);
  }

  /** Returns the kinds that the block holds, wanted or not. */
  Set<Kind> kinds() {
    return kinds;
  }

  void replay(Visitor visitor) {
    visits.forEach(visit -> visit.accept(visitor));
  }

  private void addGroup(Osmformat.PrimitiveGroup group) {
    if (group.hasDense() && meets(Kind.NODE)) {
      addDense(group.getDense());
    }
    if (group.getNodesCount() > 0 && meets(Kind.NODE)) {
      group
          .getNodesList()
          .forEach(
              node ->
                  addNode(
                      node.getId(),
                      place(node.getLon(), node.getLat()),
                      tags(node.getKeysList(), node.getValsList())));
    }
    group.getWaysList().forEach(this::addWay);
    if (group.getRelationsCount() > 0 && meets(Kind.RELATION)) {
      group.getRelationsList().forEach(this::addRelation);
    }
  }

  /** Notes that the block holds a kind, and tells whether it is wanted. */
  private boolean meets(Kind kind) {
    kinds.add(kind);
    return wanted.contains(kind);
  }

  private void addNode(long id, long place, Tags tags) {
    visits.add(visitor -> visitor.node(id, place, tags));
  }

  private void addDense(Osmformat.DenseNodes dense) {
    long id = 0;
    long longitude = 0;
    long latitude = 0;
    int at = 0;
    for (int i = 0; i < dense.getIdCount(); i++, at++) {
      id += dense.getId(i);
      longitude += dense.getLon(i);
      latitude += dense.getLat(i);
      Tags tags =
          at < dense.getKeysValsCount() && dense.getKeysVals(at) != 0
              ? new Tags(new LinkedHashMap<>())
              : Tags.NONE;
      for (; at < dense.getKeysValsCount() && dense.getKeysVals(at) != 0; at += 2) {
        tags.values().put(strings[dense.getKeysVals(at)], strings[dense.getKeysVals(at + 1)]);
      }
      addNode(id, place(longitude, latitude), tags);
    }
  }

  private void addWay(Osmformat.Way way) {
    boolean withPlaces = way.getLatCount() > 0 && meets(Kind.NODE);
    if (!meets(Kind.WAY) && !withPlaces) {
      return;
    }
    long[] nodes = new long[way.getRefsCount()];
    long longitude = 0;
    long latitude = 0;
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = way.getRefs(i) + (i == 0 ? 0 : nodes[i - 1]);
      if (withPlaces) {
        longitude += way.getLon(i);
        latitude += way.getLat(i);
        addNode(nodes[i], place(longitude, latitude), Tags.NONE);
      }
    }
    if (wanted.contains(Kind.WAY)) {
      Elements.Way decoded =
          new Elements.Way(way.getId(), nodes, tags(way.getKeysList(), way.getValsList()));
      visits.add(visitor -> visitor.way(decoded));
    }
  }

  private void addRelation(Osmformat.Relation relation) {
    List<Member> members = new ArrayList<>();
    long id = 0;
    for (int i = 0; i < relation.getMemidsCount(); i++) {
      id += relation.getMemids(i);
      if (relation.getTypes(i) != Osmformat.Relation.MemberType.NODE) {
        Kind kind =
            relation.getTypes(i) == Osmformat.Relation.MemberType.WAY ? Kind.WAY : Kind.RELATION;
        members.add(new Member(kind, id, strings[relation.getRolesSid(i)]));
      }
    }
    Elements.Relation decoded =
        new Elements.Relation(
            relation.getId(), members, tags(relation.getKeysList(), relation.getValsList()));
    visits.add(visitor -> visitor.relation(decoded));
  }

  private Tags tags(List<Integer> keys, List<Integer> values) {
    Map<String, String> tags = new LinkedHashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      tags.put(strings[keys.get(i)], strings[values.get(i)]);
    }
    return new Tags(tags);
  }

  private long place(long longitude, long latitude) {
    return Places.of(
        (longitudeOffset + granularity * longitude) / 1e9,
        (latitudeOffset + granularity * latitude) / 1e9);
  }
}
