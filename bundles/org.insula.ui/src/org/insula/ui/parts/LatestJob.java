package org.insula.ui.parts;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.insula.core.Progress;
import org.insula.ui.Work;
import org.insula.ui.city.OpenCity;

/**
 * Runs jobs of which only the newest matters: starting one cancels the last, and drops its outcome.
 */
public final class LatestJob {
  private final OpenCity city;
  private final Widget owner;
  private Optional<Job> running = Optional.empty();
  private int ticket;

  public LatestJob(OpenCity city, Widget owner) {
    this.city = city;
    this.owner = owner;
    owner.addListener(SWT.Dispose, event -> cancel());
  }

  public <T> void start(
      String task, Function<Progress, T> work, Consumer<T> then, Consumer<Throwable> failed) {
    cancel();
    if (!city.isClosed()) {
      running = Optional.of(city.start(task, work, unlessOvertaken(then), unlessOvertaken(failed)));
    }
  }

  /** Starts a job that is too short to be listed, and that nobody has asked for. */
  public <T> void look(String task, Function<Progress, T> work, Consumer<T> then) {
    cancel();
    if (!city.isClosed()) {
      running =
          Optional.of(
              city.look(task, work, unlessOvertaken(then), unlessOvertaken(Work::tellUnasked)));
    }
  }

  public boolean isRunning() {
    return running.isPresent();
  }

  public void cancel() {
    ticket++;
    running.ifPresent(Job::cancel);
    running = Optional.empty();
  }

  private <T> Consumer<T> unlessOvertaken(Consumer<T> ending) {
    int own = ticket;
    return outcome -> {
      if (own == ticket && !owner.isDisposed() && !city.isClosed()) {
        running = Optional.empty();
        ending.accept(outcome);
      }
    };
  }
}
