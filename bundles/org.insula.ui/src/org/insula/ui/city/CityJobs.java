package org.insula.ui.city;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.ui.Work;

/** The jobs that read an open city. Its file stays open for them, even if the editor closes. */
final class CityJobs {
  private final Runnable closeFile;
  private final Set<Job> endingOnClose = Collections.newSetFromMap(new WeakHashMap<>());
  private int running;
  private boolean closed;

  CityJobs(Runnable closeFile) {
    this.closeFile = closeFile;
  }

  <T> Job start(
      Work.Task task, Function<Progress, T> work, Consumer<T> then, Consumer<Throwable> failed) {
    running++;
    return Work.start(
        task,
        work,
        result -> finish(() -> then.accept(result)),
        failure -> finish(() -> failed.accept(failure)));
  }

  void cancelOnClose(Job job) {
    endingOnClose.add(job);
  }

  boolean isClosed() {
    return closed;
  }

  void close() {
    closed = true;
    endingOnClose.forEach(Job::cancel);
    if (running == 0) {
      closeFile.run();
    }
  }

  private void finish(Runnable ending) {
    try {
      ending.run();
    } catch (Refusal refusal) {
      Work.tell("Insula", refusal);
    } finally {
      if (--running == 0 && closed) {
        closeFile.run();
      }
    }
  }
}
