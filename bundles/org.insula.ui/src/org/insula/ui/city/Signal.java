package org.insula.ui.city;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Tells widgets, on the UI thread and for as long as they live, that something has changed. */
public final class Signal {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  public void listen(Widget owner, Runnable listener) {
    Runnable guarded =
        () -> {
          if (!owner.isDisposed()) {
            listener.run();
          }
        };
    listeners.add(guarded);
    owner.addListener(SWT.Dispose, event -> listeners.remove(guarded));
  }

  /**
   * Gathers the changes of each interval into one call, for a listener that must not slow frames.
   */
  public void listenEvery(int milliseconds, Widget owner, Runnable listener) {
    boolean[] due = {false};
    listen(
        owner,
        () -> {
          if (!due[0]) {
            due[0] = true;
            owner
                .getDisplay()
                .timerExec(
                    milliseconds,
                    () -> {
                      due[0] = false;
                      if (!owner.isDisposed()) {
                        listener.run();
                      }
                    });
          }
        });
  }

  public void send() {
    listeners.forEach(Runnable::run);
  }
}
