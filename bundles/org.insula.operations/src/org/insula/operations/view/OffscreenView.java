package org.insula.operations.view;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.insula.core.AtomicOutput;
import org.insula.core.CitySnapshot;
import org.insula.core.Progress;
import org.insula.render.OffscreenContext;
import org.insula.render.Overlay;
import org.insula.render.Renderer;
import org.insula.scene.Scene;
import org.insula.visibility.Camera;
import org.insula.visibility.Culler;
import org.insula.visibility.Culling;
import org.insula.visibility.DrawList;

/**
 * Draws frames with no display, by the steps that the viewport takes. It belongs to the thread that
 * makes it.
 */
public final class OffscreenView implements AutoCloseable {
  private final ViewOptions options;
  private final OffscreenContext context;
  private final Renderer renderer;

  /** What one frame took. */
  public record Frame(
      double frameMs,
      double cullMs,
      int nodesVisited,
      long triangles,
      int drawCalls,
      double terrainMeshMs,
      double terrainPaintMs) {}

  public OffscreenView(ViewOptions options) {
    this.options = options;
    context = new OffscreenContext(options.width(), options.height());
    try {
      renderer = new Renderer(options.textureBytes());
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
      Scene scene = Scene.build(city, options.index(), progress.part(0, 0.8));
      Camera camera = options.camera(pose, scene);
      progress.report("Drawing", 0.8);
      Frame frame = view.draw(new Culler(), scene, camera, options.culling());
      progress.checkCancelled();
      view.warnOfBrokenImages(progress);
      writePng(view.picture(camera), file);
      return frame;
    }
  }

  /** Culls, draws, and waits until the frame is complete. */
  public Frame draw(Culler culler, Scene scene, Camera camera, Culling culling) {
    long start = System.nanoTime();
    DrawList list = culler.cull(scene, camera, culling);
    int drawCalls = renderer.draw(list, options.look(), Overlay.NONE);
    renderer.finish();
    return new Frame(
        (System.nanoTime() - start) / 1e6,
        list.cullMs(),
        list.trace().stepCount(),
        list.triangles(),
        drawCalls,
        list.terrain().chooseMs() + renderer.terrainUploadMs(),
        renderer.terrainPaintMs());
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

  static void writePng(BufferedImage picture, AtomicOutput file) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
        ImageIO.write(picture, "png", out);
      }
      Files.write(file.draft(), png.toByteArray());
    } catch (IOException e) {
      throw file.failure(e);
    }
    file.commit();
  }

  @Override
  public void close() {
    renderer.close();
    context.close();
  }
}
