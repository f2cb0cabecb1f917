package org.insula.io.gis;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.insula.core.shape.Material;
import org.insula.core.shape.Model;
import org.insula.core.shape.Surfaces;
import org.insula.core.shape.SurfacesBuilder;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Tells polygons that are the faces of a body from footprints, and makes a model of them. */
final class Solids {
  /** Formats promise no winding, so faces are drawn from both sides. */
  private static final Material FACE = new Material(0, "", true);

  private static final Object FACES = new Object();

  private Solids() {}

  /** Marks polygons that their format declares to be faces. */
  static Geometry faces(List<? extends Geometry> polygons) {
    Geometry all = Outlines.all(polygons);
    all.setUserData(FACES);
    return all;
  }

  static boolean isBody(Geometry geometry) {
    if (geometry.getUserData() == FACES) {
      return heights(geometry).getMax() > heights(geometry).getMin();
    }
    for (int i = 0; geometry.getNumGeometries() > 1 && i < geometry.getNumGeometries(); i++) {
      if (geometry.getGeometryN(i) instanceof Polygon face && isWall(face.getExteriorRing())) {
        return true;
      }
    }
    return false;
  }

  /** A wall rises, and from above it is a line. */
  static boolean isWall(LinearRing ring) {
    DoubleSummaryStatistics heights = heights(ring);
    return heights.getMax() - heights.getMin() > 0.5
        && Area.ofRing(ring.getCoordinates())
            <= 1e-3 * Math.pow(ring.getEnvelopeInternal().getDiameter(), 2);
  }

  static DoubleSummaryStatistics heights(Geometry geometry) {
    return Arrays.stream(geometry.getCoordinates())
        .mapToDouble(Coordinate::getZ)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  static Model model(Geometry polygons) {
    SurfacesBuilder builder = new SurfacesBuilder();
    double lowest = heights(polygons).getMin();
    for (int i = 0; i < polygons.getNumGeometries(); i++) {
      if (polygons.getGeometryN(i) instanceof Polygon face) {
        for (int ring = 0; ring <= face.getNumInteriorRing(); ring++) {
          Coordinate[] corners =
              (ring == 0 ? face.getExteriorRing() : face.getInteriorRingN(ring - 1))
                  .getCoordinates();
          for (Coordinate corner : Arrays.copyOf(corners, corners.length - 1)) {
            builder.corner(
                corner.x, corner.y, Double.isFinite(corner.getZ()) ? corner.getZ() : lowest);
          }
          builder.endRing();
        }
        builder.endFace(-1, FACE);
      }
    }
    return new Model(List.of(builder.build(new Surfaces.Role("", "MultiSurface", true))));
  }
}
