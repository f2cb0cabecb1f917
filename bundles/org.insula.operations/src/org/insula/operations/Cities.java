package org.insula.operations;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.insula.core.AtomicOutput;
import org.insula.core.LonLat;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.io.ReadOptions;
import org.insula.lod.CityLevels;
import org.insula.lod.LevelMaker;
import org.insula.model.city.City;
import org.insula.model.city.CityFactory;
import org.insula.store.CityChange;
import org.insula.store.CityDocument;
import org.insula.store.CityState;
import org.insula.store.NewCityFile;
import org.insula.urban.CityImport;
import org.insula.urban.ImportRequest;
import org.insula.urban.ImportTally;
import org.insula.urban.LayerPreview;
import org.insula.urban.Readers;
import org.insula.urban.generate.CityGenerator;

/** Makes city files, and adds to them. A file appears whole or not at all. */
public final class Cities {
  public static final String ENDING = ".insula";
  public static final int DEMO_BUILDINGS = CityGenerator.DEFAULT_BUILDINGS;
  public static final long DEMO_SEED = 1;
  public static final int MOST_GENERATED_BUILDINGS = CityGenerator.MOST_BUILDINGS;

  /** Open ocean, so that a generated city covers no real one. */
  private static final LonLat NOWHERE = new LonLat(-30, 45);

  /** An import into an open city, ready for {@link CityDocument#execute}. */
  public record Update(CityChange change, ImportTally tally) {}

  private Cities() {}

  /** Whether the file begins as a city file does, rather than as something to import. */
  public static boolean isCity(Path file) {
    return CityDocument.isCityFile(file);
  }

  /** Reads the files through, and tells what an import would make of them. */
  public static List<LayerPreview> preview(ImportRequest request, Progress progress) {
    return LayerPreview.of(request, readers(), progress);
  }

  public static void importFiles(
      ImportRequest request, Path output, boolean replace, Progress progress) {
    request.inputs().forEach(input -> AtomicOutput.refuseToReplace(output, input));
    refuseCities(request);
    try (NewCityFile file = create(output, replace)) {
      CityImport.create(file, nameOf(output), request, readers(), progress.part(0, 0.85));
      file.commit(city -> keepLevels(city, progress.part(0.85, 1)));
    }
  }

  /** Prepares an import into an open city, as one step that can be undone. */
  public static Update importInto(
      CityState city, ImportRequest request, boolean prune, Progress progress) {
    refuseCities(request);
    CityChange change = city.change("Import");
    return new Update(change, CityImport.update(city, change, request, readers(), prune, progress));
  }

  /** Prepares the removal of an open city's terrain, as one step that can be undone. */
  public static CityChange removeTerrain(CityState city, Progress progress) {
    if (city.root().getTerrain() == null) {
      throw new Refusal(city.name() + " has no terrain.");
    }
    CityChange change = city.change("Remove Terrain");
    CityImport.removeTerrain(city, change, progress);
    return change;
  }

  public static void generate(
      Path output, int buildings, long seed, boolean replace, Progress progress) {
    generate(output, new CityGenerator(buildings, seed), replace, progress);
  }

  public static void generate(
      Path output, CityGenerator generator, boolean replace, Progress progress) {
    ImportRequest request = new ImportRequest(List.of(), ReadOptions.NONE, Optional.of(NOWHERE));
    try (NewCityFile file = create(output, replace)) {
      CityImport.create(file, nameOf(output), request, generator, progress.part(0, 0.85));
      file.commit(city -> keepLevels(city, progress.part(0.85, 1)));
    }
  }

  /** Makes a city with nothing in it. Its first import gives it a place. */
  public static void createEmpty(Path output, boolean replace) {
    try (NewCityFile file = create(output, replace)) {
      City root = CityFactory.eINSTANCE.createCity();
      root.setName(nameOf(output));
      file.put(root);
      file.commit();
    }
  }

  /** Saves a city and then its levels of detail, and returns the count of blocks written. */
  public static int save(CityDocument document, Progress progress) {
    CityState saving = document.state();
    int blocksWritten = document.save();
    offerLevels(saving, progress);
    return blocksWritten;
  }

  /** Saves a city under another name, which its document then has. */
  public static void saveAs(CityDocument document, Path target, Progress progress) {
    CityState saving = document.state();
    document.saveAs(target);
    offerLevels(saving, progress);
  }

  private static void keepLevels(CityState city, Progress progress) {
    CityLevels.of(city, progress).keep();
  }

  /** The city is saved by now, and whatever levels it lacks are made when they are needed. */
  private static void offerLevels(CityState city, Progress progress) {
    try {
      keepLevels(city, progress);
    } catch (Refusal | CancellationException stopped) {
      progress.warn("The city is saved, but not its levels of detail. " + stopped.getMessage());
    }
  }

  private static Readers readers() {
    return new Readers(Services.readers(), Services.elevationReaders());
  }

  private static void refuseCities(ImportRequest request) {
    request.inputs().stream()
        .filter(Cities::isCity)
        .findFirst()
        .ifPresent(
            city -> {
              throw new Refusal(city + ": it is an Insula city already. Open it instead.");
            });
  }

  private static NewCityFile create(Path output, boolean replace) {
    if (!replace && Files.exists(output)) {
      throw new Refusal(output + " exists. Give --force to replace it.");
    }
    NewCityFile file = NewCityFile.create(output);
    LevelMaker.attach(file);
    return file;
  }

  private static String nameOf(Path file) {
    return file.getFileName().toString().replaceFirst("(?i)\\.insula$", "");
  }
}
