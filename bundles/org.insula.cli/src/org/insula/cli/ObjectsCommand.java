package org.insula.cli;

import java.util.Optional;
import org.insula.core.BlockSummary;
import org.insula.core.Json;
import org.insula.core.LonLat;
import org.insula.core.Progress;
import org.insula.core.Words;
import org.insula.geodesy.LocalFrame;
import org.insula.lod.weight.BlockWeights;
import org.insula.lod.weight.Weights;
import org.insula.store.CityDocument;
import org.insula.store.CityState;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "objects", description = "Lists the objects of a city, as CSV.")
final class ObjectsCommand extends CityCommand {

  private static final String[] COLUMNS = {
    "id",
    "class",
    "name",
    "block",
    "triangles",
    "x",
    "y",
    "lon",
    "lat",
    "base",
    "height",
    "attributes",
    "weight",
    "level"
  };

  @Mixin WhereOption where = new WhereOption();

  @Mixin ScenarioOption scenario = new ScenarioOption();

  @Override
  void run(Progress progress) {
    try (CityDocument document = scenario.open(city, progress)) {
      CityState state = document.state();
      Optional<LocalFrame> frame = state.origin().map(LocalFrame::new);
      Weights weights = Weights.of(state);
      RowPrinter rows = new RowPrinter(out(), json, COLUMNS);
      state
          .search()
          .forEach(
              where.expression(),
              object -> {
                Optional<LonLat> place = frame.map(local -> local.toLonLat(object.x(), object.y()));
                BlockWeights weighed = weights.block(object.blockKey());
                rows.print(
                    object.id(),
                    Words.of(object.objectClass()),
                    object.name(),
                    state.summary(object.blockKey()).map(BlockSummary::id).orElse(""),
                    object.triangles(),
                    Rounding.metres(object.x()),
                    Rounding.metres(object.y()),
                    place.<Object>map(at -> Rounding.degrees(at.longitude())).orElse(Json.NULL),
                    place.<Object>map(at -> Rounding.degrees(at.latitude())).orElse(Json.NULL),
                    object.base(),
                    object.height(),
                    Json.read(object.attributesJson()),
                    weighed.weight(object.key()),
                    Words.of(weighed.level(object.key())));
              },
              progress);
      rows.finish();
    }
  }
}
