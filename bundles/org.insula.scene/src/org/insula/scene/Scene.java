package org.insula.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.insula.core.BlockSummary;
import org.insula.core.CitySnapshot;
import org.insula.core.LandformSummary;
import org.insula.core.OrderedWork;
import org.insula.core.Progress;
import org.insula.core.shape.Cover;
import org.insula.geometry.Box;
import org.insula.geometry.Ray;
import org.insula.index.IndexBuilder;
import org.insula.index.SpatialIndex;

/**
 * A city as it is drawn: the triangles of its blocks, and a tree whose block n is block n. It never
 * changes, so any thread may read it without a lock. An edit makes a new one that shares the rest.
 */
public final class Scene {
  private final CitySnapshot city;
  private final List<SceneBlock> blocks;
  private final Map<Long, Integer> ordinals = new HashMap<>();
  private final IndexBuilder indexBuilder;
  private final SpatialIndex index;
  private final Picker picker;
  private final Box bounds;
  private final long triangleCount;
  private final Ground ground;
  private final Cover landCover;

  private Scene(
      CitySnapshot city,
      List<SceneBlock> blocks,
      Ground ground,
      IndexBuilder indexBuilder,
      SpatialIndex index) {
    this.ground = ground;
    this.city = city;
    this.blocks = List.copyOf(blocks);
    this.indexBuilder = indexBuilder;
    blocks.forEach(block -> ordinals.put(block.summary().key(), ordinals.size()));
    this.index = index;
    picker = new Picker(this.blocks, index);
    bounds =
        blocks.stream()
            .filter(block -> block.triangles().count() > 0)
            .map(SceneBlock::bounds)
            .reduce(
                ground.terrain().map(land -> land.field().bounds()).orElse(Box.EMPTY), Box::union);
    triangleCount = blocks.stream().mapToLong(block -> block.triangles().count()).sum();

    landCover = Land.widest(blocks.stream().map(SceneBlock::land)).cover();
  }

  /** Meshes every block, on all cores. */
  public static Scene build(CitySnapshot city, IndexBuilder indexBuilder, Progress progress) {
    return new Scene(
            city,
            List.of(),
            new Ground(Optional.empty(), List.of()),
            indexBuilder,
            indexBuilder.build(List.of()))
        .update(city, progress);
  }

  /**
   * Returns the scene of a later snapshot of the same open city. Only changed blocks are meshed.
   */
  public Scene update(CitySnapshot later, Progress progress) {
    List<BlockSummary> summaries = later.blocks();
    List<BlockSummary> changed =
        summaries.stream()
            .filter(
                summary ->
                    block(summary.key())
                        .filter(known -> known.summary().revision() == summary.revision())
                        .isEmpty())
            .toList();
    Map<Long, String> landforms =
        later.landforms().stream()
            .collect(Collectors.toMap(LandformSummary::key, LandformSummary::id));
    Map<Long, SceneBlock> rebuilt = new HashMap<>();
    OrderedWork.<SceneBlock>run(
        "Building the scene",
        changed.size(),
        i ->
            SceneBlock.of(
                changed.get(i),
                landforms.getOrDefault(changed.get(i).landformKey(), ""),
                later.block(changed.get(i).key())),
        block -> rebuilt.put(block.summary().key(), block),
        progress);
    List<SceneBlock> all = new ArrayList<>();
    for (BlockSummary summary : summaries) {
      all.add(
          Optional.ofNullable(rebuilt.get(summary.key()))
              .or(() -> block(summary.key()))
              .orElseThrow());
    }
    return new Scene(
        later,
        all,
        new Ground(terrainOf(later, progress), all.stream().map(SceneBlock::covers).toList()),
        indexBuilder,
        indexBuilder.update(index, all.stream().map(block -> block.pieces().indexed()).toList()));
  }

