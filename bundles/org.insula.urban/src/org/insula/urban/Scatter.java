package org.insula.urban;

import java.util.Arrays;
import org.insula.geometry.Box;
import org.insula.geometry.PointMap;
import org.insula.geometry.PointVisitor;

/** Points, kept to learn where most of them lie. */
final class Scatter implements PointVisitor {
  private double[] xyz = new double[48];
  private int count;

  /** Adds the point, unless it is not finite. */
  @Override
  public void visit(double x, double y, double z) {
    if (Double.isFinite(x + y + z)) {
      if (3 * count == xyz.length) {
        xyz = Arrays.copyOf(xyz, 2 * xyz.length);
      }
      xyz[3 * count] = x;
      xyz[3 * count + 1] = y;
      xyz[3 * count++ + 2] = z;
    }
  }

  int count() {
    return count;
  }

  void forEach(PointMap map, PointVisitor visitor) {
    double[] point = new double[3];
    for (int i = 0; i < count; i++) {
      System.arraycopy(xyz, 3 * i, point, 0, 3);
      map.apply(point);
      visitor.visit(point[0], point[1], point[2]);
    }
  }

  /**
   * Returns the box that leaves out this share of the points on each side; 0.5 gives the median.
   */
  Box box(double shareLeftOut) {
    if (count == 0) {
      return Box.EMPTY;
    }
    int low = (int) (shareLeftOut * count);
    int high = Math.max(low, count - 1 - low);
    double[] x = sorted(0);
    double[] y = sorted(1);
    double[] z = sorted(2);
    return new Box(x[low], y[low], z[low], x[high], y[high], z[high]);
  }

  private double[] sorted(int axis) {
    double[] values = new double[count];
    Arrays.setAll(values, i -> xyz[3 * i + axis]);
    Arrays.sort(values);
    return values;
  }
}
