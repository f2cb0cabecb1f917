package org.insula.lod;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.insula.core.BlockSummary;
import org.insula.core.CitySnapshot;
import org.insula.core.OrderedWork;
import org.insula.core.Progress;
import org.insula.lod.reduce.Decoder;
import org.insula.lod.reduce.Encoder;
import org.insula.lod.reduce.Reducer;
import org.insula.lod.weight.TopObject;
import org.insula.lod.weight.Weights;
import org.insula.meshing.Mesh;
import org.insula.store.CityState;
import org.insula.store.LevelCache;

/**
 * The levels of detail of one snapshot of a city: those of its blocks, and the proxies of the
 * quadtree over them. It holds only summaries and never changes, so any thread may use it.
 *
 * <p>{@link #open} and {@link #update} are quick, and leave pending what the cache lacks; {@link
 * #complete} makes that. Nothing reaches the city's file before {@link #keep}.
 */
public final class CityLevels {
  /** The key that merged objects share in a mesh. The ground's is 0. */
  public static final long MERGED = Reducer.MERGED;

  private static final long[] NO_TOPS = {};

  private final Entries entries;
  private final Map<Long, BlockLevels> blocks;
  private final CellTree tree;
  private final List<Cell> roots;

  private CityLevels(Entries entries, Map<Long, BlockLevels> blocks, CellTree tree) {
    this.entries = entries;
    this.blocks = blocks;
    this.tree = tree;
    roots = tree.roots();
  }

  /** Returns the complete levels of a city. */
  public static CityLevels of(CitySnapshot city, Progress progress) {
    return open(Weights.of(city).ranked(progress.part(0, 0.05))).complete(progress.part(0.05, 1));
  }

  /** Reads the catalogue of the city that the weights are of. */
  public static CityLevels open(Weights weights) {
    Entries entries = Entries.of(weights.city());
    Optional<LevelCache.Catalogue> catalogue = entries.cache().catalogue();
    Map<Long, BlockLevels> known = new HashMap<>();
    Map<Long, Detail> proxies = new HashMap<>();
    catalogue.ifPresent(found -> read(new Decoder(found.bytes()), known, proxies));
    Set<Long> doubtful = catalogue.map(LevelCache.Catalogue::doubtfulBlocks).orElse(Set.of());
    Map<Long, BlockLevels> blocks =
        blocks(entries, weights, known, block -> doubtful.contains(block.key()));
    UnaryOperator<Cell> finish =
        cell ->
            Double.isFinite(cell.errorBeneath())
                ? cell.withProxy(proxies.getOrDefault(cell.stamp(), Detail.PENDING))
                : cell;
    return new CityLevels(
        entries,
        blocks,
        CellTree.EMPTY.with(
            List.of(), blocks.values(), cells -> cells.stream().map(finish).toList()));
  }

  /**
   * Follows an edit, or a change of the top objects. Only the cells above a changed block are
   * pending.
   */
  public CityLevels update(Weights weights) {
    Entries later = entries.at(weights.city());
    if (city() instanceof CityState before && weights.city() instanceof CityState after) {
      return update(later, weights, after, after.blocksChangedSince(before));
    }
    Map<Long, Long> revisions = new HashMap<>();
    city().blocks().stream()
        .filter(block -> block.revision() != 0)
        .forEach(block -> revisions.put(block.key(), block.revision()));
    Map<Long, BlockLevels> now =
        blocks(
            later,
            weights,
            blocks,
            block -> block.revision() != revisions.getOrDefault(block.key(), 0L));
    return new CityLevels(
        later, now, tree.with(without(blocks, now), without(now, blocks), cells -> cells));
  }

