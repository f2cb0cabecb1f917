package org.insula.ui.inspector;

import java.util.List;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.insula.index.SpatialIndex;
import org.insula.index.TreeStatistics;
import org.insula.ui.city.OpenCity;
import org.insula.ui.inspector.parts.Palette;
import org.insula.ui.inspector.parts.Plot;
import org.insula.ui.inspector.parts.Plot.Series;
import org.insula.ui.parts.CityView;

/** Charts the depth, the leaf sizes and the overlap of the city's index. */
public final class TreeShapeView extends CityView {
  private static final int ALL_NODES = 0xA9C5E6;

  @Override
  protected Control createContent(Composite parent, OpenCity city) {
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .equalWidth(true)
        .margins(4, 6)
        .spacing(4, 0)
        .applyTo(parent);
    Plot depths = new Plot(parent, "Nodes and leaves by depth", Plot.Form.BARS);
    Plot sizes = new Plot(parent, "Leaves by pieces held", Plot.Form.BARS);
    Plot overlaps = new Plot(parent, "Overlap in % by depth", Plot.Form.BARS);
    Runnable measure =
        () -> {
          SpatialIndex index = city.scene().index();
          city.start(
              "Measuring the tree",
              progress -> TreeStatistics.of(index),
              tree -> {
                if (!parent.isDisposed() && index == city.scene().index()) {
                  depths.show(
                      List.of(
                          byDepth(tree, "Nodes", ALL_NODES, TreeStatistics.Level::nodes),
                          byDepth(tree, "Leaves", Palette.kind(0), TreeStatistics.Level::leaves)),
                      String::valueOf);
                  sizes.show(
                      List.of(doubling(tree.leafSizes())),
                      bin -> (1 << bin) + (bin == 0 ? "" : "+"));
                  overlaps.show(
                      List.of(
                          byDepth(
                              tree,
                              "Overlap of siblings in %",
                              Palette.kind(1),
                              level -> 100 * level.overlap())),
                      String::valueOf);
                }
              });
        };
    city.sceneChanged().listen(parent, measure);
    measure.run();
    return parent;
  }

  private static Series byDepth(
      TreeStatistics tree, String name, int colour, ToDoubleFunction<TreeStatistics.Level> value) {
    return new Series(name, colour, tree.levels().stream().mapToDouble(value).toArray());
  }

  /** Each bin starts at twice the size of the last. */
  private static Series doubling(SortedMap<Integer, Integer> leafSizes) {
    double[] bins = new double[leafSizes.isEmpty() ? 0 : bin(leafSizes.lastKey()) + 1];
    leafSizes.forEach((size, leaves) -> bins[bin(size)] += leaves);
    return new Series("Leaves", Palette.kind(2), bins);
  }

  private static int bin(int size) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(size);
  }
}
