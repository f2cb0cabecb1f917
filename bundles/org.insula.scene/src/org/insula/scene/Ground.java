package org.insula.scene;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.insula.core.shape.Cover;
import org.insula.geometry.Box;
import org.insula.geometry.Plans;
import org.insula.geometry.Ray;
import org.insula.index.Queries;
import org.insula.index.SpatialIndex;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Envelope;

/**
 * What a scene stands on: its terrain if it has any, the blocks' covers, and the horizon. In a flat
 * city it reads only a sample of the blocks, those along the rim, and those that it is asked about.
 */
public final class Ground {
  private static final int STEPS_TO_THE_MIDDLE = 100;
  private static final int SAMPLED_BLOCKS = 48;
  private static final double ENDLESS_METRES = 1e9;

  private final Optional<SceneTerrain> terrain;
  private final List<SceneBlock> blocks;
  private final Queries tree;
  private final Cover landCover;
  private final double level;
  private final boolean even;
  private final double highest;
  private final Horizon horizon;

  private final Envelope known;

  /** For each point of the rim, the last ground on the way there from the middle. */
  private final Map<Vector2dc, Horizon.Edge> edges = new ConcurrentHashMap<>();

  /** Takes over from an earlier ground what no changed block has a say in. */
  Ground(
      Optional<SceneTerrain> terrain,
      List<SceneBlock> blocks,
      SpatialIndex blockTree,
      Optional<Ground> earlier) {
    this.terrain = terrain;
    this.blocks = blocks;
    tree = new Queries(blockTree);
    int count = terrain.isPresent() ? blocks.size() : Math.min(SAMPLED_BLOCKS, blocks.size());
    List<SceneBlock> sample =
        IntStream.range(0, count)
            .mapToObj(i -> blocks.get((int) ((long) i * blocks.size() / count)))
            .toList();
    List<Covers> covers = sample.parallelStream().map(SceneBlock::covers).toList();
    landCover = Land.widest(sample.stream().map(SceneBlock::land)).cover();
    level =
        covers.stream()
            .mapToDouble(Covers::level)
            .average()
            .orElse(terrain.map(land -> land.field().bounds().centreZ()).orElse(0.0));
    even = covers.stream().mapToDouble(Covers::level).distinct().count() <= 1;
    highest =
        terrain
            .map(land -> land.bounds().maxZ())
            .orElseGet(
                () ->
                    Math.max(
                        covers.stream().mapToDouble(Covers::level).max().orElse(level),
                        blocks.stream()
                            .mapToDouble(block -> block.bounds().minZ())
                            .max()
                            .orElse(level)));
    known =
        blocks.isEmpty()
            ? new Envelope()
            : Plans.extent(blockTree.node(SpatialIndex.ROOT).volume().bounds());
    earlier.ifPresent(this::takeEdges);
    horizon = terrain.map(SceneTerrain::horizon).orElseGet(this::flatHorizon);
  }

  public Optional<SceneTerrain> terrain() {
    return terrain;
  }

  /** Returns the covers of every block, which only a city on terrain has at hand. */
  public List<Covers> blocks() {
    return blocks.stream().map(SceneBlock::covers).toList();
  }

  /** Returns what most of the open land is covered with. */
  public Cover landCover() {
    return landCover;
  }

  public Horizon horizon() {
    return horizon;
  }

  /** Returns the Z at which the blocks stand, on average. */
  public double level() {
    return level;
  }

  /** Returns the terrain's height, or in a flat city the lowest of the block there. */
  public double heightAt(double x, double y) {
    return terrain
        .map(land -> land.heightAt(x, y))
        .or(() -> blockAt(x, y).map(Covers::level))
        .orElse(level);
  }

  /** Returns about what {@link #heightAt} would, from the blocks' boxes, and so reads none. */
  public double roughHeightAt(double x, double y) {
    if (terrain.isPresent()) {
      return terrain.get().heightAt(x, y);
    }
    return even
        ? level
        : tree.touching(new Box(x, y, -ENDLESS_METRES, x, y, ENDLESS_METRES), new Vector3d())
            .mapToDouble(hit -> blocks.get(hit.block()).bounds().minZ())
            .max()
            .orElse(level);
  }

  public boolean isAbove(Vector3dc point) {
    return point.z() < highest && point.z() < heightAt(point.x(), point.y());
  }