  /** Returns the same blocks under another kind of tree. */
  public Scene withIndex(IndexBuilder builder) {
    return new Scene(city, blocks, ground, builder, builder.build(index.blocks()));
  }

  public CitySnapshot city() {
    return city;
  }

  public List<SceneBlock> blocks() {
    return blocks;
  }

  public IndexBuilder indexBuilder() {
    return indexBuilder;
  }

  public SpatialIndex index() {
    return index;
  }

  /** Returns the box around the blocks and the terrain, which is empty for an empty city. */
  public Box bounds() {
    return bounds;
  }

  /** Returns the box around all that is drawn but the horizon. */
  public Box boundsWithFlank() {
    return ground.terrain().map(SceneTerrain::bounds).orElse(Box.EMPTY).union(bounds);
  }

  public long triangleCount() {
    return triangleCount;
  }

  /** Returns the Z at which the blocks stand, on average. */
  public double groundLevel() {
    return ground.level();
  }

  public Ground ground() {
    return ground;
  }

  /** Returns what most of the open land is covered with. */
  public Cover landCover() {
    return landCover;
  }

  public Optional<SceneBlock> block(long blockKey) {
    return Optional.ofNullable(ordinals.get(blockKey)).map(blocks::get);
  }

  /** Returns the deepest node of the tree that has all of a block beneath it. */
  public OptionalInt nodeOf(long blockKey) {
    Integer ordinal = ordinals.get(blockKey);
    int node = ordinal == null ? SpatialIndex.NO_NODE : index.nodeOf(ordinal);
    return node == SpatialIndex.NO_NODE ? OptionalInt.empty() : OptionalInt.of(node);
  }

  /** Finds the pieces of an object. A street has one in every block along it. */
  public List<Part> parts(long objectKey) {
    List<Part> parts = new ArrayList<>();
    for (int block = 0; block < blocks.size(); block++) {
      Triangles triangles = blocks.get(block).triangles();
      for (int piece = 0; piece < triangles.objectCount(); piece++) {
        if (triangles.objectKey(piece) == objectKey) {
          parts.add(new Part(block, piece));
        }
      }
    }
    return parts;
  }

  /** Returns the box around what is drawn of some objects, which is empty if nothing is. */
  public Box objectBounds(Set<Long> objectKeys) {
    List<Box> boxes = new ArrayList<>();
    visitObjects(objectKeys, (triangles, object) -> boxes.add(triangles.objectBounds(object)));
    return boxes.stream().reduce(ground.paintedBounds(objectKeys), Box::union);
  }

  /** Visits what each block draws of some objects. A street shows in every block along it. */
  public void visitObjects(Set<Long> objectKeys, ObjIntConsumer<Triangles> visitor) {
    if (objectKeys.isEmpty()) {
      return;
    }
    long[] sorted = objectKeys.stream().mapToLong(Long::longValue).sorted().toArray();
    for (SceneBlock block : blocks) {
      Triangles triangles = block.triangles();
      for (int object = 0; object < triangles.objectCount(); object++) {
        if (Arrays.binarySearch(sorted, triangles.objectKey(object)) >= 0) {
          visitor.accept(triangles, object);
        }
      }
    }
  }

  /** Finds the first surface on a ray. */
  public Optional<Pick> pick(Ray ray) {
    return pick(ray, key -> true);
  }

  /** Finds the first surface on a ray, of the objects whose keys pass a test. */
  public Optional<Pick> pick(Ray ray, LongPredicate shown) {
    return Stream.concat(picker.pick(ray, shown).stream(), ground.pick(ray, shown).stream())
        .min(Comparator.comparingDouble(Pick::distance));
  }

  private Optional<SceneTerrain> terrainOf(CitySnapshot later, Progress progress) {
    return later
        .terrain()
        .map(
            snapshot ->
                ground
                    .terrain()
                    .filter(known -> known.snapshot() == snapshot)
                    .orElseGet(() -> new SceneTerrain(snapshot, later, progress)));
  }
}
