package org.insula.io.gis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Decodes the geometry of one DXF entity, and places it. */
final class DxfGeometry {
  private static final int CLOSED = 1;
  private static final int SPATIAL = 8;
  private static final int GRID = 16;
  private static final int SPLINE_FRAME = 16;
  private static final int CLOSED_ACROSS = 32;
  private static final int POLYFACE = 64;

  private final DxfEntity entity;
  private final Matrix4d placement;
  private final Outlines outlines;

  DxfGeometry(DxfEntity entity, Matrix4d placement, Outlines outlines) {
    this.entity = entity;
    this.placement = placement;
    this.outlines = outlines;
  }

  /**
   * Returns the map from the plane in which a flat entity is written, by DXF's arbitrary axis rule.
   */
  static Matrix4d plane(DxfEntity entity) {
    Vector3d normal =
        new Vector3d(entity.number(210, 0), entity.number(220, 0), entity.number(230, 1));
    if (normal.x == 0 && normal.y == 0 && normal.z >= 0) {
      return new Matrix4d();
    }
    normal.normalize();
    boolean nearZ = Math.abs(normal.x) < 1.0 / 64 && Math.abs(normal.y) < 1.0 / 64;
    Vector3d x = (nearZ ? new Vector3d(0, 1, 0) : new Vector3d(0, 0, 1)).cross(normal).normalize();
    Vector3d y = normal.cross(x, new Vector3d());
    return new Matrix4d(
        x.x, x.y, x.z, 0, y.x, y.y, y.z, 0, normal.x, normal.y, normal.z, 0, 0, 0, 0, 1);
  }

  Geometry decode() {
    return switch (entity.type()) {
      case "POINT" -> outlines.points(placed(List.of(entity.point(10))));
      case "INSERT" -> outlines.points(flat(List.of(entity.point(10))));
      case "LINE" -> outlines.line(placed(List.of(entity.point(10), entity.point(11))));
      case "LWPOLYLINE" ->
          outlines.line(
              flat(
                  DxfCurves.polyline(
                      entity.split(10), entity.hasFlag(CLOSED), entity.number(38, 0))));
      case "POLYLINE" -> polyline();
      case "CIRCLE", "ARC" ->
          outlines.line(
              flat(
                  DxfCurves.arc(
                      entity,
                      new Coordinate(entity.number(40, 0), 0),
                      1,
                      Math.toRadians(entity.number(50, 0)),
                      Math.toRadians(entity.number(51, 0)))));
      case "ELLIPSE" ->
          outlines.line(
              placed(
                  DxfCurves.arc(
                      entity,
                      entity.point(11),
                      entity.number(40, 1) * entity.number(230, 1),
                      entity.number(41, 0),
                      entity.number(42, 0))));
      case "SPLINE" ->
          outlines.line(
              placed(
                  entity.hasFlag(CLOSED)
                      ? DxfCurves.closed(DxfCurves.spline(entity, 71, 41))
                      : DxfCurves.spline(entity, 71, 41)));
      case "HATCH" -> outlines.nested(DxfCurves.loops(entity).stream().map(this::flat).toList());
      case "SOLID", "TRACE" -> outlines.polygon(List.of(ring(flat(corners(10, 11, 13, 12)))));
      case "3DFACE" -> faces(List.of(corners(10, 11, 12, 13)));
      case "MESH" -> mesh();
      case "TEXT", "MTEXT", "DIMENSION", "LEADER", "MULTILEADER", "ATTDEF" ->
          throw new BadRecord("is annotation, which is no part of a city");
      default ->
          throw new BadRecord(
              "is of a kind that Insula does not read; explode it to polylines or faces");
    };
  }

  private List<Coordinate> corners(int... codes) {
    return Arrays.stream(codes)
        .filter(code -> !entity.text(code).isEmpty())
        .mapToObj(entity::point)
        .toList();
  }

