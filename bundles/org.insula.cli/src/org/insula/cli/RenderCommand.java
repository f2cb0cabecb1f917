package org.insula.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.insula.core.AtomicOutput;
import org.insula.core.Progress;
import org.insula.operations.view.OffscreenView;
import org.insula.operations.view.Pose;
import org.insula.operations.view.ViewOptions;
import org.insula.store.CityDocument;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "render", description = "Draws one finished frame; with no camera, an overview.")
final class RenderCommand extends Subcommand {
  @Parameters(paramLabel = "CITY", description = "The city file.")
  Path city = Path.of("");

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "PICTURE.png",
      description = "The PNG file to write.")
  Path output = Path.of("");

  @Option(
      names = "--eye",
      paramLabel = "X,Y,Z",
      description = "Where the camera is, in metres east, north and up.")
  @Nullable String eye;

  @Option(names = "--target", paramLabel = "X,Y,Z", description = "What it looks at.")
  @Nullable String target;

  @Mixin ViewFlags view = new ViewFlags();

  @Override
  void run(Progress progress) {
    ViewOptions options = view.options(this);
    Optional<Pose> pose = eye == null && target == null ? Optional.empty() : Optional.of(pose());
    AtomicOutput.refuseToReplace(output, city);
    try (CityDocument document = CityDocument.open(city)) {
      OffscreenView.Frame frame =
          OffscreenView.render(document.state(), options, pose, output, progress);
      Map<String, Object> result = new LinkedHashMap<>();
      result.put("triangles", frame.triangles());
      result.put("drawCalls", (long) frame.drawCalls());
      print(result);
    }
  }

  private Pose pose() {
    try {
      return new Pose(point("--eye", eye), point("--target", target));
    } catch (IllegalArgumentException e) {
      throw usage("--eye and --target give no view: " + e.getMessage() + ".");
    }
  }

  private Vector3d point(String flag, @Nullable String text) {
    if (text == null) {
      throw usage("Give both --eye and --target, or neither for an overview.");
    }
    String wrong = flag + " takes three numbers, as in 120,-40.5,30, not '" + text + "'.";
    try {
      double[] parts =
          Arrays.stream(text.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      if (parts.length != 3) {
        throw usage(wrong);
      }
      return new Vector3d(parts);
    } catch (NumberFormatException e) {
      throw usage(wrong);
    }
  }
}
