package org.insula.ui.city;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.geometry.Box;
import org.insula.operations.Services;
import org.insula.operations.place.Places;
import org.insula.scene.Scene;
import org.insula.store.CityDocument;
import org.insula.store.CityState;
import org.insula.ui.Work;
import org.insula.visibility.Camera;
import org.insula.visibility.Overview;
import org.joml.Vector3dc;

/**
 * A city in an editor, and all that the parts share of it. Parts talk only through this, never to
 * each other. After {@link #open}, only the UI thread may use it.
 */
public final class OpenCity {
  private final CityDocument document;
  private final CitySelection selection;
  private final Viewpoint viewpoint;
  private final Signal edited = new Signal();
  private final Signal saving = new Signal();
  private final Signal sceneChanged = new Signal();
  private final Signal frameDrawn = new Signal();
  private final Signal cursorMoved = new Signal();
  private Scene scene;
  private Places places;
  private Optional<Frame> lastFrame = Optional.empty();
  private Optional<Vector3dc> cursor = Optional.empty();
  private Optional<Job> rebuilding = Optional.empty();
  private int jobs;
  private boolean closed;

  /** What is derived from a state off the UI thread. */
  private record Derived(Scene scene, Places places) {}

  private OpenCity(CityDocument document, CitySelection selection, Progress progress) {
    this.document = document;
    this.selection = selection;
    scene = Scene.build(document.state(), Services.index("auto").orElseThrow(), progress);
    places = Places.of(document.state());
    viewpoint = new Viewpoint(overview(scene, 4, 3));
    document
        .commands()
        .addCommandStackListener(
            event -> {
              rebuild();
              edited.send();
            });
  }

  /** Opens a city file and builds its scene, on any thread. */
  public static OpenCity open(Path file, CitySelection selection, Progress progress) {
    CityDocument document = CityDocument.open(file);
    try {
      return new OpenCity(document, selection, progress);
    } catch (RuntimeException | OutOfMemoryError e) {
      document.close();
      throw e;
    }
  }

  public CityDocument document() {
    return document;
  }

  public CityState state() {
    return document.state();
  }

  /** Returns what is drawn, which follows an edit a moment later. */
  public Scene scene() {
    return scene;
  }

  public Places places() {
    return places;
  }

  public Probe probe() {
    return new Probe(scene);
  }

  public CitySelection selection() {
    return selection;
  }

  public Viewpoint viewpoint() {
    return viewpoint;
  }

  /** Tells of each edit, undo and redo. */
  public Signal edited() {
    return edited;
  }

  /** Asks the parts to apply what has been typed but not yet entered. */
  public Signal saving() {
    return saving;
  }

  public Signal sceneChanged() {
    return sceneChanged;
  }

  public Signal frameDrawn() {
    return frameDrawn;
  }

  public Signal cursorMoved() {
    return cursorMoved;
  }

  public Optional<Frame> lastFrame() {
    return lastFrame;
  }

  public void setLastFrame(Frame frame) {
    lastFrame = Optional.of(frame);
    frameDrawn.send();
  }

  /** Returns the point of the city that is under the mouse. */
  public Optional<Vector3dc> cursor() {
    return cursor;
  }

  public void setCursor(Optional<Vector3dc> point) {
    cursor = point;
    cursorMoved.send();
  }

  public void prepareToSave() {
    saving.send();
  }

  public Box boundsOfSelection() {
    return Extents.of(selection.items(), scene).bounds(scene);
  }

  /** Returns the pose that shows the built area, in a picture shaped like the last one. */
  public Pose overview() {
    return lastFrame
        .map(frame -> frame.drawList().camera())
        .map(camera -> overview(scene, camera.width(), camera.height()))
        .orElseGet(() -> overview(scene, 4, 3));
  }

  private static Pose overview(Scene scene, int width, int height) {
    Camera camera = Overview.of(scene, width, height);
    return Pose.looking(camera.eye(), camera.target());
  }

  /** Starts a job that reads the city. The file stays open for it, even if the editor closes. */
  public <T> Job start(String task, Function<Progress, T> work, Consumer<T> then) {
    return start(task, work, then, failure -> Work.tell(task, failure));
  }

  private <T> Job start(
      String task, Function<Progress, T> work, Consumer<T> then, Consumer<Throwable> failed) {
    jobs++;
    return Work.start(
        task,
        work,
        result -> finish(() -> then.accept(result)),
        failure -> finish(() -> failed.accept(failure)));
  }

  private void finish(Runnable ending) {
    try {
      ending.run();
    } catch (Refusal refusal) {
      Work.tell("Insula", refusal);
    } finally {
      if (--jobs == 0 && closed) {
        document.close();
      }
    }
  }

  /** Brings the scene up to the present state. Edits made meanwhile are gathered into one more. */
  private void rebuild() {
    if (closed || rebuilding.isPresent() || scene.city() == state()) {
      return;
    }
    Scene before = scene;
    CityState state = state();
    String task = "Updating the view";
    rebuilding =
        Optional.of(
            start(
                task,
                progress -> new Derived(before.update(state, progress), Places.of(state)),
                this::publish,
                failure -> {
                  rebuilding = Optional.empty();
                  Work.tell(task, failure);
                }));
  }

  private void publish(Derived derived) {
    rebuilding = Optional.empty();
    if (!closed) {
      scene = derived.scene;
      places = derived.places;
      sceneChanged.send();
      rebuild();
    }
  }

  public boolean isClosed() {
    return closed;
  }

  public void close() {
    closed = true;
    rebuilding.ifPresent(Job::cancel);
    if (jobs == 0) {
      document.close();
    }
  }
}
