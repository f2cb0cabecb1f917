package org.insula.visibility.portals;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.insula.geometry.Box;
import org.insula.geometry.ConvexFace;
import org.insula.geometry.Frustum;
import org.insula.visibility.Camera;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;

/**
 * An upright rectangle of the picture, and all that lies behind it from some depth on. Its sides
 * are slopes: metres to the right and up, for each metre of depth.
 */
public record Window(double left, double right, double bottom, double top, double depth) {
  static Window whole(Camera camera) {
    return new Window(
        -camera.tanHalfWidth(),
        camera.tanHalfWidth(),
        -Camera.TAN_HALF_HEIGHT,
        Camera.TAN_HALF_HEIGHT,
        Camera.NEAR_METRES);
  }

  /** Returns a window that holds a box; all the picture if that reaches the near plane. */
  static Window around(Box box, Camera camera) {
    Window around = null;
    for (int corner = 0; corner < 8; corner++) {
      Vector3d way = box.corner(corner).sub(camera.eye());
      double ahead = way.dot(camera.forward());
      if (ahead < Camera.NEAR_METRES) {
        return whole(camera);
      }
      double x = way.dot(camera.right()) / ahead;
      double y = way.dot(camera.up()) / ahead;
      Window own = new Window(x, x, y, y, ahead);
      around = around == null ? own : around.union(own);
    }
    return Objects.requireNonNull(around);
  }

  /** Returns what shows, through this window, of all that lies within a margin of a face. */
  Optional<Window> through(ConvexFace face, double marginMetres, Camera camera) {
    Window around = null;
    for (Vector3dc corner : face.within(planes(camera, marginMetres)).corners()) {
      Vector3d way = new Vector3d(corner).sub(camera.eye());
      double ahead = way.dot(camera.forward());
      double nearest = Math.max(Camera.NEAR_METRES, ahead - marginMetres);
      double x = way.dot(camera.right()) / Math.max(Camera.NEAR_METRES, ahead);
      double y = way.dot(camera.up()) / Math.max(Camera.NEAR_METRES, ahead);
      double pad = marginMetres * (1 + Math.max(Math.abs(x), Math.abs(y))) / nearest;
      Window own = new Window(x - pad, x + pad, y - pad, y + pad, nearest);
      around = around == null ? own : around.union(own);
    }
    return Optional.ofNullable(around).map(this::narrowed).filter(window -> window.area() > 0);
  }

  Window union(Window other) {
    return new Window(
        Math.min(left, other.left),
        Math.max(right, other.right),
        Math.min(bottom, other.bottom),
        Math.max(top, other.top),
        Math.min(depth, other.depth));
  }

  double area() {
    return Math.max(0, right - left) * Math.max(0, top - bottom);
  }

  /** Returns its share of the picture. */
  public double share(Camera camera) {
    return area() / whole(camera).area();
  }

  Frustum frustum(Camera camera) {
    Frustum frustum = new Frustum();
    camera.fill(frustum);
    List<Vector4dc> planes = planes(camera, 0);
    for (int i = 0; i < planes.size(); i++) {
      Vector4dc plane = planes.get(i);
      frustum.setPlane(i, plane.x(), plane.y(), plane.z(), new Vector3d(), -plane.w());
    }
    return frustum;
  }

  private Window narrowed(Window other) {
    return new Window(
        Math.max(left, other.left),
        Math.min(right, other.right),
        Math.max(bottom, other.bottom),
        Math.min(top, other.top),
        Math.max(depth, other.depth));
  }

  private List<Vector4dc> planes(Camera camera, double margin) {
    return List.of(
        side(camera, camera.right(), left, 1, margin),
        side(camera, camera.right(), right, -1, margin),
        side(camera, camera.up(), bottom, 1, margin),
        side(camera, camera.up(), top, -1, margin),
        new Vector4d(camera.forward(), margin - depth - camera.forward().dot(camera.eye())));
  }

  private static Vector4dc side(
      Camera camera, Vector3dc axis, double slope, int sign, double margin) {
    Vector3d normal = new Vector3d(axis).fma(-slope, camera.forward()).normalize(sign);
    return new Vector4d(normal, margin - normal.dot(camera.eye()));
  }
}
