package org.insula.geometry;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An axis-aligned box in metres. A box whose least corner exceeds its greatest is empty. */
public record Box(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
  private static final double FAR = Double.POSITIVE_INFINITY;

  /** Holds nothing, and changes no box that it is united with. */
  public static final Box EMPTY = new Box(FAR, FAR, FAR, -FAR, -FAR, -FAR);

  /** Sets six numbers to its least X, Y and Z, then its greatest. */
  public void copyTo(double[] corners) {
    corners[0] = minX;
    corners[1] = minY;
    corners[2] = minZ;
    corners[3] = maxX;
    corners[4] = maxY;
    corners[5] = maxZ;
  }

  public boolean isEmpty() {
    return minX > maxX;
  }

  public Box union(Box other) {
    return new Box(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.min(minZ, other.minZ),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY),
        Math.max(maxZ, other.maxZ));
  }

  /** Returns the least X, Y or Z. */
  public double min(int axis) {
    return axis == 0 ? minX : axis == 1 ? minY : minZ;
  }

  public double max(int axis) {
    return axis == 0 ? maxX : axis == 1 ? maxY : maxZ;
  }

  /** Returns one of the 8 corners. Bits 0, 1 and 2 of its number choose the greatest X, Y and Z. */
  public Vector3d corner(int number) {
    return corner(number, new Vector3d());
  }

  public Vector3d corner(int number, Vector3d into) {
    return into.set(
        (number & 1) == 0 ? minX : maxX,
        (number & 2) == 0 ? minY : maxY,
        (number & 4) == 0 ? minZ : maxZ);
  }

  public boolean contains(Box other) {
    return minX <= other.minX
        && minY <= other.minY
        && minZ <= other.minZ
        && maxX >= other.maxX
        && maxY >= other.maxY
        && maxZ >= other.maxZ;
  }

  public boolean touches(Box other) {
    return minX <= other.maxX
        && minY <= other.maxY
        && minZ <= other.maxZ
        && maxX >= other.minX
        && maxY >= other.minY
        && maxZ >= other.minZ;
  }

  /** Returns the distance from a point to the nearest point of the box. */
  public double distanceTo(Vector3dc point) {
    return Vector3d.length(
        Math.max(0, Math.max(minX - point.x(), point.x() - maxX)),
        Math.max(0, Math.max(minY - point.y(), point.y() - maxY)),
        Math.max(0, Math.max(minZ - point.z(), point.z() - maxZ)));
  }

  /** Returns the distance from a point to the farthest corner. */
  public double reachFrom(double x, double y, double z) {
    return Vector3d.length(
        Math.max(x - minX, maxX - x), Math.max(y - minY, maxY - y), Math.max(z - minZ, maxZ - z));
  }

  /** Returns this box with a margin all around. */
  public Box grown(double metres) {
    return new Box(
        minX - metres, minY - metres, minZ - metres, maxX + metres, maxY + metres, maxZ + metres);
  }

  public Vector3d middle() {
    return new Vector3d(centreX(), centreY(), centreZ());
  }

  public double centreX() {
    return (minX + maxX) / 2;
  }

  public double centreY() {
    return (minY + maxY) / 2;
  }

  public double centreZ() {
    return (minZ + maxZ) / 2;
  }

  public double sizeX() {
    return maxX - minX;
  }

  public double sizeY() {
    return maxY - minY;
  }

  public double sizeZ() {
    return maxZ - minZ;
  }

  /** Returns the radius of the sphere through the corners. */
  public double radius() {
    return Math.sqrt(sizeX() * sizeX() + sizeY() * sizeY() + sizeZ() * sizeZ()) / 2;
  }
}
