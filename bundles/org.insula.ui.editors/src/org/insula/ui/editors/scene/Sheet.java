package org.insula.ui.editors.scene;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.ColorDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.insula.core.Refusal;
import org.insula.ui.Work;
import org.insula.ui.city.EditQueue;
import org.insula.ui.city.OpenCity;
import org.insula.ui.editors.policy.Panels;
import org.insula.ui.editors.policy.TextEntry;
import org.insula.ui.inspector.parts.Controls;
import org.insula.ui.inspector.parts.Palette;
import org.insula.ui.parts.Style;
import org.insula.urban.edit.Typed;

/**
 * A grid of values that follow the city. Each is an edit when entered; a refused one stays, above
 * the reason.
 */
final class Sheet {
  private static final int COLUMNS = 6;

  private final OpenCity city;
  private final Composite grid;
  private final Label reason;

  Sheet(Composite parent, OpenCity city) {
    this.city = city;
    grid = Panels.line(parent, COLUMNS);
    reason = Style.REFUSED.label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .exclude(true)
        .applyTo(reason);
  }

  /** Adds a label and a field. {@code edit} may refuse at once, or when what it returns is run. */
  Text field(String label, Supplier<String> value, Function<String, EditQueue.Edit> edit) {
    Style.QUIET.label(grid, label);
    Text text = new Text(grid, SWT.BORDER);
    text.setText(value.get());
    Controls.stretch(text);
    String[] entered = {text.getText()};
    Runnable reset =
        () -> {
          entered[0] = value.get();
          text.setText(entered[0]);
          refuse("");
        };
    Runnable enter =
        () -> {
          if (!text.getText().equals(entered[0])) {
            entered[0] = text.getText();
            apply(() -> edit.apply(entered[0]));
          }
        };
    TextEntry.listen(text, city, enter, reset);
    city.edited()
        .listen(
            text,
            () -> {
              // An edit that lands must not wipe what is being typed.
              if (text.getText().equals(entered[0])) {
                reset.run();
              }
            });
    return text;
  }

  /** Adds a field for a colour, and a button that picks one. */
  void colour(String label, IntSupplier value, IntFunction<EditQueue.Edit> edit) {
    field(
            label,
            () -> value.getAsInt() == 0 ? "" : "#%06X".formatted(value.getAsInt() & 0xFFFFFF),
            text -> edit.apply(Typed.colour(text)))
        .setMessage("#RRGGBB");
    Controls.button(
        grid,
        "…",
        "Choose a colour",
        () -> {
          ColorDialog dialog = new ColorDialog(grid.getShell());
          dialog.setRGB(
              Palette.color(value.getAsInt() == 0 ? Palette.NOTHING : value.getAsInt()).getRGB());
          Optional.ofNullable(dialog.open())
              .ifPresent(
                  rgb ->
                      apply(
                          () ->
                              edit.apply(0xFF000000 | rgb.red << 16 | rgb.green << 8 | rgb.blue)));
        });
  }

  void apply(Supplier<EditQueue.Edit> edit) {
    try {
      city.edits()
          .run(
              "Editing the scene",
              edit.get(),
              change -> refuse(""),
              failure -> {
                if (reason.isDisposed()) {
                  Work.tell("Scene", failure);
                } else {
                  refuse(Work.describe(failure));
                }
              });
    } catch (Refusal refusal) {
      refuse(Work.describe(refusal));
    }
  }

  private void refuse(String text) {
    if (!reason.isDisposed() && !Work.literal(text).equals(reason.getText())) {
      reason.setText(Work.literal(text));
      Controls.show(reason, !text.isEmpty());
    }
  }
}
