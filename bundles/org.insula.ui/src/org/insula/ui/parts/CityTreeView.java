package org.insula.ui.parts;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.insula.ui.city.OpenCity;

/**
 * Lists the sources, landforms and blocks of a city, and the objects of each block that is opened.
 */
public final class CityTreeView extends CityView {
  @Override
  protected Control createContent(Composite parent, OpenCity city) {
    return new CityTree(parent, city).control();
  }
}
