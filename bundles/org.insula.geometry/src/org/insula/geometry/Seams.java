package org.insula.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Mends what ear clipping does to corners that lie in a row: it runs a triangle's edge past one,
 * which leaves a hairline crack beside a neighbour that uses the corner. Such a triangle is split
 * there, and one with no area is dropped.
 */
final class Seams {
  /** The height of a triangle, as a share of its base, below which it is a line. */
  private static final double FLAT = 1e-9;

  private final double[] points;
  private final int stride;
  private final IntList corners = new IntList();

  private Seams(double[] points, int stride) {
    this.points = points;
    this.stride = stride;
  }

  static int[] close(double[] points, int stride, int[] ringEnds, int[] given) {
    Seams seams = new Seams(points, stride);
    for (int at = 0; at < given.length; at += 3) {
      int a = given[at];
      int b = given[at + 1];
      int c = given[at + 2];
      if (!seams.liesOn(a, b, c) && !seams.liesOn(b, c, a) && !seams.liesOn(c, a, b)) {
        seams.add(a, b, c);
      }
    }
    // Euler's formula gives the count of a triangulation that misses no corner.
    if (seams.corners.size() < 3 * (points.length / stride + 2 * ringEnds.length - 4)) {
      seams.split(seams.looseEdges(ringEnds));
    }
    return seams.corners.toArray();
  }

  private void add(int a, int b, int c) {
    corners.add(a);
    corners.add(b);
    corners.add(c);
  }

  private static long edge(int a, int b) {
    return (long) Math.min(a, b) << 32 | Math.max(a, b);
  }

  private static int following(int at) {
    return at - at % 3 + (at + 1) % 3;
  }

  /** Returns, sorted, the edges of triangles and rings that nothing else runs along. */
  private long[] looseEdges(int[] ringEnds) {
    long[] edges = new long[corners.size() + points.length / stride];
    for (int at = 0; at < corners.size(); at++) {
      edges[at] = edge(corners.get(at), corners.get(following(at)));
    }
    int first = 0;
    for (int end : ringEnds) {
      for (int to = first, from = end - 1; to < end; from = to++) {
        edges[corners.size() + to] = edge(from, to);
      }
      first = end;
    }
    Arrays.sort(edges);
    return IntStream.range(0, edges.length)
        .filter(
            i ->
                (i == 0 || edges[i - 1] != edges[i])
                    && (i == edges.length - 1 || edges[i + 1] != edges[i]))
        .mapToLong(i -> edges[i])
        .toArray();
  }

  private void split(long[] loose) {
    int[] suspects =
        Arrays.stream(loose)
            .flatMap(edge -> LongStream.of(edge >> 32, edge))
            .mapToInt(point -> (int) point)
            .distinct()
            .toArray();
    int[] given = corners.toArray();
    corners.truncate(0);
    for (int at = 0; at < given.length; at += 3) {
      int first = corners.size();
      add(given[at], given[at + 1], given[at + 2]);
      for (int side = at; side < at + 3; side++) {
        if (Arrays.binarySearch(loose, edge(given[side], given[following(side)])) >= 0) {
          for (int point : suspects) {
            if (liesOn(point, given[side], given[following(side)])) {
              splitAt(point, first);
            }
          }
        }
      }
    }
  }

  /** Splits the triangle, from corner {@code first} on, that has the point on an edge. */
  private void splitAt(int point, int first) {
    for (int at = first; at < corners.size(); at++) {
      int next = following(at);
      if (liesOn(point, corners.get(at), corners.get(next))) {
        add(point, corners.get(next), corners.get(following(next)));
        corners.set(next, point);
        return;
      }
    }
  }

  private boolean liesOn(int point, int from, int to) {
    double edgeX = points[to * stride] - points[from * stride];
    double edgeY = points[to * stride + 1] - points[from * stride + 1];
    double x = points[point * stride] - points[from * stride];
    double y = points[point * stride + 1] - points[from * stride + 1];
    double square = edgeX * edgeX + edgeY * edgeY;
    double along = edgeX * x + edgeY * y;
    return along > 0 && along < square && Math.abs(edgeX * y - edgeY * x) <= FLAT * square;
  }
}
