package org.insula.io.citygml;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.insula.core.Refusal;
import org.insula.geodesy.ReferenceSystem;
import org.joml.Matrix4x3d;

/** Puts templates at their anchors. Any thread may call it. */
final class Anchors {
  private static final double METRES_PER_DEGREE = 111_195;

  private final String override;
  private final boolean latitudeFirst;
  private final Map<String, Boolean> inDegrees = new ConcurrentHashMap<>();

  /** The {@code override} is the user's reference system, or empty. */
  Anchors(String override, boolean latitudeFirst) {
    this.override = override;
    this.latitudeFirst = latitudeFirst;
  }

  /** Returns a use's placement from its matrix of 16 numbers, row by row, and its anchor. */
  Matrix4x3d place(double[] m, double[] anchor, String referenceSystem) {
    if (m.length != 16 || anchor.length != 3) {
      throw new BadFeature("a template is placed without an anchor or a matrix of 16 numbers");
    }
    Matrix4x3d world = new Matrix4x3d().translation(anchor[0], anchor[1], anchor[2]);
    if (inDegrees.computeIfAbsent(
        override.isEmpty() ? referenceSystem : override, Anchors::isInDegrees)) {
      // A template is in metres, X east, even where its anchor is in degrees.
      boolean swapped = Math.abs(anchor[1]) > 90 || latitudeFirst && Math.abs(anchor[0]) <= 90;
      double north = 1 / METRES_PER_DEGREE;
      double east = north / Math.cos(Math.toRadians(anchor[swapped ? 0 : 1]));
      world.mul(
          swapped
              ? new Matrix4x3d(0, east, 0, north, 0, 0, 0, 0, 1, 0, 0, 0)
              : new Matrix4x3d().scaling(east, north, 1));
    }
    world.mul(
        new Matrix4x3d(m[0], m[4], m[8], m[1], m[5], m[9], m[2], m[6], m[10], m[3], m[7], m[11]));
    if (!world.isFinite()) {
      throw new BadFeature("the anchor or the matrix of a template is not a number");
    }
    return world;
  }

  private static boolean isInDegrees(String referenceSystem) {
    try {
      return !referenceSystem.isEmpty() && ReferenceSystem.parse(referenceSystem).isGeographic();
    } catch (Refusal unknown) {
      // Import refuses the layer itself, and names the file.
      return false;
    }
  }
}
