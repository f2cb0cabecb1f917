package org.insula.io.elevation;

import java.util.Optional;
import org.insula.core.Progress;
import org.insula.geometry.SampleGrid;

/** Resamples georeferenced pictures onto a grid in a city's frame, to lay over its ground. */
public final class Drape {
  private final SampleGrid grid;
  private final int[] colours;

  public Drape(SampleGrid grid) {
    this.grid = grid;
    colours = new int[grid.sampleCount()];
  }

  /** Paints a picture over the earlier ones, and returns false if it misses the grid. */
  public boolean paint(Raster<int[]> picture, RasterPlacement placement, Progress progress) {
    Optional<RasterCut> cut = RasterCut.of(placement, grid, RasterCut.step(placement, grid));
    if (cut.isEmpty()) {
      return false;
    }
    Window window = cut.get().window();
    int[] pixels = picture.read(window, progress);
    cut.get()
        .forEachSample(
            (at, column, row) -> {
              // A little over half a pixel, so that rounding leaves no line between abutting
              // pictures.
              if (Math.abs(2 * column + 1 - window.columns()) < window.columns() + 0.01
                  && Math.abs(2 * row + 1 - window.rows()) < window.rows() + 0.01) {
                int colour = interpolate(pixels, window, column, row);
                colours[at] = colour == 0 ? colours[at] : colour;
              }
            });
    return true;
  }

  /** Returns 0xFFRRGGBB for each sample, from the south row on, or 0 where no picture lies. */
  public int[] colours() {
    return colours;
  }

  private static int interpolate(int[] pixels, Window window, double column, double row) {
    double red = 0;
    double green = 0;
    double blue = 0;
    double cover = 0;
    for (int corner = 0; corner < 4; corner++) {
      int x = (int) Math.floor(column) + (corner & 1);
      int y = (int) Math.floor(row) + (corner >> 1);
      int pixel =
          pixels[
              Math.max(0, Math.min(window.rows() - 1, y)) * window.columns()
                  + Math.max(0, Math.min(window.columns() - 1, x))];
      double share = (1 - Math.abs(column - x)) * (1 - Math.abs(row - y)) * (pixel >>> 24) / 255;
      red += share * (pixel >> 16 & 0xFF);
      green += share * (pixel >> 8 & 0xFF);
      blue += share * (pixel & 0xFF);
      cover += share;
    }
    return cover < 0.5
        ? 0
        : 0xFF000000
            | (int) Math.round(red / cover) << 16
            | (int) Math.round(green / cover) << 8
            | (int) Math.round(blue / cover);
  }
}
