package org.insula.urban.edit;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.insula.core.BlockSnapshot;
import org.insula.core.Feature;
import org.insula.geometry.Plans;
import org.insula.urban.layout.BlockPlan;
import org.insula.urban.layout.Layout;
import org.insula.urban.layout.Parcels;
import org.insula.urban.layout.Relayout;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Splits and merges blocks as their streets come and go, after <i>BRLO-Tree</i> by Wang, Xuan, Sun,
 * Jiang and Shang: the blocks on both sides of a removed street are joined, and those that a new
 * one enters are divided again. A piece inherits the key, and any given name, of the block that it
 * has most of.
 */
final class Reparcelling {
  private static final double SHORTEST_BORDER_METRES = 2;

  private final Workspace space;
  private final Repainting ground;
  private final Set<Long> crowded = new TreeSet<>();

  /** Blocks that are to be laid out as one piece of land. */
  private static final class Cluster {
    final SortedSet<Long> keys = new TreeSet<>();
    final Envelope land = new Envelope();
    int objects;
  }

  Reparcelling(Workspace space, Repainting ground) {
    this.space = space;
    this.ground = ground;
  }

  /** Notes a block that may have grown too full. */
  void watch(BlockSnapshot block) {
    if (block.features().size() > Parcels.MOST_OBJECTS) {
      crowded.add(block.key());
    }
  }

  void follow(Collection<Feature> removed, Collection<Feature> added) {
    List<LineString> gone = new Relayout(removed, Set.of()).dividers();
    List<LineString> come = new Relayout(added, Set.of()).dividers();
    Set<LineString> kept = new HashSet<>(gone);
    kept.retainAll(new HashSet<>(come));
    Map<Long, Cluster> clusters = new TreeMap<>();
    gone.stream().filter(line -> !kept.contains(line)).forEach(line -> joinAlong(line, clusters));
    for (LineString line : come.stream().filter(each -> !kept.contains(each)).toList()) {
      for (BlockSnapshot block : along(line)) {
        if (Parcels.inner(block.outline()).intersects(line)) {
          cluster(block, clusters);
          space
              .root
              .getBorders()
              .removeIf(
                  border ->
                      border.isMerge()
                          && HandBorders.read(border).plan().intersects(block.outline()));
        }
      }
    }
    for (List<Cluster> batch : BlockCache.batches(new LinkedHashSet<>(clusters.values()))) {
      space.progress.checkCancelled();
      List<LineString> dividers =
          ground
              .around(space.get(batch.stream().flatMap(cluster -> cluster.keys.stream()).toList()))
              .dividers();
      batch.forEach(
          cluster ->
              replace(
                  cluster.keys,
                  (land, objects) ->
                      Parcels.divide(
                          land, objects, dividers, HandBorders.within(space.root, land))));
    }
  }

  void splitCrowded() {
    for (long key : List.copyOf(crowded)) {
      if (space.get(key).features().size() > Parcels.MOST_OBJECTS) {
        replace(List.of(key), Parcels::halve);
      }
    }
  }

  /**
   * Puts the blocks that a function makes of their land and objects in the place of some blocks.
   */
  void replace(Collection<Long> keys, BiFunction<Geometry, List<Feature>, List<BlockPlan>> layout) {
    List<BlockSnapshot> old = space.get(keys);
    Geometry land =
        old.size() == 1
            ? old.get(0).outline()
            : Parcels.unite(old.stream().map(BlockSnapshot::outline).toList());
    List<Feature> present = old.stream().flatMap(block -> block.features().stream()).toList();
    List<BlockPlan> plans = layout.apply(land, present);
    if (old.size() == 1 && plans.size() == 1) {
      return;
    }
    Map<BlockPlan, BlockSnapshot> heirs = heirs(old, plans);
    for (long key : keys) {
      crowded.remove(key);
      ground.forget(key);
      space.remove(key);
    }
    UnaryOperator<Geometry> mending = Parcels.mending(land, plans);
    for (BlockSnapshot neighbour : space.get(space.near(land.getEnvelopeInternal()))) {
      Geometry mended = mending.apply(neighbour.outline());
      if (mended.getNumPoints() != neighbour.outline().getNumPoints()) {
        space.put(neighbour.withGround(mended, neighbour.ground(), neighbour.underground()));
        ground.touch(neighbour.key());
      }
    }
    for (BlockPlan plan : plans) {
      BlockSnapshot block = piece(plan, plans, old, Optional.ofNullable(heirs.get(plan)), present);
      space.putReshaped(block);
      ground.touch(block.key());
      watch(block);
    }
  }

  /** Makes a block of a plan. Until its ground is cut, it has all the ground of the old blocks. */
  private BlockSnapshot piece(
      BlockPlan plan,
      List<BlockPlan> plans,
      List<BlockSnapshot> old,
      Optional<BlockSnapshot> forebear,
      List<Feature> present) {
    Predicate<Coordinate> isHere = point -> nearest(plans, point) == plan;
    List<Feature> objects =
        Stream.concat(
                IntStream.of(plan.members()).mapToObj(present::get),
                old.stream()
                    .flatMap(block -> block.absent().stream())
                    .filter(
                        absent -> isHere.test(Parcels.centreOf(absent).orElseGet(Coordinate::new))))
            .toList();
    return new BlockSnapshot(
            forebear.map(BlockSnapshot::key).orElseGet(space::newKey),
            forebear
                .map(BlockSnapshot::id)
                .filter(id -> !BlockPlan.isPlace(id) || id.startsWith(plan.id() + "-"))
                .orElseGet(() -> placeId(plan.outline())),
            plan.outline(),
            List.of(),
            old.stream()
                .flatMap(block -> block.ground().stream())
                .filter(
                    patch ->
                        !patch.deck() || isHere.test(patch.area().getEnvelopeInternal().centre()))
                .toList(),
            old.stream()
                .flatMap(block -> block.underground().stream())
                .filter(
                    piece ->
                        isHere.test(new Coordinate(piece.faces().xyz()[0], piece.faces().xyz()[1])))
                .toList(),
            Layout.terrainBounds(space.ground.terrain(), plan.outline()),
            forebear.orElse(old.get(0)).landformKey())
        .withObjects(objects, space.shownLayers());
  }

