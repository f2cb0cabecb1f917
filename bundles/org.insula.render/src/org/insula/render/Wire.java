package org.insula.render;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.insula.geometry.Box;
import org.insula.geometry.Sphere;
import org.insula.index.Volume;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Straight lines of one colour.
 *
 * @param colour 0xRRGGBB
 * @param ends two for each line
 */
public record Wire(int colour, List<Vector3dc> ends) {
  private static final int CIRCLE_SEGMENTS = 48;

  public static Wire of(int colour, Box box) {
    return box.isEmpty() ? new Wire(colour, List.of()) : edges(colour, box::corner);
  }

  /** Draws a circle around each axis. */
  public static Wire of(int colour, Sphere sphere) {
    List<Vector3dc> ends = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      for (int end = 1; end <= 2 * CIRCLE_SEGMENTS; end++) {
        double angle = 2 * Math.PI * (end / 2) / CIRCLE_SEGMENTS;
        ends.add(
            new Vector3d()
                .setComponent(axis, Math.cos(angle))
                .setComponent((axis + 1) % 3, Math.sin(angle))
                .mul(sphere.radius())
                .add(sphere.x(), sphere.y(), sphere.z()));
      }
    }
    return new Wire(colour, ends);
  }

  /** Draws the shape that a node is culled by; of a box and a sphere, the box. */
  public static Wire of(int colour, Volume volume) {
    if (volume.oriented().isPresent()) {
      return edges(colour, volume.oriented().get()::corner);
    }
    return volume.boxed() || volume.sphere().isEmpty()
        ? of(colour, volume.bounds())
        : of(colour, volume.sphere().get());
  }

  /** Joins the eight corners whose numbers differ in one bit. */
  private static Wire edges(int colour, IntFunction<Vector3dc> corners) {
    List<Vector3dc> ends = new ArrayList<>();
    for (int corner = 0; corner < 8; corner++) {
      for (int axisBit = 1; axisBit < 8; axisBit *= 2) {
        if ((corner & axisBit) == 0) {
          ends.add(corners.apply(corner));
          ends.add(corners.apply(corner | axisBit));
        }
      }
    }
    return new Wire(colour, ends);
  }
}
