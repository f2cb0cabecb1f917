package org.insula.ui.editors;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.insula.geometry.Box;
import org.insula.scene.Scene;
import org.insula.store.CityState;
import org.insula.ui.Work;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.inspector.parts.Controls;
import org.insula.ui.parts.Figures;
import org.insula.ui.parts.LatestJob;
import org.insula.ui.parts.Style;

/** The figures of what has no properties to edit: the city, a block, a node or several things. */
final class FactSheet {
  private final Composite sheet;
  private final OpenCity city;
  private final Label heading;
  private final LatestJob reading;
  private final List<Line> lines = new ArrayList<>();

  /** Labels are kept and given other texts, since GTK is slow to make and destroy them. */
  private record Line(Label name, Label value) {}

  FactSheet(Composite parent, OpenCity city) {
    this.city = city;
    sheet = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 10).spacing(12, 7).applyTo(sheet);
    heading = Style.HEADING.label(sheet, "");
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(heading);
    reading = new LatestJob(city, sheet);
  }

  Control control() {
    return sheet;
  }

  /** Calls back when the figures show. */
  void show(List<Item> items, Runnable shown) {
    CityState state = city.state();
    Scene scene = city.scene();
    Box vehicles = city.traffic().boundsOf(items);
    reading.look(
        "Reading properties",
        progress -> Facts.of(items, state, scene),
        facts -> {
          show(facts.heading(), facts.with(facts.extent().union(vehicles), city.places()));
          shown.run();
        });
  }

  void cancel() {
    reading.cancel();
  }

  private void show(String title, List<Facts.Fact> facts) {
    Controls.setText(heading, Work.literal(Figures.oneLine(title)));
    while (lines.size() < facts.size()) {
      Line line = new Line(Style.QUIET.label(sheet, ""), new Label(sheet, SWT.WRAP));
      GridDataFactory.fillDefaults().applyTo(line.name);
      GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(line.value);
      lines.add(line);
    }
    for (int at = 0; at < lines.size(); at++) {
      boolean used = at < facts.size();
      fill(lines.get(at).name, used ? facts.get(at).name() : "", used);
      fill(lines.get(at).value, used ? facts.get(at).value() : "", used);
    }
    sheet.layout(true);
  }

  private static void fill(Label label, String text, boolean used) {
    Controls.setText(label, Work.literal(text));
    ((GridData) label.getLayoutData()).exclude = !used;
    label.setVisible(used);
  }
}
