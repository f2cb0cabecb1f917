package org.insula.urban.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.insula.core.shape.Line;
import org.insula.geometry.Plans;
import org.insula.geometry.SampleGrid;
import org.insula.io.elevation.Elevation;
import org.insula.terrain.HeightField;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** What a city lies on: its sea, its terrain with the water levelled, and its landforms. */
public final class Land {
  private final List<double[]> seaRings;
  private final Landforms landforms;
  private Optional<HeightField> field = Optional.empty();
  private Geometry sea = Plans.FACTORY.createPolygon();

  Land(
      Envelope city,
      List<Way> ways,
      Occupants occupants,
      Waters waters,
      Optional<Elevation> survey) {
    List<Way> coasts = ways.stream().filter(way -> way.kind == Line.Kind.COAST).toList();
    List<double[]> rings = coasts.isEmpty() ? List.of() : Sea.rings(coasts, city, occupants);
    List<List<double[]>> notLand =
        new ArrayList<>(waters.outlines(Landforms.LEAST_SQUARE_METRES).toList());
    ways.stream()
        .filter(way -> way.kind == Line.Kind.RIVER)
        .forEach(way -> notLand.add(List.of(Stroke.ring(way, 0, way.offsetOf(1)))));
    Envelope frame = builtArea(occupants).orElse(city);
    if (survey.isPresent()) {
      SampleGrid grid = survey.get().grid();
      Shore shore = new Shore(survey.get(), occupants);
      float[] heights = survey.get().heights().clone();
      shore.level(heights);
      if (!coasts.isEmpty()) {
        shore.chart(city, rings);
      }
      sea = shore.sea();
      rings = coasts.isEmpty() ? Polylines.of(sea) : rings;
      notLand.add(Polylines.of(shore.uncharted()));
      waters.level(grid, heights, rings);
      field = Optional.of(new HeightField(grid, heights));
      if (occupants.size() == 0) {
        frame =
            new Envelope(
                grid.west(), grid.x(grid.columns() - 1), grid.south(), grid.y(grid.rows() - 1));
      }
    }
    seaRings = rings;
    notLand.add(rings);
    landforms = new Landforms(frame, notLand);
  }

  public Optional<HeightField> field() {
    return field;
  }

  /** Returns the sea over the whole terrain, as coarse as its grid. */
  public Geometry sea() {
    return sea;
  }

  /** Returns the size of each landform, from the largest down. */
  public double[] landformSquareMetres() {
    return landforms.squareMetres();
  }

  List<double[]> seaRings() {
    return seaRings;
  }

  Landforms landforms() {
    return landforms;
  }

  /** Water is cut off at the edge of the data, so banks would join around it in any wider frame. */
  private static Optional<Envelope> builtArea(Occupants occupants) {
    Envelope box = new Envelope();
    for (int i = 0; i < occupants.size(); i++) {
      if (occupants.isBuilding(i)) {
        box.expandToInclude(Polylines.envelope(occupants.ring(i)));
      }
    }
    return Optional.of(box).filter(area -> area.minExtent() >= 1);
  }
}
