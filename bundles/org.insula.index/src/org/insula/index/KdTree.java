package org.insula.index;

import java.util.List;
import java.util.Optional;
import org.insula.geometry.Box;

/**
 * An axis-aligned BSP tree. A plane cuts each cell at the median centre, and the side that holds
 * the eye is walked first. A piece goes to the side of its centre, so it is held once, and a node's
 * box is fitted to its pieces.
 */
public final class KdTree extends NamedBuilder {
  public KdTree() {
    super("kd", "k-d tree", LEAF_SIZE);
  }

  @Override
  public Optional<Node> root(List<IndexedBlock> blocks, Settings settings) {
    return PieceTable.of(blocks)
        .map(
            table ->
                new Cutter(table, settings.count(LEAF_SIZE))
                    .node("", table.bounds(0, table.size()), 0, table.size()));
  }

  private record Cutter(PieceTable table, int leafSize) {
    Node node(String label, Box cell, int from, int to) {
      if (to - from <= leafSize) {
        return new Node(
            label,
            Volume.box(table.bounds(from, to)),
            cell,
            null,
            List.of(),
            table.spans(from, to));
      }
      int axis = table.axisOfGreatestVariance(from, to);
      int middle = (from + to) >>> 1;
      table.select(from, to, middle, axis);
      double plane = table.centre(middle, axis);
      return Node.boxed(
          label,
          cell,
          List.of(
              node("0", Cells.cut(cell, axis, plane, false), from, middle),
              node("1", Cells.cut(cell, axis, plane, true), middle, to)),
          List.of());
    }
  }
}
