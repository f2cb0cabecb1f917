package org.insula.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.insula.core.Progress;
import org.insula.export.ExportResult;
import org.insula.operations.view.Frames;
import org.insula.operations.view.Pose;
import org.insula.operations.view.RouteFile;
import org.insula.operations.view.ViewOptions;
import org.insula.store.CityDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "frames", description = "Draws a route as numbered pictures.")
final class FramesCommand extends CityCommand {

  @Mixin RouteOption route = new RouteOption();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "The folder for 0000.png and on.")
  Path output = Path.of("");

  @Mixin ViewFlags view = new ViewFlags();

  @Mixin SunFlags sun = new SunFlags();

  @Mixin MotionFlags motion = new MotionFlags();

  @Mixin ScenarioOption scenario = new ScenarioOption();

  @Override
  void run(Progress progress) {
    ViewOptions options = view.options(this);
    List<Pose> poses = RouteFile.read(route.file);
    try (CityDocument document = scenario.open(city, progress)) {
      sun.apply(this, document);
      options = options.withTraffic(motion.start(this, document.state(), progress.part(0, 0)));
      ExportResult written =
          Frames.render(
              document.state(),
              options.withFilter(view.filter(this, document.state(), progress.part(0, 0))),
              poses,
              output,
              progress);
      print(new TreeMap<>(Map.of("frames", poses.size(), "filesWritten", written.filesWritten())));
    }
  }
}
