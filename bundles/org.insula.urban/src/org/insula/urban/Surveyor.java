package org.insula.urban;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.insula.core.Feature;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.geometry.Box;
import org.insula.geometry.SampleGrid;
import org.insula.io.elevation.Elevation;
import org.insula.io.elevation.ElevationMosaic;
import org.insula.io.elevation.PixelTransform;
import org.insula.io.elevation.Raster;
import org.insula.io.elevation.RasterHeader;
import org.insula.io.elevation.RasterPlacement;
import org.insula.io.elevation.Voids;
import org.insula.meshing.Mesh;
import org.insula.meshing.Mesher;
import org.locationtech.jts.geom.Envelope;

/** Chooses the grid of a city's terrain, and fills it from rasters and relief. */
final class Surveyor {
  private static final double HORIZON_METRES = 5000;

  /** A coarse model is resampled up to this size, so that shores and quays can be followed. */
  private static final int REFINED_SAMPLES = 1025;

  private static final double REFINED_METRES = 10;

  /** A fine model gives up horizon to stay within this size, and only then detail. */
  private static final int USUAL_SAMPLES = 2049;

  private static final int MOST_SAMPLES = 4097;
  private static final double FINEST_METRES = 0.5;
  private static final double GENERATED_METRES = 32;

  private record Model(Raster<float[]> raster, RasterPlacement placement) {}

  private record Relief(String file, Supplier<Feature> feature) {}

  private final List<Model> models = new ArrayList<>();
  private final List<Relief> reliefs = new ArrayList<>();
  private final Envelope data = new Envelope();
  private double cellMetres = Double.POSITIVE_INFINITY;
  private double reliefSquareMetres;
  private long reliefTriangles;

  /** Fills the voids of stored heights. */
  static Elevation restore(SampleGrid grid, float[] surveyed, Progress progress) {
    BitSet measured = new BitSet();
    for (int at = 0; at < surveyed.length; at++) {
      measured.set(at, !Float.isNaN(surveyed[at]));
    }
    Voids.fill(surveyed, grid.columns(), progress);
    return new Elevation(grid, surveyed, measured);
  }

  /** Samples generated land under a town. */
  static Elevation sample(DoubleBinaryOperator land, Envelope town, Progress progress) {
    SampleGrid grid = SampleGrid.covering(box(town), GENERATED_METRES, USUAL_SAMPLES);
    float[] heights = new float[grid.sampleCount()];
    for (int at = 0; at < heights.length; at++) {
      heights[at] =
          (float) land.applyAsDouble(grid.x(at % grid.columns()), grid.y(at / grid.columns()));
    }
    return restore(grid, heights, progress);
  }

  static Envelope extent(SampleGrid grid) {
    return new Envelope(
        grid.west(), grid.x(grid.columns() - 1), grid.south(), grid.y(grid.rows() - 1));
  }

  void add(Raster<float[]> raster, RasterSiting.Sited site) {
    models.add(new Model(raster, site.placement()));
    data.expandToInclude(site.extent());
    if (site.placement().cellMetres() > 0) {
      cellMetres = Math.min(cellMetres, site.placement().cellMetres());
    }
  }

  /** Adds the heights that a city has already, to be taken onto a wider grid. */
  void add(SampleGrid grid, float[] surveyed) {
    RasterHeader header =
        new RasterHeader(
            "The city's terrain",
            grid.columns(),
            grid.rows(),
            Optional.of(
                new PixelTransform(grid.west(), grid.south(), grid.stepX(), 0, 0, grid.stepY())),
            "",
            OptionalDouble.of(1),
            List.of());
    add(
        new Raster<>(
            header,
            (window, progress) -> {
              float[] heights = window.voids();
              for (int at = 0; at < heights.length; at++) {
                heights[at] =
                    surveyed[
                        (window.row() + at / window.columns() * window.step()) * grid.columns()
                            + window.column()
                            + at % window.columns() * window.step()];
              }
              return heights;
            }),
        new RasterSiting.Sited(RasterPlacement.local(header, 0, 0), ""));
  }

