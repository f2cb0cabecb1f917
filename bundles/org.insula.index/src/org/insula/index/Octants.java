package org.insula.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.insula.geometry.Box;

/**
 * Builds octrees by arithmetic. A piece's depth and cell follow from its box alone, and sorting by
 * that address lays out the occupied cells depth first. In a key, a digit's bits 1, 2 and 4 mean
 * east, north and up.
 */
final class Octants {
  /** An address holds three bits for each level, then the depth, then the row. */
  static final int MOST_LEVELS = 10;

  private static final int ROW_BITS = 29;
  private static final int PATH_SHIFT = ROW_BITS + 4;

  private final PieceTable table;
  private final Box cube;
  private final int depthLimit;
  private final int leafSize;
  private final long[] addresses;

  /** A cell with at most {@code leafSize} pieces beneath it holds them itself. */
  Octants(PieceTable table, Box cube, int depthLimit, int leafSize) {
    this.table = table;
    this.cube = cube;
    this.depthLimit = depthLimit;
    this.leafSize = leafSize;
    addresses = new long[table.size()];
  }

  /** Puts each piece in the deepest cell that holds both corners of its box. */
  Node strict(String label) {
    for (int row = 0; row < addresses.length; row++) {
      int least = path(table.side(row, 0), table.side(row, 1), table.side(row, 2));
      int greatest = path(table.side(row, 3), table.side(row, 4), table.side(row, 5));
      address(
          row,
          least,
          (Integer.numberOfLeadingZeros(least ^ greatest) - (32 - 3 * MOST_LEVELS)) / 3);
    }
    return sorted(label);
  }

  /** Puts each piece in the cell of its centre, at the depth that its radius allows. */
  Node loose(String label, double looseness) {
    for (int row = 0; row < addresses.length; row++) {
      double radius = table.bounds(row, row + 1).radius();
      // Beyond its cell of edge w / 2^d, a loose cell has (l - 1) w / 2^(d + 1) to spare.
      int depth =
          radius == 0 ? depthLimit : Math.getExponent((looseness - 1) * cube.sizeX() / radius) - 1;
      address(row, path(table.centre(row, 0), table.centre(row, 1), table.centre(row, 2)), depth);
    }
    return sorted(label);
  }

  /** Returns the octants that lead to a point, the first in the highest bits. */
  private int path(double x, double y, double z) {
    return spread(x - cube.minX()) | spread(y - cube.minY()) << 1 | spread(z - cube.minZ()) << 2;
  }

  /** Returns the finest cell along one axis, with two zeros after each of its bits. */
  private int spread(double offset) {
    int cells = 1 << MOST_LEVELS;
    int bits = Math.max(0, Math.min(cells - 1, (int) (offset / cube.sizeX() * cells)));
    bits = (bits | bits << 16) & 0x030000FF;
    bits = (bits | bits << 8) & 0x0300F00F;
    bits = (bits | bits << 4) & 0x030C30C3;
    return (bits | bits << 2) & 0x09249249;
  }

  private void address(int row, int path, int wanted) {
    int depth = Math.max(0, Math.min(depthLimit, wanted));
    long kept = path & -1 << 3 * (MOST_LEVELS - depth);
    addresses[row] = kept << PATH_SHIFT | (long) depth << ROW_BITS | row;
  }

  private Node sorted(String label) {
    Arrays.sort(addresses);
    int[] rows = new int[addresses.length];
    Arrays.setAll(rows, i -> (int) addresses[i] & (1 << ROW_BITS) - 1);
    table.reorder(rows);
    return node(label, cube, 0, 0, addresses.length);
  }

  private Node node(String label, Box cell, int depth, int from, int to) {
    int held = to - from <= leafSize ? to : from;
    while (held < to && (addresses[held] >> ROW_BITS & 15) == depth) {
      held++;
    }
    List<Node> children = held == to ? List.of() : new ArrayList<>();
    Box bounds = held == from ? Box.EMPTY : table.bounds(from, held);
    for (int start = held, end = held; start < to; start = end) {
      int digit = digit(start, depth);
      while (end < to && digit(end, depth) == digit) {
        end++;
      }
      Node child = node(Node.digit(digit), Cells.part(cell, digit, 3), depth + 1, start, end);
      bounds = bounds.union(child.volume().bounds());
      children.add(child);
    }
    return new Node(
        label,
        Volume.box(bounds),
        cell,
        null,
        children,
        held == from ? List.of() : table.spans(from, held));
  }

  private int digit(int row, int depth) {
    return (int) (addresses[row] >> PATH_SHIFT + 3 * (MOST_LEVELS - 1 - depth)) & 7;
  }
}