  private static BlockPlan nearest(List<BlockPlan> plans, Coordinate point) {
    return plans.stream()
        .filter(each -> !each.outline().isEmpty())
        .min(
            Comparator.comparingDouble(
                each -> each.outline().distance(Plans.FACTORY.createPoint(point))))
        .orElse(plans.get(0));
  }

  /** Returns the id that a block with this outline gets, if nobody names it. */
  String placeId(Geometry outline) {
    Envelope near =
        BlockCache.around(
            outline.isEmpty() ? new Coordinate() : outline.getCentroid().getCoordinate(), 1);
    Set<String> taken =
        space.get(space.near(near)).stream().map(BlockSnapshot::id).collect(Collectors.toSet());
    String place = BlockPlan.idOf(outline);
    return IntStream.iterate(1, use -> use + 1)
        .mapToObj(use -> use == 1 ? place : place + "-" + use)
        .filter(id -> !taken.contains(id))
        .findFirst()
        .orElseThrow();
  }

  private static Map<BlockPlan, BlockSnapshot> heirs(
      List<BlockSnapshot> old, List<BlockPlan> plans) {
    Map<BlockPlan, BlockSnapshot> heirs = new IdentityHashMap<>();
    Comparator<BlockSnapshot> namedThenLarge =
        Comparator.comparing((BlockSnapshot block) -> BlockPlan.isPlace(block.id()))
            .thenComparingDouble(block -> -block.outline().getArea());
    for (BlockSnapshot block : old.stream().sorted(namedThenLarge).toList()) {
      plans.stream()
          .filter(plan -> !heirs.containsKey(plan))
          .max(
              Comparator.comparingDouble(
                  plan ->
                      OverlayNGRobust.overlay(
                              GeometryFixer.fix(plan.outline()),
                              GeometryFixer.fix(block.outline()),
                              OverlayNG.INTERSECTION)
                          .getArea()))
          .ifPresent(plan -> heirs.put(plan, block));
    }
    return heirs;
  }

  /** Joins the blocks that border each other along a line, as far as the budgets allow. */
  private void joinAlong(LineString line, Map<Long, Cluster> clusters) {
    List<BlockSnapshot> blocks = along(line);
    Map<LineSegment, Integer> owners = new HashMap<>();
    Map<List<Integer>, Double> borders = new LinkedHashMap<>();
    for (int i = 0; i < blocks.size(); i++) {
      for (LineSegment edge : Corners.edges(blocks.get(i).outline()).toList()) {
        edge.normalize();
        Integer other = owners.put(edge, i);
        if (other != null && other != i) {
          borders.merge(List.of(other, i), lengthAlong(edge, line), Double::sum);
        }
      }
    }
    borders.forEach(
        (pair, metres) -> {
          if (metres > SHORTEST_BORDER_METRES) {
            join(
                cluster(blocks.get(pair.get(0)), clusters),
                cluster(blocks.get(pair.get(1)), clusters),
                clusters);
          }
        });
  }

  /** An edge that only meets the line has at most one of these points on it. */
  private static double lengthAlong(LineSegment edge, LineString line) {
    int steps = (int) Math.ceil(edge.getLength() / SHORTEST_BORDER_METRES);
    long near =
        IntStream.rangeClosed(0, steps)
            .filter(
                i ->
                    line.isWithinDistance(
                        Plans.FACTORY.createPoint(edge.pointAlong((double) i / steps)),
                        Parcels.RIM_METRES))
            .count();
    return Math.max(0, near - 1) * edge.getLength() / steps;
  }

  private static void join(Cluster one, Cluster other, Map<Long, Cluster> clusters) {
    Envelope both = one.land.copy();
    both.expandToInclude(other.land);
    if (one != other && Parcels.fit(both, one.objects + other.objects)) {
      one.keys.addAll(other.keys);
      one.land.expandToInclude(both);
      one.objects += other.objects;
      other.keys.forEach(key -> clusters.put(key, one));
    }
  }

  private static Cluster cluster(BlockSnapshot block, Map<Long, Cluster> clusters) {
    return clusters.computeIfAbsent(
        block.key(),
        key -> {
          Cluster cluster = new Cluster();
          cluster.keys.add(key);
          cluster.land.expandToInclude(block.outline().getEnvelopeInternal());
          cluster.objects = block.features().size();
          return cluster;
        });
  }

  private List<BlockSnapshot> along(LineString line) {
    space.progress.checkCancelled();
    Set<Long> keys = new TreeSet<>();
    Corners.edges(line)
        .forEach(
            edge ->
                keys.addAll(
                    space.near(
                        BlockCache.around(new Envelope(edge.p0, edge.p1), Parcels.RIM_METRES))));
    return space.get(keys).stream()
        .filter(block -> block.outline().isWithinDistance(line, Parcels.RIM_METRES))
        .toList();
  }
}
