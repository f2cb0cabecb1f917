package org.insula.urban.layout;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import org.insula.geometry.IntList;
import org.locationtech.jts.geom.Geometry;

/**
 * Finds what shows of many stacked shapes within an outline, in one pass. All their rings make one
 * arrangement, and winding numbers are carried from face to face, so a ring may cross itself.
 */
final class Painting {
  /** The layer of what no shape covers. Shapes have layers from 1 up, and the least is on top. */
  static final int BARE = Integer.MAX_VALUE - 1;

  /** The tag of lines that divide faces and enclose nothing. */
  static final int DIVIDER = 0;

  private static final int OUTLINE = Integer.MAX_VALUE;

  private final Linework lines = new Linework();

  Painting(List<double[]> outline) {
    outline.forEach(ring -> lines.add(ring, OUTLINE));
  }

  void add(double[] ring, int layer) {
    lines.add(ring, layer);
  }

  /** Returns the visible part of each layer that has one. */
  SortedMap<Integer, Geometry> regions() {
    Arrangement plan = arrange();
    return Regions.of(plan, topLayers(plan));
  }

  Arrangement arrange() {
    return new Arrangement(lines);
  }

  /** Returns the top layer of each face, or {@link Regions#NONE} outside the outline. */
  static int[] topLayers(Arrangement plan) {
    int[] edgeOfPiece = new int[plan.halfEdgeOfPiece.length];
    Arrays.setAll(edgeOfPiece, piece -> plan.halfEdgeOfPiece[piece] / 2);
    Buckets pieces = new Buckets(plan.origin.length / 2, edgeOfPiece);
    Buckets borders = new Buckets(plan.faceCount(), plan.face);
    // A face's windings: a layer once for each turn around the face, negated for a clockwise one.
    int[][] windings = new int[plan.faceCount()][];
    int[] top = new int[plan.faceCount()];
    Arrays.fill(top, Regions.NONE);
    IntList queue = new IntList();
    queue.add(0);
    windings[0] = new int[0];
    for (int head = 0; head < queue.size(); head++) {
      int face = queue.get(head);
      top[face] = topOf(windings[face]);
      for (int i = borders.start(face); i < borders.start(face + 1); i++) {
        int across = borders.items[i] ^ 1;
        if (windings[plan.face[across]] == null) {
          int[] turns = windings[face];
          for (int j = pieces.start(across / 2); j < pieces.start(across / 2 + 1); j++) {
            int layer = plan.lines.tagOf(pieces.items[j]);
            turns = wind(turns, plan.halfEdgeOfPiece[pieces.items[j]] == across ? layer : -layer);
          }
          windings[plan.face[across]] = turns;
          queue.add(plan.face[across]);
        }
      }
    }
    return top;
  }

  private static int[] wind(int[] turns, int turn) {
    if (turn == DIVIDER) {
      return turns;
    }
    for (int i = 0; i < turns.length; i++) {
      if (turns[i] == -turn) {
        int[] fewer = Arrays.copyOf(turns, turns.length - 1);
        System.arraycopy(turns, i + 1, fewer, i, fewer.length - i);
        return fewer;
      }
    }
    int[] more = Arrays.copyOf(turns, turns.length + 1);
    more[turns.length] = turn;
    return more;
  }

  private static int topOf(int[] turns) {
    int top = BARE;
    boolean inside = false;
    for (int turn : turns) {
      inside |= turn == OUTLINE;
      top = turn > 0 ? Math.min(top, turn) : top;
    }
    return inside ? top : Regions.NONE;
  }
}
