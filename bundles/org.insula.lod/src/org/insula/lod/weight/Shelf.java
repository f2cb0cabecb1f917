package org.insula.lod.weight;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.insula.core.BlockSummary;

/**
 * Keeps one value for each block, for as long as its revision stays. The snapshots of an open city
 * share it, from any thread. It takes no lock, since a search may ask while it holds the file.
 */
final class Shelf<T> {
  private record Entry<T>(long revision, T value) {}

  private final Map<Long, Entry<T>> entries = new ConcurrentHashMap<>();

  Optional<T> find(BlockSummary block) {
    Entry<T> entry = entries.get(block.key());
    return entry == null || entry.revision() != block.revision()
        ? Optional.empty()
        : Optional.of(entry.value());
  }

  private T put(BlockSummary block, T value) {
    entries.put(block.key(), new Entry<>(block.revision(), value));
    return value;
  }

  /** Returns the values of some blocks. Those that it lacks are made together, in their order. */
  List<T> get(List<BlockSummary> blocks, Function<List<BlockSummary>, List<T>> make) {
    List<Optional<T>> known = blocks.stream().map(this::find).toList();
    List<BlockSummary> missing = new ArrayList<>();
    for (int at = 0; at < blocks.size(); at++) {
      if (known.get(at).isEmpty()) {
        missing.add(blocks.get(at));
      }
    }
    Iterator<T> made = (missing.isEmpty() ? List.<T>of() : make.apply(missing)).iterator();
    List<T> values = new ArrayList<>(blocks.size());
    for (int at = 0; at < blocks.size(); at++) {
      values.add(
          known.get(at).isPresent() ? known.get(at).get() : put(blocks.get(at), made.next()));
    }
    return values;
  }
}
