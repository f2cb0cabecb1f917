package org.insula.export.gis;

import java.util.ArrayList;
import java.util.List;
import org.insula.core.Feature;
import org.insula.core.shape.Area;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Instance;
import org.insula.core.shape.Line;
import org.insula.core.shape.Model;
import org.insula.core.shape.Spot;
import org.insula.geometry.Plans;
import org.insula.meshing.Mesh;
import org.insula.meshing.Mesher;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;

/** Finds what an object covers, seen from above. */
final class Footprints {
  private static final PrecisionModel MILLIMETRES = new PrecisionModel(1000);
  private static final double LEAST_SQUARE_METRES = 1e-6;

  private Footprints() {}

  /**
   * Returns a line for a street, a point for a tree and for what covers no ground, such as a sign,
   * and else polygons; nothing for an object with no shape.
   */
  static Geometry of(Feature feature) {
    if (feature.shape() instanceof Line line) {
      return line.path();
    }
    if (feature.shape() instanceof Area area) {
      return area.outline();
    }
    if (feature.shape() instanceof Spot spot) {
      return Plans.FACTORY.createPoint(new Coordinate(spot.x(), spot.y()));
    }
    List<Geometry> pieces = new ArrayList<>();
    gather(feature, pieces);
    Geometry cover =
        Plans.FACTORY.buildGeometry(
            pieces.size() < 2
                ? pieces
                : Plans.polygons(UnaryUnionNG.union(pieces, Plans.FACTORY, MILLIMETRES)));
    return cover.isEmpty()
        ? Plans.FACTORY.createPoint(Plans.extent(feature.bounds()).centre())
        : cover;
  }

  private static void gather(Feature feature, List<Geometry> pieces) {
    if (feature.shape() instanceof Extrusion extrusion) {
      Geometry footprint = extrusion.footprint();
      if (!footprint.isEmpty()) {
        pieces.add(footprint.isValid() ? footprint : footprint.buffer(0));
      }
    } else if (feature.shape() instanceof Model || feature.shape() instanceof Instance) {
      addShadow(Mesher.of(feature.withParts(List.of())), pieces);
    }
    feature.realParts().forEach(part -> gather(part, pieces));
  }

  private static void addShadow(Mesh mesh, List<Geometry> pieces) {
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      double[] xy = new double[6];
      for (int i = 0; i < xy.length; i++) {
        xy[i] =
            mesh.origin().get(i % 2)
                + mesh.positions()[3 * mesh.indices()[3 * triangle + i / 2] + i % 2];
      }
      if (Math.abs((xy[2] - xy[0]) * (xy[5] - xy[1]) - (xy[4] - xy[0]) * (xy[3] - xy[1]))
          > 2 * LEAST_SQUARE_METRES) {
        pieces.add(Plans.polygon(xy));
      }
    }
  }
}
