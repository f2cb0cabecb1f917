package org.insula.urban.edit;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.insula.core.BlockSnapshot;
import org.insula.core.BlockSummary;
import org.insula.core.OrderedWork;
import org.insula.core.Progress;
import org.insula.geometry.Plans;
import org.insula.store.CityState;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The blocks of one state that were read last. One thread may use it. */
final class BlockCache {
  static final int BATCH = 64;

  private static final int MOST_BLOCKS = 4 * BATCH;

  /** A summary's box is that of single-precision triangles. */
  static final double ROUNDING_METRES = 0.05;

  private final CityState city;
  private final LongFunction<BlockSnapshot> reader;
  private final Map<Long, BlockSnapshot> blocks = new LinkedHashMap<>(16, 0.75f, true);

  BlockCache(CityState city) {
    this(city, city::block);
  }

  BlockCache(CityState city, LongFunction<BlockSnapshot> reader) {
    this.city = city;
    this.reader = reader;
  }

  BlockSnapshot get(long key) {
    BlockSnapshot known = blocks.get(key);
    return known != null ? known : keep(reader.apply(key));
  }

  /** Reads some blocks ahead, on all cores. */
  void load(Collection<Long> keys) {
    List<Long> missing =
        keys.stream()
            .distinct()
            .filter(key -> !blocks.containsKey(key))
            .limit(MOST_BLOCKS / 2)
            .toList();
    if (missing.size() > 1) {
      OrderedWork.run(
          "", missing.size(), i -> reader.apply(missing.get(i)), this::keep, Progress.NONE);
    }
  }

  Stream<BlockSnapshot> near(Envelope area) {
    return city.blocksNear(area).stream().map(summary -> get(summary.key()));
  }

  /**
   * Returns the block that holds a point, or else one of the nearest; nothing in a city with no
   * land.
   */
  Optional<BlockSnapshot> nearest(Coordinate at) {
    Geometry point = Plans.FACTORY.createPoint(at);
    for (double reach = ROUNDING_METRES; reach < 1e7; reach *= 2) {
      List<BlockSummary> near = city.blocksNear(around(at, reach));
      Optional<BlockSnapshot> found =
          near.stream()
              .limit(BATCH)
              .map(summary -> get(summary.key()))
              .filter(block -> holds(block, at))
              .findFirst()
              .or(
                  () ->
                      near.stream()
                          .limit(BATCH)
                          .map(summary -> get(summary.key()))
                          .filter(block -> !block.outline().isEmpty())
                          .min(
                              Comparator.comparingDouble(
                                  block -> block.outline().distance(point))));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  static boolean holds(BlockSnapshot block, Coordinate at) {
    return SimplePointInAreaLocator.isContained(at, block.outline());
  }

  static Envelope around(Coordinate at, double metres) {
    return around(new Envelope(at), metres);
  }

  static Envelope around(Envelope area, double metres) {
    Envelope wider = area.copy();
    wider.expandBy(metres);
    return wider;
  }

  static <T> List<List<T>> batches(Collection<T> items) {
    List<T> all = List.copyOf(items);
    return IntStream.iterate(0, from -> from < all.size(), from -> from + BATCH)
        .mapToObj(from -> all.subList(from, Math.min(all.size(), from + BATCH)))
        .toList();
  }

  private BlockSnapshot keep(BlockSnapshot block) {
    blocks.put(block.key(), block);
    if (blocks.size() > MOST_BLOCKS) {
      blocks.remove(blocks.keySet().iterator().next());
    }
    return block;
  }
}
