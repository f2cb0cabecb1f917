package org.insula.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.insula.core.Json;
import org.insula.core.LonLat;
import org.insula.core.ObjectClass;
import org.insula.core.Progress;
import org.insula.core.TerrainSnapshot;
import org.insula.core.Words;
import org.insula.geometry.Box;
import org.insula.geometry.SampleGrid;
import org.insula.model.city.Source;
import org.insula.operations.CityFacts;
import org.insula.store.CityDocument;
import org.insula.store.CityState;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "info", description = "Describes a city.")
final class InfoCommand extends CityCommand {

  @Mixin ScenarioOption scenario = new ScenarioOption();

  @Override
  void run(Progress progress) {
    try (CityDocument document = scenario.open(city, progress)) {
      print(describe(document.state()));
    }
  }

  static Map<String, Object> describe(Path file) {
    try (CityDocument document = CityDocument.open(file)) {
      return describe(document.state());
    }
  }

  static Map<String, Object> describe(CityState state) {
    CityFacts facts = CityFacts.of(state);
    Map<String, Object> byClass = new LinkedHashMap<>(Map.of("building", 0L));
    facts
        .objectsByClass()
        .forEach((objectClass, count) -> byClass.put(Words.of(objectClass), count));
    Box box = facts.bounds().isEmpty() ? new Box(0, 0, 0, 0, 0, 0) : facts.bounds();
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("objects", facts.objects());
    result.put("objectsByClass", byClass);
    result.put("blocks", facts.blocks());
    result.put("largestBlockObjects", facts.largestBlockObjects());
    result.put("landforms", facts.landforms());
    result.put("streets", facts.objectsByClass().getOrDefault(ObjectClass.STREET, 0L));
    result.put("triangles", facts.triangles());
    result.put("centre", pair(facts.centre()));
    result.put("dataCentre", pair(facts.dataCentre()));
    result.put(
        "origin",
        state
            .origin()
            .<Object>map(origin -> List.of(origin.longitude(), origin.latitude()))
            .orElse(Json.NULL));
    result.put(
        "bounds",
        Stream.of(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ())
            .map(Rounding::metres)
            .toList());
    result.put("terrain", state.terrain().map(InfoCommand::describe).orElse(Json.NULL));
    result.put("kept", facts.kept());
    result.put("repaired", facts.repaired());
    result.put("rejected", facts.rejected());
    result.put("sources", facts.sources().stream().map(InfoCommand::describe).toList());
    return result;
  }

  private static Map<String, Object> describe(Source source) {
    Map<String, Object> choices = new LinkedHashMap<>();
    source.getChoices().stream()
        .map(choice -> choice.split("=", 2))
        .forEach(choice -> choices.put(choice[0], choice[1]));
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("file", source.getFile());
    result.put("layer", source.getLayer());
    result.put("format", source.getFormat());
    result.put(
        "crs", source.getReferenceSystem().isEmpty() ? Json.NULL : source.getReferenceSystem());
    result.put("credit", source.getCredit());
    result.put("choices", choices);
    result.put("kept", source.getKept());
    result.put("repaired", source.getRepaired());
    result.put("rejected", source.getRejected());
    return result;
  }

  private static Object describe(TerrainSnapshot terrain) {
    SampleGrid grid = terrain.field().grid();
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("size", List.of((long) grid.columns(), (long) grid.rows()));
    result.put("step", Rounding.metres(grid.stepX()));
    result.put("min", Rounding.metres(terrain.field().bounds().minZ()));
    result.put("max", Rounding.metres(terrain.field().bounds().maxZ()));
    result.put("picture", terrain.image().isPresent());
    return result;
  }

  private static Object pair(Optional<LonLat> place) {
    return place
        .<Object>map(
            at -> List.of(Rounding.degrees(at.longitude()), Rounding.degrees(at.latitude())))
        .orElse(Json.NULL);
  }
}
