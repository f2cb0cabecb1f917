package org.insula.cli;

import java.nio.file.Path;
import java.util.Map;
import org.insula.core.AtomicOutput;
import org.insula.core.Progress;
import org.insula.operations.view.RouteFile;
import org.insula.operations.view.RouteKind;
import org.insula.store.CityDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "route", description = "Makes a camera route.")
final class RouteCommand extends CityCommand {
  private static final int MOST_FRAMES = 1_000_000;

  @Option(
      names = "--kind",
      required = true,
      paramLabel = "KIND",
      description = "walk, fly, or tour: both, with jumps.")
  String kind = "";

  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "How many poses sample the path; default 120.")
  int frames = 120;

  @Option(names = "--seed", paramLabel = "S", description = "Chooses the path; default 1.")
  long seed = 1;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "ROUTE.csv",
      description = "The file to write.")
  Path output = Path.of("");

  @Mixin ScenarioOption scenario = new ScenarioOption();

  @Override
  void run(Progress progress) {
    RouteKind chosen = choice("--kind", RouteKind.class, kind);
    if (frames < 1 || frames > MOST_FRAMES) {
      throw usage("--frames must be from 1 to " + MOST_FRAMES + ".");
    }
    AtomicOutput.refuseToReplace(output, city);
    try (CityDocument document = scenario.open(city, progress)) {
      RouteFile.write(chosen.make(document.state(), frames, seed, progress), output);
    }
    print(Map.of("frames", (long) frames));
  }
}
