package org.insula.lod.weight;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.insula.core.policy.Level;
import org.insula.core.policy.WeightPolicy;
import org.insula.store.Measures;

/** The weights and levels of the objects that one block owns, numbered as its measures are. */
public final class BlockWeights {
  private final long blockKey;
  private final Measures measures;
  private final List<long[]> matches;
  private final short[] steps;
  private final byte[] levels;

  /** Takes, for each rule, the sorted keys that it matches. */
  BlockWeights(
      long blockKey, Measures measures, short[] steps, WeightPolicy policy, List<long[]> matches) {
    this.blockKey = blockKey;
    this.measures = measures;
    this.steps = steps;
    this.matches = matches;
    levels = new byte[steps.length];
    for (int object = 0; object < levels.length; object++) {
      OptionalInt rule = rule(object);
      Level automatic =
          rule.isPresent()
              ? policy.rules().get(rule.getAsInt()).level()
              : policy.thresholds().levelOf(weightAt(object));
      levels[object] = (byte) measures.levelByHand(object).orElse(automatic).ordinal();
    }
  }

  public long blockKey() {
    return blockKey;
  }

  public Measures measures() {
    return measures;
  }

  public int count() {
    return levels.length;
  }

  public double weightAt(int object) {
    return steps[object] / Formula.STEPS;
  }

  public Level levelAt(int object) {
    return Level.of(levels[object]);
  }

  /** Returns the number of the first rule that matches an object. */
  private OptionalInt rule(int object) {
    for (int rule = 0; rule < matches.size(); rule++) {
      if (Arrays.binarySearch(matches.get(rule), measures.key(object)) >= 0) {
        return OptionalInt.of(rule);
      }
    }
    return OptionalInt.empty();
  }

  /** Counts the objects that a rule matches, whether or not it decides their level. */
  public int matchCount(int rule) {
    return matches.get(rule).length;
  }

  /** Returns an object's weight, which is 0 if the block does not own it. */
  public double weight(long objectKey) {
    int object = measures.find(objectKey);
    return object < 0 ? 0 : weightAt(object);
  }

  /** Returns an object's level. Bare ground, and what another block owns, is intermediate. */
  public Level level(long objectKey) {
    int object = measures.find(objectKey);
    return object < 0 ? Level.INTERMEDIATE : levelAt(object);
  }

  /** Says what gives an object its level: "by hand", "rule 2" or "weight". */
  public String cause(int object) {
    if (measures.levelByHand(object).isPresent()) {
      return "by hand";
    }
    OptionalInt rule = rule(object);
    return rule.isPresent() ? "rule " + (rule.getAsInt() + 1) : "weight";
  }
}