  /** Looks only at the changed blocks, and at those that have or had a top object. */
  private CityLevels update(Entries later, Weights weights, CityState city, Set<Long> changed) {
    Map<Long, long[]> tops = tops(weights, later.cache());
    Set<Long> doubtful = new HashSet<>(changed);
    doubtful.addAll(tops.keySet());
    roots.forEach(root -> gatherWithTops(root, doubtful));
    Map<Long, BlockLevels> now = new HashMap<>(blocks);
    List<BlockLevels> gone = new ArrayList<>();
    List<BlockLevels> come = new ArrayList<>();
    for (long key : doubtful) {
      Optional<BlockLevels> old = block(key);
      Optional<BlockLevels> next =
          city.summary(key).map(block -> renewed(later, block, old, changed.contains(key), tops));
      if (next.orElse(null) != old.orElse(null)) {
        old.ifPresent(gone::add);
        next.ifPresent(come::add);
        next.ifPresentOrElse(block -> now.put(key, block), () -> now.remove(key));
      }
    }
    return new CityLevels(later, now, tree.with(gone, come, cells -> cells));
  }

  private static void gatherWithTops(Cell cell, Set<Long> found) {
    if (cell.topObjects() > 0) {
      cell.children().forEach(child -> gatherWithTops(child, found));
      cell.blocks().forEach(block -> found.add(block.key()));
    }
  }

  public boolean isComplete() {
    return roots.stream().noneMatch(root -> root.proxy().isPending());
  }

  /** Makes all that is pending, on all cores. */
  public CityLevels complete(Progress progress) {
    return complete(cells -> true, progress);
  }

  /** Makes what is pending of the blocks and the smallest cells, and leaves the larger pending. */
  public CityLevels completeSmallest(Progress progress) {
    return complete(cells -> cells.stream().allMatch(cell -> cell.key().level() == 0), progress);
  }

  private CityLevels complete(Predicate<List<Cell>> wanted, Progress progress) {
    if (isComplete()) {
      return this;
    }
    // A block under each pending cell is put in anew, which renews the cells above it.
    List<BlockLevels> old = new ArrayList<>();
    roots.forEach(root -> gatherPending(root, old));
    List<BlockLevels> made = new ArrayList<>();
    OrderedWork.<BlockLevels>run(
        "Making levels of detail",
        old.size(),
        i ->
            old.get(i).pending()
                ? BlockLevels.read(new Decoder(entries.part(old.get(i), 0)))
                : old.get(i),
        made::add,
        progress.part(0, 0.6));
    Map<Long, BlockLevels> now = new HashMap<>(blocks);
    made.forEach(block -> now.put(block.key(), block));
    return new CityLevels(
        entries,
        now,
        tree.with(
            old,
            made,
            cells -> wanted.test(cells) ? withProxies(cells, progress.part(0.6, 1)) : cells));
  }

  /**
   * Completes the levels and writes them into the city's file, if this snapshot is the saved one.
   * It removes the entries that they do not use.
   */
  public void keep() {
    CityLevels all = complete(Progress.NONE);
    Encoder out = new Encoder();
    Set<Long> stamps = new HashSet<>();
    out.whole(Stamps.METHOD_VERSION);
    out.list(
        all.blocks.values(),
        block -> {
          block.write(out);
          stamps.add(block.stamp());
        });
    out.list(
        all.tree.cells().toList(),
        cell -> {
          out.whole(cell.stamp());
          cell.proxy().write(out);
          stamps.add(cell.stamp());
        });
    entries.cache().keep(out.toArray(), stamps);
  }

  public CitySnapshot city() {
    return entries.city();
  }

  /** Returns the largest cells, of which there are at most four. */
  public List<Cell> roots() {
    return roots;
  }

  public Optional<BlockLevels> block(long blockKey) {
    return Optional.ofNullable(blocks.get(blockKey));
  }

  /** Loads the proxy of a cell that is not pending. */
  public Mesh mesh(Cell cell) {
    return new Decoder(entries.part(cell, 1)).mesh();
  }

  /** Loads one of {@link BlockLevels#levels}. */
  public Mesh mesh(BlockLevels block, int level) {
    return new Decoder(entries.part(block, level + 1)).mesh();
  }

