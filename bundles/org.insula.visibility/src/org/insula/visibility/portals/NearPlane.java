package org.insula.visibility.portals;

import org.insula.geometry.ConvexFace;
import org.insula.visibility.Camera;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The rectangle at which all sight begins. It may reach through a wall that the eye is behind. */
final class NearPlane {
  private NearPlane() {}

  static ConvexFace of(Camera camera) {
    return ConvexFace.of(
        corner(camera, -1, -1), corner(camera, 1, -1), corner(camera, 1, 1), corner(camera, -1, 1));
  }

  /** Returns how far its corners are from the eye. */
  static double reachMetres(Camera camera) {
    return Camera.NEAR_METRES * Vector3d.length(1, camera.tanHalfWidth(), Camera.TAN_HALF_HEIGHT);
  }

  /** Returns the Z of its lower edge, which is level. */
  static double lowest(Camera camera) {
    return camera.eye().z()
        + Camera.NEAR_METRES * (camera.forward().z() - Camera.TAN_HALF_HEIGHT * camera.up().z());
  }

  private static Vector3dc corner(Camera camera, int right, int up) {
    return new Vector3d(camera.forward())
        .fma(right * camera.tanHalfWidth(), camera.right())
        .fma(up * Camera.TAN_HALF_HEIGHT, camera.up())
        .mul(Camera.NEAR_METRES)
        .add(camera.eye());
  }
}
