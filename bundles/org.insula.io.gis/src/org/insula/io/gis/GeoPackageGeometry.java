package org.insula.io.gis;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Decodes a GeoPackage's well-known binary. JTS reads none of the arcs and surfaces that cadastres
 * use.
 */
final class GeoPackageGeometry {
  private static final int DEEPEST = 16;
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64, 0, 0, 0};

  private final ByteBuffer in;
  private final Outlines outlines;
  private int vertexCount;

  private record Header(int type, boolean hasZ, boolean hasM) {}

  private GeoPackageGeometry(byte[] blob, Outlines outlines) {
    in = ByteBuffer.wrap(blob);
    this.outlines = outlines;
  }

  static Geometry decode(byte[] blob, Outlines outlines) {
    if (blob.length < 8 || blob[0] != 'G' || blob[1] != 'P') {
      throw new BadRecord("has a geometry that is not in GeoPackage's encoding");
    }
    try {
      GeoPackageGeometry decoder = new GeoPackageGeometry(blob, outlines);
      decoder.in.get(new byte[8 + ENVELOPE_BYTES[blob[3] >> 1 & 7]]);
      return decoder.geometry(0);
    } catch (BufferUnderflowException e) {
      throw new BadRecord("has a geometry that is cut short");
    }
  }

  private Geometry geometry(int depth) {
    if (depth > DEEPEST) {
      throw new BadRecord("has geometries nested more than " + DEEPEST + " deep");
    }
    Header header = header();
    return switch (header.type) {
      case 1 -> outlines.points(List.of(point(header)));
      case 2 -> outlines.line(points(header));
      case 8 -> outlines.line(arcs(points(header)));
      case 9 -> outlines.line(compound(depth));
      case 3, 17 -> outlines.polygon(several(() -> points(header)));
      case 10 -> outlines.polygon(several(() -> curve(depth)));
      case 4, 5, 6, 7, 11, 12 -> Outlines.all(several(() -> geometry(depth + 1)));
      case 15, 16 -> Solids.faces(several(() -> geometry(depth + 1)));
      default -> throw new BadRecord("has the unknown geometry type " + header.type);
    };
  }

  /** Takes both ISO's thousands and the older flag bits for Z and M. */
  private Header header() {
    in.order(in.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int code = in.getInt();
    int thousands = (code & 0xFFFF) / 1000;
    return new Header(
        (code & 0xFFFF) % 1000,
        code < 0 || thousands % 2 == 1,
        (code & 0x40000000) != 0 || thousands >= 2);
  }

  private List<Coordinate> curve(int depth) {
    return List.of(geometry(depth + 1).getCoordinates());
  }

  private List<Coordinate> compound(int depth) {
    List<Coordinate> points = new ArrayList<>();
    several(() -> curve(depth))
        .forEach(
            piece ->
                points.addAll(
                    piece.subList(points.isEmpty() || piece.isEmpty() ? 0 : 1, piece.size())));
    return points;
  }

  private List<Coordinate> arcs(List<Coordinate> controls) {
    List<Coordinate> points = new ArrayList<>(controls.subList(0, Math.min(1, controls.size())));
    for (int i = 2; i < controls.size(); i += 2) {
      List<Coordinate> between =
          Arcs.through(controls.get(i - 2), controls.get(i - 1), controls.get(i));
      vertexCount += between.size();
      Outlines.checkSize(vertexCount);
      points.addAll(between);
      points.add(controls.get(i));
    }
    return points;
  }

  private List<Coordinate> points(Header header) {
    return several(() -> point(header));
  }

  private Coordinate point(Header header) {
    Outlines.checkSize(++vertexCount);
    Coordinate point =
        new Coordinate(in.getDouble(), in.getDouble(), header.hasZ ? in.getDouble() : Double.NaN);
    if (header.hasM) {
      in.getDouble();
    }
    return point;
  }

  private <T> List<T> several(Supplier<T> one) {
    List<T> items = new ArrayList<>();
    for (int count = in.getInt(); count != 0; count--) {
      items.add(one.get());
    }
    return items;
  }
}
