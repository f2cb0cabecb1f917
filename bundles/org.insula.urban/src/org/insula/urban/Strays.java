package org.insula.urban;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Area;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Line;
import org.insula.core.shape.Model;
import org.insula.core.shape.Shape;
import org.insula.core.shape.Surfaces;
import org.insula.geometry.Box;
import org.insula.geometry.Plans;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.locationtech.jts.geom.util.GeometryFixer;

/** Removes the vertices that lie far from the rest of their feature, or that are no numbers. */
final class Strays {
  private static final double BUILDING_METRES = 800;
  private static final double OTHER_METRES = 20_000;
  private static final double BUILDING_RISE_METRES = 1200;
  private static final double OTHER_RISE_METRES = 9000;

  /** A feature may reach this many times the median distance of its vertices from their middle. */
  private static final double SPREAD = 30;

  /** In a line or an outline, a vertex this far from two neighbours that are close is a spike. */
  private static final double SPIKE_METRES = 1500;

  private final Box middle;
  private final double reach;
  private final double rise;
  private int removed;

  /** The feature without them, and how many there were. */
  record Result(Feature feature, int removed) {}

  private Strays(Feature feature) {
    Scatter points = new Scatter();
    feature.visit(points);
    middle = points.box(0.5);
    Scatter distances = new Scatter();
    points.forEach(
        point -> {},
        (x, y, z) -> distances.visit(Math.hypot(x - middle.minX(), y - middle.minY()), 0, 0));
    boolean building = feature.objectClass() == ObjectClass.BUILDING;
    reach = Math.max(building ? BUILDING_METRES : OTHER_METRES, SPREAD * distances.box(0.5).minX());
    rise = building ? BUILDING_RISE_METRES : OTHER_RISE_METRES;
  }

  static Result remove(Feature feature, Box bounds) {
    if (bounds.isEmpty() || 2 * bounds.radius() < BUILDING_METRES) {
      return new Result(feature, 0);
    }
    Strays strays = new Strays(feature);
    Feature cleaned = strays.clean(feature);
    return new Result(strays.removed == 0 ? feature : cleaned, strays.removed);
  }

  private Feature clean(Feature feature) {
    return feature
        .withShape(clean(feature.shape()))
        .withParts(feature.parts().stream().map(this::clean).toList());
  }

  private Shape clean(Shape shape) {
    if (shape instanceof Extrusion extrusion) {
      return extrusion.withFootprint(clean(extrusion.footprint(), false));
    }
    if (shape instanceof Line line) {
      return line.withPath(clean(line.path(), true));
    }
    if (shape instanceof Area area) {
      return new Area(clean(area.outline(), true), area.cover());
    }
    return shape instanceof Model model
        ? new Model(model.geometries().stream().map(this::clean).toList())
        : shape;
  }

  private boolean isNear(double x, double y, double z) {
    return Math.hypot(x - middle.minX(), y - middle.minY()) <= reach
        && Math.abs(z - middle.minZ()) <= rise;
  }

  /** Moves each stray onto a sound corner of its ring, which keeps the faces and their meanings. */
  private Surfaces clean(Surfaces surfaces) {
    Surfaces copy = surfaces.map(point -> {});
    double[] xyz = copy.xyz();
    for (int ring = 0; ring < copy.ringEnds().length; ring++) {
      int first = copy.firstCorner(ring);
      int end = copy.ringEnds()[ring];
      double[] sound = {middle.minX(), middle.minY(), middle.minZ()};
      // Twice round, so that a stray first corner can take the last one's place.
      for (int step = 0; step < 2 * (end - first); step++) {
        int at = 3 * (first + step % (end - first));
        if (isNear(xyz[at], xyz[at + 1], xyz[at + 2])) {
          sound = Arrays.copyOfRange(xyz, at, at + 3);
        } else if (step >= end - first) {
          System.arraycopy(sound, 0, xyz, at, 3);
          removed++;
        }
      }
    }
    return copy;
  }

  private Geometry clean(Geometry plan, boolean mayRunFar) {
    int before = removed;
    Geometry edited =
        new GeometryEditor(Plans.FACTORY)
            .edit(
                plan,
                new GeometryEditor.CoordinateOperation() {
                  @Override
                  public Coordinate[] edit(
                      Coordinate @Nullable [] corners, @Nullable Geometry owner) {
                    return clean(
                        Objects.requireNonNull(corners), owner instanceof LinearRing, mayRunFar);
                  }
                });
    return removed == before ? plan : GeometryFixer.fix(edited);
  }

  private Coordinate[] clean(Coordinate[] corners, boolean ring, boolean mayRunFar) {
    int count = corners.length - (ring ? 1 : 0);
    List<Coordinate> kept = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Coordinate corner = corners[i];
      boolean between = ring || i > 0 && i < count - 1;
      boolean stray =
          mayRunFar
              ? isSpike(corners[(i + count - 1) % count], corner, corners[(i + 1) % count], between)
              : !isNear(corner.x, corner.y, middle.minZ());
      if (stray) {
        removed++;
      } else {
        kept.add(corner);
      }
    }
    return closed(kept, ring);
  }

  private static Coordinate[] closed(List<Coordinate> corners, boolean ring) {
    if (corners.size() < (ring ? 3 : 2)) {
      return new Coordinate[0];
    }
    if (ring) {
      corners.add(corners.get(0).copy());
    }
    return corners.toArray(Coordinate[]::new);
  }

  private static boolean isSpike(
      Coordinate before, Coordinate corner, Coordinate after, boolean between) {
    double gap = Math.min(corner.distance(before), corner.distance(after));
    return !(Math.hypot(corner.x, corner.y) < 4 * Siting.REACH_METRES)
        || between && gap > SPIKE_METRES && before.distance(after) < gap / 10;
  }
}
