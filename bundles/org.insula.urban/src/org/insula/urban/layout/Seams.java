package org.insula.urban.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.insula.geometry.Plans;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * Where a cut ends on a border, the parcel across that border needs the same corner, or a crack
 * would show between the two. Any thread may mend.
 */
final class Seams {
  private static final double TOLERANCE_METRES = 4 * Points.GRID_METRES;

  private final HPRtree corners = new HPRtree();

  /** Notes the corners that the pieces have and the whole had not. */
  void note(Parcel whole, List<Parcel> pieces) {
    if (pieces.size() == 1) {
      return;
    }
    Points known = new Points();
    for (Coordinate corner : whole.outline().getCoordinates()) {
      known.add(corner.x, corner.y);
    }
    for (Parcel piece : pieces) {
      for (Coordinate corner : piece.outline().getCoordinates()) {
        int count = known.size();
        if (known.add(corner.x, corner.y) == count) {
          corners.insert(new Envelope(corner), corner);
        }
      }
    }
  }

  /** Ends the noting. */
  void seal() {
    corners.build();
  }

  Geometry mend(Geometry outline) {
    if (outline.isEmpty()) {
      return outline;
    }
    List<Polygon> parts = new ArrayList<>();
    for (int i = 0; i < outline.getNumGeometries(); i++) {
      Polygon part = (Polygon) outline.getGeometryN(i);
      LinearRing[] holes = new LinearRing[part.getNumInteriorRing()];
      Arrays.setAll(holes, hole -> mend(part.getInteriorRingN(hole).getCoordinates()));
      parts.add(Plans.FACTORY.createPolygon(mend(part.getExteriorRing().getCoordinates()), holes));
    }
    return Plans.FACTORY.buildGeometry(parts);
  }

  private LinearRing mend(Coordinate[] ring) {
    CoordinateList mended = new CoordinateList();
    Coordinate[] agreed = Arrays.stream(ring).map(this::agreed).toArray(Coordinate[]::new);
    for (int i = 0; i < ring.length; i++) {
      if (i > 0) {
        mended.addAll(between(new LineSegment(agreed[i - 1], agreed[i])), false);
      }
      mended.add(agreed[i], false);
    }
    return Plans.FACTORY.createLinearRing(mended.size() < 4 ? ring : mended.toCoordinateArray());
  }

  /**
   * Cuts that reach one place from both sides are rounded apart; the least of their ends serves
   * both.
   */
  private Coordinate agreed(Coordinate corner) {
    return near(new LineSegment(corner, corner)).stream()
        .min(Comparator.naturalOrder())
        .orElse(corner)
        .copy();
  }

  private List<Coordinate> between(LineSegment edge) {
    return near(edge).stream()
        .map(this::agreed)
        .filter(corner -> edge.projectionFactor(corner) > 0 && edge.projectionFactor(corner) < 1)
        .sorted(Comparator.comparingDouble(edge::projectionFactor))
        .toList();
  }

  private List<Coordinate> near(LineSegment edge) {
    Envelope box = new Envelope(edge.p0, edge.p1);
    box.expandBy(TOLERANCE_METRES);
    List<Coordinate> found = new ArrayList<>();
    corners.query(
        box,
        item -> {
          if (item instanceof Coordinate corner && edge.distance(corner) < TOLERANCE_METRES) {
            found.add(corner);
          }
        });
    return found;
  }
}
