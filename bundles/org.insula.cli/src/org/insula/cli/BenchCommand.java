package org.insula.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.insula.core.Progress;
import org.insula.operations.view.Bench;
import org.insula.operations.view.OffscreenView.Frame;
import org.insula.operations.view.Pose;
import org.insula.operations.view.RouteFile;
import org.insula.operations.view.ViewOptions;
import org.insula.store.CityDocument;
import org.insula.visibility.Stage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "bench", description = "Flies a route once to warm up, then once timed.")
final class BenchCommand extends CityCommand {

  @Mixin RouteOption route = new RouteOption();

  @Option(
      names = "--save",
      paramLabel = "FOLDER",
      description = "Write the timed frames there, as 0000.png and on.")
  @Nullable Path save;

  @Option(names = "--audit", description = "Compare the timed frames with the reference quality.")
  boolean audit;

  @Option(
      names = "--cold",
      description = "Begin the timed flight with only what its first frame needs in memory.")
  boolean cold;

  @Mixin ViewFlags view = new ViewFlags();
  @Mixin MotionFlags motion = new MotionFlags();

  @Mixin ScenarioOption scenario = new ScenarioOption();

  @Override
  void run(Progress progress) {
    ViewOptions options = view.options(this);
    List<Pose> poses = RouteFile.read(route.file);

    try (CityDocument document = scenario.open(city, progress)) {
      options = options.withTraffic(motion.start(this, document.state(), progress.part(0, 0)));
      Bench bench =
          new Bench(
              options.withFilter(view.filter(this, document.state(), progress.part(0, 0))),
              Optional.ofNullable(save),
              audit,
              cold);
      bench.refuseToReplace(List.of(city, route.file), poses.size());
      Bench.Result flight = bench.fly(document.state(), poses, progress);
      print(figures(flight, options, document.state().terrain().isPresent()));
    }
  }

  private Map<String, Object> figures(
      Bench.Result flight, ViewOptions options, boolean hasTerrain) {
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("frames", (long) flight.frames().size());
    result.put("frameMs", Rounding.figure(flight.mean(Frame::frameMs)));
    result.put("frameMsP99", Rounding.figure(flight.frameMsP99()));
    result.put("cullMs", Rounding.figure(flight.mean(Frame::cullMs)));
    result.put("nodesVisited", Math.round(flight.mean(Frame::nodesVisited)));
    if (hasTerrain) {
      result.put("terrainMeshMs", Rounding.figure(flight.mean(Frame::terrainMeshMs)));
      result.put("terrainPaintMs", Rounding.figure(flight.mean(Frame::terrainPaintMs)));
    }
    result.put("triangles", Math.round(flight.mean(Frame::triangles)));
    result.put("drawCalls", Rounding.figure(flight.mean(Frame::drawCalls)));
    result.put("vehiclesDrawn", Math.round(flight.mean(frame -> frame.motion().drawn())));
    if (options.traffic().isPresent()) {
      putTraffic(flight, result);
    }
    if (options.culling().has(Stage.IMPOSTOR)) {
      putImpostors(flight, result);
    }
    if (options.culling().has(Stage.TRIANGLE)) {
      result.put("trianglesSieved", Math.round(flight.mean(frame -> frame.sieving().dropped())));
      result.put("sieveMs", Rounding.figure(flight.mean(frame -> frame.sieving().milliseconds())));
    }
    result.put("peakMemoryMb", Math.round(flight.peakMemoryMb()));
    result.put(
        "pagedMb",
        Rounding.figure(
            flight.frames().stream().mapToLong(Frame::pagedBytes).max().orElse(0)
                / (double) (1 << 20)));
    result.put(
        "unfinishedFrames", flight.frames().stream().filter(frame -> !frame.finished()).count());
    if (audit) {
      result.put("wrongPixelsMean", Rounding.figure(flight.wrongPercent().getAverage()));
      result.put("wrongPixelsWorst", Rounding.figure(flight.wrongPercent().getMax()));
    }
    return result;
  }

  private static void putTraffic(Bench.Result flight, Map<String, Object> result) {
    result.put("vehiclesTested", Math.round(flight.mean(frame -> frame.motion().tested())));
    result.put("trafficStepMs", Rounding.figure(flight.mean(frame -> frame.motion().stepMs())));
    result.put("trafficCullMs", Rounding.figure(flight.mean(frame -> frame.motion().cullMs())));
    result.put(
        "blockChanges", Rounding.figure(flight.mean(frame -> frame.motion().blockChanges())));
    result.put(
        "reattachments", Rounding.figure(flight.mean(frame -> frame.motion().reattachments())));
  }

  private static void putImpostors(Bench.Result flight, Map<String, Object> result) {
    result.put("impostors", Rounding.figure(flight.mean(frame -> frame.pictures().shown())));
    result.put(
        "impostorsPainted", Rounding.figure(flight.mean(frame -> frame.pictures().painted())));
    result.put(
        "impostorTrianglesSaved",
        Math.round(flight.mean(frame -> frame.pictures().trianglesSaved())));
    result.put(
        "impostorMs", Rounding.figure(flight.mean(frame -> frame.pictures().milliseconds())));
  }
}
