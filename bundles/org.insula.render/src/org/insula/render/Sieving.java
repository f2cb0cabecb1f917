package org.insula.render;

/**
 * What the triangle stage did in a frame.
 *
 * @param dropped the triangles of the draw list that the driver was spared
 * @param milliseconds the time of its worker, which runs beside the drawing
 */
public record Sieving(long dropped, double milliseconds) {
  public static final Sieving NONE = new Sieving(0, 0);
}
