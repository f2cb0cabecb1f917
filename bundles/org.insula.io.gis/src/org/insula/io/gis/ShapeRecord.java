package org.insula.io.gis;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Decodes one record of a .shp file, as in the ESRI Shapefile Technical Description. */
final class ShapeRecord {
  private static final int BOX_BYTES = 32;
  private static final int MULTIPATCH = 31;
  private static final int STRIP = 0;
  private static final int FAN = 1;
  private static final int INNER_RING = 3;
  private static final int FIRST_RING = 4;
  private static final int RING = 5;

  private final ByteBuffer in;
  private final Outlines outlines;
  private final int type;

  private ShapeRecord(ByteBuffer in, Outlines outlines) {
    this.in = in;
    this.outlines = outlines;
    type = in.getInt();
  }

  static Geometry decode(ByteBuffer littleEndian, Outlines outlines) {
    try {
      return new ShapeRecord(littleEndian, outlines).geometry();
    } catch (BufferUnderflowException e) {
      throw new BadRecord("is shorter than its counts promise");
    }
  }

  private Geometry geometry() {
    return switch (type) {
      case 0 -> Outlines.NOTHING;
      case 1, 11, 21 ->
          outlines.points(
              List.of(
                  new Coordinate(
                      in.getDouble(), in.getDouble(), type == 11 ? in.getDouble() : Double.NaN)));
      case 8, 18, 28 -> {
        in.get(new byte[BOX_BYTES]);
        yield outlines.points(points(count()));
      }
      case 3, 13, 23, 5, 15, 25, MULTIPATCH -> parted();
      default -> throw new BadRecord("has the unknown shape type " + type);
    };
  }

  private Geometry parted() {
    in.get(new byte[BOX_BYTES]);
    int partCount = count();
    int pointCount = count();
    int[] starts = integers(partCount);
    int[] kinds = integers(type == MULTIPATCH ? partCount : 0);
    List<Coordinate> points = points(pointCount);
    List<List<Coordinate>> parts = new ArrayList<>();
    for (int i = 0; i < partCount; i++) {
      int end = i + 1 < partCount ? starts[i + 1] : pointCount;
      if (starts[i] < 0 || starts[i] > end || end > pointCount) {
        throw new BadRecord("has parts that lie outside its points");
      }
      parts.add(points.subList(starts[i], end));
    }
    if (type == MULTIPATCH) {
      return patches(parts, kinds);
    }
    return type % 10 == 5
        ? outlines.nested(parts)
        : Outlines.all(parts.stream().map(outlines::line).toList());
  }

  private Geometry patches(List<List<Coordinate>> parts, int[] kinds) {
    List<List<List<Coordinate>>> faces = new ArrayList<>();
    boolean takesRings = false;
    for (int i = 0; i < kinds.length; i++) {
      List<Coordinate> part = parts.get(i);
      if (kinds[i] == STRIP || kinds[i] == FAN) {
        triangles(part, kinds[i] == FAN)
            .forEach(triangle -> faces.add(new ArrayList<>(List.of(triangle))));
      } else if (!faces.isEmpty() && (kinds[i] == INNER_RING || kinds[i] == RING && takesRings)) {
        faces.get(faces.size() - 1).add(part);
      } else {
        faces.add(new ArrayList<>(List.of(part)));
      }
      takesRings = kinds[i] == FIRST_RING || kinds[i] == RING && takesRings;
    }
    return Solids.faces(faces.stream().map(outlines::polygon).toList());
  }

  private static List<List<Coordinate>> triangles(List<Coordinate> points, boolean fan) {
    return IntStream.range(2, points.size())
        .mapToObj(
            i -> {
              Coordinate first = points.get(fan ? 0 : i - 2 + i % 2);
              return List.of(first, points.get(fan ? i - 1 : i - 1 - i % 2), points.get(i), first);
            })
        .toList();
  }

  private List<Coordinate> points(int count) {
    List<Coordinate> points =
        IntStream.range(0, count)
            .mapToObj(i -> new Coordinate(in.getDouble(), in.getDouble()))
            .toList();
    if (type / 10 == 1 || type == MULTIPATCH) {
      in.get(new byte[2 * Double.BYTES]);
      points.forEach(point -> point.setZ(in.getDouble()));
    }
    return points;
  }

  private int[] integers(int count) {
    return IntStream.range(0, count).map(i -> in.getInt()).toArray();
  }

  private int count() {
    int count = in.getInt();
    if (count < 0 || count > in.remaining()) {
      throw new BufferUnderflowException();
    }
    Outlines.checkSize(count);
    return count;
  }
}
