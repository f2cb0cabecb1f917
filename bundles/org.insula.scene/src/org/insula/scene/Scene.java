package org.insula.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.insula.core.CitySnapshot;
import org.insula.core.OrderedWork;
import org.insula.core.Progress;
import org.insula.core.policy.Level;
import org.insula.core.shape.Cover;
import org.insula.geometry.Box;
import org.insula.geometry.Ray;
import org.insula.index.BqrTree;
import org.insula.index.IndexBuilder;
import org.insula.index.IndexedBlock;
import org.insula.index.SpatialIndex;
import org.insula.lod.BlockLevels;
import org.insula.lod.CityLevels;
import org.insula.lod.weight.BlockWeights;
import org.insula.lod.weight.Weights;

/**
 * A city as it is drawn: its blocks, whose triangles are paged in as they are needed, and a tree
 * whose block n is block n. What it stands for never changes, so any thread may read it. An edit
 * makes a new one that shares the rest.
 */
public final class Scene {
  private final CitySnapshot city;
  private final Pager pager;
  private final SceneBlocks blocks;
  private final Ground ground;
  private final SceneLevels levels;
  private final Tree tree;
  private final Picker picker;
  private final Box bounds;

  private record Tree(IndexBuilder builder, SpatialIndex index, boolean overPieces) {}

  private Scene(
      CitySnapshot city,
      Pager pager,
      SceneBlocks blocks,
      Ground ground,
      SceneLevels levels,
      Tree tree) {
    this.levels = levels;
    this.city = city;
    this.pager = pager;
    this.blocks = blocks;
    this.ground = ground;
    this.tree = tree;
    picker = new Picker(blocks.list(), blocks.tree());
    bounds =
        ground
            .terrain()
            .map(land -> land.field().bounds())
            .orElse(Box.EMPTY)
            .union(blocks.bounds());
  }

  /** Reads the summaries. Only a tree over pieces makes it load every block, on all cores. */
  public static Scene build(CitySnapshot city, IndexBuilder builder, Progress progress) {
    SceneBlocks none = SceneBlocks.NONE;
    return new Scene(
            city,
            new Pager(),
            none,
            new Ground(Optional.empty(), none.list(), none.tree(), Optional.empty()),
            SceneLevels.none(Weights.of(city), none),
            new Tree(builder, builder.build(List.of()), !builder.holdsWholeBlocks()))
        .update(city, progress);
  }

  /**
   * Returns the scene of a later snapshot of the same open city. It shares the unchanged blocks.
   */
  public Scene update(CitySnapshot later, Progress progress) {
    SceneBlocks next = blocks.update(later, pager);
    Optional<SceneTerrain> terrain = terrainOf(later, progress);
    if (terrain.isPresent()) {
      load("Reading the ground", next, SceneBlock::hasCovers, SceneBlock::covers, progress);
    }
    SceneLevels nextLevels = levels.update(weights().update(later), next, pager, progress);
    IndexBuilder builder = tree.builder();
    boolean sameRanks =
        !builder.usesRanks() || later.policies().weights().equals(weights().policy());
    SpatialIndex index;
    if (isTreeOfBlocks(builder, tree.overPieces())) {
      index = next.tree();
    } else if (next == blocks && sameRanks) {
      index = tree.index();
    } else {
      index =
          builder.update(
              tree.index(),
              indexed(next, builder, tree.overPieces(), nextLevels.ranks(), progress));
    }
    return new Scene(
        later,
        pager,
        next,
        next == blocks && terrain.equals(ground.terrain())
            ? ground
            : new Ground(terrain, next.list(), next.tree(), Optional.of(ground)),
        nextLevels,
        new Tree(builder, index, tree.overPieces()));
  }

  /**
   * Returns this scene with all its levels of detail. Those that the city file lacks are made. An
   * update keeps them, but for those of a few edited blocks, which are left to this.
   */
  public Scene withLevels(Progress progress) {
    return hasAllLevels()
        ? this
        : new Scene(city, pager, blocks, ground, levels.complete(blocks, pager, progress), tree);
  }

  public boolean hasAllLevels() {
    return levels.isComplete();
  }

  /** Counts the buildings of each block. It loads only those that have no levels of detail yet. */
  public int[] buildings() {
    CityLevels known = levels.source().orElseGet(() -> CityLevels.open(weights()));
    return blocks().parallelStream()
        .mapToInt(
            block ->
                known
                    .block(block.summary().key())
                    .filter(found -> !found.pending())
                    .map(BlockLevels::buildings)
                    .orElseGet(block::buildings))
        .toArray();
  }

  /** Returns the same blocks under another kind of tree. */
  public Scene withIndex(IndexBuilder builder, Progress progress) {
    return withTree(builder, !builder.holdsWholeBlocks(), progress);
  }

  /** Returns the same blocks under a tree that knows each piece, even if it holds whole blocks. */
  public Scene withPieces(IndexBuilder builder, Progress progress) {
    return withTree(builder, true, progress);
  }

  public CitySnapshot city() {
    return city;
  }

  public Pager pager() {
    return pager;
  }

  public List<SceneBlock> blocks() {
    return blocks.list();
  }

  public LevelTree levels() {
    return levels.tree();
  }

  public Weights weights() {
    return levels.ranks().weights();
  }

  /** Returns the highest level of a block's objects. */
  public Level highest(int block) {
    return levels.ranks().highest(block);
  }

