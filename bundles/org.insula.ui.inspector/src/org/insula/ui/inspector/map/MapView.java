package org.insula.ui.inspector.map;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.insula.ui.city.OpenCity;
import org.insula.ui.parts.CityView;
import org.insula.ui.parts.Style;

/** Shows the blocks, the tree's cells, the camera and the selection from above. */
public final class MapView extends CityView {
  @Override
  protected Control createContent(Composite parent, OpenCity city) {
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 0, 3).spacing(0, 3).applyTo(parent);
    Control map = new MapCanvas(parent, city).control();
    Label hint = Style.QUIET.label(parent, "Click: go there · Right click: select");
    GridDataFactory.fillDefaults().indent(6, 0).hint(0, SWT.DEFAULT).applyTo(hint);
    return map;
  }
}
