package org.insula.urban.layout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.insula.geometry.IntList;

/**
 * Tagged lines, cut wherever they meet. Rounding a crossing to the grid bends both segments a
 * little, so the new pieces are checked again until nothing crosses. It does the job of JTS's
 * noders on flat arrays, which a million street segments need.
 */
final class Linework {
  private static final int MOST_PASSES = 24;
  private static final double SNAP_METRES = 2 * Points.GRID_METRES;

  final Points points = new Points();

  /** After {@link #node}, the two points of each piece, and the segment that it came from. */
  int[] ends = {};

  int[] sources = {};

  private final IntList givenEnds = new IntList();
  private final IntList tags = new IntList();
  private final IntList cuts = new IntList(); // pairs of a piece and a point
  private int givenPoints;
  private double[]
      boxes = {}; // for each piece in a cell and each axis: twice the middle, and the size
  private int[] arrivals = {};

  void add(double[] xy, int tag) {
    int previous = points.add(xy[0], xy[1]);
    for (int at = 2; at < xy.length; at += 2) {
      int point = points.add(xy[at], xy[at + 1]);
      if (point != previous) {
        givenEnds.add(previous);
        givenEnds.add(point);
        tags.add(tag);
      }
      previous = point;
    }
  }

  int tagOf(int piece) {
    return tags.get(sources[piece]);
  }

  boolean isCrossing(int point) {
    return point >= givenPoints;
  }

  void node() {
    givenPoints = points.size();
    ends = givenEnds.toArray();
    sources = IntStream.range(0, tags.size()).toArray();
    int firstNew = 0;
    for (int pass = 0; pass < MOST_PASSES && firstNew < sources.length; pass++) {
      findCuts(firstNew);
      firstNew = applyCuts();
    }
  }

  private void findCuts(int firstNew) {
    cuts.truncate(0);
    SegmentGrid grid = new SegmentGrid(points, ends);
    for (int cell = 0; cell + 1 < grid.cellStarts.length; cell++) {
      int start = grid.cellStarts[cell];
      int count = grid.cellStarts[cell + 1] - start;
      // A cell lists its pieces from the newest to the oldest.
      if (count > 1 && grid.segments[start] >= firstNew) {
        gather(grid, cell, start, count);
        for (int i = 0; i < count && grid.segments[start + i] >= firstNew; i++) {
          findCuts(grid, start, count, i);
        }
      }
    }
  }

  /** Lays the boxes of a cell's pieces side by side, since each is compared with all the others. */
  private void gather(SegmentGrid grid, int cell, int start, int count) {
    if (arrivals.length < count) {
      arrivals = new int[2 * count];
      boxes = new double[8 * count];
    }
    int column = cell % grid.columnStarts.length;
    int row = cell / grid.columnStarts.length;
    for (int i = 0; i < count; i++) {
      int piece = grid.segments[start + i];
      int a = ends[2 * piece];
      int b = ends[2 * piece + 1];
      boxes[4 * i] = points.x(a) + points.x(b);
      boxes[4 * i + 1] = Math.abs(points.x(a) - points.x(b));
      boxes[4 * i + 2] = points.y(a) + points.y(b);
      boxes[4 * i + 3] = Math.abs(points.y(a) - points.y(b));
      arrivals[i] = grid.arrival(piece, column, row);
    }
  }

  private void findCuts(SegmentGrid grid, int start, int count, int position) {
    double[] all = boxes;
    double x = all[4 * position];
    double width = all[4 * position + 1];
    double y = all[4 * position + 2];
    double height = all[4 * position + 3];
    int arrival = arrivals[position];
    for (int i = position + 1; i < count; i++) {
      // Two pieces that arrive from the same side have met in an earlier cell.
      if ((arrivals[i] & arrival) == 0
          && Math.abs(all[4 * i] - x) <= all[4 * i + 1] + width
          && Math.abs(all[4 * i + 2] - y) <= all[4 * i + 3] + height) {
        meet(grid.segments[start + position], grid.segments[start + i]);
      }
    }
  }

