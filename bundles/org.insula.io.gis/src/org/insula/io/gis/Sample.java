package org.insula.io.gis;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.insula.io.Measures;

/** The first rows of a layer, from which its guesses are made. */
record Sample(List<Row> rows, List<String> fields) {
  static Sample of(List<Row> rows) {
    return new Sample(
        List.copyOf(rows),
        rows.stream().flatMap(row -> row.values().keySet().stream()).distinct().toList());
  }

  /** Returns a field's value as a number, or NaN. */
  static double number(Row row, String field) {
    return Measures.metres(row.values().get(field)).orElse(Double.NaN);
  }

  /** Returns the value that a share of the finite values lies below, or NaN if there are none. */
  static double quantile(DoubleStream values, double share) {
    double[] sorted = values.filter(Double::isFinite).toArray();
    Arrays.sort(sorted);
    return sorted.length == 0 ? Double.NaN : sorted[(int) (share * sorted.length)];
  }

  double quantile(ToDoubleFunction<Row> value, double share) {
    return quantile(rows.stream().mapToDouble(value), share);
  }

  double median(ToDoubleFunction<Row> value) {
    return quantile(value, 0.5);
  }

  /** Returns a field's value where it is above 0, else NaN: most files write 0 for "unknown". */
  static double positive(Row row, String field) {
    double value = number(row, field);
    return value > 0 ? value : Double.NaN;
  }

  double typical(String field) {
    return median(row -> positive(row, field));
  }

  /** Returns the commonest dimension: 0 for points, 1 for lines, 2 for polygons. */
  int dimension() {
    double median =
        median(row -> row.geometry().isEmpty() ? Double.NaN : row.geometry().getDimension());
    return Double.isNaN(median) ? 2 : (int) median;
  }
}
