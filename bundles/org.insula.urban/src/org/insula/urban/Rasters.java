package org.insula.urban;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.insula.core.Refusal;
import org.insula.io.Companions;
import org.insula.io.InputFile;
import org.insula.io.Inputs;
import org.insula.io.ReadOptions;
import org.insula.io.elevation.ElevationReader;
import org.insula.io.elevation.Raster;

/** The elevation models and the pictures among the files of an import, opened but not yet read. */
final class Rasters {
  /** A raster with the name of its format. */
  record Opened<T>(Raster<T> raster, String format) {}

  private final List<ElevationReader> readers;
  private final List<Opened<float[]>> models = new ArrayList<>();
  private final List<Opened<int[]>> pictures = new ArrayList<>();
  private final List<InputFile> unplaced = new ArrayList<>();

  Rasters(List<ElevationReader> readers) {
    this.readers = readers;
  }

  List<Opened<float[]>> models() {
    return models;
  }

  List<Opened<int[]>> pictures() {
    return pictures;
  }

  boolean isEmpty() {
    return models.isEmpty() && pictures.isEmpty();
  }

  /**
   * Takes the file if it is a raster. One that is not named and has no place is a model's texture.
   */
  boolean offer(Inputs.Found found, ReadOptions options) throws IOException {
    InputFile file = found.file();
    Optional<ElevationReader> reader = ElevationReader.find(readers, file);
    String stem = Companions.stem(file);
    if (reader.isEmpty()) {
      return false;
    }
    if (options.choice(stem, ReadOptions.ROLE).filter("skip"::equals).isPresent()) {
      return true;
    }
    try {
      return open(found, reader.get(), options.choice(stem, ReadOptions.HEIGHT_UNIT));
    } catch (Refusal refusal) {
      // A broken texture, or a table that only looked like a grid, is for others to report.
      if (found.ending().equals("csv")
          || !found.alone() && List.of("png", "jpg", "jpeg").contains(found.ending())) {
        return false;
      }
      throw refusal;
    }
  }

  /** Refuses a picture that the user named, and that is of no use. */
  void refuseUnplaced() {
    if (!unplaced.isEmpty()) {
      throw unplaced
          .get(0)
          .refusal(
              "it is a picture, not an elevation model, and does not say where it lies. To drape it over terrain, put a world file beside it.");
    }
  }

  private boolean open(Inputs.Found found, ElevationReader reader, Optional<String> unit)
      throws IOException {
    InputFile file = found.file();
    if (reader.isPicture(file)) {
      Raster<int[]> picture = reader.openColours(file);
      if (picture.header().transform().isPresent()) {
        return pictures.add(new Opened<>(picture, reader.formatName()));
      }
      return found.alone() && unplaced.add(file);
    }
    Raster<float[]> model = reader.openHeights(file);
    if (!found.alone() && model.header().transform().isEmpty()) {
      return false;
    }
    return models.add(
        new Opened<>(
            unit.map(
                    text ->
                        new Raster<>(
                            model.header().withHeightUnit(metres(text, file)), model.source()))
                .orElse(model),
            reader.formatName()));
  }

  private static double metres(String text, InputFile file) {
    try {
      double metres = Double.parseDouble(text);
      if (metres > 0 && Double.isFinite(metres)) {
        return metres;
      }
      throw new NumberFormatException();
    } catch (NumberFormatException noLength) {
      throw file.refusal("its height unit must be a number of metres above 0, not " + text + ".");
    }
  }
}