  private void meet(int first, int second) {
    int a = ends[2 * first];
    int b = ends[2 * first + 1];
    int c = ends[2 * second];
    int d = ends[2 * second + 1];
    int sideC = points.side(a, b, c);
    int sideD = points.side(a, b, d);
    if (sideC * sideD > 0) {
      return;
    }
    int sideA = points.side(c, d, a);
    int sideB = points.side(c, d, b);
    if (sideC * sideD < 0 && sideA * sideB < 0) {
      int crossing = crossing(a, b, c, d);
      cut(first, crossing);
      cut(second, crossing);
    } else {
      cutIfOn(first, c, sideC);
      cutIfOn(first, d, sideD);
      cutIfOn(second, a, sideA);
      cutIfOn(second, b, sideB);
    }
  }

  private int crossing(int a, int b, int c, int d) {
    double fromA = Math.abs(cross(c, d, a));
    double sum = fromA + Math.abs(cross(c, d, b));
    double t = sum == 0 ? 0.5 : fromA / sum;
    double x = points.x(a) + t * (points.x(b) - points.x(a));
    double y = points.y(a) + t * (points.y(b) - points.y(a));
    // Taking an end that is close by stops nearly parallel pieces from cutting each other for ever.
    for (int end : new int[] {a, b, c, d}) {
      if (Math.abs(points.x(end) - x) + Math.abs(points.y(end) - y) < SNAP_METRES) {
        return end;
      }
    }
    return points.add(x, y);
  }

  private double cross(int a, int b, int c) {
    return (points.x(b) - points.x(a)) * (points.y(c) - points.y(a))
        - (points.y(b) - points.y(a)) * (points.x(c) - points.x(a));
  }

  private double dot(int a, int b, int c) {
    return (points.x(b) - points.x(a)) * (points.x(c) - points.x(a))
        + (points.y(b) - points.y(a)) * (points.y(c) - points.y(a));
  }

  private void cutIfOn(int piece, int point, int side) {
    if (side == 0 && dot(point, ends[2 * piece], ends[2 * piece + 1]) < 0) {
      cut(piece, point);
    }
  }

  private void cut(int piece, int point) {
    if (point != ends[2 * piece] && point != ends[2 * piece + 1]) {
      cuts.add(piece);
      cuts.add(point);
    }
  }

  /** Moves the new pieces to the end, and returns where they begin. */
  private int applyCuts() {
    if (cuts.size() == 0) {
      return sources.length;
    }
    int[] lastCut = new int[sources.length];
    int[] earlierCut = new int[cuts.size() / 2 + 1];
    for (int cut = 1; cut < earlierCut.length; cut++) {
      int piece = cuts.get(2 * cut - 2);
      earlierCut[cut] = lastCut[piece];
      lastCut[piece] = cut;
    }
    int[] newEnds = new int[ends.length + cuts.size()];
    int[] newSources = new int[newEnds.length / 2];
    int count = 0;
    for (int piece = 0; piece < sources.length; piece++) {
      if (lastCut[piece] == 0) {
        newEnds[2 * count] = ends[2 * piece];
        newEnds[2 * count + 1] = ends[2 * piece + 1];
        newSources[count++] = sources[piece];
      }
    }
    int firstNew = count;
    IntList stops = new IntList();
    for (int piece = 0; piece < sources.length; piece++) {
      if (lastCut[piece] != 0) {
        stops.truncate(0);
        for (int cut = lastCut[piece]; cut != 0; cut = earlierCut[cut]) {
          insertStop(stops, piece, cuts.get(2 * cut - 1));
        }
        stops.add(ends[2 * piece + 1]);
        int from = ends[2 * piece];
        for (int i = 0; i < stops.size(); from = stops.get(i++)) {
          if (stops.get(i) != from) {
            newEnds[2 * count] = from;
            newEnds[2 * count + 1] = stops.get(i);
            newSources[count++] = sources[piece];
          }
        }
      }
    }
    ends = Arrays.copyOf(newEnds, 2 * count);
    sources = Arrays.copyOf(newSources, count);
    return firstNew;
  }

  private void insertStop(IntList stops, int piece, int point) {
    int from = ends[2 * piece];
    int to = ends[2 * piece + 1];
    double along = dot(from, to, point);
    int at = stops.size();
    stops.add(point);
    for (; at > 0 && dot(from, to, stops.get(at - 1)) > along; at--) {
      stops.set(at, stops.get(at - 1));
    }
    stops.set(at, point);
  }
}
