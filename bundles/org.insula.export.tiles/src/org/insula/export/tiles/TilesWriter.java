package org.insula.export.tiles;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.insula.core.Progress;
import org.insula.export.CityWriter;
import org.insula.export.EarthPlacement;
import org.insula.export.ExportJob;
import org.insula.export.ExportOption;
import org.insula.export.ExportResult;
import org.insula.export.ExportSettings;
import org.insula.export.OutputFiles;
import org.insula.geodesy.EarthFrame;
import org.insula.lod.CityLevels;
import org.insula.lod.weight.Weights;
import org.insula.store.CityState;

/** Writes a tileset into a folder, and on a later export only the tiles that have changed. */
public final class TilesWriter implements CityWriter {
  @Override
  public String format() {
    return "3dtiles";
  }

  @Override
  public String title() {
    return "3D Tiles 1.1, for the web and game engines";
  }

  @Override
  public List<ExportOption> options() {
    return TileOptions.ALL;
  }

  @Override
  public boolean writesFolder(ExportSettings settings) {
    return true;
  }

  @Override
  public String extension() {
    return "";
  }

  @Override
  public ExportResult write(ExportJob job, Path output, Progress progress) {
    EarthFrame earth = EarthPlacement.of(job, progress);
    return OutputFiles.folder(
        output,
        format(),
        progress,
        files -> write(job, earth, new TileIndex(output, files), files, progress));
  }

  private static ExportResult write(
      ExportJob job, EarthFrame earth, TileIndex index, OutputFiles files, Progress progress)
      throws IOException {
    TileOptions options = TileOptions.of(job);
    CityState city = Excerpt.of(job, options, progress.part(0, 0.05));
    Weights weights = Weights.of(city).ranked(progress.part(0.05, 0.07));
    CityLevels levels = CityLevels.open(weights).completeSmallest(progress.part(0.07, 0.15));
    TilesetFrame frame = new TilesetFrame(earth);
    TileFiles tiles = new TileFiles(city, frame, options, files);
    Stamps stamps = new Stamps(levels, frame, options);

    double cellsEnd = city.terrain().isPresent() ? 0.6 : 0.98;
    List<Tile> roots =
        new ArrayList<>(
            new CellTiles(levels, weights, tiles, index, stamps)
                .make(progress.part(0.15, cellsEnd)));
    city.terrain()
        .ifPresent(
            terrain ->
                roots.addAll(
                    new GroundTiles(city, terrain, options, tiles)
                        .make(index, stamps, progress.part(cellsEnd, 0.98))));
    if (roots.isEmpty()) {
      throw ExportJob.nothingToExport();
    }
    index.write();
    new Tileset(city, frame, files).write(roots);
    if (job.settings().flag(TileOptions.PAGE)) {
      ViewerPage.write(files);
    }
    return index.totals();
  }
}
