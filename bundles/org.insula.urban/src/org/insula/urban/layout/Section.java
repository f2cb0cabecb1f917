package org.insula.urban.layout;

import org.insula.geometry.ConvexFace;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An upright cut across a tunnel: the feet of its walls and their tops, as seen looking ahead. */
record Section(Vector3dc left, Vector3dc right, double leftTop, double rightTop) {
  private static final double LONGEST_MITRE = 1.8;

  /** Makes a level section; {@code toLeft} leads from its middle to its left wall. */
  static Section of(Vector2d middle, Vector2d toLeft, double floor, double height) {
    return new Section(
        new Vector3d(middle.x + toLeft.x, middle.y + toLeft.y, floor),
        new Vector3d(middle.x - toLeft.x, middle.y - toLeft.y, floor),
        floor + height,
        floor + height);
  }

  /** Makes the section at a point of a way, mitred with what comes before and after. */
  static Section of(Way way, int point, double halfWidth, double height) {
    int at = 2 * point;
    double[] xy = way.xy;
    double before =
        at == 0
            ? way.onward[0] + Math.PI
            : StrictMath.atan2(xy[at + 1] - xy[at - 1], xy[at] - xy[at - 2]);
    double after =
        at == way.offsetOf(1)
            ? way.onward[1]
            : StrictMath.atan2(xy[at + 3] - xy[at + 1], xy[at + 2] - xy[at]);
    double turn =
        Double.isNaN(before + after) ? 0 : Math.IEEEremainder(after - before, 2 * Math.PI);
    double heading = (Double.isNaN(before) ? after : before) + turn / 2;
    double reach = halfWidth * Math.min(LONGEST_MITRE, 1 / StrictMath.cos(turn / 2));
    return of(
        new Vector2d(xy[at], xy[at + 1]),
        new Vector2d(-StrictMath.sin(heading), StrictMath.cos(heading)).mul(reach),
        way.z[point],
        height);
  }

  Vector3dc topLeft() {
    return new Vector3d(left.x(), left.y(), leftTop);
  }

  Vector3dc topRight() {
    return new Vector3d(right.x(), right.y(), rightTop);
  }

  Vector3d middle() {
    return new Vector3d(left).add(right).div(2);
  }

  /** Returns the wall that closes it, seen from before it. */
  ConvexFace face() {
    return ConvexFace.of(left, right, topRight(), topLeft());
  }

  Section toward(Section other, double share) {
    if (share == 1) {
      return other;
    }
    return new Section(
        new Vector3d(left).lerp(other.left, share),
        new Vector3d(right).lerp(other.right, share),
        leftTop + share * (other.leftTop - leftTop),
        rightTop + share * (other.rightTop - rightTop));
  }
}
