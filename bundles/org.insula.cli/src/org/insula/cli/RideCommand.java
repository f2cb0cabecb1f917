package org.insula.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.insula.core.AtomicOutput;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.core.Words;
import org.insula.operations.traffic.Escort;
import org.insula.operations.view.Pose;
import org.insula.operations.view.RouteFile;
import org.insula.store.CityDocument;
import org.insula.traffic.Traffic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "ride",
    description = "Records a route that goes with a vehicle, for bench with the same traffic.")
final class RideCommand extends CityCommand {
  private static final int MOST_FRAMES = 1_000_000;

  @Option(
      names = "--id",
      required = true,
      paramLabel = "ID",
      description = "The vehicle, as in vehicle/0.")
  String id = "";

  @Option(
      names = "--seat",
      paramLabel = "SEAT",
      description = "ride (default): at its front; follow: behind it.")
  String seat = "ride";

  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "How many poses, 30 to a second; default 120.")
  int frames = 120;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "ROUTE.csv",
      description = "The route to write.")
  Path output = Path.of("");

  @Mixin MotionFlags motion = new MotionFlags();

  @Mixin ScenarioOption scenario = new ScenarioOption();

  @Override
  void run(Progress progress) {
    Escort.Seat place = choice("--seat", Escort.Seat.class, seat);
    if (frames < 1 || frames > MOST_FRAMES) {
      throw usage("--frames must be from 1 to " + MOST_FRAMES + ".");
    }
    AtomicOutput.refuseToReplace(output, city);
    motion.refuseToReplace(output);
    try (CityDocument document = scenario.open(city, progress)) {
      Traffic traffic =
          motion
              .start(this, document.state(), progress.part(0, 0.5))
              .orElseThrow(() -> usage("Give --vehicles or --replay."));
      int vehicle =
          traffic
              .find(id)
              .orElseThrow(
                  () -> new Refusal("There is no vehicle '" + id + "'. " + MotionFlags.IDS));
      Map<String, Object> result = new LinkedHashMap<>();
      List<Pose> route = new Escort(traffic, vehicle, place).route(frames, progress.part(0.5, 1));
      RouteFile.write(route, output);
      result.put("frames", (long) route.size());
      result.put("kind", Words.of(traffic.fleet().kind(vehicle)));
      print(result);
    }
  }
}
