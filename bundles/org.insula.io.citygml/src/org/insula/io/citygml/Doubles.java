package org.insula.io.citygml;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** Numbers in the form that citygml4j takes, without an object for each. */
final class Doubles extends AbstractList<Double> implements RandomAccess {
  private final double[] values;

  Doubles(double[] values) {
    this.values = values;
  }

  static double[] unboxed(List<Double> list) {
    if (list instanceof Doubles plain) {
      return plain.values;
    }
    double[] values = new double[list.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = list.get(i);
    }
    return values;
  }

  @Override
  public Double get(int index) {
    return values[index];
  }

  @Override
  public int size() {
    return values.length;
  }
}
