package org.insula.urban.generate;

import org.joml.SimplexNoise;

/**
 * The land of a generated city: a level valley floor, slopes that the town climbs, and hills around
 * it.
 */
final class Hills {
  private static final double VALLEY_FLOOR_METRES = 20;

  private final MasterPlan plan;
  private final float shift;

  Hills(MasterPlan plan) {
    this.plan = plan;
    shift = (float) plan.dice(new Cell(0, 0), 8).between(0, 200);
  }

  double heightAt(double x, double y) {
    double fromRiver = Math.abs(y - plan.meander(x) * (1 - ramp(Math.abs(y), 150, 700)));
    double town = plan.radiusMetres();
    double slopes = ramp(fromRiver, 120, 950) * (34 + 15 * noise(x, y, 900));
    double hills =
        ramp(Math.hypot(x, y), 0.9 * town, town + 900)
            * ramp(fromRiver, 120, 900)
            * (85 + 55 * noise(x, y, 1100) + 12 * noise(x, y, 380));
    return VALLEY_FLOOR_METRES + slopes + hills;
  }

  private double noise(double x, double y, double wavelengthMetres) {
    return SimplexNoise.noise(
        (float) (x / wavelengthMetres) + shift, (float) (y / wavelengthMetres));
  }

  /** Rises smoothly from 0 to 1 as a value goes from one number to another. */
  private static double ramp(double value, double from, double to) {
    double share = Math.max(0, Math.min(1, (value - from) / (to - from)));
    return share * share * (3 - 2 * share);
  }
}
