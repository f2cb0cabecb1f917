package org.insula.ui.commands;

import java.util.List;
import org.eclipse.ui.IWorkbenchPage;
import org.insula.ui.wizards.ImportWizard;

/** Opens the import wizard. */
public final class Import extends PageHandler {
  @Override
  void run(IWorkbenchPage page) {
    ImportWizard.open(page, List.of());
  }
}
