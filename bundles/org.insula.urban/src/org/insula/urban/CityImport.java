package org.insula.urban;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.insula.core.BlockSummary;
import org.insula.core.Feature;
import org.insula.core.Lineage;
import org.insula.core.OrderedWork;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.geodesy.Georeference;
import org.insula.geometry.Box;
import org.insula.geometry.PointMap;
import org.insula.io.Layer;
import org.insula.io.ReadOptions;
import org.insula.model.city.City;
import org.insula.model.city.CityFactory;
import org.insula.model.city.Source;
import org.insula.store.CityChange;
import org.insula.store.CityDraft;
import org.insula.store.CityState;
import org.insula.store.LedgerEntry;
import org.insula.store.codec.BytesIn;
import org.insula.store.codec.BytesOut;
import org.insula.store.codec.Packs;
import org.insula.store.codec.SpillCodec;
import org.insula.urban.generate.CityGenerator;
import org.insula.urban.layout.BlockPlan;

/**
 * One import, in three passes: read the features, place them, and build the blocks. Between passes
 * the features wait on disk, so memory follows their number and not their size.
 */
public final class CityImport implements AutoCloseable {
  private static final int BATCH_FEATURES = 512;
  private static final int BATCH_BYTES = 1 << 20;

  private final CityDraft draft;
  private final City root;
  private final ImportRequest request;
  private final SpillCodec codec;
  private final Spill arrivals = new Spill();
  private final Intake intake;
  private final Holdings holdings;
  private final TerrainImport terrain;
  private final Assembly assembly;
  private final Registrar registrar;

  /** The index among the city's sources of the first layer. The others follow, then the tables. */
  private final int firstSource;

  private long rejoined;
  private long missing;

  private CityImport(CityDraft draft, City root, ImportRequest request, Readers readers) {
    this.draft = draft;
    this.root = root;
    this.request = request;
    firstSource = root.getSources().size();
    SpillCodec spillCodec = new SpillCodec(draft.shapes());
    codec = spillCodec;
    intake =
        new Intake(
            readers,
            arrival -> arrivals.append(arrival.bytes(spillCodec)),
            draft.shapes().packs()::put);
    holdings = new Holdings(codec);
    terrain = new TerrainImport(root, intake.rasters(), request.options(), draft.shapes().packs());
    assembly = new Assembly(draft, codec, terrain, root);
    registrar = new Registrar(root, draft, holdings, assembly);
  }

  /** Writes a new city of the request's files. */
  public static void create(
      CityDraft draft, String name, ImportRequest request, Readers readers, Progress progress) {
    try (CityImport run = new CityImport(draft, newRoot(name), request, readers)) {
      run.intake.read(request, progress.part(0, 0.4));
      run.place(Optional.empty(), progress.part(0.4, 0.55));
      run.refuseIfEmpty();
      run.finish(Map.of(), progress.part(0.55, 1));
    }
  }

  /** Writes a new city that is generated around the request's origin. */
  public static void create(
      CityDraft draft,
      String name,
      ImportRequest request,
      CityGenerator generator,
      Progress progress) {
    try (CityImport run = new CityImport(draft, newRoot(name), request, Readers.NONE)) {
      run.terrain.use(generator.land());
      generator.generateLayer(
          run.intake.sink(new SourceLayer.Origin("", "Generated", false)), progress.part(0, 0.2));
      run.place(Optional.empty(), progress.part(0.2, 0.4));
      run.finish(Map.of(), progress.part(0.4, 1));
    }
  }

  /**
   * Adds the request's files to a city, or updates it from them, and splits it into blocks anew.
   *
   * @param prune whether to delete the objects that a newer edition lacks
   */
  public static ImportTally update(
      CityState city,
      CityChange change,
      ImportRequest request,
      Readers readers,
      boolean prune,
      Progress progress) {
    try (CityImport run = new CityImport(change, city.root(), request, readers)) {
      run.intake.read(request, progress.part(0, 0.3));
      run.holdings.load(city, progress.part(0.3, 0.4));
      run.place(Optional.of(city), progress.part(0.4, 0.55));
      if (run.intake.tables().isEmpty()) {
        run.refuseIfEmpty();
      }
      run.carryOver(city, change, prune, progress);
      run.replaceBlocks(city, change, progress.part(0.55, 1));
      return new ImportTally(
          run.registrar.added(), run.registrar.changed() + run.rejoined, run.missing);
    }
  }

