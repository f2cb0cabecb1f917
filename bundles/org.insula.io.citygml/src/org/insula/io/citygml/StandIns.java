package org.insula.io.citygml;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Heights;
import org.insula.core.shape.Spot;
import org.insula.core.shape.Surfaces;
import org.insula.io.Measures;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** Shapes for objects whose own geometry is only a plan or a point. */
final class StandIns {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final List<String> HEIGHTS =
      List.of("measuredheight", "height", "hoehe", "hauteur");
  private static final double TREE_METRES = 8;

  private StandIns() {}

  /** Pulls a building's plans up to its height, which a part may take from its parent. */
  static Extrusion building(
      List<Surfaces> plans, Draft draft, Map<String, Object> parentAttributes) {
    DoubleSummaryStatistics z = new DoubleSummaryStatistics();
    draft.geometries.stream()
        .filter(FineModel::hasFaces)
        .forEach(plan -> plan.visit((x, y, level) -> z.accept(level)));
    boolean hasRoof = has(draft, "RoofSurface");
    boolean hasGround = has(draft, "GroundSurface");
    OptionalDouble height = height(draft.attributes);
    height =
        hasRoof && hasGround && z.getMax() - z.getMin() > 1
            ? Measures.height(z.getMax() - z.getMin())
            : height;
    height = height.isPresent() ? height : height(parentAttributes);
    Heights heights =
        height.isPresent()
            ? Heights.of(height.getAsDouble())
            : Heights.guess(Measures.GUESSED_BUILDING_METRES);
    if (z.getMin() != 0) {
      heights =
          heights.withBase(z.getMin() - (hasRoof && !hasGround ? heights.height() : 0), false);
    }
    return Extrusion.of(footprint(plans), 0).withHeights(heights);
  }

  static Spot tree(Draft draft) {
    double[] xyz = draft.geometries.get(0).xyz();
    double height = height(draft.attributes).orElse(TREE_METRES);
    return new Spot(
        xyz[0],
        xyz[1],
        xyz[2],
        xyz[2] == 0,
        height,
        Measures.height(draft.attributes.get("crownDiameter")).orElse(0.6 * height) / 2);
  }

  private static boolean has(Draft draft, String type) {
    return draft.geometries.stream()
        .flatMap(plan -> plan.semantics().stream())
        .anyMatch(semantic -> semantic.type().equals(type));
  }

  private static OptionalDouble height(Map<String, Object> attributes) {
    for (Map.Entry<String, Object> attribute : attributes.entrySet()) {
      if (HEIGHTS.contains(attribute.getKey().toLowerCase(Locale.ROOT))) {
        // CityGML 3.0 lists heights, each a value with its references.
        Object first =
            attribute.getValue() instanceof List<?> list && !list.isEmpty()
                ? list.get(0)
                : attribute.getValue();
        OptionalDouble height =
            Measures.height(first instanceof Map<?, ?> map ? map.get("value") : first);
        if (height.isPresent()) {
          return height;
        }
      }
    }
    return Measures.storeys(attributes.get("storeysAboveGround")).stream()
        .map(storeys -> storeys * Heights.STOREY_METRES)
        .findFirst();
  }

  private static Geometry footprint(List<Surfaces> plans) {
    List<Geometry> faces = new ArrayList<>();
    for (Surfaces plan : plans) {
      for (int face = 0; face < plan.faceCount(); face++) {
        int outline = plan.firstRing(face);
        LinearRing[] holes =
            IntStream.range(outline + 1, plan.faceEnds()[face])
                .mapToObj(ring -> ring(plan, ring))
                .toArray(LinearRing[]::new);
        faces.add(FACTORY.createPolygon(ring(plan, outline), holes));
      }
    }
    List<?> polygons =
        PolygonExtracter.getPolygons(GeometryFixer.fix(FACTORY.buildGeometry(faces)));
    return polygons.isEmpty() ? FACTORY.createPolygon() : FACTORY.buildGeometry(polygons);
  }

  private static LinearRing ring(Surfaces plan, int ring) {
    int first = plan.firstCorner(ring);
    int count = plan.ringEnds()[ring] - first;
    Coordinate[] corners = new Coordinate[count + 1];
    for (int i = 0; i <= count; i++) {
      int at = 3 * (first + i % count);
      corners[i] = new Coordinate(plan.xyz()[at], plan.xyz()[at + 1]);
    }
    return FACTORY.createLinearRing(corners);
  }
}
