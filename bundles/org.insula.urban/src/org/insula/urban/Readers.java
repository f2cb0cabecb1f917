package org.insula.urban;

import java.util.List;
import org.insula.io.CityReader;
import org.insula.io.elevation.ElevationReader;

/** The readers that an import may use. */
public record Readers(List<CityReader> objects, List<ElevationReader> rasters) {
  static final Readers NONE = new Readers(List.of(), List.of());
}
