package org.insula.ui.inspector.portals;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.insula.ui.city.OpenCity;
import org.insula.ui.inspector.parts.Controls;
import org.insula.ui.inspector.parts.Palette;
import org.insula.ui.parts.CityView;

/**
 * Tells what the portal stage did in the last frame, and lists the cells and portals drawn by hand.
 */
public final class PortalsView extends CityView {
  @Override
  protected Control createContent(Composite parent, OpenCity city) {
    GridLayoutFactory.fillDefaults().margins(2, 8).spacing(0, 8).applyTo(parent);
    Composite top = Controls.row(parent, 1);
    Label report = new Label(top, SWT.WRAP);
    report.setText(" \n \n \n ");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(40, report.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
        .applyTo(report);
    Controls.button(
        top,
        "Go Inside",
        "Go into the selected tunnel, station or building, or else the largest cell in view",
        () -> Entering.run(city));
    Composite legend = Controls.row(parent, 2 * CellMarks.Kind.values().length);
    CellMarks marks = new CellMarks(city, parent);
    for (CellMarks.Kind kind : CellMarks.Kind.values()) {
      new Label(legend, SWT.NONE).setImage(Palette.dot(kind.colour));
      Controls.button(legend, SWT.CHECK, kind.title, kind.meaning, on -> marks.show(kind, on))
          .setSelection(true);
    }
    DrawnList drawn = new DrawnList(parent, city, marks);
    Report text = new Report(city, report);
    Controls.followFrames(
        city,
        top,
        () -> {
          text.update();
          marks.refresh();
        });
    return drawn.control();
  }
}
