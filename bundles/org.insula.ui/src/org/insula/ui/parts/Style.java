package org.insula.ui.parts;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.insula.core.Words;

/** The classes of label in {@code css/insula.css}. */
public enum Style {
  QUIET,
  REFUSED,
  FIGURE,
  HEADING;

  public Label label(Composite parent, int swtStyle) {
    Label label = new Label(parent, swtStyle);
    label.setData("org.eclipse.e4.ui.css.CssClassName", Words.of(this));
    return label;
  }

  public Label label(Composite parent, String text) {
    Label label = label(parent, SWT.NONE);
    label.setText(text);
    return label;
  }
}
