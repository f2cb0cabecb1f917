package org.insula.operations.view;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.insula.core.AtomicOutput;
import org.insula.core.CitySnapshot;
import org.insula.core.Progress;
import org.insula.render.OffscreenContext;
import org.insula.render.Overlay;
import org.insula.render.Renderer;
import org.insula.render.Sieving;
import org.insula.scene.Pager;
import org.insula.scene.Scene;
import org.insula.traffic.Attachment;
import org.insula.traffic.Traffic;
import org.insula.visibility.Camera;
import org.insula.visibility.Culler;
import org.insula.visibility.Culling;
import org.insula.visibility.DrawList;
import org.insula.visibility.Stage;

/**
 * Draws frames with no display, by the steps that the viewport takes. It belongs to the thread that
 * makes it.
 */
public final class OffscreenView implements AutoCloseable {
  /** Ends the wait for a frame whose pages and budget never come to terms. */
  private static final int MOST_TRIES = 200;

  private final ViewOptions options;
  private final OffscreenContext context;
  private final Renderer renderer;

  /**
   * What one frame took.
   *
   * @param pagedBytes the models and images in memory after it
   * @param finished whether it had all that it wanted
   * @param shortfall how a budget was too small for it
   */
  public record Frame(
      double frameMs,
      double cullMs,
      int nodesVisited,
      long triangles,
      int drawCalls,
      double terrainMeshMs,
      double terrainPaintMs,
      long pagedBytes,
      boolean finished,
      Optional<String> shortfall,
      Motion motion,
      Pictures pictures,
      Sieving sieving) {}

  /** The impostors' part in a frame. */
  public record Pictures(int shown, int painted, long trianglesSaved, double milliseconds) {}

  /**
   * The traffic's part in a frame.
   *
   * @param tested the vehicles whose places were worked out
   * @param blockChanges those that entered another block
   */
  public record Motion(
      int drawn, int tested, double stepMs, double cullMs, long blockChanges, long reattachments) {
    public static final Motion NONE = new Motion(0, 0, 0, 0, 0, 0);
  }

  public OffscreenView(ViewOptions options) {
    this.options = options;
    context = new OffscreenContext(options.width(), options.height());
    try {
      renderer = new Renderer();
    } catch (RuntimeException e) {
      context.close();
      throw e;
    }
    renderer.setSamples(options.samples());
  }

  /**
   * Draws a city once, and writes the picture as a PNG.
   *
   * @param pose the camera, or nothing for an overview
   */
  public static Frame render(
      CitySnapshot city, ViewOptions options, Optional<Pose> pose, Path output, Progress progress) {
    try (AtomicOutput file = new AtomicOutput(output);
        OffscreenView view = new OffscreenView(options)) {
      Scene scene = options.scene(city, progress.part(0, 0.4));
      Camera camera = options.camera(pose, scene);
      Frame frame =
          view.drawFinished(
              options.culler().withShadows(),
              scene,
              camera,
              options.culling(),
              progress.part(0.4, 0.9));
      frame.shortfall().ifPresent(progress::warn);
      progress.checkCancelled();
      view.warnOfBrokenImages(progress);
      Png.write(view.picture(camera), file);
      return frame;
    }
  }

  /** Culls, draws, and waits until the frame is complete. */
  public Frame draw(Culler culler, Scene scene, Camera camera, Culling culling) {
    return draw(culler, scene, camera, culling, 0);
  }

  /** Does the same after some steps of the traffic, which count in the frame's time. */
  public Frame draw(Culler culler, Scene scene, Camera camera, Culling culling, int steps) {
    Optional<Attachment> attachment = options.traffic().map(Traffic::attachment);
    long changes = attachment.map(Attachment::changes).orElse(0L);
    long reattachments = attachment.map(Attachment::reattachments).orElse(0L);
    long start = System.nanoTime();
    options.traffic().ifPresent(traffic -> traffic.goTo(traffic.step() + steps, Progress.NONE));
    double stepMs = (System.nanoTime() - start) / 1e6;
    DrawList list = culler.cull(scene, camera, culling);
    int drawCalls = renderer.draw(list, options.look(), Overlay.NONE);
    renderer.finish();
    double millis = (System.nanoTime() - start) / 1e6;
    return new Frame(
        millis,
        list.cullMs(),
        list.trace().stepCount(),
        list.triangles(),
        drawCalls,
        list.terrain().chooseMs() + renderer.terrainUploadMs(),
        renderer.terrainPaintMs(),
        scene.pager().bytes() + renderer.imageBytes() + renderer.impostorBytes(),
        list.isFinished() && !renderer.isLoadingImages(),
        renderer.shortfall(list),
        attachment
            .map(
                hung ->
                    new Motion(
                        list.vehicles().drawn(),
                        list.vehicles().tested(),
                        stepMs,
                        list.vehicles().cullMs(),
                        hung.changes() - changes,
                        hung.reattachments() - reattachments))
            .orElse(Motion.NONE),
        new Pictures(
            list.impostors().shown().size(),
            list.impostors().painted(),
            list.impostors().trianglesSaved(),
            list.stageMs(Stage.IMPOSTOR) + renderer.impostorMs()),
        renderer.sieving());
  }

  /** Loads all that a frame wants, with progress, and then draws it. */
  public Frame drawFinished(
      Culler culler, Scene scene, Camera camera, Culling culling, Progress progress) {
    Pager pager = scene.pager();
    for (int round = 1; ; round++) {
      for (int tries = 0;
          !culler.cull(scene, camera, culling, progress).isFinished() && tries < MOST_TRIES;
          tries++) {
        progress.checkCancelled();
        pager.loader().awaitIdle();
      }
      long budget = pager.geometryBudgetBytes();
      Frame frame = draw(culler, scene, camera, culling);
      // Only drawing tells how much the images want, which the models may have to make room for.
      boolean crowded =
          pager.geometryBudgetBytes() < budget && pager.bytes() > pager.geometryBudgetBytes();
      if (!crowded || round == 2) {
        return frame;
      }
    }
  }

  Renderer renderer() {
    return renderer;
  }

  /** Returns the frame just drawn with a camera. */
  public BufferedImage picture(Camera camera) {
    return renderer.picture(camera);
  }

  void warnOfBrokenImages(Progress progress) {
    List<String> broken = renderer.brokenImages();
    if (!broken.isEmpty()) {
      progress.warn(
          "Textures that cannot be decoded are drawn as a plain colour: "
              + broken.size()
              + ", such as "
              + broken.get(0)
              + ".");
    }
  }

  @Override
  public void close() {
    renderer.close();
    context.close();
  }
}
