package org.insula.ui.parts;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.insula.ui.city.ActiveCity;
import org.insula.ui.city.OpenCity;
import org.jspecify.annotations.Nullable;

/** A view of the active editor's city. Its content is made anew for each city that it shows. */
public abstract class CityView extends ViewPart {
  private Optional<Control> content = Optional.empty();
  private Optional<Control> focus = Optional.empty();

  /** Fills the parent, and returns the control that takes the focus. */
  protected abstract Control createContent(Composite parent, OpenCity city);

  @Override
  public final void createPartControl(@Nullable Composite given) {
    Composite parent = Objects.requireNonNull(given);
    content = Optional.of(parent);
    ActiveCity.follow(getSite().getPage(), parent, city -> show(parent, city));
  }

  /** Returns the control that holds all that the view shows. */
  public final Control content() {
    return content.orElseThrow();
  }

  private void show(Composite parent, Optional<OpenCity> city) {
    for (Control child : parent.getChildren()) {
      child.dispose();
    }
    Composite area = new Composite(parent, SWT.NONE);
    if (city.isPresent()) {
      area.setLayout(new FillLayout());
      focus = Optional.of(createContent(area, city.get()));
    } else {
      GridLayoutFactory.fillDefaults().margins(10, 10).applyTo(area);
      Label label = new Label(area, SWT.WRAP);
      label.setText("No city is open.");
      GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
      focus = Optional.of(area);
    }
    parent.layout(true, true);
  }

  @Override
  public final void setFocus() {
    focus.ifPresent(Control::setFocus);
  }
}
