package org.insula.visibility;

import java.util.Optional;
import org.insula.geometry.Box;
import org.insula.geometry.Frustum;
import org.insula.geometry.Ray;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An immutable, upright view, 60° from top to bottom, for a picture of some size in pixels. */
public final class Camera {
  public static final double NEAR_METRES = 1;
  public static final double FAR_METRES = 60_000;

  /** The tangent of half the vertical field of view. */
  public static final double TAN_HALF_HEIGHT = Math.tan(Math.toRadians(30));

  private final Vector3dc eye;
  private final Vector3dc target;
  private final Vector3dc forward;
  private final Vector3dc right;
  private final Vector3dc up;
  private final int width;
  private final int height;

  /**
   * Looking straight up or down, east is to the right. With the target at the eye, it looks north.
   */
  public Camera(Vector3dc eye, Vector3dc target, int width, int height) {
    this.eye = new Vector3d(eye);
    this.target = new Vector3d(target);
    this.width = Math.max(1, width);
    this.height = Math.max(1, height);
    forward = unitOr(new Vector3d(target).sub(eye), 0, 1);
    right = unitOr(new Vector3d(forward).cross(0, 0, 1), 1, 0);
    up = new Vector3d(right).cross(forward);
  }

  /**
   * Returns the nearest camera that looks along a direction at the middle of a box and sees all of
   * it.
   */
  public static Camera framing(Box box, Vector3dc direction, int width, int height) {
    Camera turned = new Camera(new Vector3d(), direction, width, height);
    double distance = 0;
    for (int corner = 0; corner < 8; corner++) {
      Vector3d offset =
          new Vector3d((corner & 1) - 0.5, (corner >> 1 & 1) - 0.5, (corner >> 2) - 0.5)
              .mul(box.sizeX(), box.sizeY(), box.sizeZ());
      double room =
          Math.max(
              Math.abs(offset.dot(turned.right)) / turned.tanHalfWidth(),
              Math.abs(offset.dot(turned.up)) / TAN_HALF_HEIGHT);
      distance = Math.max(distance, Math.max(room, 2 * NEAR_METRES) - offset.dot(turned.forward));
    }
    Vector3d middle = new Vector3d(box.centreX(), box.centreY(), box.centreZ());
    return new Camera(new Vector3d(middle).fma(-distance, turned.forward), middle, width, height);
  }

  public Vector3dc eye() {
    return eye;
  }

  public Vector3dc target() {
    return target;
  }

  public Vector3dc forward() {
    return forward;
  }

  public Vector3dc right() {
    return right;
  }

  public Vector3dc up() {
    return up;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public double tanHalfWidth() {
    return TAN_HALF_HEIGHT * width / height;
  }

  /** Returns how many pixels a metre spans at a distance of one metre. */
  public double focalPixels() {
    return height / (2 * TAN_HALF_HEIGHT);
  }

  /** Returns the ray through a point of the picture, in pixels from its top left corner. */
  public Ray ray(double x, double y) {
    return new Ray(
        eye,
        new Vector3d(forward)
            .fma((x - width / 2.0) / focalPixels(), right)
            .fma((height / 2.0 - y) / focalPixels(), up)
            .normalize());
  }

  /** Returns how far ahead of the eye a point lies. */
  public double depthOf(Vector3dc point) {
    return new Vector3d(point).sub(eye).dot(forward);
  }

  /** Returns where {@link #ray} would aim at a point, unless the point is not ahead. */
  public Optional<Vector2d> project(Vector3dc point) {
    Vector3d offset = new Vector3d(point).sub(eye);
    double pixels = focalPixels() / offset.dot(forward);
    return pixels > 0 && Double.isFinite(pixels)
        ? Optional.of(
            new Vector2d(
                width / 2.0 + pixels * offset.dot(right), height / 2.0 - pixels * offset.dot(up)))
        : Optional.empty();
  }

  /** Tells whether a point lies within the picture. */
  boolean shows(double x, double y, double z) {
    double east = x - eye.x();
    double north = y - eye.y();
    double rise = z - eye.z();
    double depth = forward.dot(east, north, rise);
    return Math.abs(right.dot(east, north, rise)) < depth * tanHalfWidth()
        && Math.abs(up.dot(east, north, rise)) < depth * TAN_HALF_HEIGHT;
  }

  public boolean sameAs(Camera other) {
    return eye.equals(other.eye)
        && forward.equals(other.forward)
        && width == other.width
        && height == other.height;
  }

  /** Returns the distance from the eye to the nearest point of a box. */
  public double distanceTo(Box box) {
    return box.distanceTo(eye);
  }

  /** Returns how many pixels a box covers, were it in the middle of the picture. */
  public double pixelsOf(Box box) {
    double x = Math.abs(box.centreX() - eye.x());
    double y = Math.abs(box.centreY() - eye.y());
    double z = Math.abs(box.centreZ() - eye.z());
    double metres = Vector3d.length(x, y, z);
    double facing =
        x * box.sizeY() * box.sizeZ()
            + y * box.sizeX() * box.sizeZ()
            + z * box.sizeX() * box.sizeY();
    return facing / (metres * metres * metres) * focalPixels() * focalPixels();
  }

  /** Sets a frustum to this view. */
  public void fill(Frustum frustum) {
    for (int plane = 0; plane < 4; plane++) {
      Vector3dc side = plane < 2 ? right : up;
      double slope = plane < 2 ? tanHalfWidth() : TAN_HALF_HEIGHT;
      int sign = plane % 2 == 0 ? 1 : -1;
      frustum.setPlane(
          plane,
          slope * forward.x() + sign * side.x(),
          slope * forward.y() + sign * side.y(),
          slope * forward.z() + sign * side.z(),
          eye,
          0);
    }
    frustum.setPlane(4, forward.x(), forward.y(), forward.z(), eye, NEAR_METRES);
    frustum.setPlane(5, -forward.x(), -forward.y(), -forward.z(), eye, -FAR_METRES);
  }

  private static Vector3d unitOr(Vector3d vector, double x, double y) {
    return vector.length() > 1e-9 ? vector.normalize() : vector.set(x, y, 0);
  }
}
