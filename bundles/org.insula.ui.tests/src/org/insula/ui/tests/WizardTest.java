package org.insula.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.insula.core.ObjectClass;
import org.insula.operations.Services;
import org.insula.store.ObjectRow;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.wizards.ExportWizard;
import org.insula.ui.wizards.ImportWizard;
import org.insula.ui.wizards.NewCityWizard;
import org.insula.ui.wizards.PictureWizard;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WizardTest {
  /** A dialog that a failed test leaves open would be taken for the next one's report. */
  @BeforeEach
  @AfterEach
  void tidy() {
    Dialogs.shown().forEach(Shell::close);
    Desk.tidy();
  }

  @Test
  void importPreviewsBeforeItWritesAndTheCityIsExported(@TempDir Path folder) throws Exception {
    WizardDialog dialog = preview(Desk.village(folder, 5));
    Table layers = Desk.within(dialog.getShell(), Table.class).get(0);
    Desk.await("the preview", () -> layers.getItemCount() == 1);
    assertThat(layers.getItem(0).getText(3)).matches("48.000.° N, 9.00..° E");
    assertThat(layers.getItem(0).getText(4)).isEqualTo("6");
    Path file = folder.resolve("village.insula");
    assertThat(file).doesNotExist();

    Dialogs.press(dialog, "&Finish");
    OpenCity city = Desk.awaitCity(file);
    assertThat(city.state().search().object("way/104")).isPresent();

    WizardDialog export = Dialogs.open(new ExportWizard(Desk.page(), city));
    Path model =
        Path.of(Desk.within(export.getCurrentPage().getControl(), Text.class).get(0).getText());
    Dialogs.press(export, "&Finish");
    Desk.await("the export", () -> Files.exists(model));
    assertThat(model).hasParent(folder).isNotEmptyFile();
    Dialogs.closeReport();
  }

  @Test
  void importIntoTheOpenCityIsOneStepToUndo(@TempDir Path folder) throws Exception {
    Path file = Desk.importVillage(folder.resolve("village.insula"), 2);
    OpenCity city = Desk.open(file);
    WizardDialog dialog =
        Dialogs.open(new ImportWizard(Desk.page(), List.of(Desk.village(folder, 3))));

    Button into =
        Desk.within(dialog.getShell(), Button.class).stream()
            .filter(one -> one.getText().endsWith("village.insula"))
            .findFirst()
            .orElseThrow();
    into.setSelection(true);
    Dialogs.press(dialog, into.getText());
    Dialogs.press(dialog, "&Next >");
    Desk.await(
        "the preview",
        () -> Desk.within(dialog.getShell(), Table.class).get(0).getItemCount() == 1);
    Dialogs.press(dialog, "&Finish");
    Dialogs.closeReport();
    assertThat(city.state().search().object("way/102")).isPresent();

    city.document().commands().undo();
    assertThat(city.state().search().object("way/102")).isEmpty();
  }

  @Test
  void aNewCityIsGeneratedAndExportedAsObj(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("new.insula");
    generate(file, 40);
    OpenCity city = Desk.awaitCity(file);
    WizardDialog export = Dialogs.open(new ExportWizard(Desk.page(), city));
    Desk.choose(
        Desk.within(export.getShell(), Combo.class).get(0),
        Services.writers().stream()
            .filter(writer -> writer.extension().equals("obj"))
            .findFirst()
            .orElseThrow()
            .title());
    Dialogs.press(export, "&Finish");
    Dialogs.closeReport();
    assertThat(Files.readAllLines(folder.resolve("new.obj")))
        .contains("mtllib new.mtl")
        .anyMatch(line -> line.startsWith("f "));
    assertThat(folder.resolve("new.mtl")).isNotEmptyFile();

    // The wizard remembers the format, shows the writer's own option, and exports the selection.
    ObjectRow building =
        city.state().search().outermost(1, 0, 999).stream()
            .filter(row -> row.objectClass() == ObjectClass.BUILDING)
            .findFirst()
            .orElseThrow();
    city.selection().set(List.of(new Item.OfObject(building.key())), this);
    export = Dialogs.open(new ExportWizard(Desk.page(), city));
    Desk.choose(Desk.within(export.getShell(), Combo.class).get(1), "The selection");
    Desk.press(
        Desk.within(export.getShell(), Button.class).stream()
            .filter(box -> box.getText().startsWith("One file"))
            .findFirst()
            .orElseThrow());
    Dialogs.press(export, "&Finish");
    Dialogs.closeReport();
    Path block =
        folder
            .resolve("new")
            .toFile()
            .listFiles((parent, name) -> name.endsWith(".obj"))[0]
            .toPath();
    assertThat(Files.readAllLines(block))
        .filteredOn(line -> line.startsWith("o "))
        .containsExactly("o " + building.id());

    Files.delete(block);
    Desk.run("org.insula.ui.exportAgain");
    Desk.await("the repeated export", () -> Files.exists(block));
    Desk.awaitJobs();

    WizardDialog picture = Dialogs.open(new PictureWizard(Desk.page(), city));
    List<Text> fields = Desk.within(picture.getCurrentPage().getControl(), Text.class);
    fields.get(1).setText("123");
    fields.get(2).setText("45");
    Dialogs.press(picture, "&Finish");
    Dialogs.closeReport();
    assertThat(ByteBuffer.wrap(Files.readAllBytes(folder.resolve("new.png"))).getInt(16))
        .as("width")
        .isEqualTo(123);
  }

  @Test
  void aCancelledJobLeavesNoFile(@TempDir Path folder) {
    generate(folder.resolve("huge.insula"), 500_000);
    Job job =
        Arrays.stream(Job.getJobManager().find(null))
            .filter(one -> one.getName().contains("huge.insula"))
            .findFirst()
            .orElseThrow();
    Desk.await("the start", () -> job.getState() == Job.RUNNING);
    job.cancel();
    Desk.await("the end", () -> job.getResult() != null);
    assertThat(folder).isEmptyDirectory();
  }

  private static void generate(Path file, int buildings) {
    WizardDialog dialog = Dialogs.open(new NewCityWizard(Desk.page()));
    Desk.within(dialog.getCurrentPage().getControl(), Text.class).get(0).setText(file.toString());
    Desk.within(dialog.getShell(), Spinner.class).get(0).setSelection(buildings);
    Dialogs.press(dialog, "&Finish");
  }

  @Test
  void changedRoleIsPreviewedAgain(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("plots.v2.geojson.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(
"""
{"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"height": 9},
 "geometry": {"type": "Polygon", "coordinates": [[[9, 48], [9.0002, 48], [9, 48.0002], [9, 48]]]}}]}
"""
              .getBytes(StandardCharsets.UTF_8));
    }
    WizardDialog dialog = preview(file);
    Desk.await(
        "the guess",
        () -> Desk.textOf(Desk.within(dialog.getShell(), Label.class)).contains("building 1"));
    Combo role = Desk.within(dialog.getShell(), Combo.class).get(0);

    role.setText("water");
    role.notifyListeners(SWT.Selection, new Event());

    Desk.await(
        "the new role",
        () -> Desk.textOf(Desk.within(dialog.getShell(), Label.class)).contains("water 1"));
    assertThat(dialog.close()).isTrue();
  }

  @Test
  void foreignFileIsRefusedByName(@TempDir Path folder) throws Exception {
    WizardDialog dialog =
        preview(Files.write(folder.resolve("noise.bin"), new byte[] {1, 2, 3, 0, 9}));
    Desk.await("the refusal", () -> dialog.getErrorMessage() != null);

    assertThat(dialog.getErrorMessage()).contains("noise.bin");
    assertThat(dialog.getCurrentPage().getWizard().canFinish()).isFalse();
    dialog.close();
  }

  private static WizardDialog preview(Path file) {
    WizardDialog dialog = Dialogs.open(new ImportWizard(Desk.page(), List.of(file)));
    Dialogs.press(dialog, "&Next >");
    return dialog;
  }
}
