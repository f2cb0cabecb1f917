package org.insula.ui.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.insula.ui.CityFiles;
import org.insula.ui.RecentFiles;
import org.insula.ui.Work;

/** Lists the recent cities in the File menu. */
public final class RecentMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    List<IContributionItem> items = new ArrayList<>();
    for (Path file : RecentFiles.list()) {
      // An action takes what follows its text's last @ for a shortcut.
      String label =
          "&" + (items.size() + 1) + "  " + Work.literal(file.getFileName().toString()) + "@";
      items.add(
          new ActionContributionItem(
              new Action(label) {
                @Override
                public void run() {
                  CityFiles.open(
                      PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
                }
              }));
    }
    return items.toArray(IContributionItem[]::new);
  }
}
