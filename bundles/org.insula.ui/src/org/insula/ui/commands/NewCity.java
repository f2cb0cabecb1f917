package org.insula.ui.commands;

import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.insula.ui.wizards.NewCityWizard;

/** Opens the wizard that generates a city. */
public final class NewCity extends PageHandler {
  @Override
  void run(IWorkbenchPage page) {
    new WizardDialog(page.getWorkbenchWindow().getShell(), new NewCityWizard(page)).open();
  }
}
