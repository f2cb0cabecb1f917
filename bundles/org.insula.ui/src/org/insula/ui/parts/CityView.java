package org.insula.ui.parts;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.insula.core.Refusal;
import org.insula.ui.Work;
import org.insula.ui.city.ActiveCity;
import org.insula.ui.city.OpenCity;
import org.jspecify.annotations.Nullable;

/** A view of the active editor's city. Its content is made anew for each city that it shows. */
public abstract class CityView extends ViewPart {
  private Optional<Composite> content = Optional.empty();
  private Optional<Control> focus = Optional.empty();
  private Optional<OpenCity> city = Optional.empty();
  private boolean filled;

  /** Fills the parent, and returns the control that takes the focus. */
  protected abstract Control createContent(Composite parent, OpenCity city);

  @Override
  public final void createPartControl(@Nullable Composite given) {
    Composite parent = Objects.requireNonNull(given);
    content = Optional.of(parent);
    setTitleToolTip(description());
    IWorkbenchPage page = getSite().getPage();
    IPartListener2 onShow =
        new IPartListener2() {
          @Override
          public void partVisible(@Nullable IWorkbenchPartReference part) {
            if (part != null && part.getPart(false) == CityView.this) {
              fillInTurn(parent);
            }
          }
        };
    page.addPartListener(onShow);
    parent.addListener(SWT.Dispose, event -> page.removePartListener(onShow));
    ActiveCity.follow(page, parent, active -> empty(parent, active));
  }

  /** Returns the control that holds all that the view shows. */
  public final Control content() {
    content.ifPresent(this::fill);
    return content.orElseThrow();
  }

  private void empty(Composite parent, Optional<OpenCity> active) {
    city = active;
    filled = false;
    focus = Optional.empty();
    Stream.of(parent.getChildren()).forEach(Control::dispose);
    fillInTurn(parent);
  }

  /** Filling all views at once would hold the window, so each waits its turn, and to be seen. */
  private void fillInTurn(Composite parent) {
    Turns.take(
        () -> {
          if (!parent.isDisposed() && getSite().getPage().isPartVisible(this)) {
            fill(parent);
          }
        });
  }

  private void fill(Composite parent) {
    if (filled || city.filter(OpenCity::isClosed).isPresent()) {
      return;
    }
    filled = true;
    try {
      focus =
          Optional.of(
              city.isPresent()
                  ? createContent(area(parent), city.get())
                  : explain(parent, description() + "\n\nOpen a city to see this."));
    } catch (Refusal refusal) {
      focus = Optional.of(explain(parent, Work.describe(refusal)));
    }
    parent.layout(true, true);
    if (parent.isFocusControl()) {
      setFocus();
    }
  }

  private static Composite area(Composite parent) {
    for (Control child : parent.getChildren()) {
      child.dispose();
    }
    Composite area = new Composite(parent, SWT.NONE);
    area.setLayout(new FillLayout());
    return area;
  }

  private static Control explain(Composite parent, String text) {
    Composite area = area(parent);
    GridLayoutFactory.fillDefaults().margins(16, 16).applyTo(area);
    Label label = Style.QUIET.label(area, SWT.WRAP | SWT.CENTER);
    label.setText(Work.literal(text.strip()));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, true)
        .hint(0, SWT.DEFAULT)
        .applyTo(label);
    return area;
  }

  private String description() {
    return getSite()
        .getWorkbenchWindow()
        .getWorkbench()
        .getViewRegistry()
        .find(getSite().getId())
        .getDescription()
        .strip();
  }

  @Override
  public final void setFocus() {
    focus.ifPresentOrElse(Control::setFocus, () -> content.ifPresent(Composite::forceFocus));
  }
}
