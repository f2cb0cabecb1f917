package org.insula.io.elevation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.insula.core.Refusal;

/**
 * A raster's size and place.
 *
 * @param name what to call it in messages
 * @param transform empty if the file does not say where its pixels lie
 * @param referenceSystem text for {@link org.insula.geodesy.ReferenceSystem#parse}, or empty
 * @param heightUnitMetres present if the file gives a unit for its heights
 * @param warnings sentences on what the reader had to guess
 */
public record RasterHeader(
    String name,
    int columns,
    int rows,
    Optional<PixelTransform> transform,
    String referenceSystem,
    OptionalDouble heightUnitMetres,
    List<String> warnings) {
  /** The most pixels along a side. */
  public static final int MOST_PIXELS = 2_000_000;

  public RasterHeader {
    if (Math.min(columns, rows) < 1 || Math.max(columns, rows) > MOST_PIXELS) {
      throw new Refusal(
          name
              + ": its size is "
              + columns
              + " x "
              + rows
              + ", but a raster may have 1 to "
              + MOST_PIXELS
              + " pixels a side.");
    }
    if (transform.isPresent() && !transform.get().isInvertible()) {
      throw new Refusal(name + ": the size or the place of its pixels is zero or no number.");
    }
  }

  public Window whole() {
    return new Window(0, 0, columns, rows, 1);
  }

  /** Returns this header with the unit that the user gave for the heights. */
  public RasterHeader withHeightUnit(double metres) {
    return new RasterHeader(
        name, columns, rows, transform, referenceSystem, OptionalDouble.of(metres), warnings);
  }
}
