package org.insula.urban;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.insula.core.AtomicOutput;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.io.AttributeTable;
import org.insula.io.CityReader;
import org.insula.io.Companions;
import org.insula.io.FeatureSink;
import org.insula.io.InputFile;
import org.insula.io.Inputs;
import org.insula.io.Layer;
import org.insula.io.LayerSink;
import org.insula.io.ReadOptions;
import org.insula.io.elevation.ElevationReader;

/** The first pass of an import: finds a reader for each file, and takes in what it gives. */
final class Intake implements AutoCloseable {
  private static final Set<String> TABLE_ENDINGS = Set.of("csv", "tsv");

  /** Files that only serve another, and that a shell's * names along with it. */
  private static final Set<String> COMPANION_ENDINGS =
      Set.of("mtl", "bin", "png", "jpg", "jpeg", "xsd", "gfs");

  private final List<CityReader> readers;
  private final Consumer<Arrival> out;
  private final Function<byte[], String> images;
  private final List<SourceLayer> layers = new ArrayList<>();
  private final List<TableJoin> tables = new ArrayList<>();

  private final Rasters rasters;
  private final String formats;

  /** Rasters are read last, so what was unpacked stays until the import ends. */
  private Optional<Inputs> opened = Optional.empty();

  private boolean hasTextures;

  /** A file to read; one that also holds a raster need have no layer. */
  private record Job(Inputs.Found found, CityReader reader, boolean holdsRaster) {}

  Intake(Readers readers, Consumer<Arrival> out, Function<byte[], String> images) {
    this.readers = readers.objects();
    rasters = new Rasters(readers.rasters());
    formats =
        Stream.concat(
                readers.objects().stream().map(CityReader::formatName),
                readers.rasters().stream().map(ElevationReader::formatName))
            .distinct()
            .sorted()
            .collect(Collectors.joining(", "));
    this.out = out;
    this.images = images;
  }

  List<SourceLayer> layers() {
    return layers;
  }

  List<TableJoin> tables() {
    return tables;
  }

  Rasters rasters() {
    return rasters;
  }

  void read(ImportRequest request, Progress progress) {
    Inputs inputs = Inputs.of(request.inputs(), progress.part(0, 0.1));
    opened = Optional.of(inputs);
    List<Job> jobs = new ArrayList<>();
    List<Inputs.Found> unread = new ArrayList<>();
    List<Inputs.Found> used = new ArrayList<>();
    for (Inputs.Found found : inputs.files()) {
      progress.checkCancelled();
      Optional<CityReader> reader = readerOf(found);
      boolean raster =
          (reader.isEmpty() || found.ending().equals("gpkg"))
              && readRaster(found, request.options());
      reader.ifPresent(known -> jobs.add(new Job(found, known, raster)));
      (reader.isPresent() || raster ? used : unread).add(found);
    }
    List<Inputs.Found> skipped =
        unread.stream().filter(found -> !readTable(found, request.options(), progress)).toList();
    checkSkipped(skipped, used, progress);
    for (Path given : request.inputs()) {
      checkNotBarren(given, inputs, skipped);
    }
    run(jobs, withoutTableFields(request.options()), progress.part(0.1, 1));
    if (!hasTextures) {
      rasters.refuseUnplaced();
    }
  }

  @Override
  public void close() {
    opened.ifPresent(Inputs::close);
  }

  /** Returns the sink for the layers of one file. */
  FeatureSink sink(SourceLayer.Origin origin) {
    return new FeatureSink() {
      @Override
      public LayerSink layer(Layer layer) {
        SourceLayer source = new SourceLayer(layers.size(), origin, layer, out);
        layers.add(source);
        return source;
      }

      @Override
      public String image(byte[] encoded) {
        hasTextures = true;
        return images.apply(encoded);
      }
    };
  }

