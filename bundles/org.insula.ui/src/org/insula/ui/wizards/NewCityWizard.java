package org.insula.ui.wizards;

import java.nio.file.Path;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.insula.operations.Cities;
import org.insula.ui.CityFiles;

/** Makes a generated city, or an empty one to import into. */
public final class NewCityWizard extends Wizard {
  private final IWorkbenchPage page;

  private record Form(Text file, Spinner buildings, Spinner seed) {}

  private final FormPage<Form> settings =
      new FormPage<>("New City", "Generate a city. With 0 buildings it is empty, to import into.") {
        @Override
        Form createForm(Composite grid) {
          Fields.label(grid, "C&ity file");
          Text file = Fields.output(grid);
          file.setText(Outputs.propose(Path.of("city"), "city", Cities.ENDING).toString());
          watch(file);
          return new Form(
              file,
              spinner(grid, "B&uildings", Cities.DEMO_BUILDINGS, Cities.MOST_GENERATED_BUILDINGS),
              spinner(grid, "&Seed", (int) Cities.DEMO_SEED, Integer.MAX_VALUE));
        }

        @Override
        void check() {
          Outputs.newCity(page, form().file.getText());
        }
      };

  public NewCityWizard(IWorkbenchPage page) {
    this.page = page;
    setWindowTitle("New City");
    addPage(settings);
  }

  private static Spinner spinner(Composite grid, String label, int value, int most) {
    Fields.label(grid, label);
    Spinner spinner = new Spinner(grid, SWT.BORDER);
    spinner.setValues(value, 0, most, 0, 1, 1000);
    GridDataFactory.swtDefaults().span(2, 1).hint(180, SWT.DEFAULT).applyTo(spinner);
    return spinner;
  }

  @Override
  public boolean performFinish() {
    Form form = settings.form();
    Path file = Outputs.newCity(page, form.file.getText());
    if (!Outputs.mayWrite(getShell(), file)) {
      return false;
    }
    int buildings = form.buildings.getSelection();
    int seed = form.seed.getSelection();
    CityFiles.create(
        page,
        file,
        progress -> {
          if (buildings == 0) {
            Cities.createEmpty(file, true);
          } else {
            Cities.generate(file, buildings, seed, true, progress);
          }
        });
    return true;
  }
}
