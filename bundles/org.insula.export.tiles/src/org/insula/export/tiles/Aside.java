package org.insula.export.tiles;

import org.insula.core.Progress;

/** The progress of work beside the main one: it shows no steps, and is cancelled once closed. */
final class Aside implements Progress, AutoCloseable {
  private final Progress main;
  private volatile boolean closed;

  Aside(Progress main) {
    this.main = main;
  }

  @Override
  public void report(String step, double fraction) {
    // Two works would make the bar jump to and fro.
  }

  @Override
  public void warn(String message) {
    main.warn(message);
  }

  @Override
  public boolean isCancelled() {
    return closed || main.isCancelled();
  }

  @Override
  public void close() {
    closed = true;
  }
}