  /**
   * Takes the terrain and its picture from a city, and stands the objects on level ground again.
   */
  public static void removeTerrain(CityState city, CityChange change, Progress progress) {
    try (CityImport run =
        new CityImport(change, city.root(), ImportRequest.of(List.of()), Readers.NONE)) {
      run.terrain.remove();
      run.holdings.load(city, progress.part(0, 0.3));
      run.carryOver(city, change, false, progress);
      run.replaceBlocks(city, change, progress.part(0.3, 1));
    }
  }

  @Override
  public void close() {
    try (arrivals;
        holdings;
        intake) {
      assembly.close();
    }
  }

  private static City newRoot(String name) {
    City root = CityFactory.eINSTANCE.createCity();
    root.setName(name);
    return root;
  }

  private void place(Optional<CityState> city, Progress progress) {
    List<SourceLayer> layers = intake.layers();
    Siting siting = new Siting(layers, intake.rasters(), request, progress);
    List<PointMap> maps =
        siting.site(
            root,
            city.map(state -> state.blocks().isEmpty() && root.getTerrain() == null).orElse(true));
    Box existing =
        city.stream()
            .flatMap(state -> state.blocks().stream())
            .map(BlockSummary::bounds)
            .reduce(Box.EMPTY, Box::union);
    Limits limits = Limits.of(layers, maps, existing, root, request.options().clip());
    List<Placer> placers = new ArrayList<>();
    for (int i = 0; i < layers.size(); i++) {
      SourceLayer layer = layers.get(i);
      Source source =
          addSource(layer.origin().file(), layer.layer().name(), layer.origin().format());
      source.setReferenceSystem(siting.definition(layer));
      source.setCredit(layer.layer().credit());
      siting
          .unusualAxes(layer)
          .ifPresent(axes -> source.getChoices().add(Georeference.AXES + "=" + axes));
      new TreeMap<>(layer.layer().choices())
          .forEach((name, value) -> source.getChoices().add(name + "=" + value));
      placers.add(new Placer(maps.get(i), limits, layer.origin().overhangs()));
    }
    intake.tables().forEach(table -> addSource(table.file(), "", "CSV"));
    arrivals.flush();
    try (OrderedWork<List<Arrival>> work =
        new OrderedWork<>(batch -> batch.forEach(registrar::enter))) {
      for (int first = 0; first < arrivals.count(); ) {
        progress.checkCancelled();
        progress.report("Placing objects", (double) first / arrivals.count());
        int start = first;
        int end = batchEnd(first);
        work.submit(() -> placeBatch(start, end, placers));
        first = end;
      }
      work.finish();
    }
    // Closed now, the file need never reach the disk.
    arrivals.close();
  }

  private int batchEnd(int first) {
    int end = first + 1;
    while (end < arrivals.count()
        && end - first < BATCH_FEATURES
        && arrivals.bytes(first, end) < BATCH_BYTES) {
      end++;
    }
    return end;
  }

  private List<Arrival> placeBatch(int first, int end, List<Placer> placers) {
    BytesIn in = new BytesIn(arrivals.read(first, end));
    List<Arrival> placed = new ArrayList<>();
    for (int i = first; i < end; i++) {
      Arrival read = Arrival.read(codec, in);
      Lineage lineage = read.feature().lineage();
      Feature feature =
          read.feature().withLineage(lineage.withSource(firstSource + lineage.source()));
      Arrival named =
          read.with(
              read.rejected() ? feature : withId(feature, intake.layers().get(lineage.source())));
      placers
          .get(lineage.source())
          .place(named)
          .ifPresent(
              arrival ->
                  placed.add(
                      arrival.rejected() ? arrival : arrival.with(joined(arrival.feature()))));
    }
    return placed;
  }

