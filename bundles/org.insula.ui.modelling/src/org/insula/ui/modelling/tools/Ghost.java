package org.insula.ui.modelling.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.insula.core.Feature;
import org.insula.core.shape.Area;
import org.insula.core.shape.Line;
import org.insula.geometry.Box;
import org.insula.meshing.Mesh;
import org.insula.meshing.Mesher;
import org.insula.render.Wire;
import org.insula.scene.Ground;
import org.insula.ui.viewport.Pen;
import org.insula.urban.edit.Corners;
import org.insula.urban.edit.Transform;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Geometry;

/** The likeness of some objects, to show where they would be. Too many show as their box. */
public final class Ghost {
  static final Ghost NONE = new Ghost(Box.EMPTY);

  private static final int MOST_TRIANGLES = 40_000;
  private static final int MOST_FLAT_POINTS = 4000;

  private final Box bounds;
  private final List<Solid> solids = new ArrayList<>();
  private final List<Feature> flats = new ArrayList<>();

  private record Solid(Mesh mesh, Box bounds) {}

  private Ghost(Box bounds) {
    this.bounds = bounds;
  }

  public static Ghost of(Feature feature) {
    return of(List.of(feature), feature.bounds());
  }

  public static Ghost of(List<Feature> features, Box bounds) {
    Ghost ghost = new Ghost(bounds);
    long triangles = 0;
    long points = 0;
    for (Feature feature : features) {
      if (isFlat(feature)) {
        ghost.flats.add(feature);
        points += Corners.plans(feature).mapToInt(Geometry::getNumPoints).sum();
      } else {
        Mesh mesh = Mesher.of(feature);
        ghost.solids.add(new Solid(mesh, feature.bounds()));
        triangles += mesh.triangleCount();
      }
      if (triangles > MOST_TRIANGLES || points > MOST_FLAT_POINTS) {
        return new Ghost(bounds);
      }
    }
    return ghost;
  }

  static boolean isFlat(Feature feature) {
    return feature.shape() instanceof Line || feature.shape() instanceof Area;
  }

  Box bounds() {
    return bounds;
  }

  /** Tells whether it shows the objects' bodies, so that the viewport can do without them. */
  boolean isSolid() {
    return !solids.isEmpty() && flats.isEmpty();
  }

  /** Draws it where it is. */
  void sketch(Pen pen, Ground ground) {
    sketch(pen, Transform.move(0, 0, 0), ground, false);
  }

  /** Draws it transformed, and perhaps as high above the terrain as it was. */
  void sketch(Pen pen, Transform transform, Ground ground, boolean follows) {
    Matrix4x3d plan = transform.inPlan();
    for (Solid solid : solids) {
      pen.solid(solid.mesh(), mover(transform, solid.bounds(), ground, follows), Inks.GHOST);
    }
    for (Feature flat : flats) {
      double width = flat.shape() instanceof Line line ? line.width() : 0;
      for (List<Vector3dc> run :
          Outlines.of(
              flat,
              corner -> {
                Vector3d moved = plan.transformPosition(new Vector3d(corner.x, corner.y, 0));
                return moved.set(moved.x, moved.y, ground.roughHeightAt(moved.x, moved.y));
              })) {
        Outlines.band(pen, run, width * Math.sqrt(transform.scale().x() * transform.scale().y()));
        pen.path(run, 2, Inks.PLAIN);
      }
    }
    if (solids.isEmpty() && flats.isEmpty()) {
      UnaryOperator<Vector3d> mover = mover(transform, bounds, ground, follows);
      List<Vector3d> ends =
          Wire.of(Inks.PLAIN, bounds).ends().stream().map(Vector3d::new).map(mover).toList();
      for (int end = 0; end < ends.size(); end += 2) {
        pen.path(ends.subList(end, end + 2), 2, Inks.PLAIN);
      }
    }
  }

  private static UnaryOperator<Vector3d> mover(
      Transform transform, Box box, Ground ground, boolean follows) {
    Matrix4x3d plan = transform.inPlan();
    Vector3d to = plan.transformPosition(new Vector3d(box.centreX(), box.centreY(), 0));
    double climb =
        follows && ground.terrain().isPresent() && !box.isEmpty()
            ? ground.heightAt(to.x, to.y) - ground.heightAt(box.centreX(), box.centreY())
            : 0;
    return point -> {
      plan.transformPosition(point);
      point.z =
          box.minZ()
              + (point.z - box.minZ()) * transform.scale().z()
              + transform.move().z()
              + climb;
      return point;
    };
  }
}