  private void run(List<Job> jobs, ReadOptions options, Progress progress) {
    double total =
        Math.max(
            1, jobs.stream().mapToLong(job -> job.found().file().path().toFile().length()).sum());
    double done = 0;
    for (Job job : jobs) {
      InputFile file = job.found().file();
      CityReader reader = job.reader();
      int layersBefore = layers.size();
      try {
        double share = Files.size(file.path()) / total;
        progress.checkCancelled();
        progress.report("Reading " + file.name(), done);
        reader.read(
            file,
            options,
            sink(new SourceLayer.Origin(file.name(), reader.formatName(), reader.overhangs())),
            progress.part(done, done + share));
        done += share;
      } catch (IOException e) {
        throw unreadable(file, e);
      } catch (UncheckedIOException e) {
        throw unreadable(file, e.getCause());
      } catch (Refusal refusal) {
        if (!job.holdsRaster() || layers.size() > layersBefore) {
          throw refusal;
        }
      }
    }
  }

  private Optional<CityReader> readerOf(Inputs.Found found) {
    try {
      for (CityReader reader : readers) {
        if (reader.recognises(found.file())) {
          return Optional.of(reader);
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw unreadable(found.file(), e);
    }
  }

  private boolean readRaster(Inputs.Found found, ReadOptions options) {
    try {
      return rasters.offer(found, options);
    } catch (IOException e) {
      throw unreadable(found.file(), e);
    }
  }

  private boolean readTable(Inputs.Found found, ReadOptions options, Progress progress) {
    if (!TABLE_ENDINGS.contains(found.ending())
        && !(found.alone() && found.ending().equals("txt"))) {
      return false;
    }
    InputFile file = found.file();
    try {
      String stem = Companions.stem(file);
      tables.add(
          new TableJoin(
              file.name(),
              AttributeTable.read(file, options.choice(stem, ReadOptions.ID_FIELD)),
              options.choice(stem, ReadOptions.HEIGHT_FIELD)));
      return true;
    } catch (IOException e) {
      throw unreadable(file, e);
    } catch (Refusal refusal) {
      if (found.alone() && TABLE_ENDINGS.contains(found.ending())) {
        throw refusal;
      }
      if (!found.alone()) {
        progress.warn(refusal.getMessage() + " It is skipped.");
      }
      return false;
    }
  }

  /** A height field that a table has is not one that the readers should look for. */
  private ReadOptions withoutTableFields(ReadOptions options) {
    Map<String, String> choices = new HashMap<>(options.choices());
    String field = choices.getOrDefault(ReadOptions.HEIGHT_FIELD, "");
    if (tables.stream().anyMatch(table -> table.hasColumn(field))) {
      choices.remove(ReadOptions.HEIGHT_FIELD);
    }
    return new ReadOptions(options.crs(), options.clip(), choices);
  }

  private void checkSkipped(
      List<Inputs.Found> skipped, List<Inputs.Found> used, Progress progress) {
    Set<String> stems =
        used.stream().map(found -> stemPath(found.file())).collect(Collectors.toSet());
    for (Inputs.Found found : skipped) {
      boolean companion =
          stems.contains(stemPath(found.file()))
              || !used.isEmpty() && COMPANION_ENDINGS.contains(found.ending());
      if (found.alone() && !companion) {
        throw found.file().refusal("not a format that Insula reads. It reads " + formats + ".");
      }
      if (!companion
          && readers.stream().anyMatch(reader -> reader.extensions().contains(found.ending()))) {
        progress.warn(found.file().name() + ": not a format that Insula reads, so it is skipped.");
      }
    }
  }

  private void checkNotBarren(Path given, Inputs inputs, List<Inputs.Found> skipped) {
    long readable =
        inputs.files().stream().filter(found -> found.given().equals(given)).count()
            - skipped.stream()
                .filter(found -> found.given().equals(given) && !found.alone())
                .count();
    boolean namedBefore =
        inputs.files().stream()
            .anyMatch(
                found ->
                    found
                            .file()
                            .path()
                            .toAbsolutePath()
                            .normalize()
                            .startsWith(given.toAbsolutePath().normalize())
                        && !found.given().equals(given));
    if (readable == 0 && !namedBefore) {
      throw new Refusal(given + ": holds no file that Insula reads. It reads " + formats + ".");
    }
  }

  private static String stemPath(InputFile file) {
    return file.folder()
        .resolve(file.path().getFileName().toString().replaceFirst("(?<=.)\\..*", ""))
        .toString()
        .toLowerCase(Locale.ROOT);
  }

  private static Refusal unreadable(InputFile file, IOException cause) {
    return new Refusal(
        file.name() + ": cannot be read: " + AtomicOutput.causeOf(cause) + ".", cause);
  }
}
