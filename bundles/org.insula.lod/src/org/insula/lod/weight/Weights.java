package org.insula.lod.weight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.insula.core.BlockSummary;
import org.insula.core.CitySnapshot;
import org.insula.core.OrderedWork;
import org.insula.core.Progress;
import org.insula.core.policy.Level;
import org.insula.core.policy.WeightPolicy;
import org.insula.store.CityState;
import org.insula.store.Measures;

/**
 * The weights and levels of one snapshot of a city, worked out block by block when first asked for.
 * Any thread may ask.
 *
 * <p>To find the high objects, a block is weighed only if its peaks, a rule or a level set by hand
 * could lift one above intermediate.
 */
public final class Weights {
  private static final int BLOCKS_AT_ONCE = 128;
  private static final Rank PLAIN = new Rank(Level.INTERMEDIATE, List.of());

  private final CitySnapshot city;
  private final WeightPolicy policy;
  private final List<WeightFactor> factors;
  private final Formula formula;
  private final Evidence evidence;
  private final LongFunction<Optional<BlockSummary>> summaries;
  private final Shelf<BlockWeights> weighed;
  private final Shelf<Rank> ranks;
  private final Optional<Outline> earlierOutline;
  private volatile Optional<Outline> outline = Optional.empty();

  private record Rank(Level highest, List<TopObject> tops) {}

  private record Outline(
      CitySnapshot city,
      Map<Long, Rank> aboveIntermediate,
      List<TopObject> tops,
      Set<Long> topKeys) {}

  private Weights(CitySnapshot city, WeightPolicy policy, Optional<Weights> earlier) {
    this.city = city;
    this.policy = policy;
    factors = earlier.map(known -> known.factors).orElseGet(WeightFactor::installed);
    formula = new Formula(policy, factors);
    evidence = new Evidence(city, policy.rules(), earlier.map(known -> known.evidence));
    summaries = city instanceof CityState state ? state::summary : summariesOf(city);
    Optional<Weights> alike = earlier.filter(known -> known.policy.equals(policy));
    weighed = alike.map(known -> known.weighed).orElseGet(Shelf::new);
    ranks = alike.map(known -> known.ranks).orElseGet(Shelf::new);
    earlierOutline = alike.flatMap(known -> known.outline);
  }

  private static LongFunction<Optional<BlockSummary>> summariesOf(CitySnapshot city) {
    Map<Long, BlockSummary> byKey =
        city.blocks().stream().collect(Collectors.toMap(BlockSummary::key, Function.identity()));
    return key -> Optional.ofNullable(byKey.get(key));
  }

  /** Reads nothing yet. */
  public static Weights of(CitySnapshot city) {
    return new Weights(city, city.policies().weights(), Optional.empty());
  }

  /**
   * Returns the weights of a later snapshot of the same open city, which share what still holds.
   */
  public Weights update(CitySnapshot later) {
    return later == city
        ? under(city.policies().weights())
        : new Weights(later, later.policies().weights(), Optional.of(this));
  }

  /** Returns what another policy would give, without changing the city. */
  public Weights under(WeightPolicy other) {
    return other.equals(policy) ? this : new Weights(city, other, Optional.of(this));
  }

  public CitySnapshot city() {
    return city;
  }

  public WeightPolicy policy() {
    return policy;
  }

  public BlockWeights block(long blockKey) {
    BlockSummary block = summaries.apply(blockKey).orElseThrow();
    return weighed.find(block).orElseGet(() -> weigh(List.of(block)).get(0));
  }

  /** Weighs every block, on all cores, and returns them in the city's order. */
  public List<BlockWeights> all(Progress progress) {
    return inBatches(city.blocks(), this::weigh, progress);
  }

  /** Returns the highest level in a block, whose ground counts as intermediate. */
  public Level highest(long blockKey) {
    return outline(Progress.NONE).aboveIntermediate().getOrDefault(blockKey, PLAIN).highest();
  }

  /** Returns the top objects, by the keys of their blocks. */
  public List<TopObject> tops() {
    return outline(Progress.NONE).tops();
  }

  public boolean isTop(long objectKey) {
    return outline(Progress.NONE).topKeys().contains(objectKey);
  }

  /** Reads now what {@link #highest}, {@link #tops} and {@link #isTop} need, and returns this. */
  public Weights ranked(Progress progress) {
    outline(progress);
    return this;
  }

