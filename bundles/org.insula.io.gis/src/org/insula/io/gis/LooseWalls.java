package org.insula.io.gis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Joins the separate lines and arcs with which plans often draw their buildings. */
final class LooseWalls {
  private LooseWalls() {}

  /** Gives a row for each area that the lines enclose, then each line that bounds none. */
  static void join(List<Row> walls, Consumer<Row> out) {
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.add(
        OverlayNGRobust.union(walls.stream().map(wall -> rounded(wall.geometry())).toList()));
    Collection<?> found = polygonizer.getPolygons();
    List<Polygon> faces = found.stream().map(Polygon.class::cast).sorted().toList();
    Set<Envelope> courtyards = new HashSet<>();
    faces.forEach(
        face ->
            IntStream.range(0, face.getNumInteriorRing())
                .forEach(i -> courtyards.add(face.getInteriorRingN(i).getEnvelopeInternal())));
    Map<Coordinate, Row> wallAt = new HashMap<>();
    walls.forEach(wall -> ends(wall).forEach(end -> wallAt.putIfAbsent(end, wall)));
    Set<Coordinate> used = new HashSet<>();
    for (Polygon face : faces) {
      List<Coordinate> corners = List.of(face.getCoordinates());
      used.addAll(corners);
      if (!courtyards.contains(face.getEnvelopeInternal())) {
        Row first =
            corners.stream()
                .filter(wallAt::containsKey)
                .findFirst()
                .map(wallAt::get)
                .orElse(walls.get(0));
        out.accept(
            new Row(
                first.place(),
                "",
                face,
                first.values(),
                List.of("The outline was drawn as separate lines, which were joined.")));
      }
    }
    walls.stream().filter(wall -> !used.containsAll(ends(wall))).forEach(out);
  }

  private static List<Coordinate> ends(Row wall) {
    List<Coordinate> points = new ArrayList<>(List.of(rounded(wall.geometry()).getCoordinates()));
    return List.of(points.get(0), points.get(points.size() - 1));
  }

  /** The end of an arc misses the start of the next line by a rounding error. */
  private static Geometry rounded(Geometry line) {
    Geometry copy = line.copy();
    for (Coordinate corner : copy.getCoordinates()) {
      corner.x = Math.rint(corner.x * 1e6) / 1e6 + 0.0;
      corner.y = Math.rint(corner.y * 1e6) / 1e6 + 0.0;
    }
    copy.geometryChanged();
    return copy;
  }
}