  private Geometry polyline() {
    List<DxfEntity> vertices =
        entity.followers().stream()
            .filter(vertex -> vertex.type().equals("VERTEX") && !vertex.hasFlag(SPLINE_FRAME))
            .toList();
    if (entity.hasFlag(POLYFACE)) {
      List<Coordinate> points =
          vertices.stream()
              .filter(vertex -> vertex.text(71).isEmpty() || vertex.hasFlag(POLYFACE))
              .map(vertex -> vertex.point(10))
              .toList();
      return faces(
          vertices.stream()
              .filter(face -> !face.text(71).isEmpty() && !face.hasFlag(POLYFACE))
              .map(
                  face ->
                      pick(
                          points,
                          IntStream.rangeClosed(71, 74)
                              .map(code -> Math.abs((int) face.number(code, 0)) - 1)
                              .filter(index -> index != -1)))
              .toList());
    }
    if (entity.hasFlag(GRID)) {
      return grid(vertices.stream().map(vertex -> vertex.point(10)).toList());
    }
    boolean ownHeights =
        entity.hasFlag(SPATIAL) || vertices.stream().anyMatch(vertex -> vertex.number(30, 0) != 0);
    List<Coordinate> points =
        DxfCurves.polyline(vertices, entity.hasFlag(CLOSED), ownHeights ? 0 : entity.number(30, 0));
    return outlines.line(entity.hasFlag(SPATIAL) ? placed(points) : flat(points));
  }

  private Geometry grid(List<Coordinate> points) {
    int rows = (int) entity.number(71, 0);
    int columns = (int) entity.number(72, 0);
    if (rows < 1 || (long) rows * columns != points.size()) {
      throw new BadRecord("has another number of vertices than its grid");
    }
    List<List<Coordinate>> faces = new ArrayList<>();
    for (int row = entity.hasFlag(CLOSED) ? 0 : 1; row < rows; row++) {
      for (int column = entity.hasFlag(CLOSED_ACROSS) ? 0 : 1; column < columns; column++) {
        int above = Math.floorMod(row - 1, rows) * columns;
        int left = Math.floorMod(column - 1, columns);
        faces.add(
            pick(
                points,
                IntStream.of(
                    above + left, above + column, row * columns + column, row * columns + left)));
      }
    }
    return faces(faces);
  }

  private Geometry mesh() {
    List<Coordinate> points = entity.split(10).stream().map(vertex -> vertex.point(10)).toList();
    double[] list =
        entity.split(93).stream()
            .findFirst()
            .map(faces -> faces.before(94).numbers(90))
            .orElse(new double[0]);
    List<List<Coordinate>> faces = new ArrayList<>();
    for (int at = 0; at < list.length; at += 1 + (int) list[at]) {
      if (!(list[at] >= 0 && at + list[at] < list.length)) {
        throw new BadRecord("has a list of faces that is cut short");
      }
      faces.add(
          pick(
              points,
              Arrays.stream(list, at + 1, at + 1 + (int) list[at]).mapToInt(index -> (int) index)));
    }
    return faces(faces);
  }

  private static List<Coordinate> pick(List<Coordinate> points, IntStream indices) {
    return indices
        .mapToObj(
            index -> {
              if (index < 0 || index >= points.size()) {
                throw new BadRecord("has a face that refers to a missing vertex");
              }
              return points.get(index);
            })
        .toList();
  }

  private Geometry faces(List<List<Coordinate>> faces) {
    return Solids.faces(
        faces.stream().map(face -> outlines.polygon(List.of(ring(placed(face))))).toList());
  }

  /** A triangle is written as four corners, of which two are alike. */
  private static List<Coordinate> ring(List<Coordinate> corners) {
    Stream<Coordinate> distinct =
        IntStream.range(0, corners.size())
            .filter(i -> i == 0 || !corners.get(i).equals3D(corners.get(i - 1)))
            .mapToObj(corners::get);
    return Stream.concat(distinct, corners.stream().limit(1).map(Coordinate::copy)).toList();
  }

  private List<Coordinate> flat(List<Coordinate> points) {
    return mapped(points, placement.mul(plane(entity), new Matrix4d()));
  }

  private List<Coordinate> placed(List<Coordinate> points) {
    return mapped(points, placement);
  }

  private static List<Coordinate> mapped(List<Coordinate> points, Matrix4d map) {
    return points.stream()
        .map(point -> map.transformPosition(new Vector3d(point.x, point.y, point.getZ())))
        .map(point -> new Coordinate(point.x, point.y, point.z))
        .toList();
  }
}
