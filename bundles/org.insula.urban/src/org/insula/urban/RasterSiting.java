package org.insula.urban;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.insula.core.LonLat;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.geodesy.Georeference;
import org.insula.geodesy.ReferenceSystem;
import org.insula.geometry.Plans;
import org.insula.io.elevation.RasterHeader;
import org.insula.io.elevation.RasterPlacement;
import org.insula.model.city.City;
import org.insula.model.city.Source;
import org.locationtech.jts.geom.Envelope;

/** Settles where a raster lies in a city's frame. */
final class RasterSiting {
  /** A raster's place, and the definition of the system that gave it, or an empty text. */
  record Sited(RasterPlacement placement, String system) {
    Envelope extent() {
      return Plans.extent(placement.bounds());
    }
  }

  private RasterSiting() {}

  /** Returns the middle of a raster, if it has a place on Earth. */
  static Optional<LonLat> middle(RasterHeader header, String crs) {
    return RasterPlacement.georeference(header, crs, Progress.NONE)
        .map(place -> RasterPlacement.centre(header, place));
  }

  /**
   * Takes the user's system, else the raster's own. Where that misses the town, it takes the
   * raster's own or one of the city's that does not: --crs is often meant for the buildings alone.
   */
  static Sited site(RasterHeader header, String crs, City root, Envelope town, Progress progress) {
    List<String> systems = new ArrayList<>(List.of(crs, ""));
    if (header.referenceSystem().isEmpty()) {
      root.getSources().stream().map(Source::getReferenceSystem).forEach(systems::add);
    }
    String chosen =
        town.isNull()
            ? crs
            : systems.stream()
                .distinct()
                .filter(
                    system ->
                        tryOut(header, system, root)
                            .anyMatch(sited -> sited.extent().intersects(town)))
                .findFirst()
                .orElse(crs);
    Sited sited = in(header, chosen, root, progress);
    if (!chosen.equals(crs)) {
      progress.warn(
          header.name()
              + ": it is taken to be in "
              + (sited.system.isEmpty()
                  ? "local metres"
                  : ReferenceSystem.parse(sited.system).name())
              + ", which puts it under the city.");
    }
    return sited;
  }

  private static Stream<Sited> tryOut(RasterHeader header, String system, City root) {
    try {
      return Stream.of(in(header, system, root, Progress.NONE));
    } catch (Refusal doesNotFit) {
      return Stream.empty();
    }
  }

  private static Sited in(RasterHeader header, String system, City root, Progress progress) {
    Optional<Georeference> place = RasterPlacement.georeference(header, system, progress);
    if (place.isEmpty()) {
      return new Sited(RasterPlacement.local(header, root.getOffsetX(), root.getOffsetY()), "");
    }
    if (!root.isSetOriginLongitude()) {
      throw new Refusal(
          header.name()
              + ": it has a reference system, but the city has none. Import the city's sources again with --crs, then add this file.");
    }
    return new Sited(
        RasterPlacement.in(header, place.get(), Siting.frame(root)),
        place.get().system().definition());
  }
}
