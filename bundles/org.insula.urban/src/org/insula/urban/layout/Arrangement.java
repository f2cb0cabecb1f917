package org.insula.urban.layout;

import java.util.Arrays;
import org.insula.geometry.IntList;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;

/**
 * The faces that lines divide the plane into. Each edge is two half-edges, {@code h} and {@code h ^
 * 1}, and each half-edge has its face on its left. Face 0 is the unbounded one.
 */
final class Arrangement {
  final Linework lines;
  final Points points;

  /** For each half-edge: where it starts, the next around its face, and that face. */
  final int[] origin;

  final int[] next;
  final int[] face;

  /** For each piece of the lines, the half-edge that runs its way. */
  final int[] halfEdgeOfPiece;

  private final SegmentGrid grid;
  private int faceCount = 1;

  Arrangement(Linework lines) {
    lines.node();
    this.lines = lines;
    points = lines.points;
    halfEdgeOfPiece = new int[lines.sources.length];
    origin = mergeEqualPieces();
    next = new int[origin.length];
    face = new int[origin.length];
    grid = new SegmentGrid(points, origin);
    findFaces(link());
  }

  int faceCount() {
    return faceCount;
  }

  double length(int halfEdge) {
    return points.distance(origin[halfEdge], origin[halfEdge ^ 1]);
  }

  int faceAt(double x, double y) {
    int halfEdge = firstToTheWest(x, y);
    return halfEdge < 0 ? 0 : face[halfEdge];
  }

  /** Returns the area of each face; the unbounded one has minus that of all the others. */
  double[] areas() {
    double[] areas = new double[faceCount];
    for (int h = 0; h < origin.length; h++) {
      areas[face[h]] +=
          (points.x(origin[h]) + points.x(origin[h ^ 1]))
              * (points.y(origin[h ^ 1]) - points.y(origin[h]))
              / 2;
    }
    return areas;
  }

  private int[] mergeEqualPieces() {
    int[] lastEdge = new int[points.size()]; // chains of the edges from each lesser point, plus one
    int[] earlierEdge = new int[halfEdgeOfPiece.length];
    int[] ends = new int[lines.ends.length];
    int count = 0;
    for (int piece = 0; piece < halfEdgeOfPiece.length; piece++) {
      int low = Math.min(lines.ends[2 * piece], lines.ends[2 * piece + 1]);
      int high = Math.max(lines.ends[2 * piece], lines.ends[2 * piece + 1]);
      int edge = lastEdge[low] - 1;
      while (edge >= 0 && ends[2 * edge + 1] != high) {
        edge = earlierEdge[edge] - 1;
      }
      if (edge < 0) {
        edge = count++;
        ends[2 * edge] = low;
        ends[2 * edge + 1] = high;
        earlierEdge[edge] = lastEdge[low];
        lastEdge[low] = count;
      }
      halfEdgeOfPiece[piece] = 2 * edge + (lines.ends[2 * piece] == low ? 0 : 1);
    }
    return Arrays.copyOf(ends, 2 * count);
  }

  /** Sets {@link #next}, and returns for each point the half-edge that has the west on its left. */
  private int[] link() {
    Buckets leaving = new Buckets(points.size(), origin);
    int[] fan = leaving.items;
    int[] western = new int[points.size()];
    for (int point = 0; point < points.size(); point++) {
      int start = leaving.start(point);
      int end = leaving.start(point + 1);
      for (int i = start + 1; i < end; i++) {
        int moved = fan[i];
        int at = i;
        for (; at > start && isBefore(moved, fan[at - 1]); at--) {
          fan[at] = fan[at - 1];
        }
        fan[at] = moved;
      }
      for (int i = start; i < end; i++) {
        next[fan[i] ^ 1] = fan[i == start ? end - 1 : i - 1];
        western[point] = fan[i];
      }
    }
    return western;
  }

  /** Orders the half-edges of one point anticlockwise, ending with due west. */
  private boolean isBefore(int a, int b) {
    boolean lowerA = isLower(a);
    return lowerA != isLower(b) ? lowerA : points.side(origin[a], origin[a ^ 1], origin[b ^ 1]) > 0;
  }

  private boolean isLower(int h) {
    double dy = points.y(origin[h ^ 1]) - points.y(origin[h]);
    return dy < 0 || dy == 0 && points.x(origin[h ^ 1]) > points.x(origin[h]);
  }

  /**
   * A cycle that is open to the west at its westernmost point is a hole in the face found there.
   */
  private void findFaces(int[] western) {
    Arrays.fill(face, -1);
    IntList corners = new IntList();
    for (int start = 0; start < origin.length; start++) {
      if (face[start] < 0) {
        corners.add(traceCycle(start, corners.size()));
      }
    }
    int[] faceOfCycle = new int[corners.size()];
    int[] around = new int[corners.size()];
    for (int cycle = 0; cycle < corners.size(); cycle++) {
      int corner = corners.get(cycle);
      if (face[western[corner]] != cycle) {
        faceOfCycle[cycle] = faceCount++;
      } else {
        int hit = firstToTheWest(points.x(corner), points.y(corner));
        faceOfCycle[cycle] = hit < 0 ? 0 : -1;
        around[cycle] = hit < 0 ? 0 : face[hit];
      }
    }
    for (int cycle = 0; cycle < corners.size(); cycle++) {
      int outer = cycle;
      while (faceOfCycle[outer] < 0) {
        outer = around[outer];
      } // each step goes farther west
      faceOfCycle[cycle] = faceOfCycle[outer];
    }
    Arrays.setAll(face, h -> faceOfCycle[face[h]]);
  }

  private int traceCycle(int start, int cycle) {
    int corner = origin[start];
    for (int h = start; face[h] < 0; h = next[h]) {
      face[h] = cycle;
      double dx = points.x(origin[h]) - points.x(corner);
      if (dx < 0 || dx == 0 && points.y(origin[h]) < points.y(corner)) {
        corner = origin[h];
      }
    }
    return corner;
  }

  /** Returns the southward half-edge that a ray from just north of the point meets first, or -1. */
  private int firstToTheWest(double x, double y) {
    int best = -1;
    double bestX = Double.NEGATIVE_INFINITY;
    int row = grid.row(y);
    for (int column = grid.column(x); column >= 0; column--) {
      int cell = grid.cell(column, row);
      for (int i = grid.cellStarts[cell]; i < grid.cellStarts[cell + 1]; i++) {
        int h = 2 * grid.segments[i];
        h ^= points.y(origin[h]) > y ? 0 : 1;
        if (passesWestOf(h, x, y)) {
          double hitX = points.x(origin[h ^ 1]) + (y - points.y(origin[h ^ 1])) * slope(h);
          if (hitX > bestX || hitX == bestX && slope(h) > slope(best)) {
            best = h;
            bestX = hitX;
          }
        }
      }
      if (bestX >= grid.columnStarts[column]) {
        break;
      }
    }
    return best;
  }

  private boolean passesWestOf(int h, double x, double y) {
    int top = origin[h];
    int bottom = origin[h ^ 1];
    return points.y(top) > y
        && points.y(bottom) <= y
        && CGAlgorithmsDD.orientationIndex(
                points.x(top), points.y(top), points.x(bottom), points.y(bottom), x, y)
            > 0;
  }

  private double slope(int h) {
    return (points.x(origin[h]) - points.x(origin[h ^ 1]))
        / (points.y(origin[h]) - points.y(origin[h ^ 1]));
  }
}
