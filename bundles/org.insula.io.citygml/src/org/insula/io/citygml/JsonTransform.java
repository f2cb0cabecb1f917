package org.insula.io.citygml;

import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns CityJSON's vertices into coordinates. Without a scale they are coordinates already. */
record JsonTransform(double[] scale, double[] translate) {
  static final JsonTransform NONE = new JsonTransform(new double[0], new double[0]);

  static JsonTransform of(Map<String, Object> transform) {
    return new JsonTransform(
        JsonValues.numbers(transform.get("scale")), JsonValues.numbers(transform.get("translate")));
  }

  boolean isValid() {
    return scale.length == 3
        && translate.length == 3
        && IntStream.range(0, 3)
            .allMatch(axis -> scale[axis] != 0 && Double.isFinite(scale[axis] + translate[axis]));
  }

  JsonTables.Rows apply(JsonTables.Rows vertices, Set<String> repairs) {
    if (scale.length == 0) {
      return vertices;
    }
    return (row, axis) -> {
      double value = vertices.get(row, axis);
      if (Math.abs(value - Math.rint(value)) > 0) {
        repairs.add(
            "Its vertices are not whole numbers, as they should be under a transform; they are read as written.");
      }
      return value * scale[axis] + translate[axis];
    };
  }
}
