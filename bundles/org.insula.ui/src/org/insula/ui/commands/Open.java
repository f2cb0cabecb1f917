package org.insula.ui.commands;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.insula.ui.CityFiles;

/** Asks for files, and opens or imports them. */
public final class Open extends PageHandler {
  @Override
  void run(IWorkbenchPage page) {
    FileDialog dialog = new FileDialog(page.getWorkbenchWindow().getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setText("Open");
    dialog.setFilterNames(new String[] {"Insula cities", "All files, to import"});
    dialog.setFilterExtensions(new String[] {"*.insula", "*"});
    if (dialog.open() != null) {
      CityFiles.openOrImport(
          page,
          Arrays.stream(dialog.getFileNames())
              .map(Path.of(dialog.getFilterPath())::resolve)
              .toList());
    }
  }
}
