package org.insula.ui.inspector.parts;

import java.util.ArrayList;
import java.util.List;
import org.insula.geometry.Box;
import org.insula.render.Wire;
import org.insula.ui.city.OpenCity;
import org.insula.visibility.Camera;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A camera's frustum, cut down to a city so that it can be shown.
 *
 * @param ground the Z of the level plane that stands for the city's ground
 */
public record Sight(Camera camera, Box bounds, double ground) {
  public static Sight of(Camera camera, OpenCity city) {
    return new Sight(
        camera, city.scene().bounds(), Math.min(city.scene().groundLevel(), camera.eye().z() - 1));
  }

  /** Returns the corners of the part of the ground that is in view. */
  public List<Vector3dc> footprint() {
    if (bounds.isEmpty()) {
      return List.of();
    }
    List<Vector3dc> polygon =
        List.of(
            new Vector3d(bounds.minX(), bounds.minY(), ground),
            new Vector3d(bounds.maxX(), bounds.minY(), ground),
            new Vector3d(bounds.maxX(), bounds.maxY(), ground),
            new Vector3d(bounds.minX(), bounds.maxY(), ground));
    for (int side = 0; side < 4; side++) {
      polygon = clip(polygon, edge(side).cross(edge(side + 1)));
    }
    return polygon;
  }

  /**
   * Draws the four edges as far as the ground or the city's end, the picture's frame, and the
   * footprint.
   */
  public Wire wire(int colour) {
    double reach = reach();
    double frame = reach / 8;
    List<Vector3dc> ends = new ArrayList<>();
    for (int corner = 0; corner < 4; corner++) {
      Vector3d edge = edge(corner);
      double depth = edge.z < 0 ? Math.min(reach, (ground - camera.eye().z()) / edge.z) : reach;
      frame = Math.min(frame, Math.max(5, depth / 3));
      ends.addAll(List.of(camera.eye(), edge.mul(depth).add(camera.eye())));
    }
    for (int end = 1; end <= 8; end++) {
      ends.add(edge(end / 2).mul(frame).add(camera.eye()));
    }
    List<Vector3dc> footprint = footprint();
    for (int end = 1; end <= 2 * footprint.size(); end++) {
      ends.add(footprint.get(end / 2 % footprint.size()));
    }
    return new Wire(colour, ends);
  }

  private double reach() {
    double reach =
        bounds.isEmpty()
            ? 0
            : new Vector3d(bounds.centreX(), bounds.centreY(), bounds.centreZ())
                    .sub(camera.eye())
                    .dot(camera.forward())
                + bounds.radius();
    return Math.max(100, Math.min(Camera.FAR_METRES, reach));
  }

  /** Returns the way to a corner of the picture at a depth of 1 m, clockwise from the top left. */
  private Vector3d edge(int corner) {
    int right = corner % 4 == 1 || corner % 4 == 2 ? 1 : -1;
    int up = corner % 4 < 2 ? 1 : -1;
    return new Vector3d(camera.forward())
        .fma(right * camera.tanHalfWidth(), camera.right())
        .fma(up * Camera.TAN_HALF_HEIGHT, camera.up());
  }

  /** Keeps what lies on the inner side of a plane through the eye. */
  private List<Vector3dc> clip(List<Vector3dc> polygon, Vector3dc inward) {
    List<Vector3dc> kept = new ArrayList<>();
    for (int i = 0; i < polygon.size(); i++) {
      Vector3dc from = polygon.get(i);
      Vector3dc to = polygon.get((i + 1) % polygon.size());
      double fromSide = inward.dot(from) - inward.dot(camera.eye());
      double toSide = inward.dot(to) - inward.dot(camera.eye());
      if (fromSide >= 0) {
        kept.add(from);
      }
      if (fromSide >= 0 != toSide >= 0) {
        kept.add(new Vector3d(from).lerp(to, fromSide / (fromSide - toSide)));
      }
    }
    return kept;
  }
}
