package org.insula.ui.commands;

import org.eclipse.ui.IWorkbenchPage;
import org.insula.ui.CityFiles;

/** Opens the demo city, and generates it first if it is not there. */
public final class OpenDemo extends PageHandler {
  @Override
  void run(IWorkbenchPage page) {
    CityFiles.openDemo(page);
  }
}
