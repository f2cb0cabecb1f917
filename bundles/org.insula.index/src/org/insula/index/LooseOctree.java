package org.insula.index;

import java.util.List;
import java.util.Optional;

/**
 * Ulrich's loose octree: cells overlap, so a piece's size alone gives its depth, and its centre its
 * cell.
 */
public final class LooseOctree extends NamedBuilder {
  static final Parameter.Amount LOOSENESS =
      new Parameter.Amount(
          "looseness", "How many times wider than its cell a node may be", 1.1, 4, 2, false);

  public LooseOctree() {
    super("loose-octree", "Loose octree", LEAF_SIZE, Octree.DEPTH, LOOSENESS);
  }

  @Override
  public Optional<Node> root(List<IndexedBlock> blocks, Settings settings) {
    return PieceTable.of(blocks)
        .map(table -> Octree.over(table, settings).loose("", settings.number(LOOSENESS)));
  }
}
