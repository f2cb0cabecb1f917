package org.insula.ui.city;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.insula.core.Progress;
import org.insula.store.CityChange;
import org.insula.store.CityState;
import org.insula.ui.Work;

/**
 * Prepares edits in jobs and executes them on the UI thread. They run in the order in which they
 * were asked for, each on the city that the one before has left.
 */
public final class EditQueue {
  private static final int CANCEL_CHECK_MILLISECONDS = 100;

  private final OpenCity city;
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private boolean busy;

  /** Prepares a change off the UI thread, or throws a refusal. */
  @FunctionalInterface
  public interface Edit {
    CityChange prepare(CityState state, Progress progress);
  }

  EditQueue(OpenCity city) {
    this.city = city;
  }

  /** Runs an edit whose refusal goes to a dialog. */
  public void run(String task, Edit edit) {
    run(task, edit, change -> {});
  }

  public void run(String task, Edit edit, Consumer<CityChange> done) {
    run(task, edit, done, failure -> Work.tell(task, failure));
  }

  /** Runs an edit. Unless the city has been closed, one of the two is then called. */
  public void run(String task, Edit edit, Consumer<CityChange> done, Consumer<Throwable> failed) {
    inTurn(() -> start(task, edit, done, failed));
  }

  /** Does something on the UI thread once the edits asked for so far are done; at once if none. */
  public void inTurn(Runnable action) {
    waiting.add(action);
    advance();
  }

  public boolean isIdle() {
    return !busy && waiting.isEmpty();
  }

  /** Waits for the edits asked for so far, or until the user cancels the waiting. */
  void finish() {
    CountDownLatch done = new CountDownLatch(1);
    inTurn(done::countDown);
    if (done.getCount() > 0) {
      try {
        Work.await("Finishing the edits", progress -> await(done, progress));
      } catch (CancellationException stoppedWaiting) {
        // The edits go on, and leave the city dirty.
      }
    }
  }

  private static boolean await(CountDownLatch done, Progress progress) {
    try {
      while (!done.await(CANCEL_CHECK_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        progress.checkCancelled();
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private void advance() {
    while (!busy && !waiting.isEmpty() && !city.isClosed()) {
      waiting.remove().run();
    }
  }

  private void start(
      String task, Edit edit, Consumer<CityChange> done, Consumer<Throwable> failed) {
    CityState state = city.state();
    busy = true;
    city.cancelOnClose(
        city.start(
            task,
            progress -> ready(edit.prepare(state, progress)),
            change ->
                end(
                    () -> {
                      if (city.state() == state) {
                        city.document().execute(change);
                        done.accept(change);
                      } else {
                        start(task, edit, done, failed);
                      }
                    }),
            failure -> end(() -> failed.accept(failure))));
  }

  /** Reads what the UI thread would have to, when it executes a change and the parts follow. */
  public static CityChange ready(CityChange change) {
    if (!change.isEmpty()) {
      change.after().terrain();
    }
    return change;
  }

  private void end(Runnable ending) {
    busy = false;
    try {
      if (!city.isClosed()) {
        ending.run();
      }
    } finally {
      advance();
    }
  }
}
