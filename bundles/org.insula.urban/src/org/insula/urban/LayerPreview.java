package org.insula.urban;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.insula.core.LonLat;
import org.insula.core.ObjectClass;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.geodesy.Georeference;
import org.insula.geodesy.ReferenceSystem;
import org.insula.geometry.Box;
import org.insula.io.Layer;
import org.insula.io.ReadOptions;
import org.insula.io.elevation.RasterHeader;
import org.insula.io.elevation.RasterPlacement;

/**
 * What an import would make of one layer, table or raster.
 *
 * @param system the name of its reference system, or empty
 * @param place the middle of the layer, if it has a system that fits
 * @param use what becomes of a table or a raster, which give no objects; empty for a layer
 * @param problem why the import would be refused, or empty
 */
public record LayerPreview(
    String file,
    String format,
    Layer layer,
    String system,
    Optional<LonLat> place,
    Map<ObjectClass, Long> counts,
    long repaired,
    long rejected,
    String use,
    List<String> warnings,
    String problem) {

  /** Returns the key of {@link ReadOptions#choices} that overrides one guess for this layer. */
  public String choiceKey(String guess) {
    String stem = SourceLayer.stem(file);
    // All layers of a plan share its unit.
    return (layer.name().isEmpty() || guess.equals(ReadOptions.UNIT) ? stem : layer.name())
        + ":"
        + guess;
  }

  /** Reads the request's files through, and writes nothing. */
  public static List<LayerPreview> of(ImportRequest request, Readers readers, Progress progress) {
    try (Intake intake =
        new Intake(readers, arrival -> progress.checkCancelled(), image -> "image")) {
      intake.read(request, progress);
      return of(intake, request);
    }
  }

  private static List<LayerPreview> of(Intake intake, ImportRequest request) {
    List<LayerPreview> previews = new ArrayList<>();
    intake.layers().forEach(source -> previews.add(of(source, request.options().crs())));
    for (TableJoin table : intake.tables()) {
      Map<String, String> choices =
          new HashMap<>(Map.of(ReadOptions.ID_FIELD, table.table().idColumn()));
      table.heightColumn().ifPresent(column -> choices.put(ReadOptions.HEIGHT_FIELD, column));
      Layer layer = new Layer("", "", false, "", choices, table.table().columns());
      previews.add(
          new LayerPreview(
              table.file(),
              "CSV",
              layer,
              "",
              Optional.empty(),
              Map.of(),
              0,
              0,
              table.table().rows().size() + " rows will be joined to the objects by id.",
              List.of(),
              ""));
    }
    intake
        .rasters()
        .models()
        .forEach(
            model -> previews.add(of(model, "It becomes the terrain", request.options().crs())));
    intake
        .rasters()
        .pictures()
        .forEach(
            picture ->
                previews.add(
                    of(picture, "It is draped over the terrain", request.options().crs())));
    return previews;
  }

  private static LayerPreview of(Rasters.Opened<?> opened, String use, String crs) {
    RasterHeader header = opened.raster().header();

    Optional<Georeference> place = Optional.empty();
    String problem = "";
    try {
      place =
          RasterPlacement.georeference(
              header, header.referenceSystem().isEmpty() ? crs : "", Progress.NONE);
    } catch (Refusal refusal) {
      problem = crs.isEmpty() ? String.valueOf(refusal.getMessage()) : "";
    }
    return new LayerPreview(
        header.name(),
        opened.format(),
        Layer.of("", header.referenceSystem()),
        place.map(known -> known.system().name()).orElse(""),
        place.map(known -> RasterPlacement.centre(header, known)),
        Map.of(),
        0,
        0,
        use + ": " + header.columns() + " x " + header.rows() + " pixels.",
        header.warnings(),
        problem);
  }

  private static LayerPreview of(SourceLayer source, String crs) {
    String name = "";
    Optional<LonLat> place = Optional.empty();
    List<String> warnings = List.of();
    String problem = "";
    try {
      Optional<ReferenceSystem> system = Siting.systemOf(source, crs);
      if (system.isPresent()) {
        name = system.get().name();
        Box box = source.typical();
        Georeference georeference =
            Georeference.resolve(system.get(), source.layer().authorityAxisOrder(), box);
        place = Optional.of(georeference.toLonLat(box.centreX(), box.centreY()));
        warnings = georeference.warnings();
      } else if (source.placedCount() > 0) {
        warnings = List.of("It declares no reference system. Name one to put it on the map.");
      }
    } catch (Refusal refusal) {
      problem = String.valueOf(refusal.getMessage());
    }
    return new LayerPreview(
        source.origin().file(),
        source.origin().format(),
        source.layer(),
        name,
        place,
        source.counts(),
        source.repaired(),
        source.rejected(),
        "",
        warnings,
        problem);
  }
}
