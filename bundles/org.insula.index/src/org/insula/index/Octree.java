package org.insula.index;

import java.util.List;
import java.util.Optional;

/**
 * An octree in which a piece descends while it fits wholly in a child; one that straddles stays.
 */
public final class Octree extends NamedBuilder {
  static final Parameter.Amount DEPTH =
      new Parameter.Amount(
          "depth",
          "The most levels below the root",
          0,
          Octants.MOST_LEVELS,
          Octants.MOST_LEVELS,
          true);

  public Octree() {
    super("octree", "Octree", LEAF_SIZE, DEPTH);
  }

  static Octants over(PieceTable table, Settings settings) {
    return new Octants(
        table,
        Cells.cubeAround(table.bounds(0, table.size())),
        settings.count(DEPTH),
        settings.count(LEAF_SIZE));
  }

  @Override
  public Optional<Node> root(List<IndexedBlock> blocks, Settings settings) {
    return PieceTable.of(blocks).map(table -> over(table, settings).strict(""));
  }
}
