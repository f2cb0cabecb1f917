package org.insula.urban.layout;

import java.util.Arrays;

/**
 * Outlines a stretch of a way as one ring, which may cross itself: what it winds around is covered.
 * Each corner depends only on the segments beside it, so all blocks find the same corners.
 */
final class Stroke {
  /**
   * Jointed ways overlap by this much in the middle, so rounding leaves no hairline between them.
   */
  private static final double OVERLAP_METRES = 0.02;

  private static final double MITRE_COSINE = 0.5;

  private final Way way;
  private double[] ring = new double[64];
  private int size;

  private Stroke(Way way) {
    this.way = way;
  }

  /** Outlines the points between two offsets into the way's coordinates. */
  static double[] ring(Way way, int from, int to) {
    Stroke stroke = new Stroke(way);
    stroke.side(from, to, 2);
    stroke.side(to, from, -2);
    stroke.add(stroke.ring[0], stroke.ring[1]);
    return Arrays.copyOf(stroke.ring, stroke.size);
  }

  /** Runs along the right-hand side, and across the far end. */
  private void side(int from, int to, int step) {
    double[] xy = way.xy;
    double lastX = 0;
    double lastY = 0;
    double lastLength = 0;
    for (int at = from; at != to; at += step) {
      double length = Polylines.length(xy[at + step] - xy[at], xy[at + step + 1] - xy[at + 1]);
      double ux = (xy[at + step] - xy[at]) / length;
      double uy = (xy[at + step + 1] - xy[at + 1]) / length;
      if (at == from) {
        end(at, ux, uy, -1, length);
      } else {
        bend(at, new double[] {lastX, lastY, ux, uy}, Math.min(length, lastLength));
      }
      lastX = ux;
      lastY = uy;
      lastLength = length;
    }
    end(to, lastX, lastY, 1, lastLength);
  }

  /** Adds the right-hand corner of an end that lies ahead (1) or behind (-1). */
  private void end(int at, double ux, double uy, int ahead, double length) {
    double onward = at == 0 ? way.onward[0] : at == way.xy.length - 2 ? way.onward[1] : Double.NaN;
    if (Double.isNaN(onward)) {
      offset(at, uy, -ux);
      return;
    }
    double vx = ahead * StrictMath.cos(onward);
    double vy = ahead * StrictMath.sin(onward);
    double scale = 1 + ux * vx + uy * vy;
    boolean inner = ahead * (ux * vy - uy * vx) < 0;
    if (inner && way.halfWidth * Math.abs(ux * vy - uy * vx) / scale > length / 2) {
      offset(at, uy, -ux);
    } else {
      offset(at, (uy + vy) / scale, -(ux + vx) / scale);
    }
    if (ahead > 0) {
      offset(at, ux * OVERLAP_METRES / way.halfWidth, uy * OVERLAP_METRES / way.halfWidth);
    }
  }

  private void bend(int at, double[] headings, double shorter) {
    double ux = headings[0];
    double uy = headings[1];
    double vx = headings[2];
    double vy = headings[3];
    double cosine = ux * vx + uy * vy;
    double sine = ux * vy - uy * vx;
    boolean outer = sine > 0 || sine == 0 && cosine < 0;
    if (outer ? cosine > MITRE_COSINE : way.halfWidth * -sine < (1 + cosine) * shorter / 2) {
      offset(at, (uy + vy) / (1 + cosine), -(ux + vx) / (1 + cosine));
    } else if (outer) {
      // Two corners, on the tangents of the round join.
      double reach = StrictMath.tan(StrictMath.atan2(Math.abs(sine), cosine) / 4);
      offset(at, uy + reach * ux, -ux + reach * uy);
      offset(at, vy - reach * vx, -vx - reach * vy);
    } else {
      // The segments are too short for a mitre; a loop through the centre keeps the winding
      // positive.
      offset(at, uy, -ux);
      offset(at, 0, 0);
      offset(at, vy, -vx);
    }
  }

  private void offset(int at, double dx, double dy) {
    add(way.xy[at] + way.halfWidth * dx, way.xy[at + 1] + way.halfWidth * dy);
  }

  private void add(double x, double y) {
    if (size == ring.length) {
      ring = Arrays.copyOf(ring, 2 * size);
    }
    ring[size++] = x;
    ring[size++] = y;
  }
}
