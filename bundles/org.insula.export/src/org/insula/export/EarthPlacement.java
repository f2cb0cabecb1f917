package org.insula.export;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.insula.core.BlockSummary;
import org.insula.core.LonLat;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.geodesy.EarthFrame;
import org.insula.geodesy.Geoid;
import org.insula.geodesy.Georeference;
import org.insula.geodesy.LocalFrame;
import org.insula.geodesy.ReferenceSystem;
import org.insula.geometry.Box;

/** Puts a city on the Earth by the options {@code --crs} and {@code --geoid}. */
public final class EarthPlacement {
  private static final double LARGEST_OFFSET_METRES = 12_000;

  private EarthPlacement() {}

  /** Refuses a city with no reference system, and warns of one that may float or sink. */
  public static EarthFrame of(ExportJob job, Progress progress) {
    EarthFrame.Plan plan = plan(job, progress);
    return new EarthFrame(plan, geoid(job, plan, progress));
  }

  /** Returns a geoid that is known everywhere: past its grid, it keeps the height of the middle. */
  private static Geoid geoid(ExportJob job, EarthFrame.Plan plan, Progress progress) {
    String given = job.settings().text(ExportOption.GEOID);
    if (given.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)")) {
      double metres = Double.parseDouble(given);
      if (Math.abs(metres) > LARGEST_OFFSET_METRES) {
        throw new Refusal("--geoid " + given + " is more metres than any land is high.");
      }
      return Geoid.fixed(metres);
    }
    if (given.isEmpty() && isEllipsoidal(job)) {
      return Geoid.fixed(0);
    }
    if (job.city().terrain().isEmpty()
        && job.city().blocks().stream().allMatch(block -> block.bounds().minZ() <= 0)) {
      progress.warn(
          "The city has no elevation data, so its ground is put at sea level, and it may float or sink in a viewer with terrain. Import an elevation model, or give the ground's height above the ellipsoid with --geoid METRES.");
    }
    Optional<Path> grid =
        given.isEmpty() ? job.context().installedGeoid() : Optional.of(Path.of(given));
    if (grid.isEmpty()) {
      progress.warn(
          "No geoid grid was found, so the city may float or sink by up to 100 m. Install PROJ's data (the Debian package proj-data), or give --geoid GRID or --geoid METRES.");
      return Geoid.fixed(0);
    }
    return read(job, grid.get(), plan, progress);
  }

  private static boolean isEllipsoidal(ExportJob job) {
    String source = job.context().sourceSystem();
    return !source.isEmpty() && ReferenceSystem.parse(source).hasEllipsoidalHeights();
  }

  private static Geoid read(ExportJob job, Path file, EarthFrame.Plan plan, Progress progress) {
    LonLat middle = plan.toLonLat(0, 0);
    Geoid grid = job.context().readGeoid(file, middle);
    double usual = grid.metresAt(middle.longitude(), middle.latitude());
    if (Double.isNaN(usual)) {
      throw new Refusal(
          String.format(
              Locale.ROOT,
              "%s: it has no geoid height for the city, at longitude %.3f, latitude %.3f. Give another grid, or --geoid METRES.",
              file,
              middle.longitude(),
              middle.latitude()));
    }
    if (job.city().blocks().stream()
        .map(BlockSummary::bounds)
        .filter(box -> !box.isEmpty())
        .map(box -> plan.toLonLat(box.centreX(), box.centreY()))
        .anyMatch(place -> Double.isNaN(grid.metresAt(place.longitude(), place.latitude())))) {
      progress.warn(
          file
              + ": it covers only a part of the city. The rest gets its height at the city's origin.");
    }
    return (longitude, latitude) -> {
      double metres = grid.metresAt(longitude, latitude);
      return Double.isNaN(metres) ? usual : metres;
    };
  }

  private static EarthFrame.Plan plan(ExportJob job, Progress progress) {
    Optional<LonLat> origin = job.city().origin();
    if (origin.isPresent()) {
      return new LocalFrame(origin.get())::toLonLat;
    }
    String system = job.settings().text(ExportOption.CRS);
    if (system.isEmpty()) {
      throw new Refusal(
          job.city().name()
              + " has no reference system, so it has no place on Earth. Name the system of its coordinates with --crs, such as --crs EPSG:25832.");
    }
    Box box = job.bounds();
    double east = job.context().localOffset().x();
    double north = job.context().localOffset().y();
    Georeference declared =
        Georeference.resolve(
            ReferenceSystem.parse(system),
            false,
            new Box(
                box.minX() + east,
                box.minY() + north,
                box.minZ(),
                box.maxX() + east,
                box.maxY() + north,
                box.maxZ()));
    declared.warnings().forEach(progress::warn);
    return (x, y) -> declared.toLonLat(x + east, y + north);
  }
}