  private Outline outline(Progress progress) {
    return outline.orElseGet(
        () -> {
          Map<Long, Rank> high = new HashMap<>();
          List<BlockSummary> blocks = unranked(high);
          List<Rank> all = ranks.get(blocks, missing -> rank(missing, progress));
          for (int at = 0; at < blocks.size(); at++) {
            if (all.get(at).highest() != Level.INTERMEDIATE) {
              high.put(blocks.get(at).key(), all.get(at));
            }
          }
          List<TopObject> tops =
              high.values().stream()
                  .flatMap(rank -> rank.tops().stream())
                  .sorted(Comparator.comparingLong(TopObject::blockKey))
                  .toList();
          Outline made =
              new Outline(
                  city, high, tops, tops.stream().map(TopObject::key).collect(Collectors.toSet()));
          outline = Optional.of(made);
          return made;
        });
  }

  /** Fills in what an earlier outline knows of unchanged blocks, and returns the other blocks. */
  private List<BlockSummary> unranked(Map<Long, Rank> high) {
    if (earlierOutline.isPresent()
        && earlierOutline.get().city() instanceof CityState before
        && city instanceof CityState now) {
      Set<Long> changed = now.blocksChangedSince(before);
      high.putAll(earlierOutline.get().aboveIntermediate());
      changed.forEach(high::remove);
      return changed.stream().flatMap(key -> now.summary(key).stream()).toList();
    }
    return city.blocks();
  }

  private List<Rank> rank(List<BlockSummary> blocks, Progress progress) {
    // After an edit, weighing its few blocks is quicker than reading the peaks of all.
    Map<Long, Measures.Peaks> peaks =
        8 * blocks.size() > city.blocks().size() ? evidence.peaks() : Map.of();
    return inBatches(
        blocks,
        batch -> {
          Map<Long, Rank> found = new HashMap<>();
          weigh(candidates(batch, peaks))
              .forEach(block -> found.put(block.blockKey(), rankOf(block)));
          return batch.stream().map(block -> found.getOrDefault(block.key(), PLAIN)).toList();
        },
        progress);
  }

  private List<BlockSummary> candidates(
      List<BlockSummary> blocks, Map<Long, Measures.Peaks> peaks) {
    List<List<long[]>> lifted =
        policy.rules().stream()
            .filter(rule -> isHigh(rule.level()))
            .map(rule -> evidence.matches(rule, blocks))
            .toList();
    return IntStream.range(0, blocks.size())
        .filter(
            at -> {
              Measures.Peaks peak = peaks.get(blocks.get(at).key());
              return peak == null
                  || isHigh(peak.byHand())
                  || isHigh(policy.thresholds().levelOf(formula.ceiling(peak)))
                  || lifted.stream().anyMatch(matches -> matches.get(at).length > 0);
            })
        .mapToObj(blocks::get)
        .toList();
  }

  private static boolean isHigh(Level level) {
    return level.compareTo(Level.INTERMEDIATE) > 0;
  }

  private static Rank rankOf(BlockWeights block) {
    Level highest = Level.INTERMEDIATE;
    List<TopObject> tops = new ArrayList<>();
    for (int object = 0; object < block.count(); object++) {
      highest = highest.max(block.levelAt(object));
      if (block.levelAt(object) == Level.TOP) {
        tops.add(new TopObject(block.measures().key(object), block.blockKey()));
      }
    }
    return new Rank(highest, tops);
  }

  private List<BlockWeights> weigh(List<BlockSummary> blocks) {
    return weighed.get(
        blocks,
        missing -> {
          List<Measures> measures = evidence.measures(missing);
          List<List<long[]>> matches =
              policy.rules().stream().map(rule -> evidence.matches(rule, missing)).toList();
          return IntStream.range(0, missing.size())
              .mapToObj(
                  at ->
                      new BlockWeights(
                          missing.get(at).key(),
                          measures.get(at),
                          formula.steps(measures.get(at)),
                          policy,
                          matches.stream().map(ofRule -> ofRule.get(at)).toList()))
              .toList();
        });
  }

  private static <T> List<T> inBatches(
      List<BlockSummary> blocks, Function<List<BlockSummary>, List<T>> work, Progress progress) {
    List<T> results = new ArrayList<>(blocks.size());
    OrderedWork.<List<T>>run(
        "Weighing",
        (blocks.size() + BLOCKS_AT_ONCE - 1) / BLOCKS_AT_ONCE,
        batch ->
            work.apply(
                blocks.subList(
                    batch * BLOCKS_AT_ONCE, Math.min(blocks.size(), (batch + 1) * BLOCKS_AT_ONCE))),
        results::addAll,
        progress);
    return results;
  }
}
