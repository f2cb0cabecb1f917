package org.insula.visibility;

import java.util.Optional;

/**
 * How a frame stands to its policy's budgets.
 *
 * @param tightBudget names the one that makes the levels coarser, if any does
 */
record Strain(Optional<String> tightBudget, boolean overMemory, boolean overTriangles) {
  static final Strain NONE = new Strain(Optional.empty(), false, false);

  /** Allocates nothing for a frame within its budgets. */
  static Strain of(Optional<String> tightBudget, boolean overMemory, boolean overTriangles) {
    return tightBudget.isEmpty() && !overMemory
        ? NONE
        : new Strain(tightBudget, overMemory, overTriangles);
  }

  Optional<String> sentence(DrawList list) {
    if (overMemory) {
      return Optional.of(
          "The memory budget of %d MB is too small for this view, which takes %d MB %s."
              .formatted(
                  list.rule().policy().budgets().memoryMb(),
                  (list.demand().bytes() >> 20) + 1,
                  list.scene().levels().hasLevels()
                      ? "even at its coarsest"
                      : "without levels of detail"));
    }
    return tightBudget.map(
        budget ->
            "Levels are coarser than the policy asks, as "
                + budget
                + " is too small for this view"
                + (overTriangles
                    ? ", and even the coarsest exceed it."
                    : ": "
                        + Reasons.number(list.rule().coarsening())
                        + " times the error is allowed."));
  }
}
