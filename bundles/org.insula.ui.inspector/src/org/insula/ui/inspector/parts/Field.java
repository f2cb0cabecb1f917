package org.insula.ui.inspector.parts;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.insula.core.Refusal;
import org.insula.ui.Work;
import org.insula.ui.parts.Style;

/**
 * A text that is applied on Enter or on leaving it. A refused one stays, above the reason; Esc puts
 * the last good one back.
 */
public final class Field {
  private final Text text;
  private final Label reason;
  private final Consumer<String> apply;
  private String accepted;

  /**
   * Ends the present row of a grid. {@code apply} refuses with a {@link Refusal} or an {@link
   * IllegalArgumentException}.
   */
  public Field(Composite grid, String value, String hint, Consumer<String> apply) {
    this.apply = apply;
    accepted = value;
    text = new Text(grid, SWT.BORDER);
    text.setText(value);
    text.setMessage(hint);
    text.setToolTipText(hint);
    Controls.stretch(text);
    reason = Style.REFUSED.label(grid, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(((GridLayout) grid.getLayout()).numColumns, 1)
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .exclude(true)
        .applyTo(reason);
    text.addListener(SWT.DefaultSelection, event -> enter());
    text.addListener(SWT.FocusOut, event -> enter());
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            text.setText(accepted);
            enter();
          }
        });
  }

  private void enter() {
    String refusal = "";
    try {
      if (!text.getText().equals(accepted)) {
        apply.accept(text.getText());
        accepted = text.getText();
      }
    } catch (Refusal | IllegalArgumentException e) {
      refusal = Work.literal(e.getMessage());
    }
    if (!reason.isDisposed() && !refusal.equals(reason.getText())) {
      reason.setText(refusal);
      Controls.show(reason, !refusal.isEmpty());
    }
  }
}
