package org.insula.visibility.occlusion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.insula.geometry.Box;
import org.insula.geometry.Ray;
import org.insula.scene.Pick;
import org.insula.scene.occluders.Occluders;
import org.insula.visibility.Camera;
import org.insula.visibility.DrawList;
import org.insula.visibility.Stage;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Names what hides a box, by casting rays at it through the frame's own occluders. So culling need
 * not note whose each column and tile is.
 */
public final class Hiders {
  private static final int STEPS = 6;

  /**
   * One thing in the way.
   *
   * @param objectKey nothing for the terrain
   * @param metres from the eye, where a ray first met it
   */
  public record Hider(Optional<Long> objectKey, double metres) {}

  private Hiders() {}

  /** Lists what stands before the part of a box that is in view; what hides most comes first. */
  public static List<Hider> of(DrawList list, Box box, Function<Ray, Optional<Pick>> picks) {
    List<Occluders> occluders =
        Stream.of(Stage.HORIZON, Stage.OCCLUSION)
            .flatMap(stage -> list.occlusion().occluders(stage).stream())
            .distinct()
            .toList();
    Map<Optional<Long>, List<Hider>> hits = new LinkedHashMap<>();
    for (Vector3dc target : targets(list.cullingCamera(), box)) {
      firstBefore(target, list, occluders, picks)
          .ifPresent(
              hit -> hits.computeIfAbsent(hit.objectKey(), key -> new ArrayList<>()).add(hit));
    }
    return hits.values().stream()
        .sorted(Comparator.comparingInt(same -> -same.size()))
        .map(same -> same.stream().min(Comparator.comparingDouble(Hider::metres)).orElseThrow())
        .toList();
  }

  /** Returns points on the sides of a box, each moved into the view if it is not there. */
  private static List<Vector3dc> targets(Camera camera, Box box) {
    List<Vector3dc> targets = new ArrayList<>();
    for (int at = 0; at < STEPS * STEPS * 2; at++) {
      double along = (at % STEPS + 0.5) / STEPS;
      Vector3d way =
          new Vector3d(
                  box.minX() + box.sizeX() * along,
                  box.minY() + box.sizeY() * (at < STEPS * STEPS ? along : 1 - along),
                  box.minZ() + box.sizeZ() * (at / STEPS % STEPS + 0.5) / STEPS)
              .sub(camera.eye());
      double depth = way.dot(camera.forward());
      if (depth > Camera.NEAR_METRES) {
        targets.add(
            new Vector3d(camera.eye())
                .fma(depth, camera.forward())
                .fma(within(way.dot(camera.right()), depth * camera.tanHalfWidth()), camera.right())
                .fma(within(way.dot(camera.up()), depth * Camera.TAN_HALF_HEIGHT), camera.up()));
      }
    }
    return targets;
  }

  private static double within(double value, double limit) {
    return Math.max(-limit, Math.min(limit, value));
  }

  private static Optional<Hider> firstBefore(
      Vector3dc target,
      DrawList list,
      List<Occluders> occluders,
      Function<Ray, Optional<Pick>> picks) {
    Camera camera = list.cullingCamera();
    Vector3d way = new Vector3d(target).sub(camera.eye()).normalize();
    double skipped = Camera.NEAR_METRES / way.dot(camera.forward());
    Ray ray = new Ray(new Vector3d(camera.eye()).fma(skipped, way), way);
    return Stream.concat(
            occluders.stream()
                .map(one -> new Hider(Optional.of(one.objectKey()), skipped + one.meet(ray))),
            list.scene().ground().terrain().stream()
                .map(
                    land ->
                        new Hider(Optional.empty(), skipped + land.field().hit(ray.origin(), way))))
        .filter(hit -> hit.metres() < target.distance(camera.eye()))
        .min(Comparator.comparingDouble(Hider::metres))
        .map(hit -> unmerged(hit, ray, picks));
  }

  /** A coarse model has merged its objects, so the city itself is asked which is there. */
  private static Hider unmerged(Hider hit, Ray ray, Function<Ray, Optional<Pick>> picks) {
    if (hit.objectKey().orElse(0L) >= 0) {
      return hit;
    }
    return picks
        .apply(ray)
        .filter(pick -> pick.distance() < 1.1 * hit.metres())
        .map(pick -> new Hider(Optional.of(pick.objectKey()), hit.metres()))
        .orElse(hit);
  }
}
