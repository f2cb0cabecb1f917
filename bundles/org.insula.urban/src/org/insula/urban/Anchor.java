package org.insula.urban;

import java.util.Arrays;
import org.insula.core.Feature;
import org.insula.geometry.PointVisitor;

/** The median of a feature's first few points: a place that one stray vertex cannot move. */
final class Anchor implements PointVisitor {
  private static final int POINTS = 15;

  private final double[][] axes = new double[3][POINTS];
  private int count;

  private Anchor() {}

  /** Returns x, y and z, which are NaN if the feature has no finite point. */
  static double[] of(Feature feature) {
    Anchor anchor = new Anchor();
    feature.visit(anchor);
    return new double[] {anchor.median(0), anchor.median(1), anchor.median(2)};
  }

  @Override
  public void visit(double x, double y, double z) {
    if (count < POINTS && Double.isFinite(x + y + z)) {
      axes[0][count] = x;
      axes[1][count] = y;
      axes[2][count++] = z;
    }
  }

  private double median(int axis) {
    Arrays.sort(axes[axis], 0, count);
    return count == 0 ? Double.NaN : axes[axis][count / 2];
  }
}
