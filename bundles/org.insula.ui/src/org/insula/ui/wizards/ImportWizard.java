package org.insula.ui.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.insula.operations.Cities;
import org.insula.store.CityState;
import org.insula.ui.CityFiles;
import org.insula.ui.Work;
import org.insula.ui.city.ActiveCity;
import org.insula.ui.city.EditQueue;
import org.insula.ui.city.OpenCity;
import org.insula.ui.parts.Figures;
import org.insula.urban.ImportRequest;
import org.insula.urban.ImportTally;

/** Takes files, shows what would be made of them, and only then imports them in the background. */
public final class ImportWizard extends Wizard {
  private final IWorkbenchPage page;
  private final SourcesPage sources;
  private final PreviewPage preview;

  public ImportWizard(IWorkbenchPage page, List<Path> files) {
    this.page = page;
    sources = new SourcesPage(page, files, ActiveCity.of(page));
    preview = new PreviewPage(sources);
    setWindowTitle("Import");
    setNeedsProgressMonitor(true);
    addPage(sources);
    addPage(preview);
  }

  public static void open(IWorkbenchPage page, List<Path> files) {
    new ImportWizard(page, files).show();
  }

  /** Opens the wizard with the open city as its target. */
  public static void openInto(IWorkbenchPage page) {
    ImportWizard wizard = new ImportWizard(page, List.of());
    wizard.sources.preferOpenCity();
    wizard.show();
  }

  private void show() {
    WizardDialog dialog = new WizardDialog(page.getWorkbenchWindow().getShell(), this);
    dialog.setPageSize(880, 430);
    dialog.open();
  }

  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == preview && super.canFinish();
  }

  @Override
  public boolean performFinish() {
    ImportRequest request = preview.request();
    Optional<OpenCity> target = sources.openTarget();
    if (target.isPresent()) {
      importInto(target.get(), request, sources.prunes());
      return true;
    }
    Path file = sources.newTarget();
    if (!Outputs.mayWrite(getShell(), file)) {
      return false;
    }
    CityFiles.create(page, file, progress -> Cities.importFiles(request, file, true, progress));
    return true;
  }

  private void importInto(OpenCity city, ImportRequest request, boolean prune) {
    CityState state = city.state();
    String task = "Importing into " + city.document().path().getFileName();
    Job job =
        city.start(
            task,
            progress -> {
              var update = Cities.importInto(state, request, prune, progress);
              EditQueue.ready(update.change());
              return update;
            },
            update -> {
              if (!city.isClosed()) {
                city.document().execute(update.change());
                boolean sameTerrain =
                    EcoreUtil.equals(state.root().getTerrain(), city.state().root().getTerrain());
                Work.report(
                    task,
                    (sameTerrain ? "" : "The terrain was updated. ")
                        + describe(update.tally(), prune)
                        + " Undo takes the import back.");
              }
            });
    city.cancelOnClose(job);
    Work.showProgress(page, job);
  }

  private static String describe(ImportTally tally, boolean prune) {
    return tally.added() + tally.changed() + tally.missing() == 0
        ? "No object was added or changed."
        : Figures.count(tally.added(), "object")
            + " added, "
            + Figures.count(tally.changed())
            + " changed, "
            + Figures.count(tally.missing())
            + (prune ? " deleted." : " missing from the new edition and kept.");
  }
}
