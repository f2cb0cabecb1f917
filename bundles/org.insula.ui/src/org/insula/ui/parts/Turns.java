package org.insula.ui.parts;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.swt.widgets.Display;

/** Runs slow steps on the UI thread one by one, so that keys and clicks come between them. */
final class Turns {
  private static final int GAP_MILLISECONDS = 15;
  private static final Deque<Runnable> WAITING = new ArrayDeque<>();
  private static final Runnable NEXT = Turns::next;

  private Turns() {}

  static void take(Runnable step) {
    WAITING.add(step);
    if (WAITING.size() == 1) {
      Display.getCurrent().timerExec(GAP_MILLISECONDS, NEXT);
    }
  }

  private static void next() {
    try {
      WAITING.remove().run();
    } finally {
      if (!WAITING.isEmpty()) {
        Display.getCurrent().timerExec(GAP_MILLISECONDS, NEXT);
      }
    }
  }
}
