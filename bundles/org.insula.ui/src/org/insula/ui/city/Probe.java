package org.insula.ui.city;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.insula.geometry.Box;
import org.insula.geometry.Ray;
import org.insula.scene.BlockModel;
import org.insula.scene.Pick;
import org.insula.scene.Scene;
import org.insula.scene.Triangles;
import org.insula.visibility.Filter;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Feels a scene with rays, so that navigation knows what is under the cursor and underfoot.
 *
 * @param seeThrough whether the cursor reaches what lies beneath the ground
 * @param filter hides the objects that the cursor does not meet
 * @param loads whether it feels the full detail, or only what is in memory
 */
public record Probe(Scene scene, boolean seeThrough, Filter filter, boolean loads) {
  private static final double ON_THE_GROUND_METRES = 0.02;
  private static final double EYE_METRES = 1.7;
  private static final double ELBOW_METRES = 1.5;
  private static final Vector3dc DOWN = new Vector3d(0, 0, -1);

  /** Returns a probe that loads the blocks that it meets, and so belongs in a job. */
  public Probe exact() {
    return new Probe(scene, seeThrough, filter, true);
  }

  public Optional<Vector3dc> point(Vector3dc from, Vector3dc direction) {
    return seen(new Ray(from, direction)).map(Pick::point);
  }

  /** Returns the point that a ray meets, or a fair one to move about if it meets nothing. */
  public Vector3dc focus(Vector3dc from, Vector3dc direction) {
    double height = Math.max(EYE_METRES, from.z() - level(from));
    return point(from, direction)
        .orElseGet(() -> new Ray(from, direction).at(height / Math.max(0.1, -direction.z())));
  }

  /** Returns the Z of the ground, which under a building is that of its foot. */
  public double ground(double x, double y) {
    return scene
        .ground()
        .terrain()
        .map(land -> land.heightAt(x, y))
        .orElseGet(() -> fromAbove(x, y).map(this::foot).orElse(scene.groundLevel()));
  }

  /** Returns a marker that stands on the ground. */
  public Item placeAt(double x, double y) {
    double z = ground(x, y);
    return new Item.OfPlace(new Box(x - 5, y - 5, z, x + 5, y + 5, z + 30));
  }

  public double altitude(Vector3dc eye) {
    return Math.abs(eye.z() - ground(eye.x(), eye.y()));
  }

  /**
   * Lifts an eye that a move would sink into the ground, unless it was below already or sees
   * through it.
   */
  public Pose aboveGround(Pose before, Pose pose) {
    if (seeThrough || before.eye().z() < ground(before.eye().x(), before.eye().y())) {
      return pose;
    }
    Vector3dc eye = pose.eye();
    return pose.move(
        new Vector3d(0, 0, Math.max(0, ground(eye.x(), eye.y()) + EYE_METRES - eye.z())));
  }

  /** Takes a level step, sliding along any wall in the way, and follows the ground underfoot. */
  public Pose walk(Pose pose, Vector3dc step) {
    Pose moved = pose;
    for (Vector3d leg :
        new Vector3d[] {new Vector3d(step.x(), 0, 0), new Vector3d(0, step.y(), 0)}) {
      double length = leg.length();
      if (length > 0 && sight(moved.eye(), new Vector3d(leg).div(length)) > length + ELBOW_METRES) {
        moved = moved.move(leg);
      }
    }
    double eyeZ = moved.eye().z();
    return moved.move(
        new Vector3d(
            0,
            0,
            pick(new Ray(moved.eye(), DOWN), Filter.NONE)
                .map(ground -> ground.point().z() + EYE_METRES - eyeZ)
                .orElse(0.0)));
  }

  /** Stands on the nearest street and looks along it; with none, on open ground. */
  public Pose standNear(Pose from, LongPredicate isStreet) {
    Vector3dc place = focus(from.eye(), from.forward());
    Optional<Vector3dc> street = nearest(place, isStreet);
    LongPredicate walkable = street.isPresent() ? isStreet : key -> key == 0;
    Vector3d eye =
        new Vector3d(street.or(() -> nearest(place, walkable)).orElse(place)).add(0, 0, EYE_METRES);
    return IntStream.range(0, 120)
        .mapToObj(turn -> new Pose(eye, from.headingRadians() + Math.toRadians(3 * turn), 0))
        .max(Comparator.comparingLong(pose -> strides(pose, walkable)))
        .orElseThrow();
  }

  /** Counts the strides of 5 m, up to 30, that stay on walkable ground. */
  private long strides(Pose pose, LongPredicate walkable) {
    return IntStream.rangeClosed(1, 30)
        .mapToObj(stride -> pose.ahead().mul(5 * stride).add(pose.eye()))
        .takeWhile(
            point ->
                fromAbove(point.x, point.y)
                    .filter(pick -> walkable.test(pick.objectKey()))
                    .isPresent())
        .count();
  }

  /** Searches an even spiral outward, to 180 m. */
  private Optional<Vector3dc> nearest(Vector3dc place, LongPredicate wanted) {
    for (int turn = 0; turn < 2000; turn++) {
      double radius = 4 * Math.sqrt(turn);
      Optional<Pick> pick =
          fromAbove(
              place.x() + radius * Math.cos(2.4 * turn), place.y() + radius * Math.sin(2.4 * turn));
      if (pick.isPresent() && wanted.test(pick.get().objectKey())) {
        return pick.map(Pick::point);
      }
    }
    return Optional.empty();
  }

  public Optional<Pick> seen(Ray ray) {
    Optional<Pick> first = pick(ray, filter);
    return first
        .filter(pick -> seeThrough && isOnGround(pick.point()))
        .flatMap(
            pick ->
                pick(
                    new Ray(ray.at(pick.distance() + ON_THE_GROUND_METRES), ray.direction()),
                    filter))
        .filter(beyond -> !isOnGround(beyond.point()))
        .or(() -> first);
  }

  private boolean isOnGround(Vector3dc point) {
    return Math.abs(point.z() - level(point)) < ON_THE_GROUND_METRES;
  }

  private double level(Vector3dc place) {
    return loads
        ? scene.ground().heightAt(place.x(), place.y())
        : scene.ground().roughHeightAt(place.x(), place.y());
  }

  private Optional<Pick> pick(Ray ray, Filter hiding) {
    return loads ? scene.pick(ray, hiding::shows) : scene.glance(ray, hiding::shows);
  }

  private double sight(Vector3dc from, Vector3dc direction) {
    return pick(new Ray(from, direction), Filter.NONE).map(Pick::distance).orElse(Ray.MISS);
  }

  private Optional<Pick> fromAbove(double x, double y) {
    return scene.bounds().isEmpty()
        ? Optional.empty()
        : pick(new Ray(new Vector3d(x, y, scene.bounds().maxZ() + 1), DOWN), Filter.NONE);
  }

  private double foot(Pick pick) {
    BlockModel model = scene.block(pick.blockKey()).orElseThrow().finePage().resident();
    if (model == null || pick.triangle() == Pick.COARSE) {
      return pick.objectKey() == 0 ? pick.point().z() : level(pick.point());
    }
    Triangles triangles = model.triangles();
    return IntStream.range(0, triangles.objectCount())
        .filter(object -> pick.objectKey() != 0 && triangles.objectKey(object) == pick.objectKey())
        .mapToDouble(object -> triangles.objectBounds(object).minZ())
        .findFirst()
        .orElse(pick.point().z());
  }
}
