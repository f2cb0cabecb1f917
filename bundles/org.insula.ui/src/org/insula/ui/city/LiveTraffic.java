package org.insula.ui.city;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.insula.core.CitySnapshot;
import org.insula.core.Progress;
import org.insula.geometry.Box;
import org.insula.operations.traffic.Staged;
import org.insula.operations.traffic.TrafficEdits;
import org.insula.store.CityState;
import org.insula.traffic.Attachment;
import org.insula.traffic.Fleet;
import org.insula.traffic.Traffic;
import org.insula.traffic.lanes.LaneNetwork;
import org.insula.traffic.replay.Replay;
import org.insula.ui.Work;

/**
 * The traffic of an open city. It follows the city's edits and saved settings, and moves only as
 * frames are drawn, so a hidden viewport costs nothing.
 */
public final class LiveTraffic {
  /** Traffic that cannot keep up slows down, rather than hold up frames. */
  private static final double MOST_NANOS_STEPPING = 40e6;

  private static final double LONGEST_FRAME_SECONDS = 0.5;

  private final OpenCity city;
  private final Signal changed = new Signal();
  private final Signal ticked = new Signal();
  private final Runnable tick = ticked::send;
  private final Chase chase;
  private Staged staged;
  private Attachment.Policy policy = Attachment.Policy.LAZY;
  private Optional<CitySnapshot> followed = Optional.empty();
  private Optional<Job> preparing = Optional.empty();
  private String problem = "";
  private boolean playing;
  private long lastNanos;
  private double stepsDue;
  private double stepMs;

  LiveTraffic(OpenCity city, Viewpoint viewpoint, CitySnapshot state) {
    this.city = city;
    chase = new Chase(viewpoint, changed::send);
    staged = Staged.still(state);
    playing = state.traffic().playing();
  }

  /**
   * Tells when the vehicles are others, and of each pause, single step and change of the camera's
   * seat.
   */
  public Signal changed() {
    return changed;
  }

  /** Asks for a frame. */
  public Signal ticked() {
    return ticked;
  }

  public Optional<Traffic> traffic() {
    return staged.traffic();
  }

  public Chase chase() {
    return chase;
  }

  /** Says why nothing moves though the city asks for it; else it is empty. */
  public String problem() {
    return problem;
  }

  /** Returns the time that the last frame spent on steps. */
  public double stepMs() {
    return stepMs;
  }

  public boolean isPlaying() {
    return playing;
  }

  public void setPlaying(boolean value) {
    playing = value;
    lastNanos = System.nanoTime();
    announce();
  }

  /** Pauses, and moves on by one step. */
  public void step() {
    traffic().ifPresent(this::stepOnce);
    setPlaying(false);
  }

  public void restart() {
    chase.end();
    traffic().ifPresent(moving -> moving.goTo(0, Progress.NONE));
    announce();
  }

  public Attachment.Policy policy() {
    return policy;
  }

  public void setPolicy(Attachment.Policy value) {
    policy = value;
    staged.activate(policy);
    announce();
  }

  /** Returns the box around the selected vehicles. */
  public Box boundsOf(List<Item> items) {
    Box bounds = Box.EMPTY;
    for (Item item : items) {
      if (item instanceof Item.OfVehicle chosen && traffic().isPresent()) {
        bounds = bounds.union(traffic().get().bounds(chosen.vehicle()));
      }
    }
    return bounds;
  }

  /** Changes the saved settings in a job, as one edit. A refusal goes to {@code failed}. */
  public void edit(
      String label, BiConsumer<TrafficEdits, Progress> how, Consumer<Throwable> failed) {
    Staged known = staged;
    city.edits()
        .run(
            label,
            (state, progress) -> {
              TrafficEdits edits = new TrafficEdits(state, label);
              how.accept(edits, progress);
              return edits.finish(() -> remember(known.lanesOf(state, progress)));
            },
            change -> {},
            failed);
  }

  /** Keeps the lanes that an edit has had to read, so that setting up need not read them again. */
  private LaneNetwork remember(LaneNetwork lanes) {
    Work.later(() -> staged = staged.lanes().isEmpty() ? staged.withLanes(lanes) : staged);
    return lanes;
  }

  /** Takes the steps that are due, and asks for the next frame when another is. */
  public void beforeFrame() {
    follow();
    stepMs = 0;
    long start = System.nanoTime();
    double seconds = Math.min(LONGEST_FRAME_SECONDS, (start - lastNanos) / 1e9);
    lastNanos = start;
    if (!playing || traffic().isEmpty()) {
      return;
    }
    Traffic moving = traffic().get();
    double stepsPerSecond = Fleet.STEPS_PER_SECOND * staged.setup().settings().speed();
    stepsDue += seconds * stepsPerSecond;
    for (; stepsDue >= 1 && System.nanoTime() - start < MOST_NANOS_STEPPING; stepsDue--) {
      stepOnce(moving);
    }
    stepsDue = Math.min(1, stepsDue);
    stepMs = (System.nanoTime() - start) / 1e6;
    if (moving.fleet() instanceof Replay replay && moving.seconds() > replay.lengthSeconds() + 1) {
      restart();
    }
    Display.getCurrent()
        .timerExec(Math.max(5, (int) Math.ceil(1000 * (1 - stepsDue) / stepsPerSecond)), tick);
  }

  /**
   * Brings the traffic up to the present state. Edits made meanwhile are gathered into one more.
   */
  void follow() {
    CityState state = city.state();
    if (city.isClosed() || preparing.isPresent() || followed.equals(Optional.of(state))) {
      return;
    }
    followed = Optional.of(state);
    Staged before = staged;
    if (before.traffic().isEmpty()
        && state.traffic().vehicles() == 0
        && state.traffic().assets().isEmpty()) {
      publish(before.prepare(state, 0, Progress.NONE), "");
      return;
    }
    long step = traffic().map(Traffic::step).orElse(0L);
    preparing =
        Optional.of(
            city.start(
                "Setting up the traffic",
                progress -> before.prepare(state, step, progress),
                next -> publish(next, ""),
                failure -> publish(Staged.still(state), Work.describe(failure))));
  }

  void close() {
    playing = false;
    preparing.ifPresent(Job::cancel);
  }

  private void publish(Staged next, String fault) {
    preparing = Optional.empty();
    if (city.isClosed()) {
      return;
    }
    boolean others = !next.traffic().equals(traffic());
    if (others) {
      chase.end();
      if (city.selection().has(Item.OfVehicle.class)) {
        city.selection().set(List.of(), this);
      }
    }
    boolean noticed = others || next.traffic().isPresent() || !fault.equals(problem);
    problem = fault;
    staged = next;
    staged.activate(policy);
    if (noticed) {
      announce();
    }
    follow();
  }

  private void stepOnce(Traffic moving) {
    moving.goTo(moving.step() + 1, Progress.NONE);
    chase.keepUp();
  }

  private void announce() {
    changed.send();
    ticked.send();
  }
}