  public BlockWeights blockWeights(int block) {
    return levels.ranks().of(block);
  }

  public IndexBuilder indexBuilder() {
    return tree.builder();
  }

  public SpatialIndex index() {
    return tree.index();
  }

  /** Returns a tree over whole blocks, whichever index is in use. */
  public SpatialIndex blockTree() {
    return blocks.tree();
  }

  /** Tells whether the tree knows the blocks' pieces. If not, it takes each block for one piece. */
  public boolean indexesPieces() {
    return tree.overPieces();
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
    return blocks.triangles();
  }

  public int triangleCount(int block) {
    return blocks.trianglesOf()[block];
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
    return ground.landCover();
  }

  public Optional<SceneBlock> block(long blockKey) {
    return blocks.ordinal(blockKey).stream().mapToObj(blocks()::get).findFirst();
  }

  /** Returns the deepest node of the tree that has all of a block beneath it. */
  public OptionalInt nodeOf(long blockKey) {
    return blocks.ordinal(blockKey).stream()
        .map(index()::nodeOf)
        .filter(node -> node != SpatialIndex.NO_NODE)
        .findFirst();
  }

  /** Returns the node that holds what a block draws of an object. */
  public int nodeOf(int block, long objectKey) {
    int piece = indexesPieces() ? blocks().get(block).roster().pieceOf(objectKey) : Pieces.NONE;
    return piece == Pieces.NONE
        ? Math.max(SpatialIndex.ROOT, index().nodeOf(block))
        : index().nodeOf(block, piece);
  }

  /**
   * Finds the pieces of an object, and loads their blocks. A street has one in every block along
   * it.
   */
  public List<Part> parts(long objectKey) {
    return showing(Set.of(objectKey))
        .mapToObj(block -> new Part(block, blocks().get(block).fine().pieces().of(objectKey)))
        .filter(part -> part.piece() != Pieces.NONE)
        .toList();
  }

  /** Returns the box around what is drawn of some objects, which is empty if nothing is. */
  public Box objectBounds(Set<Long> objectKeys) {
    List<Box> boxes = new ArrayList<>();
    visitObjects(objectKeys, (triangles, object) -> boxes.add(triangles.objectBounds(object)));
    return boxes.stream().reduce(ground.paintedBounds(objectKeys), Box::union);
  }

  /** Visits what each block draws of some objects. A street shows in every block along it. */
  public void visitObjects(Set<Long> objectKeys, ObjIntConsumer<Triangles> visitor) {
    showing(objectKeys)
        .forEach(block -> blocks().get(block).fine().triangles().visitObjects(objectKeys, visitor));
  }

  /** Returns the numbers of the blocks that may draw some objects, in order. */
  public IntStream showing(Set<Long> objectKeys) {
    return objectKeys.isEmpty()
        ? IntStream.empty()
        : city.blocksShowing(objectKeys).stream()
            .flatMapToInt(key -> blocks.ordinal(key).stream())
            .sorted();
  }

  /** Finds the first surface on a ray. */
  public Optional<Pick> pick(Ray ray) {
    return pick(ray, key -> true);
  }

  /** Finds the first surface on a ray, of the objects whose keys pass a test. */
  public Optional<Pick> pick(Ray ray, LongPredicate shown) {
    return nearer(picker.pick(ray, shown), ground.pick(ray, shown));
  }

  /**
   * Picks among the finest models that are in memory, and so never reads the file. It is as exact
   * as the picture is.
   */
  public Optional<Pick> glance(Ray ray, LongPredicate shown) {
    return nearer(picker.glance(ray, shown, levels(), ground), ground.pick(ray, shown));
  }

  private static Optional<Pick> nearer(Optional<Pick> one, Optional<Pick> other) {
    return Stream.concat(one.stream(), other.stream())
        .min(Comparator.comparingDouble(Pick::distance));
  }

  private Scene withTree(IndexBuilder builder, boolean overPieces, Progress progress) {
    SpatialIndex index =
        builder.build(indexed(blocks, builder, overPieces, levels.ranks(), progress));
    return new Scene(city, pager, blocks, ground, levels, new Tree(builder, index, overPieces));
  }

  private static boolean isTreeOfBlocks(IndexBuilder builder, boolean overPieces) {
    return !overPieces && builder instanceof BqrTree;
  }

  private static List<IndexedBlock> indexed(
      SceneBlocks blocks,
      IndexBuilder builder,
      boolean overPieces,
      Ranks ranks,
      Progress progress) {
    if (!overPieces) {
      return blocks.tree().blocks();
    }
    load("Reading the blocks", blocks, SceneBlock::hasRoster, SceneBlock::roster, progress);
    if (!builder.usesRanks()) {
      return blocks.list().stream().map(block -> block.roster().indexed()).toList();
    }
    ranks.weights().all(progress);
    return IntStream.range(0, blocks.list().size())
        .mapToObj(block -> blocks.list().get(block).roster().ranked(ranks.of(block)))
        .toList();
  }

  private static void load(
      String step,
      SceneBlocks blocks,
      Predicate<SceneBlock> done,
      Consumer<SceneBlock> loading,
      Progress progress) {
    List<SceneBlock> lacking = blocks.list().stream().filter(done.negate()).toList();
    OrderedWork.<SceneBlock>run(
        step,
        lacking.size(),
        i -> {
          loading.accept(lacking.get(i));
          return lacking.get(i);
        },
        block -> {},
        progress);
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
