package org.insula.ui.parts;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.insula.ui.city.OpenCity;

/** Lists what import repaired or rejected, and leads to each entry's place. */
public final class ProblemsView extends CityView {
  @Override
  protected Control createContent(Composite parent, OpenCity city) {
    return new LedgerTable(parent, city).control();
  }
}
