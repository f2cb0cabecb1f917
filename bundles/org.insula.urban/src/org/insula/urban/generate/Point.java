package org.insula.urban.generate;

/** A place or a step in the plan, in metres. */
record Point(double x, double y) {
  static Point heading(double radians) {
    return new Point(StrictMath.cos(radians), StrictMath.sin(radians));
  }

  Point plus(Point step, double times) {
    return new Point(x + step.x * times, y + step.y * times);
  }

  Point minus(Point other) {
    return plus(other, -1);
  }

  Point toward(Point other, double share) {
    return plus(other.minus(this), share);
  }

  double dot(Point other) {
    return x * other.x + y * other.y;
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  Point unit() {
    return new Point(x / length(), y / length());
  }

  Point left() {
    return new Point(-y, x);
  }

  Point turned(double radians) {
    return new Point(0, 0)
        .plus(this, StrictMath.cos(radians))
        .plus(left(), StrictMath.sin(radians));
  }

  double bearingDegrees() {
    return (Math.toDegrees(StrictMath.atan2(x, y)) + 360) % 360;
  }
}
