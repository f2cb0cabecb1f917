package org.insula.ui.viewport;

import java.awt.image.BufferedImage;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.opengl.GLCanvas;
import org.eclipse.swt.opengl.GLData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.insula.core.Refusal;
import org.insula.render.Look;
import org.insula.render.OpenGl;
import org.insula.render.Renderer;
import org.insula.ui.Work;
import org.insula.ui.city.Frame;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Pose;
import org.insula.ui.city.Viewpoint;
import org.insula.visibility.Camera;
import org.insula.visibility.Stage;

/**
 * Draws a city when something has changed, and never otherwise. A changing picture takes one sample
 * a pixel, as {@code bench} does; once it rests, it is drawn again with smooth edges.
 */
final class CityCanvas {
  private static final int REST_MILLISECONDS = 350;
  private static final int RESTING_SAMPLES = 4;
  private static final int MOST_TRIES = 40;

  private final OpenCity city;
  private final Viewpoint viewpoint;
  private final GLCanvas canvas;
  private final Shell shell;
  private final Renderer renderer;
  private final String driver;
  private final Staging staging;
  private final ViewTool tool;
  private final Captions captions = new Captions();
  private final Consumer<Throwable> failed;
  private final Runnable rest = this::rest;

  private final AtomicBoolean redrawAsked = new AtomicBoolean();

  private boolean resting;

  /** The driver has dropped all that the renderer held, as after a reset or a suspend. */
  static final class LostContext extends Refusal {
    private static final long serialVersionUID = 1;

    LostContext() {
      super("The graphics driver keeps dropping what Insula draws with.");
    }
  }

  /** Throws a refusal if there is no usable OpenGL. A later failure goes to {@code failed}. */
  CityCanvas(
      Composite parent,
      OpenCity city,
      Viewpoint viewpoint,
      ViewTool tool,
      Consumer<Throwable> failed) {
    this.tool = tool;
    this.city = city;
    this.viewpoint = viewpoint;
    this.failed = failed;
    staging = new Staging(city, this::loaded);
    canvas = create(parent);
    shell = canvas.getShell();
    renderer = new Renderer();
    driver = renderer.describe();
    renderer.loadImagesInBackground(this::loaded);
    canvas.addListener(SWT.Paint, event -> paint());

    canvas.addListener(SWT.Resize, event -> changed());
    viewpoint.moved().listen(canvas, this::changed);
    city.traffic().ticked().listen(canvas, this::changed);
    city.sceneChanged().listen(canvas, this::mark);
    city.highlights().changed().listen(canvas, this::mark);
    city.drawing().changed().listen(canvas, this::mark);
  }

  private static GLCanvas create(Composite parent) {
    GLData data = new GLData();
    data.doubleBuffer = true;
    data.depthSize = 24;
    try {
      GLCanvas made = new GLCanvas(parent, SWT.NO_BACKGROUND, data);
      made.setCurrent();
      return made;
    } catch (SWTException | SWTError | LinkageError e) {
      throw OpenGl.unusable("this display offers no OpenGL", e);
    }
  }

  Control control() {
    return canvas;
  }

  BufferedImage picture() {
    Frame frame = draw(false);
    for (int tries = 0; !frame.drawList().isFinished() && tries < MOST_TRIES; tries++) {
      city.scene().pager().loader().awaitIdle();
      frame = draw(false);
    }
    return renderer.picture(frame.drawList().camera());
  }

  /**
   * Frees what the renderer holds. Call it before the canvas is disposed, which ends the context.
   */
  void close() {
    if (canvas.getShell() == shell) {
      canvas.setCurrent();
      // Otherwise the names would be freed in another viewport's context.
      if (canvas.isCurrent()) {
        renderer.close();
      }
    }
  }

  /** Asks, from any thread, for one frame after any number of loads. */
  private void loaded() {
    if (!redrawAsked.getAndSet(true)) {
      Work.later(
          () -> {
            redrawAsked.set(false);
            changed();
          });
    }
  }

  private void mark() {
    staging.forget();
    changed();
  }

  void changed() {
    if (!canvas.isDisposed()) {
      // A rest that came before the next frame would keep that frame from being reported.
      canvas.getDisplay().timerExec(-1, rest);
      resting = false;
      canvas.redraw();
    }
  }

  private void rest() {
    if (!canvas.isDisposed()) {
      resting = true;
      canvas.redraw();
    }
  }

  private void paint() {
    if (canvas.getShell() != shell) {
      return;
    }
    try {
      Frame frame = draw(!resting);
      canvas.swapBuffers();
      if (resting) {
        staging.rest();
      } else {
        staging.frameTook(frame.milliseconds());
        canvas.getDisplay().timerExec(REST_MILLISECONDS, rest);
        if (viewpoint == city.viewpoint()) {
          city.setLastFrame(frame);
        }
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      failed.accept(e);
    }
  }

  private Frame draw(boolean moving) {
    canvas.setCurrent();
    if (!canvas.isCurrent() || renderer.isContextLost()) {
      throw new LostContext();
    }
    renderer.setSamples(resting ? RESTING_SAMPLES : 1);
    // A canvas's size is in points, of which a dense screen has fewer than pixels.
    Point points = canvas.getSize();
    int zoom = canvas.getMonitor().getZoom();
    long start = System.nanoTime();
    if (viewpoint == city.viewpoint()) {
      city.traffic().beforeFrame();
    }
    Pose pose = viewpoint.pose();
    Camera camera =
        new Camera(
            pose.eye(),
            pose.forward().add(pose.eye()),
            points.x * zoom / 100,
            points.y * zoom / 100);
    Staging.Lists lists = staging.stage(camera, moving);
    Pen pen = new Pen(Pointer.cameraOf(canvas, pose), captions);
    tool.sketch(pen);
    int drawCalls = renderer.draw(lists.shown(), Look.FULL, lists.overlay().with(pen.finish()));
    renderer.finish();
    return new Frame(
        lists.judged(),
        (System.nanoTime() - start) / 1e6,
        lists.shown().stageMs(Stage.IMPOSTOR) + renderer.impostorMs(),
        renderer.sieving(),
        drawCalls,
        renderer.geometryBytes() + renderer.textureBytes(),
        driver,
        renderer.shortfall(lists.shown()));
  }
}