  /** Returns the blocks that may have a say in the colour of a rectangle. */
  public List<Covers> near(Envelope area) {
    double margin = terrain.isPresent() ? BuiltUp.REACH_METRES : 0;
    Box column =
        new Box(
            area.getMinX() - margin,
            area.getMinY() - margin,
            -ENDLESS_METRES,
            area.getMaxX() + margin,
            area.getMaxY() + margin,
            ENDLESS_METRES);
    return tree.touching(column, new Vector3d())
        .mapToInt(Queries.Hit::block)
        .sorted()
        .mapToObj(block -> blocks.get(block).covers())
        .filter(covers -> covers.reach().intersects(area))
        .toList();
  }

  /** Returns a rectangle around each area that is painted of some objects. */
  public Stream<Envelope> paintedExtents(Set<Long> objectKeys) {
    return terrain.isEmpty() || objectKeys.isEmpty()
        ? Stream.empty()
        : blocks.stream()
            .flatMap(block -> block.covers().areas().stream())
            .filter(area -> objectKeys.contains(area.objectKey()))
            .map(area -> area.rings().extent());
  }

  Box paintedBounds(Set<Long> objectKeys) {
    return paintedExtents(objectKeys)
        .map(extent -> terrain.orElseThrow().boundsWithin(extent))
        .reduce(Box.EMPTY, Box::union);
  }

  /** Finds where a ray meets the terrain, and what is painted there. */
  Optional<Pick> pick(Ray ray, LongPredicate shown) {
    double distance = terrain.map(land -> land.meet(ray)).orElse(Ray.MISS);
    if (distance == Ray.MISS) {
      return Optional.empty();
    }
    Vector3dc point = ray.at(distance);
    Optional<Covers> block = blockAt(point.x(), point.y());
    return Optional.of(
        new Pick(
            block
                .flatMap(covers -> covers.areaAt(point.x(), point.y()))
                .map(Covers.Area::objectKey)
                .filter(shown::test)
                .orElse(0L),
            block.map(Covers::blockKey).orElse(0L),
            Pick.TERRAIN,
            point,
            distance));
  }

  public Optional<Covers> blockAt(double x, double y) {
    for (Covers block : near(new Envelope(x, x, y, y))) {
      if (block.outline().contains(x, y)) {
        return Optional.of(block);
      }
    }
    return Optional.empty();
  }

  private void takeEdges(Ground earlier) {
    if (terrain.isPresent()
        || blocks.size() != earlier.blocks.size()
        || !known.equals(earlier.known)) {
      return;
    }
    Envelope changed = new Envelope();
    for (int at = 0; at < blocks.size(); at++) {
      if (blocks.get(at) != earlier.blocks.get(at)) {
        changed.expandToInclude(Plans.extent(blocks.get(at).bounds()));
        changed.expandToInclude(Plans.extent(earlier.blocks.get(at).bounds()));
      }
    }
    earlier.edges.forEach(
        (rim, edge) -> {
          // A way that found no ground went on to the middle.
          Vector2dc end = edge.point() == rim ? middle() : edge.point();
          if (!changed.intersects(new Envelope(rim.x(), end.x(), rim.y(), end.y()))) {
            edges.put(rim, edge);
          }
        });
  }

  private Vector2dc middle() {
    return new Vector2d(known.centre().x, known.centre().y);
  }

  private Horizon flatHorizon() {
    if (blocks.isEmpty()) {
      return new Horizon(level, List.of());
    }
    return Horizon.around(
        known, level, rim -> edges.computeIfAbsent(rim, end -> lastGround(middle(), end)));
  }

  private Horizon.Edge lastGround(Vector2dc middle, Vector2dc rim) {
    for (int step = 1; step < STEPS_TO_THE_MIDDLE; step++) {
      Vector2d point = new Vector2d(rim).lerp(middle, (double) step / STEPS_TO_THE_MIDDLE);
      Optional<Covers> block = blockAt(point.x, point.y);
      if (block.isPresent()) {
        return new Horizon.Edge(
            point,
            block
                .get()
                .areaAt(point.x, point.y)
                .filter(area -> area.cover() == Cover.WATER)
                .isPresent());
      }
    }
    return new Horizon.Edge(rim, false);
  }
}
