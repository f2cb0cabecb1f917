package org.insula.ui.commands;

import org.eclipse.ui.IWorkbenchPage;
import org.insula.ui.city.OpenCity;

/** Flies to where the whole city shows. */
public final class Overview extends CityHandler {
  @Override
  protected void run(IWorkbenchPage page, OpenCity city) {
    city.showOverview();
  }
}
