package org.insula.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.insula.core.shape.Cover;
import org.insula.geometry.Box;
import org.insula.geometry.Ray;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** What a scene stands on: its terrain if it has any, the blocks' covers, and the horizon. */
public final class Ground {
  private static final int STEPS_TO_THE_MIDDLE = 100;

  private final Optional<SceneTerrain> terrain;
  private final List<Covers> blocks;
  private final STRtree tree = new STRtree();
  private final double level;
  private final double highest;
  private final Horizon horizon;

  Ground(Optional<SceneTerrain> terrain, List<Covers> blocks) {
    this.terrain = terrain;
    this.blocks = blocks;
    blocks.forEach(block -> tree.insert(block.reach(), block));
    tree.build();
    level =
        blocks.stream()
            .mapToDouble(Covers::level)
            .average()
            .orElse(terrain.map(land -> land.field().bounds().centreZ()).orElse(0.0));
    highest =
        terrain
            .map(land -> land.bounds().maxZ())
            .orElse(blocks.stream().mapToDouble(Covers::level).max().orElse(level));
    horizon = terrain.map(SceneTerrain::horizon).orElseGet(this::flatHorizon);
  }

  public Optional<SceneTerrain> terrain() {
    return terrain;
  }

  public List<Covers> blocks() {
    return blocks;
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

  public boolean isAbove(Vector3dc point) {
    return point.z() < highest && point.z() < heightAt(point.x(), point.y());
  }

  /** Returns the blocks that may have a say in the colour of a rectangle. */
  public List<Covers> near(Envelope area) {
    List<Covers> found = new ArrayList<>();
    tree.query(area, block -> found.add((Covers) block));
    return found;
  }

  /** Returns a rectangle around each area that is painted of some objects. */
  public Stream<Envelope> paintedExtents(Set<Long> objectKeys) {
    return terrain.isEmpty() || objectKeys.isEmpty()
        ? Stream.empty()
        : blocks.stream()
            .flatMap(block -> block.areas().stream())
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

  private Optional<Covers> blockAt(double x, double y) {
    for (Covers block : near(new Envelope(x, x, y, y))) {
      if (block.outline().contains(x, y)) {
        return Optional.of(block);
      }
    }
    return Optional.empty();
  }

  private Horizon flatHorizon() {
    if (blocks.stream().allMatch(block -> block.areas().isEmpty())) {
      return new Horizon(level, List.of());
    }
    Envelope known = new Envelope();
    blocks.forEach(block -> known.expandToInclude(block.outline().extent()));
    Vector2d middle = new Vector2d(known.centre().x, known.centre().y);
    return Horizon.around(known, level, rim -> lastGround(middle, rim));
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