  /**
   * Notes a relief's box and about how many triangles it has. It is loaded only when it is drawn.
   */
  void addRelief(String file, Box bounds, int triangles, Supplier<Feature> feature) {
    if (triangles > 0) {
      reliefSquareMetres += bounds.sizeX() * bounds.sizeY();
      reliefTriangles += triangles;
      reliefs.add(new Relief(file, feature));
    }
  }

  /**
   * Returns heights under all of the town and out to its horizon. Relief alone that is too slight
   * to make terrain of gives none.
   *
   * @param town empty if the city has no objects, and then all of the data within the window is
   *     taken
   */
  Optional<Elevation> survey(Envelope town, Envelope window, Progress progress) {
    if (reliefSquareMetres > 0) {
      cellMetres = Math.min(cellMetres, Math.sqrt(reliefSquareMetres / reliefTriangles) / 2);
    } else if (models.isEmpty()) {
      return Optional.empty();
    }
    Envelope wanted = town.isNull() ? window : town;
    if (reliefs.isEmpty()
        && (!Double.isFinite(cellMetres)
            || models.stream()
                .noneMatch(
                    model ->
                        new RasterSiting.Sited(model.placement, "").extent().intersects(wanted)))) {
      throw new Refusal(
          names()
              + ": it misses the city. If it should not, give its reference system with --crs.");
    }
    ElevationMosaic mosaic =
        new ElevationMosaic(
            town.isNull()
                ? SampleGrid.covering(box(data.intersection(window)), cellMetres, MOST_SAMPLES)
                : gridAround(town));
    models.forEach(model -> mosaic.add(model.raster, model.placement));
    for (Relief relief : reliefs) {
      progress.checkCancelled();
      mosaic.addRelief(relief.file, corners(Mesher.of(relief.feature.get())));
    }
    try {
      return Optional.of(checked(mosaic.build(progress), town, progress));
    } catch (Refusal refusal) {
      if (models.isEmpty()) {
        return Optional.empty();
      }
      throw refusal;
    }
  }

  private Elevation checked(Elevation elevation, Envelope town, Progress progress) {
    SampleGrid grid = elevation.grid();
    long samples = 0;
    long measured = 0;
    for (int at = 0; at < grid.sampleCount(); at++) {
      if (town.contains(grid.x(at % grid.columns()), grid.y(at / grid.columns()))) {
        samples++;
        measured += elevation.measured().get(at) ? 1 : 0;
      }
    }
    if (samples > 0 && measured == 0) {
      throw new Refusal(names() + ": it is all voids under the city.");
    }
    if (!models.isEmpty() && measured < 0.9 * samples) {
      progress.warn(
          names()
              + ": "
              + Math.round(100 - 100.0 * measured / samples)
              + "% of the city has no heights. They are filled in from the nearest ones.");
    }
    return elevation;
  }

  private SampleGrid gridAround(Envelope town) {
    double room = ((USUAL_SAMPLES - 1) * cellMetres - town.maxExtent()) / 2;
    Envelope horizon = town.copy();
    horizon.expandBy(Math.min(HORIZON_METRES, Math.max(room, town.maxExtent() / 8)));
    Envelope area = horizon.intersection(data);
    area.expandToInclude(town);
    double refined = Math.max(REFINED_METRES, area.maxExtent() / (REFINED_SAMPLES - 1));
    return SampleGrid.covering(
        box(area), Math.max(FINEST_METRES, Math.min(cellMetres, refined)), MOST_SAMPLES);
  }

  private static double[] corners(Mesh mesh) {
    double[] xyz = new double[3 * mesh.indices().length];
    Arrays.setAll(
        xyz, i -> mesh.origin().get(i % 3) + mesh.positions()[3 * mesh.indices()[i / 3] + i % 3]);
    return xyz;
  }

  private String names() {
    return String.join(", ", models.stream().map(model -> model.raster.header().name()).toList());
  }

  private static Box box(Envelope area) {
    return new Box(area.getMinX(), area.getMinY(), 0, area.getMaxX(), area.getMaxY(), 0);
  }
}
