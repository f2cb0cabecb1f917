package org.insula.cli;

import java.util.Arrays;
import java.util.Optional;
import org.insula.operations.view.Pose;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that place a camera. */
final class CameraFlags {
  @Option(
      names = "--eye",
      paramLabel = "X,Y,Z",
      description = "Where the camera is, in metres east, north and up.")
  @Nullable String eye;

  @Option(names = "--target", paramLabel = "X,Y,Z", description = "What it looks at.")
  @Nullable String target;

  /** Returns nothing for an overview. */
  Optional<Pose> pose(Subcommand command) {
    try {
      return eye == null && target == null
          ? Optional.empty()
          : Optional.of(new Pose(point(command, "--eye", eye), point(command, "--target", target)));
    } catch (IllegalArgumentException e) {
      throw command.usage("--eye and --target give no view: " + e.getMessage() + ".");
    }
  }

  static Vector3d point(Subcommand command, String flag, @Nullable String text) {
    if (text == null) {
      throw command.usage("Give both --eye and --target, or neither for an overview.");
    }
    String wrong = flag + " takes three numbers, as in 120,-40.5,30, not '" + text + "'.";
    try {
      double[] parts =
          Arrays.stream(text.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      if (parts.length != 3) {
        throw command.usage(wrong);
      }
      return new Vector3d(parts);
    } catch (NumberFormatException e) {
      throw command.usage(wrong);
    }
  }
}
