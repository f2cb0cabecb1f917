package org.insula.ui.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.insula.core.Refusal;
import org.insula.operations.Cities;
import org.insula.ui.CityFiles;
import org.insula.ui.Work;
import org.insula.ui.city.OpenCity;

/** Proposes and checks the files that wizards write. */
final class Outputs {
  private Outputs() {}

  /** Returns a name that is not taken, beside a file if one may write there, else at home. */
  static Path propose(Path beside, String stem, String ending) {
    Path parent = beside.toAbsolutePath().getParent();
    Path folder =
        parent != null && Files.isWritable(parent) && !CityFiles.isInWorkspace(beside)
            ? parent
            : Path.of(System.getProperty("user.home"));
    Path file = folder.resolve(stem + ending);
    for (int number = 2; Files.exists(file); number++) {
      file = folder.resolve(stem + "-" + number + ending);
    }
    return file;
  }

  /** Reads the name of a file to write, and adds the ending if it is missing. */
  static Path file(String typed, String ending) {
    Path given = Fields.path(typed);
    if (Files.isDirectory(given)) {
      throw new Refusal(given + " is a folder. Name a file in it.");
    }
    Path file =
        given.toString().toLowerCase(Locale.ROOT).endsWith(ending)
            ? given
            : Path.of(given + ending);
    Path folder = file.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new Refusal("There is no folder " + folder + ".");
    }
    if (!Files.isWritable(folder)) {
      throw new Refusal("You may not write in " + folder + ".");
    }
    return file;
  }

  /** Reads the name of a folder to fill. Neither it nor those above it need exist yet. */
  static Path folder(String typed) {
    Path folder = Fields.path(typed);
    Path known = folder;
    while (!Files.exists(known)) {
      Path parent = known.getParent();
      if (parent == null) {
        throw new Refusal("There is no folder " + known + ".");
      }
      known = parent;
    }
    if (!Files.isDirectory(known)) {
      throw new Refusal(known + " is a file. Name a folder.");
    }
    if (!Files.isWritable(known)) {
      throw new Refusal("You may not write in " + known + ".");
    }
    return folder;
  }

  static String stemOf(OpenCity city) {
    return String.valueOf(city.document().path().getFileName()).replaceFirst("\\.\\w+$", "");
  }

  static Path newCity(IWorkbenchPage page, String typed) {
    Path file = file(typed, Cities.ENDING);
    if (CityFiles.isOpen(page, file)) {
      throw new Refusal(file.getFileName() + " is open. Close it first, or choose another name.");
    }
    return file;
  }

  /** Asks before a file is replaced. */
  static boolean mayWrite(Shell shell, Path file) {
    return !Files.exists(file)
        || MessageDialog.openQuestion(shell, "Replace", Work.literal(file + " exists. Replace it?"))
            // The wizard may have been closed meanwhile, as when Insula quits.
            && !shell.isDisposed();
  }
}
