package org.insula.visibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.insula.core.SunTime;
import org.insula.geometry.Box;
import org.insula.scene.Scene;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A slice of the view that has a shadow map of its own; nearer slices have finer texels.
 *
 * @param endMetres the depth at which it ends
 * @param lowest the Z, in the sun's frame, below which nothing can shade it
 */
public record Cascade(double endMetres, SunBox box, double lowest) {
  public static final int MOST = 3;

  private static final double NEAREST_END_METRES = 45;
  private static final double LEAST_RANGE_METRES = 1200;
  private static final double RANGE_IN_HEIGHTS = 10;
  private static final double TEXELS_A_PIXEL = 1.6;
  private static final int TEXEL_STEP = 256;
  private static final int MOST_TEXELS = 4096;

  /** Slices a view, or returns nothing if its city has no shadows or its sun has set. */
  static List<Cascade> of(Scene scene, Camera camera) {
    Optional<Vector3dc> sun =
        scene.city().sun().filter(SunTime::shadows).map(time -> time.toSun(scene.city().origin()));
    Box bounds = scene.boundsWithFlank();
    if (sun.isEmpty() || sun.get().z() <= 0 || bounds.isEmpty()) {
      return List.of();
    }
    Vector3dc eye = camera.eye();
    double slope = Math.hypot(camera.tanHalfWidth(), Camera.TAN_HALF_HEIGHT);
    double height = Math.abs(eye.z() - scene.ground().roughHeightAt(eye.x(), eye.y()));
    double firstEnd = Math.max(NEAREST_END_METRES, 2 * Math.max(height, camera.distanceTo(bounds)));
    double range =
        Math.min(
            bounds.reachFrom(eye.x(), eye.y(), eye.z()) * 1.25,
            Math.max(LEAST_RANGE_METRES, RANGE_IN_HEIGHTS * firstEnd / 2));
    double lastEnd = Math.max(firstEnd, range);
    int count = lastEnd < 1.5 * firstEnd ? 1 : lastEnd < 3 * firstEnd ? 2 : MOST;
    int texels =
        Math.min(
            MOST_TEXELS,
            TEXEL_STEP
                * (int)
                    Math.max(
                        4,
                        Math.ceil(
                            TEXELS_A_PIXEL
                                * Math.max(camera.width(), camera.height())
                                / TEXEL_STEP)));
    List<Cascade> cascades = new ArrayList<>();
    double start = 0;
    for (int i = 0; i < count; i++) {
      double end =
          count == 1 ? lastEnd : firstEnd * Math.pow(lastEnd / firstEnd, (double) i / (count - 1));
      // The smallest sphere around a slice; its size does not change as the camera turns.
      double depth = Math.min(end, (start + end) / 2 * (1 + slope * slope));
      Vector3d centre = new Vector3d(eye).fma(depth, camera.forward());
      double radius = Math.hypot(end - depth, end * slope);
      cascades.add(
          new Cascade(
              end,
              SunBox.around(centre, radius, sun.get(), bounds, texels),
              centre.dot(sun.get()) - radius));
      start = end;
    }
    return cascades;
  }

  /** Tells whether something in a box may shade the slice. */
  boolean isShadedBy(Box caster) {
    return box.touches(caster, lowest);
  }
}
