package org.insula.ui.editors.policy;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.insula.ui.city.OpenCity;

/** When a typed text counts: on Enter, on leaving it and before a save. Escape takes it back. */
public final class TextEntry {
  private TextEntry() {}

  public static void listen(Text text, OpenCity city, Runnable enter, Runnable reset) {
    text.addListener(SWT.DefaultSelection, event -> enter.run());
    text.addListener(SWT.FocusOut, event -> enter.run());
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            reset.run();
          }
        });
    city.saving().listen(text, enter);
  }
}
