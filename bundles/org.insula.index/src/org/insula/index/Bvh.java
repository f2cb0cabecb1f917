package org.insula.index;

import java.util.List;
import java.util.Optional;

/** A binary bounding volume hierarchy, split from the top by the surface-area heuristic. */
public final class Bvh extends NamedBuilder {
  private static final String SPHERE = "sphere";
  private static final String ORIENTED_BOX = "oriented-box";
  private static final Parameter.Choice VOLUME =
      new Parameter.Choice(
          "volume", "The shape around a node", List.of("box", SPHERE, ORIENTED_BOX));
  private static final Parameter.Amount BINS =
      new Parameter.Amount(
          "bins", "The slices along an axis between which a split is sought", 2, 64, 12, true);

  /** Below this level splits are at the median, so that no input makes a chain. */
  private static final int HEURISTIC_LEVELS = 40;

  private record Splitter(PieceTable table, SurfaceArea heuristic, int leafSize) {
    Node node(String label, int depth, int from, int to) {
      if (to - from <= leafSize) {
        return Node.of(label, Volume.box(table.bounds(from, to)), List.of(), table.spans(from, to));
      }
      int middle = depth < HEURISTIC_LEVELS ? heuristic.split(from, to) : from;
      if (middle == from) {
        middle = (from + to) >>> 1;
        table.select(from, to, middle, table.axisOfGreatestVariance(from, to));
      }
      return Node.boxed(
          label,
          null,
          List.of(node("0", depth + 1, from, middle), node("1", depth + 1, middle, to)),
          List.of());
    }
  }

  public Bvh() {
    super("bvh", "Bounding volume hierarchy", LEAF_SIZE, VOLUME, BINS);
  }

  @Override
  public Optional<Node> root(List<IndexedBlock> blocks, Settings settings) {
    return PieceTable.of(blocks)
        .map(
            table ->
                new Splitter(
                        table,
                        new SurfaceArea(table, settings.count(BINS)),
                        settings.count(LEAF_SIZE))
                    .node("", 0, 0, table.size()))
        .map(
            root ->
                switch (settings.text(VOLUME)) {
                  case SPHERE -> withSpheres(root);
                  case ORIENTED_BOX -> new Slabs().fit(root);
                  default -> root;
                });
  }

  private static Node withSpheres(Node node) {
    List<Node> children = node.children().stream().map(Bvh::withSpheres).toList();
    return Node.of(
        node.label(),
        children.isEmpty() ? Volume.sphereOf(node.spans(), false) : Volume.sphereAround(children),
        children,
        node.spans());
  }
}
