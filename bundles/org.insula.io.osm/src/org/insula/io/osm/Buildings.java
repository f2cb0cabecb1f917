package org.insula.io.osm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.Progress;
import org.insula.core.shape.Extrusion;
import org.insula.geometry.IntList;
import org.insula.geometry.Plans;
import org.insula.io.LayerSink;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Gives each part to its building. A building that no part comes near goes straight to the sink;
 * the others wait.
 */
final class Buildings {
  /**
   * About 30 cm. What parts leave of an outline is a slip of the mapper's hand if it is under twice
   * as wide.
   */
  private static final double SLIVER_DEGREES = 3e-6;

  private static final double LEAST_REST_SHARE = 0.03;
  private static final Set<String> WHOLE_IS_A_PART = Set.of("yes", "base");
  private static final BufferParameters MITRED =
      new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 5);

  private final List<Draft> parts;
  private final Relations relations;
  private final LayerSink sink;
  private final STRtree partsByPlace = new STRtree();
  private final List<Draft> waiting = new ArrayList<>();
  private final int[] owner;
  private final double[] claim;

  Buildings(List<Draft> parts, Relations relations, LayerSink sink) {
    this.parts = parts;
    this.relations = relations;
    this.sink = sink;
    owner = new int[parts.size()];
    claim = new double[parts.size()];
    for (int i = 0; i < parts.size(); i++) {
      partsByPlace.insert(parts.get(i).plan().getEnvelopeInternal(), i);
    }
  }

  void add(Draft building) {
    IntList near = new IntList();
    partsByPlace.query(building.plan().getEnvelopeInternal(), part -> near.add((Integer) part));
    boolean claims = false;
    for (int part : near.toArray()) {
      double strength = claimOf(building, parts.get(part));
      if (strength > claim[part]) {
        claim[part] = strength;
        owner[part] = waiting.size();
        claims = true;
      }
    }
    if (claims) {
      waiting.add(building);
    } else {
      emit(building, List.of());
    }
  }

  void finish(Progress progress) {
    Map<Integer, List<Draft>> owned = new LinkedHashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      if (claim[i] > 0) {
        owned.computeIfAbsent(owner[i], first -> new ArrayList<>()).add(parts.get(i));
      } else {
        List<String> repairs = new ArrayList<>(parts.get(i).repairs());
        repairs.add("This part lies in no building; it is kept as an object of its own.");
        sink.add(part(parts.get(i), ObjectClass.OTHER, BuildingTags.NO_WHOLE, repairs), repairs);
      }
    }
    for (int i = 0; i < waiting.size(); i++) {
      progress.checkCancelled();
      emit(waiting.get(i), owned.getOrDefault(i, List.of()));
    }
  }

  /**
   * A relation decides; else the outline that holds most of the part, and of two such the tighter.
   */
  private double claimOf(Draft building, Draft part) {
    if (relations.outlineOf(part.id()).equals(building.id())) {
      return Double.MAX_VALUE;
    }
    double shared =
        OverlayNGRobust.overlay(building.plan(), part.plan(), OverlayNG.INTERSECTION).getArea();
    double share = shared / part.plan().getArea();
    return share < 0.3 ? 0 : share + 0.05 * shared / building.plan().getArea();
  }

  private void emit(Draft building, List<Draft> own) {
    List<String> repairs = new ArrayList<>(building.repairs());
    Extrusion whole =
        BuildingTags.extrusion(
            building.plan(), building.tags(), BuildingTags.NO_WHOLE, repairs::add);
    List<Feature> features = new ArrayList<>();
    for (Draft part : own) {
      List<String> partRepairs = new ArrayList<>(part.repairs());
      features.add(part(part, ObjectClass.BUILDING, whole, partRepairs));
      partRepairs.forEach(repair -> repairs.add("Part " + part.id() + ": " + repair));
    }
    if (!own.isEmpty() && !building.tags().isAny("building:part", WHOLE_IS_A_PART)) {
      whole = whole.withFootprint(rest(whole, features));
    }
    sink.add(
        building.feature(ObjectClass.BUILDING, whole).withParts(List.copyOf(features)), repairs);
  }

  private static Feature part(
      Draft part, ObjectClass objectClass, Extrusion whole, List<String> repairs) {
    return part.feature(
            objectClass, BuildingTags.extrusion(part.plan(), part.tags(), whole, repairs::add))
        .withSourceType("BuildingPart");
  }

  /** Returns what the parts leave of an outline. One that sits on the roof takes nothing away. */
  private static Geometry rest(Extrusion whole, List<Feature> parts) {
    List<Geometry> covered = new ArrayList<>();
    double eaves = whole.heights().height() - whole.roof().height();
    for (Feature part : parts) {
      if (part.shape() instanceof Extrusion shape
          && shape.heights().minHeight() < Math.max(whole.heights().minHeight() + 0.1, eaves - 1)) {
        covered.add(shape.footprint());
      }
    }
    if (covered.isEmpty()) {
      return whole.footprint();
    }
    Geometry left =
        OverlayNGRobust.overlay(
            whole.footprint(), OverlayNGRobust.union(covered), OverlayNG.DIFFERENCE);
    Geometry opened =
        BufferOp.bufferOp(BufferOp.bufferOp(left, -SLIVER_DEGREES, MITRED), SLIVER_DEGREES, MITRED);
    if (opened.getArea() < LEAST_REST_SHARE * whole.footprint().getArea()) {
      return Plans.FACTORY.createPolygon();
    }
    return opened.getArea() > 0.9999 * left.getArea() ? left : opened;
  }
}
