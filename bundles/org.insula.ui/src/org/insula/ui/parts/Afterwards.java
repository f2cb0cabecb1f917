package org.insula.ui.parts;

import org.eclipse.swt.widgets.Widget;

/** A refresh that waits a moment, so that the viewport can show an edit first. */
public final class Afterwards {
  private static final int DELAY_MILLISECONDS = 250;

  private final Widget owner;
  private final Runnable refresh;
  private final Runnable timer = this::now;
  private boolean due;

  public Afterwards(Widget owner, Runnable refresh) {
    this.owner = owner;
    this.refresh = refresh;
  }

  public void ask() {
    if (!due && !owner.isDisposed()) {
      due = true;
      owner.getDisplay().timerExec(DELAY_MILLISECONDS, timer);
    }
  }

  /** Refreshes at once, if it was asked to. Call this before relying on what is shown. */
  public void now() {
    if (due && !owner.isDisposed()) {
      due = false;
      refresh.run();
    }
  }
}
