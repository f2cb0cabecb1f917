package org.insula.ui.inspector.portals;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.insula.core.Numbers;
import org.insula.core.Refusal;
import org.insula.core.cells.DrawnCell;
import org.insula.core.cells.DrawnPortal;
import org.insula.store.CityChange;
import org.insula.store.CityState;
import org.insula.ui.Work;
import org.insula.ui.city.EditQueue;
import org.insula.ui.city.OpenCity;
import org.insula.ui.inspector.parts.Controls;
import org.insula.ui.parts.Style;
import org.insula.urban.edit.CellEdits;
import org.insula.urban.edit.Parts;
import org.insula.urban.edit.Typed;

/** The values of a drawn cell or portal. Each is an edit when it is entered, or on leaving it. */
final class DrawnForm {
  private final OpenCity city;
  private final Composite grid;
  private final Map<String, Line> lines = new LinkedHashMap<>();
  private final Button fit;
  private final Label refusal;
  private long key;

  /** One value, with the text that the city has for it. */
  private final class Line {
    final Label label;
    final Text text;
    String present = "";
    BiFunction<CityState, String, CityChange> edit = (state, name) -> Parts.rename(state, 0, name);

    Line(String title) {
      label = new Label(grid, SWT.NONE);
      label.setText(title);
      GridDataFactory.swtDefaults().applyTo(label);
      text = new Text(grid, SWT.BORDER);
      Controls.stretch(text);
      text.addListener(SWT.DefaultSelection, event -> enter(title));
      text.addListener(SWT.FocusOut, event -> enter(title));
    }

    private void enter(String title) {
      String typed = text.getText();
      BiFunction<CityState, String, CityChange> chosen = edit;
      if (!typed.equals(present)) {
        present = typed;
        run("Set " + title, (state, progress) -> chosen.apply(state, typed));
      }
    }
  }

  DrawnForm(Composite parent, OpenCity city) {
    this.city = city;
    grid = Controls.row(parent, 2);
    List.of("Name", "Corners", "Floor", "Ceiling")
        .forEach(title -> lines.put(title, new Line(title)));
    refusal = Style.REFUSED.label(grid, SWT.WRAP);
    GridDataFactory.fillDefaults().span(2, 1).hint(40, SWT.DEFAULT).applyTo(refusal);
    Controls.button(grid, "Delete", "Delete it", () -> runOnKey("Delete", CellEdits::delete));
    fit =
        Controls.button(
            grid,
            "Fit to Walls",
            "Move its sides, floor and ceiling onto the faces near them",
            () -> runOnKey("Fit Cell", CellEdits::fit));
    GridDataFactory.swtDefaults().applyTo(fit);
  }

  void showNothing() {
    Controls.show(grid, false);
  }

  void show(DrawnCell cell) {
    long own = cell.key();
    begin(own, cell.name(), true);
    set(
        "Corners",
        join(cell.corners().stream().map(at -> numbers(at.x(), at.y()))),
        (state, text) -> new CellEdits(state).setCorners(own, CellEdits.plan(text)));
    set(
        "Floor",
        numbers(cell.floor()),
        (state, text) -> new CellEdits(state).setFloor(own, Typed.number(text)));
    set(
        "Ceiling",
        numbers(cell.ceiling()),
        (state, text) -> new CellEdits(state).setCeiling(own, Typed.number(text)));
  }

  void show(DrawnPortal portal) {
    long own = portal.key();
    begin(own, portal.name(), false);
    set(
        "Corners",
        join(portal.corners().stream().map(at -> numbers(at.x(), at.y(), at.z()))),
        (state, text) -> new CellEdits(state).setPortal(own, CellEdits.points(text)));
  }

  private void begin(long own, String name, boolean isCell) {
    key = own;
    set("Name", name, (state, text) -> Parts.rename(state, own, text));
    Stream.of("Floor", "Ceiling")
        .map(this::line)
        .flatMap(line -> Stream.<Control>of(line.label, line.text))
        .forEach(control -> Controls.show(control, isCell));
    Controls.show(fit, isCell);
    refuse("");
    Controls.show(grid, true);
  }

  private void set(String title, String value, BiFunction<CityState, String, CityChange> edit) {
    Line line = line(title);
    line.present = value;
    line.edit = edit;
    line.text.setText(value);
  }

  private Line line(String title) {
    return Objects.requireNonNull(lines.get(title));
  }

  private void runOnKey(String task, BiFunction<CellEdits, Long, CityChange> edit) {
    long own = key;
    run(task, (state, progress) -> edit.apply(new CellEdits(state), own));
  }

  private void run(String task, EditQueue.Edit edit) {
    city.edits()
        .run(
            task,
            edit,
            change -> refuse(""),
            failure -> {
              if (failure instanceof Refusal) {
                refuse(String.valueOf(failure.getMessage()));
              } else {
                Work.tell(task, failure);
              }
            });
  }

  private void refuse(String reason) {
    if (!refusal.isDisposed()) {
      refusal.setText(Work.literal(reason));
      Controls.show(refusal, !reason.isEmpty());
    }
  }

  private static String numbers(double... values) {
    return Arrays.stream(values).mapToObj(Numbers::plain).collect(Collectors.joining(","));
  }

  private static String join(Stream<String> corners) {
    return corners.collect(Collectors.joining("  "));
  }
}
