package org.insula.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.insula.core.AtomicOutput;
import org.insula.core.Progress;
import org.insula.operations.view.OffscreenView;
import org.insula.operations.view.Pose;
import org.insula.operations.view.ViewOptions;
import org.insula.store.CityDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "render", description = "Draws one finished frame; with no camera, an overview.")
final class RenderCommand extends CityCommand {

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "PICTURE.png",
      description = "The PNG file to write.")
  Path output = Path.of("");

  @Mixin CameraFlags camera = new CameraFlags();

  @Mixin ViewFlags view = new ViewFlags();
  @Mixin SunFlags sun = new SunFlags();

  @Mixin MotionFlags motion = new MotionFlags();

  @Mixin ScenarioOption scenario = new ScenarioOption();

  @Override
  void run(Progress progress) {
    ViewOptions options = view.options(this);
    Optional<Pose> pose = camera.pose(this);
    AtomicOutput.refuseToReplace(output, city);
    motion.refuseToReplace(output);
    try (CityDocument document = scenario.open(city, progress)) {
      sun.apply(this, document);
      options = options.withFilter(view.filter(this, document.state(), progress.part(0, 0.1)));
      options = options.withTraffic(motion.start(this, document.state(), progress.part(0.1, 0.1)));
      OffscreenView.Frame frame =
          OffscreenView.render(document.state(), options, pose, output, progress.part(0.1, 1));
      Map<String, Object> result = new LinkedHashMap<>();
      result.put("triangles", frame.triangles());
      result.put("drawCalls", (long) frame.drawCalls());
      result.put("vehiclesDrawn", (long) frame.motion().drawn());
      print(result);
    }
  }
}
