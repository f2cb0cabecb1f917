package org.insula.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.insula.geometry.Triangulator;

/**
 * Convex pieces of a roof, as x, y and z of each corner, anticlockwise from above. Cutting them
 * cannot fail.
 */
final class Pieces {
  private static final double ON_THE_LINE = 1e-9;

  /** A function that is linear over a piece. */
  interface Slope {
    double at(double x, double y, double z);
  }

  private Pieces() {}

  /** Returns a convex ring as it is, and anything else as triangles. */
  static List<double[]> of(double[] xyz, int... ringEnds) {
    if (ringEnds.length == 1 && area(xyz) > 0 && Triangulator.isConvex(xyz, 3, ringEnds[0])) {
      return List.of(xyz);
    }
    Triangulator.Triangles triangles = Triangulator.of(xyz, 3, ringEnds);
    List<double[]> pieces = new ArrayList<>();
    for (int at = 0; at < triangles.corners().length; at += 3) {
      double[] piece = new double[9];
      for (int i = 0; i < 3; i++) {
        System.arraycopy(triangles.points(), 3 * triangles.corners()[at + i], piece, 3 * i, 3);
      }
      pieces.add(piece);
    }
    return pieces;
  }

  static double area(double[] piece) {
    double sum = 0;
    for (int at = 6; at < piece.length; at += 3) {
      sum +=
          (piece[at - 3] - piece[0]) * (piece[at + 1] - piece[1])
              - (piece[at - 2] - piece[1]) * (piece[at] - piece[0]);
    }
    return sum / 2;
  }

  /** Returns the part of a piece, or of a segment, where the slope is not negative. */
  static double[] keep(double[] piece, Slope slope) {
    double[] kept = new double[2 * piece.length];
    int length = 0;
    for (int from = 0; from < piece.length; from += 3) {
      int to = (from + 3) % piece.length;
      double here = slope.at(piece[from], piece[from + 1], piece[from + 2]);
      double there = slope.at(piece[to], piece[to + 1], piece[to + 2]);
      if (here >= -ON_THE_LINE) {
        System.arraycopy(piece, from, kept, length, 3);
        length += 3;
      }
      if (Math.min(here, there) < -ON_THE_LINE && Math.max(here, there) > ON_THE_LINE) {
        for (int axis = 0; axis < 3; axis++) {
          kept[length++] =
              piece[from + axis] + (piece[to + axis] - piece[from + axis]) * here / (here - there);
        }
      }
    }
    return Arrays.copyOf(kept, length);
  }
}
