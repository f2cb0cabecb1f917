package org.insula.io.elevation;

import java.util.Optional;
import java.util.stream.IntStream;
import org.insula.geometry.Box;
import org.insula.geometry.SampleGrid;

/**
 * The part of a raster that a grid needs, and the part of the grid that it can fill.
 *
 * @param samples the grid's samples that may lie on the window
 */
record RasterCut(RasterPlacement placement, SampleGrid grid, Window window, Window samples) {
  /** Takes a sample's index in the grid, and its place in the window, with fractions. */
  interface SampleVisitor {
    void visit(int index, double column, double row);
  }

  /** Returns by how much to thin a raster so that it is about as fine as the grid. */
  static int step(RasterPlacement placement, SampleGrid grid) {
    return (int)
        Math.max(
            1,
            Math.min(
                RasterHeader.MOST_PIXELS / 8,
                Math.round(Math.sqrt(grid.stepX() * grid.stepY()) / placement.cellMetres())));
  }

  /** Is empty if the raster misses the grid. */
  static Optional<RasterCut> of(RasterPlacement placement, SampleGrid grid, int step) {
    Box pixels =
        RasterPlacement.lattice(
            new Window(0, 0, grid.columns(), grid.rows(), 1),
            point -> {
              point[0] = grid.west() + point[0] * grid.stepX();
              point[1] = grid.south() + point[1] * grid.stepY();
              placement.toPixel(point);
            });
    // Thinning counts from the system's own origin, so that abutting tiles stay on one lattice.
    PixelTransform transform = placement.transform();
    int phaseColumn = Math.floorMod((long) Math.floor(transform.column(0, 0) + 0.25), step);
    int phaseRow = Math.floorMod((long) Math.floor(transform.row(0, 0) + 0.25), step);
    Window thinned = new Window(phaseColumn, phaseRow, 1, 1, step);
    return around(
            pixels, 2 * step, thinned, placement.header().columns(), placement.header().rows())
        .flatMap(
            window -> {
              Box reached =
                  RasterPlacement.lattice(
                      window,
                      point -> {
                        placement.toFrame(point);
                        point[0] = grid.column(point[0]);
                        point[1] = grid.row(point[1]);
                      });
              double pixelMetres =
                  step * (placement.columnStep().length() + placement.rowStep().length());
              return around(
                      reached,
                      1 + pixelMetres / Math.min(grid.stepX(), grid.stepY()),
                      new Window(0, 0, 1, 1, 1),
                      grid.columns(),
                      grid.rows())
                  .map(samples -> new RasterCut(placement, grid, window, samples));
            });
  }

  /** Visits, on all cores, each sample that has a pixel of the window among its four nearest. */
  void forEachSample(SampleVisitor visitor) {
    IntStream.rangeClosed(samples.row(), samples.lastRow())
        .parallel()
        .forEach(
            row -> {
              double[] point = new double[3];
              for (int column = samples.column(); column <= samples.lastColumn(); column++) {
                point[0] = grid.x(column);
                point[1] = grid.y(row);
                placement.toPixel(point);
                double across = (point[0] - window.column()) / window.step();
                double down = (point[1] - window.row()) / window.step();
                if (across > -1 && down > -1 && across < window.columns() && down < window.rows()) {
                  visitor.visit(row * grid.columns() + column, across, down);
                }
              }
            });
  }

  /**
   * Returns the window on the seed's lattice that holds a box and a margin, within the given size.
   */
  private static Optional<Window> around(
      Box box, double margin, Window seed, int columns, int rows) {
    int step = seed.step();
    double firstColumn = Math.max(0, Math.ceil((box.minX() - margin - seed.column()) / step));
    double firstRow = Math.max(0, Math.ceil((box.minY() - margin - seed.row()) / step));
    double lastColumn =
        Math.floor((Math.min(columns - 1, box.maxX() + margin) - seed.column()) / step);
    double lastRow = Math.floor((Math.min(rows - 1, box.maxY() + margin) - seed.row()) / step);
    if (!(firstColumn <= lastColumn && firstRow <= lastRow)) {
      return Optional.empty();
    }
    return Optional.of(
        new Window(
            seed.column() + (int) firstColumn * step,
            seed.row() + (int) firstRow * step,
            (int) (lastColumn - firstColumn) + 1,
            (int) (lastRow - firstRow) + 1,
            step));
  }
}
