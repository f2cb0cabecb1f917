package org.insula.index;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The VAMSplit R-tree of White and Jain, with spheres throughout, as the BqR-tree's paper uses it.
 * Pieces are split on the axis of greatest variance, at the multiple of a child's capacity that is
 * nearest the median, so all leaves but one are full.
 */
public final class VamSplitTree extends NamedBuilder {
  private static final Parameter.Amount BUCKET =
      new Parameter.Amount(
          "bucket",
          "The pieces in a leaf; 0 gives as many leaves as there are blocks",
          0,
          100_000,
          0,
          true);
  private static final Parameter.Amount FAN_OUT =
      new Parameter.Amount("fan-out", "The most children of a node", 2, 10, 4, true);

  private record Splitter(PieceTable table, int bucket, int fanOut) {
    Node node(String label, int from, int to) {
      if (to - from <= bucket) {
        List<Span> spans = table.spans(from, to);
        return Node.of(label, Volume.sphereOf(spans, false), List.of(), spans);
      }
      long capacity = bucket;
      while (capacity * fanOut < to - from) {
        capacity *= fanOut;
      }
      List<Node> children = new ArrayList<>();
      split(from, to, (int) capacity, children);
      return Node.of(label, Volume.sphereAround(children), children, List.of());
    }

    private void split(int from, int to, int capacity, List<Node> children) {
      if (to - from <= capacity) {
        children.add(node(Node.digit(children.size()), from, to));
        return;
      }
      int middle = from + capacity * (int) Math.round((to - from) / (2.0 * capacity));
      table.select(from, to, middle, table.axisOfGreatestVariance(from, to));
      split(from, middle, capacity, children);
      split(middle, to, capacity, children);
    }
  }

  public VamSplitTree() {
    super("vamsplit", "VAMSplit R-tree", BUCKET, FAN_OUT);
  }

  @Override
  public Optional<Node> root(List<IndexedBlock> blocks, Settings settings) {
    return PieceTable.of(blocks)
        .map(
            table -> {
              int given = settings.count(BUCKET);
              int bucket =
                  given > 0 ? given : Math.max(1, Math.round((float) table.size() / blocks.size()));
              return new Splitter(table, bucket, settings.count(FAN_OUT)).node("", 0, table.size());
            });
  }
}
