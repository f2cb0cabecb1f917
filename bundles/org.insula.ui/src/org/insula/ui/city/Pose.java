package org.insula.ui.city;

import org.insula.geometry.Box;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Where the eye is and where it looks. It never rolls, and never looks quite straight up or down.
 *
 * @param headingRadians clockwise from north
 * @param pitchRadians above the horizon
 */
public record Pose(Vector3dc eye, double headingRadians, double pitchRadians) {
  private static final double STEEPEST = Math.toRadians(89);
  private static final double TAN_HALF_VIEW = Math.tan(Math.toRadians(30));
  private static final double NEAREST_METRES = 2;
  private static final double FARTHEST_METRES = 50_000;

  public static Pose looking(Vector3dc eye, Vector3dc target) {
    Vector3d way = new Vector3d(target).sub(eye);
    return new Pose(eye, Math.atan2(way.x, way.y), 0)
        .turn(0, Math.atan2(way.z, Math.hypot(way.x, way.y)));
  }

  public Vector3d forward() {
    return ahead().mul(Math.cos(pitchRadians)).add(0, 0, Math.sin(pitchRadians));
  }

  /** Returns the level direction of the heading. */
  public Vector3d ahead() {
    return new Vector3d(Math.sin(headingRadians), Math.cos(headingRadians), 0);
  }

  public Vector3d right() {
    return new Vector3d(Math.cos(headingRadians), -Math.sin(headingRadians), 0);
  }

  /**
   * Returns the unit direction through a point, given right and up of the middle in half heights.
   */
  public Vector3d through(double right, double up) {
    return forward()
        .fma(right * TAN_HALF_VIEW, right())
        .fma(up * TAN_HALF_VIEW, right().cross(forward()))
        .normalize();
  }

  public Pose move(Vector3dc offset) {
    return new Pose(new Vector3d(eye).add(offset), headingRadians, pitchRadians);
  }

  /** Looks around from where the eye is. */
  public Pose turn(double headingChange, double pitchChange) {
    return new Pose(
        eye,
        headingRadians + headingChange,
        Math.max(-STEEPEST, Math.min(STEEPEST, pitchRadians + pitchChange)));
  }

  /** Swings around a pivot, which keeps its place in the picture. */
  public Pose orbit(Vector3dc pivot, double headingChange, double pitchChange) {
    Pose turned = turn(headingChange, pitchChange);
    Vector3d axis = right();
    Vector3d moved =
        new Vector3d(eye)
            .sub(pivot)
            .rotateAxis(turned.pitchRadians - pitchRadians, axis.x, axis.y, axis.z)
            .rotateZ(-headingChange)
            .add(pivot);
    return new Pose(moved, turned.headingRadians, turned.pitchRadians);
  }

  /** Scales the distance to a point, which keeps its place in the picture. */
  public Pose zoom(Vector3dc point, double factor) {
    double distance = eye.distance(point);
    double wanted =
        Math.max(
            Math.min(distance, NEAREST_METRES),
            Math.min(Math.max(distance, FARTHEST_METRES), distance * factor));
    return distance == 0 ? this : move(new Vector3d(point).sub(eye).mul(1 - wanted / distance));
  }

  /**
   * Keeps the heading, and looks down on a box from where it fits the picture with room to spare.
   */
  public Pose frame(Box box) {
    Pose tilted =
        new Pose(
            new Vector3d(box.centreX(), box.centreY(), box.centreZ()),
            headingRadians,
            Math.min(pitchRadians, Math.toRadians(-35)));
    return tilted.move(tilted.forward().mul(-Math.min(FARTHEST_METRES, 20 + 2.4 * box.radius())));
  }

  /** Returns the pose that lies a share of the way to another, turning the shorter way round. */
  public Pose towards(Pose goal, double share) {
    double turn = Math.IEEEremainder(goal.headingRadians - headingRadians, 2 * Math.PI);
    return new Pose(
        new Vector3d(eye).lerp(goal.eye, share),
        headingRadians + share * turn,
        pitchRadians + share * (goal.pitchRadians - pitchRadians));
  }
}
