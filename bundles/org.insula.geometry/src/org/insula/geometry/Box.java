package org.insula.geometry;

/** An axis-aligned box in metres. A box whose least corner exceeds its greatest is empty. */
public record Box(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
  private static final double FAR = Double.POSITIVE_INFINITY;

  /** Holds nothing, and changes no box that it is united with. */
  public static final Box EMPTY = new Box(FAR, FAR, FAR, -FAR, -FAR, -FAR);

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
