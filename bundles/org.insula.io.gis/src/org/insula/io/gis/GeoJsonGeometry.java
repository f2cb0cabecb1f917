package org.insula.io.gis;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.insula.core.Json;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Decodes a geometry object of RFC 7946. */
final class GeoJsonGeometry {
  private GeoJsonGeometry() {}

  static Geometry decode(@Nullable Object value, Outlines outlines) {
    if (!(value instanceof Map<?, ?> object)) {
      return Outlines.NOTHING;
    }
    Object nested = object.get("coordinates");
    String type = String.valueOf(object.get("type"));
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "point" -> outlines.points(List.of(position(nested)));
      case "multipoint" -> outlines.points(positions(nested));
      case "linestring" -> outlines.line(positions(nested));
      case "multilinestring" -> Outlines.all(rings(nested).stream().map(outlines::line).toList());
      case "polygon" -> outlines.polygon(rings(nested));
      case "multipolygon" ->
          Outlines.all(
              items(nested).stream().map(polygon -> outlines.polygon(rings(polygon))).toList());
      case "geometrycollection" ->
          Outlines.all(
              items(object.get("geometries")).stream()
                  .map(part -> decode(part, outlines))
                  .toList());
      default -> throw new BadRecord("has the unknown geometry type " + type);
    };
  }

  private static List<List<Coordinate>> rings(@Nullable Object value) {
    return items(value).stream().map(GeoJsonGeometry::positions).toList();
  }

  private static List<Coordinate> positions(@Nullable Object value) {
    return items(value).stream().map(GeoJsonGeometry::position).toList();
  }

  private static Coordinate position(@Nullable Object value) {
    List<?> numbers = items(value);
    return new Coordinate(number(numbers, 0), number(numbers, 1), number(numbers, 2));
  }

  private static double number(List<?> numbers, int index) {
    Object value = index < numbers.size() ? numbers.get(index) : Json.NULL;
    if (value instanceof List) {
      throw misnested();
    }
    if (value instanceof String text && text.matches("-?\\d+(\\.\\d+)?")) {
      return Double.parseDouble(text);
    }
    return value instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  private static List<?> items(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list;
    }
    throw misnested();
  }

  private static BadRecord misnested() {
    return new BadRecord("has coordinates that are not nested as its type asks");
  }
}
