package org.insula.core.policy;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.insula.core.Numbers;

/**
 * How the level of detail of each thing is chosen.
 *
 * @param errorPixels what the screen policy allows an object whose factor is 1
 * @param hysteresis the share by which a limit must be passed before a choice is taken back
 * @param forcedLevel the level of detail at which to draw everything; 0 is the finest
 */
public record LodPolicy(
    Kind kind,
    Ranges ranges,
    double errorPixels,
    Factors factors,
    double hysteresis,
    Budgets budgets,
    OptionalInt forcedLevel) {
  public static final int COARSEST_FORCED_LEVEL = 15;

  public static final LodPolicy DEFAULT =
      new LodPolicy(
          Kind.SCREEN,
          new Ranges(500, 1500, 4000),
          2.5,
          new Factors(0.5, 1, 2, 4),
          0.1,
          new Budgets(OptionalDouble.empty(), OptionalInt.empty(), 1024),
          OptionalInt.empty());

  /** Whether a choice goes by metres from the eye, or by error in pixels. */
  public enum Kind {
    DISTANCE,
    SCREEN
  }

  /** How far each model shows under the distance policy: the paper's L, L1 and L2. */
  public record Ranges(double fineMetres, double mediumMetres, double roughMetres) {
    public Ranges {
      PolicyFault.requireWithin("lod.ranges.fine", "The fine range", fineMetres, 1, 1e6);
      PolicyFault.requireWithin("lod.ranges.medium", "The medium range", mediumMetres, 1, 1e6);
      PolicyFault.requireWithin("lod.ranges.rough", "The rough range", roughMetres, 1, 1e6);
      if (!(fineMetres < mediumMetres && mediumMetres < roughMetres)) {
        throw new PolicyFault(
            "lod.ranges",
            "The ranges must grow from fine to medium to rough, but are %s, %s and %s m."
                .formatted(
                    Numbers.plain(fineMetres),
                    Numbers.plain(mediumMetres),
                    Numbers.plain(roughMetres)));
      }
    }
  }

  /** What each level multiplies the ranges by, and divides the error by. */
  public record Factors(double low, double intermediate, double advanced, double top) {
    public Factors {
      PolicyFault.requireWithin("lod.factors.low", "A factor", low, 0.01, 100);
      PolicyFault.requireWithin("lod.factors.intermediate", "A factor", intermediate, 0.01, 100);
      PolicyFault.requireWithin("lod.factors.advanced", "A factor", advanced, 0.01, 100);
      PolicyFault.requireWithin("lod.factors.top", "A factor", top, 0.01, 100);
      if (low > intermediate || intermediate > advanced || advanced > top) {
        throw new PolicyFault(
            "lod.factors", "No level's factor may be less than that of the level below it.");
      }
    }

    public double of(Level level) {
      return switch (level) {
        case LOW -> low;
        case INTERMEDIATE -> intermediate;
        case ADVANCED -> advanced;
        case TOP -> top;
      };
    }
  }

  /**
   * What a frame may cost; the policy gets coarser to keep within it.
   *
   * @param memoryMb for geometry and textures
   */
  public record Budgets(OptionalDouble frameMillis, OptionalInt triangles, int memoryMb) {
    public Budgets {
      PolicyFault.requireWithin(
          "lod.budgets.frameMs", "The frame time", frameMillis.orElse(1), 1, 10_000);
      PolicyFault.requireWithin(
          "lod.budgets.triangles", "The triangles", triangles.orElse(1), 1, 2e9);
      PolicyFault.requireWithin("lod.budgets.memoryMb", "The memory", memoryMb, 1, 1_000_000);
    }
  }

  public LodPolicy {
    PolicyFault.requireWithin("lod.errorPixels", "The error", errorPixels, 0.01, 1000);
    PolicyFault.requireWithin("lod.hysteresis", "The hysteresis", hysteresis, 0, 0.5);
    PolicyFault.requireWithin(
        "lod.forcedLevel", "The forced level", forcedLevel.orElse(0), 0, COARSEST_FORCED_LEVEL);
  }

  /** Returns how far the models of an object of this level show. */
  public double fineMetres(Level level) {
    return ranges.fineMetres() * factors.of(level);
  }

  public double mediumMetres(Level level) {
    return ranges.mediumMetres() * factors.of(level);
  }

  public double roughMetres(Level level) {
    return ranges.roughMetres() * factors.of(level);
  }

  /** Returns the error that the screen policy allows an object of this level. */
  public double errorPixels(Level level) {
    return errorPixels / factors.of(level);
  }

  public LodPolicy with(Kind value) {
    return new LodPolicy(value, ranges, errorPixels, factors, hysteresis, budgets, forcedLevel);
  }

  public LodPolicy with(Ranges value) {
    return new LodPolicy(kind, value, errorPixels, factors, hysteresis, budgets, forcedLevel);
  }

  public LodPolicy withErrorPixels(double value) {
    return new LodPolicy(kind, ranges, value, factors, hysteresis, budgets, forcedLevel);
  }

  public LodPolicy with(Factors value) {
    return new LodPolicy(kind, ranges, errorPixels, value, hysteresis, budgets, forcedLevel);
  }

  public LodPolicy withHysteresis(double value) {
    return new LodPolicy(kind, ranges, errorPixels, factors, value, budgets, forcedLevel);
  }

  public LodPolicy with(Budgets value) {
    return new LodPolicy(kind, ranges, errorPixels, factors, hysteresis, value, forcedLevel);
  }

  public LodPolicy withForcedLevel(OptionalInt value) {
    return new LodPolicy(kind, ranges, errorPixels, factors, hysteresis, budgets, value);
  }
}
