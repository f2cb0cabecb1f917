package org.insula.operations.policy;

import java.util.List;
import java.util.function.Consumer;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.core.policy.Policies;
import org.insula.core.policy.PolicyFault;
import org.insula.core.policy.WeightPolicy;
import org.insula.lod.weight.BlockWeights;
import org.insula.lod.weight.WeightFactor;
import org.insula.lod.weight.Weights;
import org.insula.model.city.City;
import org.insula.store.CityChange;
import org.insula.store.CityState;
import org.insula.store.Expression;
import org.insula.store.codec.PolicyCodec;

/** Changes the policies of a city, which rewrites no block. */
public final class PolicyEdits {
  private PolicyEdits() {}

  /** Prepares one step that can be undone, or throws {@link PolicyFault}. */
  public static CityChange set(CityState city, Policies policies, String label) {
    check(city, policies.weights());
    CityChange change = city.change(label);
    if (!policies.equals(city.policies())) {
      City root = city.root();
      PolicyCodec.write(policies, root);
      change.put(root);
    }
    return change;
  }

  /** Warns of each rule that matches nothing, since a misspelt name reads as an attribute. */
  public static void warnOfIdleRules(CityState city, Progress progress) {
    List<WeightPolicy.Rule> rules = city.policies().weights().rules();
    List<BlockWeights> blocks = rules.isEmpty() ? List.of() : Weights.of(city).all(progress);
    for (int rule = 0; rule < rules.size(); rule++) {
      if (WeightCensus.matches(blocks, rule) == 0) {
        progress.warn("Rule " + (rule + 1) + " matches no object: " + rules.get(rule).where());
      }
    }
  }

  /** Checks what a policy cannot know by itself: its rules' language, and the installed factors. */
  static void check(CityState city, WeightPolicy policy) {
    check(
        city,
        policy,
        where -> city.search().keysByBlock(where, city.blocks().stream().limit(1).toList()));
  }

  /** Finds all the faults that show without reading the city's file. */
  public static void checkWording(CityState city, WeightPolicy policy) {
    check(city, policy, where -> {});
  }

  private static void check(CityState city, WeightPolicy policy, Consumer<Expression> trial) {
    WeightPolicy present = city.policies().weights();
    List<String> installed = WeightFactor.installed().stream().map(WeightFactor::id).toList();
    for (String id : policy.factors().keySet()) {
      if (!installed.contains(id) && !present.factors().containsKey(id)) {
        throw new PolicyFault(
            "weights.factors." + id,
            "No such factor is installed. Use " + String.join(", ", installed) + ".");
      }
    }
    for (int at = 0; at < policy.rules().size(); at++) {
      WeightPolicy.Rule rule = policy.rules().get(at);
      try {
        if (!present.rules().contains(rule)) {
          trial.accept(Expression.parseRule(rule.where()));
        }
      } catch (Refusal fault) {
        throw new PolicyFault(
            "weights.rules[" + at + "].where", String.valueOf(fault.getMessage()));
      }
    }
  }
}
