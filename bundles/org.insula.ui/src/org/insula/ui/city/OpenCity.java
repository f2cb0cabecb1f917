package org.insula.ui.city;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.insula.core.Progress;
import org.insula.geometry.Box;
import org.insula.index.IndexBuilder;
import org.insula.operations.place.Places;
import org.insula.operations.view.Filters;
import org.insula.scene.Scene;
import org.insula.store.CityDocument;
import org.insula.store.CityState;
import org.insula.ui.Work;
import org.insula.visibility.Camera;
import org.insula.visibility.Overview;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Envelope;

/**
 * A city in an editor, and all that the parts share of it. Parts talk only through this, never to
 * each other. After {@link #open}, only the UI thread may use it.
 */
public final class OpenCity {
  private final CityDocument document;
  private final CitySelection selection;
  private final SceneKeeper keeper;
  private final Viewpoint viewpoint;
  private final LiveTraffic traffic;
  private final LooseEdits looseEdits;
  private final CityJobs jobs = new CityJobs(this::closeFile);
  private final Drawing drawing = new Drawing();
  private final EditQueue edits = new EditQueue(this);
  private final Highlights highlights = new Highlights(this);
  private final Pointing pointing = new Pointing(this);
  private final Signal edited = new Signal();
  private final Signal saving = new Signal();
  private final Signal frameDrawn = new Signal();
  private final Signal cursorMoved = new Signal();
  private Optional<Frame> lastFrame = Optional.empty();
  private Optional<Vector3dc> cursor = Optional.empty();

  private OpenCity(CityDocument document, CitySelection selection, Progress progress) {
    this.document = document;
    this.selection = selection;
    keeper = new SceneKeeper(this, document.state(), progress);
    viewpoint = new Viewpoint(overview(keeper.scene(), Optional.empty()));
    traffic = new LiveTraffic(this, viewpoint, document.state());
    looseEdits = new LooseEdits(document.state());
    // The first search by place builds a tree over all blocks, and snapping cannot wait for that.
    document.state().blocksNear(new Envelope());
    selection.addSelectionChangedListener(event -> highlights.follow());
    document
        .commands()
        .addCommandStackListener(
            event -> {
              keeper.rebuild();
              traffic.follow();
              looseEdits.follow(document.state());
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

  public EditQueue edits() {
    return edits;
  }

  public CityState state() {
    return document.state();
  }

  /** Returns what is drawn, which follows an edit a moment later. */
  public Scene scene() {
    return keeper.scene();
  }

  public Places places() {
    return keeper.places();
  }

  /** Returns a probe that reads nothing. */
  public Probe probe() {
    return new Probe(
        scene(), drawing.culling().ground().seeThrough(), drawing.veiled().filter(), false);
  }

  public Pointing pointing() {
    return pointing;
  }

  public CitySelection selection() {
    return selection;
  }

  public Highlights highlights() {
    return highlights;
  }

  public Viewpoint viewpoint() {
    return viewpoint;
  }

  public LooseEdits looseEdits() {
    return looseEdits;
  }

  public LiveTraffic traffic() {
    return traffic;
  }

  public Drawing drawing() {
    return drawing;
  }

  /** Returns the index that the scene has, or is about to get. */
  public IndexBuilder index() {
    return keeper.wanted().index();
  }

  /** Builds another index in a job. The scene changes when it is ready. */
  public void setIndex(IndexBuilder index) {
    keeper.want(new SceneKeeper.Recipe(index, filters()));
  }

  public Filters filters() {
    return keeper.wanted().filters();
  }

  /** Hides objects by meaning, once a job has found them. They are found again after each edit. */
  public void setFilters(Filters filters) {
    keeper.want(new SceneKeeper.Recipe(index(), filters));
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
    return keeper.changed();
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
    edits.finish();
  }

  /** Calls back with the selection's box after a job, unless the selection has changed by then. */
  public void measureSelection(Consumer<Box> then) {
    List<Item> items = selection.items();
    Scene shown = scene();
    CityState state = state();
    look(
        "Measuring the selection",
        progress -> Extents.of(items, shown).bounds(shown, state.search(), progress),
        box -> {
          if (selection.items() == items) {
            then.accept(box.union(traffic.boundsOf(selection.only(Item.OfVehicle.class))));
          }
        },
        Work::tellUnasked);
  }

  public void frameSelection() {
    measureSelection(viewpoint::frame);
  }

  /** Flies to where the built area shows, in a picture shaped like the last one. */
  public void showOverview() {
    Scene shown = scene();
    Optional<Camera> last = lastFrame.map(frame -> frame.drawList().camera());
    look(
        "Finding the overview",
        progress -> overview(shown, last),
        viewpoint::flyTo,
        Work::tellUnasked);
  }

  private static Pose overview(Scene scene, Optional<Camera> like) {
    Camera camera =
        Overview.of(scene, like.map(Camera::width).orElse(4), like.map(Camera::height).orElse(3));
    return Pose.looking(camera.eye(), camera.target());
  }

  /** Starts a job that reads the city. The file stays open for it, even if the editor closes. */
  public <T> Job start(String task, Function<Progress, T> work, Consumer<T> then) {
    return start(task, work, then, failure -> Work.tell(task, failure));
  }

  /** Starts a job whose failure, a cancel included, goes to {@code failed}. */
  public <T> Job start(
      String task, Function<Progress, T> work, Consumer<T> then, Consumer<Throwable> failed) {
    return jobs.start(new Work.Task(task, true), work, then, failed);
  }

  /**
   * Starts a job that is too short to be listed under Progress. Nothing is called back once the
   * city is closed.
   */
  public <T> Job look(
      String task, Function<Progress, T> work, Consumer<T> then, Consumer<Throwable> failed) {
    Job job = jobs.start(new Work.Task(task, false), work, whileOpen(then), whileOpen(failed));
    cancelOnClose(job);
    return job;
  }

  private <T> Consumer<T> whileOpen(Consumer<T> action) {
    return value -> {
      if (!isClosed()) {
        action.accept(value);
      }
    };
  }

  /** Marks a job whose outcome is of no use once the city is closed. */
  public void cancelOnClose(Job job) {
    jobs.cancelOnClose(job);
  }

  public boolean isClosed() {
    return jobs.isClosed();
  }

  public void close() {
    traffic.close();
    jobs.close();
  }

  private void closeFile() {
    scene().pager().loader().stop();
    document.close();
  }
}
