package org.insula.cli;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import org.insula.core.Progress;

/** Writes warnings, and a line of progress every few seconds, to standard error. */
final class ConsoleProgress implements Progress {
  private static final long PAUSE_NANOS = TimeUnit.SECONDS.toNanos(3);

  private final PrintWriter err;
  private volatile long lastLineNanos = System.nanoTime();

  ConsoleProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void report(String step, double fraction) {
    long now = System.nanoTime();
    if (now - lastLineNanos > PAUSE_NANOS) {
      lastLineNanos = now;
      err.println(Math.round(100 * fraction) + "% " + step);
    }
  }

  @Override
  public void warn(String message) {
    err.println("warning: " + message);
  }

  /** An interrupt ends the process instead, and unfinished output is removed as it ends. */
  @Override
  public boolean isCancelled() {
    return false;
  }
}
