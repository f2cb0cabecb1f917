package org.insula.ui.inspector.parts;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.insula.core.Refusal;
import org.insula.ui.Work;
import org.insula.ui.city.OpenCity;

/** Makes the rows of a narrow view, in parents that have a grid layout. */
public final class Controls {
  private static final int REFRESH_MILLISECONDS = 500;

  private Controls() {}

  /** Makes a grid as wide as its parent. */
  public static Composite row(Composite parent, int columns) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).margins(8, 0).spacing(6, 4).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  /** Gives a control the width that its row has left. */
  public static void stretch(Control control) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .applyTo(control);
  }

  /** Gives a control the room that its parent has left. */
  public static void fill(Control control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(control);
  }

  public static Button button(Composite row, String text, String tip, Runnable action) {
    return button(row, SWT.PUSH, text, tip, on -> action.run());
  }

  /** Makes a button of some style, whose action is told whether it is now on. */
  public static Button button(
      Composite row, int style, String text, String tip, Consumer<Boolean> action) {
    Button button = new Button(row, style);

    button.setText(text);
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, event -> action.accept(button.getSelection()));
    return button;
  }

  public static Combo combo(Composite row, List<String> choices, IntConsumer action) {
    Combo combo = new Combo(row, SWT.READ_ONLY);
    combo.setItems(choices.toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> action.accept(combo.getSelectionIndex()));
    stretch(combo);
    return combo;
  }

  /** Shows a control, or hides it and gives its room to the others. */
  public static void show(Control control, boolean shown) {
    GridData place = (GridData) control.getLayoutData();
    if (shown || !place.exclude || control.getVisible()) {
      place.exclude = !shown;
      control.setVisible(shown);
      control.requestLayout();
    }
  }

  /** Gives a label the width of its widest text, so that its neighbours keep still. */
  public static Label figure(Label label, String widest) {
    label.setText(widest);
    GridDataFactory.swtDefaults()
        .hint(label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
        .applyTo(label);
    label.setText("");
    return label;
  }

  /** GTK lays a window out again for each text that is set, changed or not. */
  public static void setText(Label label, String text) {
    if (!text.equals(label.getText())) {
      label.setText(text);
    }
  }

  /**
   * Runs an update when a control comes into view, and while it is there, after frames but seldom
   * enough not to slow them.
   */
  public static void followFrames(OpenCity city, Control control, Runnable update) {
    boolean[] stale = {true};
    Runnable refresh =
        () -> {
          stale[0] = control.isDisposed() || !control.isVisible();
          if (!stale[0]) {
            update.run();
          }
        };
    city.frameDrawn().listenEvery(REFRESH_MILLISECONDS, control, refresh);
    control.addListener(
        SWT.Paint,
        event -> {
          if (stale[0]) {
            stale[0] = false;
            control.getDisplay().asyncExec(refresh);
          }
        });
  }

  /** Asks for a file to write, with one of some endings; the first is the default. */
  public static Optional<Path> askToSave(
      Control owner, String title, String stem, List<String> endings) {
    FileDialog dialog = new FileDialog(owner.getShell(), SWT.SAVE);
    dialog.setText(title);
    dialog.setFileName(stem + "." + endings.get(0));
    dialog.setFilterExtensions(
        endings.stream().map(ending -> "*." + ending).toArray(String[]::new));
    dialog.setOverwrite(true);
    Optional<Path> file = Optional.ofNullable(dialog.open()).map(Path::of);
    if (file.isPresent()
        && endings.stream()
            .noneMatch(
                ending -> file.get().toString().toLowerCase(Locale.ROOT).endsWith("." + ending))) {
      Work.tell(
          title,
          new Refusal(
              "Nothing was written: the name "
                  + file.get().getFileName()
                  + " must end in ."
                  + String.join(" or .", endings)
                  + "."));
      return Optional.empty();
    }
    return file;
  }
}
