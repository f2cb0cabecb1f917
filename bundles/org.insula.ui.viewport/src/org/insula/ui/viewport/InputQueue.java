package org.insula.ui.viewport;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.swt.widgets.Control;
import org.insula.ui.city.Pointing;

/**
 * Takes a viewport's events in their order. One that needs something from the file waits while a
 * job reads it, and the others behind it, so what they do never depends on timing.
 */
final class InputQueue {
  private static final Runnable NOTHING = () -> {};

  private final Control canvas;
  private final Pointing pointing;
  private final Deque<Step> waiting = new ArrayDeque<>();

  /**
   * One event.
   *
   * @param rehearsal asks for what the act will need, and is run again until all of that is there
   */
  private record Step(Runnable rehearsal, Runnable act) {}

  InputQueue(Control canvas, Pointing pointing) {
    this.canvas = canvas;
    this.pointing = pointing;
    pointing.answered().listen(canvas, this::advance);
  }

  /** Adds a move of the mouse, which does no harm when repeated, and outdates the move before. */
  void move(Runnable following) {
    if (!waiting.isEmpty() && waiting.getLast().act == NOTHING) {
      waiting.removeLast();
    }
    add(following, NOTHING);
  }

  void add(Runnable act) {
    add(NOTHING, act);
  }

  void add(Runnable rehearsal, Runnable act) {
    waiting.add(new Step(rehearsal, act));
    advance();
  }

  private void advance() {
    while (!waiting.isEmpty() && !canvas.isDisposed()) {
      Step step = waiting.remove();
      step.rehearsal.run();
      if (step.rehearsal != NOTHING && !pointing.isSettled()) {
        waiting.addFirst(step);
        return;
      }
      step.act.run();
    }
  }
}
