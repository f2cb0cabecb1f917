package org.insula.operations.view;

import java.util.Set;
import org.insula.index.IndexBuilder;
import org.insula.render.Look;
import org.insula.visibility.Camera;
import org.insula.visibility.Stage;

/** How to draw. */
public record ViewOptions(
    IndexBuilder index,
    Set<Stage> stages,
    Look look,
    int width,
    int height,
    int samples,
    long textureBytes) {
  Camera camera(Pose pose) {
    return new Camera(pose.eye(), pose.target(), width, height);
  }
}
