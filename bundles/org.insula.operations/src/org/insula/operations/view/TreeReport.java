package org.insula.operations.view;

import java.util.List;
import org.insula.core.CitySnapshot;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.index.IndexBuilder;
import org.insula.index.Invariants;
import org.insula.index.Item;
import org.insula.index.NoTree;
import org.insula.index.SpatialIndex;
import org.insula.scene.Scene;

/**
 * The size of a city's tree.
 *
 * @param objects the objects that its nodes hold
 */
public record TreeReport(int nodes, int leaves, int depth, long objects, double buildMs) {
  /** Builds the tree, and refuses if it breaks an invariant. */
  public static TreeReport of(CitySnapshot city, IndexBuilder builder, Progress progress) {
    Scene scene = Scene.build(city, new NoTree(), progress);
    List<Item> items = scene.items();
    long start = System.nanoTime();
    SpatialIndex index = builder.build(items);
    double buildMs = (System.nanoTime() - start) / 1e6;
    List<String> faults = Invariants.faults(index, items);
    if (!faults.isEmpty()) {
      throw new Refusal(
          "The index "
              + builder.name()
              + " is faulty in "
              + faults.size()
              + " places. "
              + faults.get(0));
    }
    long objects =
        items.isEmpty()
            ? 0
            : index.sums(block -> scene.blocks().get(block).summary().objects())[SpatialIndex.ROOT];
    return new TreeReport(index.nodeCount(), index.leafCount(), index.depth(), objects, buildMs);
  }
}
