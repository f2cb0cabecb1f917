package org.insula.core;

import java.util.concurrent.CancellationException;

/** How long work tells of itself and learns that it should stop. Any thread may call it. */
public interface Progress {
  /** Shows nothing and never cancels. */
  Progress NONE =
      new Progress() {
        @Override
        public void report(String step, double fraction) {}

        @Override
        public void warn(String message) {}

        @Override
        public boolean isCancelled() {
          return false;
        }
      };

  /** Names the present step, and gives the share of the whole work that is done, from 0 to 1. */
  void report(String step, double fraction);

  /** Tells the user of something that does not stop the work. */
  void warn(String message);

  boolean isCancelled();

  /** Throws {@link CancellationException} if the user has asked to stop. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException("Cancelled.");
    }
  }

  /** Returns the progress of a part whose 0 and 1 are this one's {@code from} and {@code to}. */
  default Progress part(double from, double to) {
    Progress whole = this;
    return new Progress() {
      @Override
      public void report(String step, double fraction) {
        whole.report(step, from + fraction * (to - from));
      }

      @Override
      public void warn(String message) {
        whole.warn(message);
      }

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }
}
