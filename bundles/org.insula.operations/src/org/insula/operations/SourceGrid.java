package org.insula.operations;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.insula.core.LonLat;
import org.insula.core.OrderedWork;
import org.insula.core.Progress;
import org.insula.geodesy.Georeference;
import org.insula.geodesy.LocalFrame;
import org.insula.geodesy.ReferenceSystem;
import org.insula.geometry.Box;
import org.insula.geometry.BoxBuilder;
import org.insula.geometry.PointMap;
import org.insula.geometry.PointVisitor;
import org.insula.model.city.Source;
import org.insula.store.CityState;

/**
 * Finds the middle of the data as a GIS would: in a box along the source's grid. That grid can be
 * turned by degrees against true north, which moves the middle of a ragged town by tens of metres.
 */
final class SourceGrid {
  private static final int CANDIDATES_PER_SIDE = 6;

  private SourceGrid() {}

  /** Returns nothing unless all sources share one projected system. */
  static Optional<LonLat> middle(CityState city, Box data) {
    List<String> systems =
        city.sources().stream()
            .map(Source::getReferenceSystem)
            .filter(text -> !text.isEmpty())
            .distinct()
            .toList();
    if (systems.size() != 1 || data.isEmpty() || city.origin().isEmpty()) {
      return Optional.empty();
    }
    ReferenceSystem system = ReferenceSystem.parse(systems.get(0));
    if (system.isGeographic()) {
      return Optional.empty();
    }
    LocalFrame frame = new LocalFrame(city.origin().get());
    Georeference georeference = Georeference.at(system, false, frame.origin());
    PointMap toGrid = georeference.outOf(frame);
    double[] centre = mapped(toGrid, data.centreX(), data.centreY(), data.centreZ());
    double[] east = mapped(toGrid, data.centreX() + 1, data.centreY(), data.centreZ());
    double[] north = mapped(toGrid, data.centreX(), data.centreY() + 1, data.centreZ());
    Set<Long> outermost = new HashSet<>();
    for (int side = 0; side < 4; side++) {
      int axis = side / 2;
      int sign = side % 2 == 0 ? 1 : -1;
      city.search()
          .outermost(
              sign * (east[axis] - centre[axis]),
              sign * (north[axis] - centre[axis]),
              CANDIDATES_PER_SIDE)
          .forEach(row -> outermost.add(row.key()));
    }
    List<Long> blocks = List.copyOf(city.search().byBlock(outermost).keySet());
    BoxBuilder box = new BoxBuilder();
    PointVisitor corners =
        (x, y, z) -> {
          double[] point = mapped(toGrid, x, y, z);
          box.add(point[0], point[1], point[2]);
        };
    OrderedWork.run(
        "Measuring",
        blocks.size(),
        i -> city.block(blocks.get(i)),
        block ->
            block.features().stream()
                .filter(feature -> outermost.contains(feature.key()))
                .forEach(feature -> feature.visit(corners)),
        Progress.NONE);
    Box grid = box.build();
    double[] middle =
        mapped(georeference.into(frame), grid.centreX(), grid.centreY(), grid.centreZ());
    return Optional.of(frame.toLonLat(middle[0], middle[1]));
  }

  private static double[] mapped(PointMap map, double x, double y, double z) {
    double[] point = {x, y, z};
    map.apply(point);
    return point;
  }
}
