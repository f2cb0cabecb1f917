package org.insula.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.insula.core.BlockSummary;
import org.insula.geometry.Plans;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * The summaries of one state's blocks: a base that many states share, and the few that differ from
 * it. So making the next state costs what changed. It never changes, and any thread may read it.
 */
final class BlockTable {
  /** Each search by place reads all that differ, so past this many they become a new base. */
  private static final int MOST_DIFFERENCES = 2048;

  private static final Comparator<BlockSummary> BY_KEY =
      Comparator.comparingLong(BlockSummary::key);

  private final Base base;

  /** Empty for a block that is gone. */
  private final Map<Long, Optional<BlockSummary>> differences;

  private List<BlockSummary> all = List.of();

  private static final class Base {
    final List<BlockSummary> sorted;
    final long[] keys;
    private final HPRtree places = new HPRtree();

    Base(List<BlockSummary> sorted) {
      this.sorted = sorted;
      keys = sorted.stream().mapToLong(BlockSummary::key).toArray();
    }

    synchronized HPRtree places() {
      if (places.size() == 0 && !sorted.isEmpty()) {
        sorted.stream()
            .filter(block -> !block.bounds().isEmpty())
            .forEach(block -> places.insert(plan(block), block));
        places.build();
      }
      return places;
    }
  }

  private BlockTable(Base base, Map<Long, Optional<BlockSummary>> differences) {
    this.base = base;
    this.differences = differences;
  }

  static BlockTable of(List<BlockSummary> blocks) {
    return new BlockTable(new Base(blocks.stream().sorted(BY_KEY).toList()), Map.of());
  }

  BlockTable with(Map<Long, Optional<BlockSummary>> changes) {
    Map<Long, Optional<BlockSummary>> merged = new HashMap<>(differences);
    merged.putAll(changes);
    BlockTable next = new BlockTable(base, merged);
    return merged.size() > MOST_DIFFERENCES ? of(next.all()) : next;
  }

  Optional<BlockSummary> get(long key) {
    Optional<BlockSummary> differing = differences.get(key);
    if (differing != null) {
      return differing;
    }
    int at = Arrays.binarySearch(base.keys, key);
    return at < 0 ? Optional.empty() : Optional.of(base.sorted.get(at));
  }

  /** Returns them by key. */
  synchronized List<BlockSummary> all() {
    if (all.isEmpty()) {
      all = differences.isEmpty() ? base.sorted : merged();
    }
    return all;
  }

  /** Copies the runs between the differences whole, without a look at each block. */
  private List<BlockSummary> merged() {
    List<BlockSummary> merged = new ArrayList<>(base.keys.length + differences.size());
    int from = 0;
    for (long key : new TreeSet<>(differences.keySet())) {
      int at = Arrays.binarySearch(base.keys, key);
      merged.addAll(base.sorted.subList(from, at < 0 ? -at - 1 : at));
      get(key).ifPresent(merged::add);
      from = at < 0 ? -at - 1 : at + 1;
    }
    merged.addAll(base.sorted.subList(from, base.keys.length));
    return Collections.unmodifiableList(merged);
  }

  /** Returns those whose boxes touch an area, by key. */
  List<BlockSummary> near(Envelope area) {
    List<BlockSummary> found = new ArrayList<>();
    base.places().query(area, item -> found.add((BlockSummary) item));
    return withDifferences(
        found, block -> !block.bounds().isEmpty() && plan(block).intersects(area));
  }

  private List<BlockSummary> withDifferences(
      List<BlockSummary> ofBase, Predicate<BlockSummary> wanted) {
    return Stream.concat(
            ofBase.stream().filter(block -> !differences.containsKey(block.key())),
            differences.values().stream().flatMap(Optional::stream).filter(wanted))
        .sorted(BY_KEY)
        .toList();
  }

  private static Envelope plan(BlockSummary block) {
    return Plans.extent(block.bounds());
  }
}
