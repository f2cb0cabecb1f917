package org.insula.core;

import java.util.Optional;
import org.insula.terrain.HeightField;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A city's land at one moment. It never changes, so any thread may read it.
 *
 * @param field covers every block, and is level under water
 * @param holes polygons where there is no ground: the open ramps of tunnels
 * @param sea polygons, as coarse as the field, for where no block says what covers the ground
 */
public record TerrainSnapshot(
    HeightField field, Optional<Image> image, Geometry holes, Geometry sea) {
  /**
   * An opaque picture that takes the place of bare ground within a rectangle. North is at its top.
   *
   * @param name for {@link CitySnapshot#image}
   */
  public record Image(String name, Envelope extent) {}
}