  private Feature withId(Feature feature, SourceLayer source) {
    if (!feature.id().isEmpty()) {
      return feature;
    }
    Layer layer = source.layer();
    String field =
        request
            .options()
            .choice(
                SourceLayer.shortName(source.origin().file(), layer.name()), ReadOptions.ID_FIELD)
            .map(feature.attributes()::text)
            .orElse("");
    if (!field.isEmpty()) {
      return feature.withId(field);
    }
    BytesOut out = new BytesOut();
    out.text(layer.name());
    draft.shapes().write(feature.shape(), out);
    feature.parts().forEach(part -> draft.shapes().write(part.shape(), out));
    return feature.withId(Packs.hash(out.toArray()).substring(0, 16));
  }

  private Feature joined(Feature feature) {
    Feature result = feature;
    for (TableJoin table : intake.tables()) {
      result = table.apply(result);
    }
    return result;
  }

  private Source addSource(String file, String layer, String format) {
    Source source = CityFactory.eINSTANCE.createSource();
    source.setFile(file);
    source.setLayer(layer);
    source.setFormat(format);
    root.getSources().add(source);
    return source;
  }

  private void refuseIfEmpty() {
    if (assembly.count() > 0 || !intake.rasters().isEmpty()) {
      return;
    }
    String files =
        request.inputs().stream().map(Object::toString).collect(Collectors.joining(", "));
    if (intake.layers().isEmpty() && !intake.tables().isEmpty()) {
      throw new Refusal(
          files
              + ": a table only adds attributes. Import it together with the objects, or --into their city.");
    }
    String why =
        registrar
            .firstRejection()
            .map(reason -> ": every feature was rejected. The first: " + reason)
            .orElse(
                request.options().clip().isPresent()
                    ? ": nothing of it lies in the --clip area."
                    : ": it holds no city objects.");
    throw new Refusal(files + why);
  }

  /** Keeps the objects that no newer edition replaced, and the ledger of the sources that stand. */
  private void carryOver(CityState city, CityChange change, boolean prune, Progress progress) {
    Map<Integer, Integer> successors = registrar.successors();
    holdings.forEachUnclaimed(
        feature -> {
          Lineage lineage = feature.lineage();
          boolean isMissing = successors.containsKey(lineage.source());
          missing += isMissing && !feature.membership().isDeleted() ? 1 : 0;
          if (!(isMissing && prune)) {
            Feature kept = joined(feature);
            rejoined += kept.equals(feature) ? 0 : 1;
            assembly.add(
                kept.withLineage(
                    lineage.withSource(
                        successors.getOrDefault(lineage.source(), lineage.source()))));
          }
        },
        progress);
    for (int i = 0; i < firstSource; i++) {
      Source source = root.getSources().get(i);
      if (successors.containsKey(i)
          || intake.tables().stream().anyMatch(table -> table.file().equals(source.getFile()))) {
        source.setSuperseded(true);
      }
    }
    change.clearLedger();
    city.ledger()
        .forEach(
            entry -> {
              if (!root.getSources().get(entry.source()).isSuperseded()) {
                change.add(entry);
              }
            });
  }

  private void replaceBlocks(CityState city, CityChange change, Progress progress) {
    Map<String, Long> known =
        city.blocks().stream().collect(Collectors.toMap(BlockSummary::id, BlockSummary::key));
    Set<Long> gone = new HashSet<>(known.values());
    known.forEach(
        (id, key) -> {
          if (!BlockPlan.isPlace(id)) {
            assembly.name(id, city.block(key).outline());
          }
        });
    finish(known, progress).forEach(gone::remove);
    gone.forEach(change::removeBlock);
  }

  private List<Long> finish(Map<String, Long> knownBlocks, Progress progress) {
    for (int i = 0; i < intake.tables().size(); i++) {
      TableJoin table = intake.tables().get(i);
      int index = firstSource + intake.layers().size() + i;
      Source source = root.getSources().get(index);
      source.setKept(table.joinedCount());
      table.forEachLeftOver(
          (id, reason) -> {
            source.setRejected(source.getRejected() + 1);
            draft.add(
                new LedgerEntry(
                    index, id, LedgerEntry.Outcome.REJECTED, reason, Double.NaN, Double.NaN));
          });
      if (table.joinedCount() == 0) {
        progress.warn(
            table.file()
                + ": no row names an object in its column "
                + table.table().idColumn()
                + ". Choose the column with --id-field.");
      }
    }
    List<Long> keys = assembly.write(root, knownBlocks, progress);
    progress.checkCancelled();
    draft.put(root);
    return keys;
  }
}