  private static void read(Decoder in, Map<Long, BlockLevels> blocks, Map<Long, Detail> proxies) {
    if (in.whole() == Stamps.METHOD_VERSION) {
      in.list(() -> BlockLevels.read(in)).forEach(block -> blocks.put(block.key(), block));
      for (int left = in.integer(); left > 0; left--) {
        proxies.put(in.whole(), Detail.read(in));
      }
    }
  }

  private static Map<Long, BlockLevels> blocks(
      Entries entries,
      Weights weights,
      Map<Long, BlockLevels> known,
      Predicate<BlockSummary> mayDiffer) {
    Map<Long, long[]> tops = tops(weights, entries.cache());
    Map<Long, BlockLevels> blocks = new HashMap<>(2 * known.size());
    for (BlockSummary block : entries.city().blocks()) {
      blocks.put(
          block.key(),
          renewed(
              entries,
              block,
              Optional.ofNullable(known.get(block.key())),
              mayDiffer.test(block),
              tops));
    }
    return blocks;
  }

  /** Returns a block's old levels if they still hold, and else pending ones. */
  private static BlockLevels renewed(
      Entries entries,
      BlockSummary block,
      Optional<BlockLevels> old,
      boolean mayDiffer,
      Map<Long, long[]> tops) {
    long digest = old.isEmpty() || mayDiffer ? entries.cache().digest(block) : old.get().digest();
    long[] topKeys = tops.getOrDefault(block.key(), NO_TOPS);
    return old.filter(known -> known.digest() == digest && Arrays.equals(known.topKeys(), topKeys))
        .orElseGet(
            () ->
                new BlockLevels(
                    block.key(),
                    digest,
                    topKeys,
                    LevelMaker.cellOf(block),
                    block.bounds(),
                    block.objects(),
                    0,
                    List.of(),
                    true));
  }

  /** A top street shows in blocks that do not own it. */
  private static Map<Long, long[]> tops(Weights weights, LevelCache cache) {
    Map<Long, SortedSet<Long>> found = new HashMap<>();
    for (TopObject top : weights.tops()) {
      found.computeIfAbsent(top.blockKey(), block -> new TreeSet<>()).add(top.key());
      cache
          .blocksShowing(top.key())
          .forEach(other -> found.computeIfAbsent(other, block -> new TreeSet<>()).add(top.key()));
    }
    Map<Long, long[]> tops = new HashMap<>();
    found.forEach(
        (block, keys) -> tops.put(block, keys.stream().mapToLong(Long::longValue).toArray()));
    return tops;
  }

  private static List<BlockLevels> without(
      Map<Long, BlockLevels> these, Map<Long, BlockLevels> those) {
    return these.entrySet().stream()
        .filter(entry -> those.get(entry.getKey()) != entry.getValue())
        .map(Map.Entry::getValue)
        .toList();
  }

  private static void gatherPending(Cell cell, List<BlockLevels> found) {
    if (cell.proxy().isPending()) {
      int before = found.size();
      cell.children().forEach(child -> gatherPending(child, found));
      found.addAll(cell.blocks());
      Cell leaf = cell;
      while (!leaf.children().isEmpty()) {
        leaf = leaf.children().get(0);
      }
      if (found.size() == before) {
        found.addAll(leaf.blocks());
      }
    }
  }

  private List<Cell> withProxies(List<Cell> cells, Progress progress) {
    List<Cell> made = new ArrayList<>();
    int level = cells.isEmpty() ? 0 : cells.get(0).key().level();
    OrderedWork.<Cell>run(
        "Merging districts",
        cells.size(),
        i -> cells.get(i).withProxy(Detail.read(new Decoder(entries.part(cells.get(i), 0)))),
        made::add,
        progress.part(1 - Math.scalb(1.0, -level), 1 - Math.scalb(0.5, -level)));
    return made;
  }
}
