package org.insula.visibility;

import java.util.Optional;
import org.insula.core.policy.LodPolicy;

/**
 * Holds a policy's budgets by one number, the <em>coarsening</em>, which multiplies the error
 * allowed and divides the ranges. Memory and triangles are held within a frame, by choosing again;
 * the frame time from one frame to the next. While no budget is tight, the coarsening may fall
 * below 1, to keep the {@link PictureError} within bounds.
 */
final class Governor {
  private static final double STEP = 1.2;
  private static final int MOST_STEPS = 60;

  /** Past this, a slow frame is not the levels' fault. */
  private static final int MOST_PACE_STEPS = 18;

  /** Below this share of a budget, a step back is likely to fit. */
  private static final double ROOMY = 0.8;

  private static final int MOST_SHARP_STEPS = 11;

  /** Below this share of the picture's bound, one step less sharp is likely to keep to it. */
  private static final double CLEAR = 0.7;

  private int steps;
  private int sharpSteps;
  private int leastSharpSteps; // that the present view is known to need
  private int mostSharpSteps = MOST_SHARP_STEPS; // that it is known to afford
  private int paceSteps;
  private int failedSteps = -1; // the most that were too few for the present view
  private Limit limit = Limit.MEMORY;

  private enum Limit {
    MEMORY,
    TRIANGLES
  }

  /** Forgets what did not fit, since the view has changed. */
  void viewChanged() {
    failedSteps = -1;
    leastSharpSteps = 0;
    mostSharpSteps = MOST_SHARP_STEPS;
  }

  double coarsening(LodPolicy policy, boolean fixed) {
    sharpSteps = fixed || policy.kind() != LodPolicy.Kind.SCREEN ? 0 : sharpSteps;
    paceSteps = fixed || policy.budgets().frameMillis().isEmpty() ? 0 : paceSteps;
    return Math.pow(STEP, Math.max(steps, paceSteps) - sharpSteps);
  }

  /**
   * Takes a step toward a picture within its bound, given the share of that which it errs by, and
   * tells whether it did.
   *
   * @param budgetShare how full the fullest budget is
   */
  boolean steerPicture(double share, double budgetShare) {
    if (share > 1 && sharpSteps < mostSharpSteps && budgetShare < CLEAR && steps + paceSteps == 0) {
      leastSharpSteps = ++sharpSteps;
      return true;
    }
    if (share < CLEAR && sharpSteps > leastSharpSteps) {
      sharpSteps--;
      return true;
    }
    return false;
  }

  /** Coarsens if a share of the memory budget is over 1, and tells whether it did. */
  boolean tightenForMemory(double share) {
    return tighten(share, Limit.MEMORY);
  }

  boolean tightenForTriangles(double share) {
    return tighten(share, Limit.TRIANGLES);
  }

  /** Takes a step back for the next frame if there is room, and tells whether it did. */
  boolean relax(double share) {
    boolean relaxes = share < ROOMY && steps - 1 > failedSteps;
    if (relaxes) {
      steps = Math.max(failedSteps + 1, steps - Math.max(1, Math.min(8, stepsFor(ROOMY / share))));
    }
    return relaxes;
  }

  void frameTook(double millis, double budgetMillis) {
    if (millis > budgetMillis) {
      sharpSteps = 0;
      paceSteps = Math.min(MOST_PACE_STEPS, Math.max(steps, paceSteps) + 1);
    } else if (millis < ROOMY * budgetMillis && paceSteps > 0) {
      paceSteps--;
    }
  }

  /** Names the budget that makes the levels coarser, if any does. */
  Optional<String> cause(LodPolicy policy) {
    LodPolicy.Budgets budgets = policy.budgets();
    if (paceSteps > steps) {
      return Optional.of(
          "the budget of " + Reasons.number(budgets.frameMillis().orElse(0)) + " ms a frame");
    }
    return steps == 0
        ? Optional.empty()
        : Optional.of(
            limit == Limit.MEMORY || budgets.triangles().isEmpty()
                ? "the memory budget of " + budgets.memoryMb() + " MB"
                : "the budget of " + budgets.triangles().getAsInt() + " triangles");
  }

  private boolean tighten(double share, Limit cause) {
    if (share <= 1 || steps == MOST_STEPS) {
      return false;
    }
    if (sharpSteps > 0) {
      mostSharpSteps = --sharpSteps;
      leastSharpSteps = Math.min(leastSharpSteps, sharpSteps);
      return true;
    }
    limit = cause;
    failedSteps = Math.max(steps, paceSteps);
    steps = Math.min(MOST_STEPS, failedSteps + Math.max(1, Math.min(8, stepsFor(share))));
    return true;
  }

  /** What a view takes falls at most with the square of the error allowed. */
  private static int stepsFor(double ratio) {
    return (int) (Math.log(ratio) / Math.log(STEP * STEP));
  }
}
