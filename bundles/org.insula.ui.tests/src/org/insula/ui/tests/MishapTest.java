package org.insula.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.opengl.GLCanvas;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorPart;
import org.insula.core.Progress;
import org.insula.operations.Cities;
import org.insula.operations.Services;
import org.insula.store.CityDocument;
import org.insula.ui.Appearance;
import org.insula.ui.CityFiles;
import org.insula.ui.city.OpenCity;
import org.insula.ui.editors.CityEditor;
import org.insula.ui.parts.Columns;
import org.insula.ui.viewport.Viewport;
import org.insula.ui.wizards.ExportWizard;
import org.insula.urban.ImportRequest;
import org.insula.urban.edit.ObjectEdits;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.opengl.GL33C;

/** Each mishap ends in a message at worst, with nothing lost and nothing in the error log. */
class MishapTest {
  private final Path folder;
  private final Path file;
  private final ErrorLog log = new ErrorLog();

  MishapTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    file = Desk.importVillage(folder.resolve("village.insula"), 6);
  }

  @AfterEach
  void nothingIsLogged() {
    Job.getJobManager().resume();
    Desk.tidy();
    log.close();
    assertThat(log.entries()).isEmpty();
  }

  @Test
  void jobsCancelledBeforeTheyRunLeaveTheCityWorking() {
    OpenCity city = Desk.open(file);
    Job.getJobManager().suspend();
    deleteHouse(city, "way/100");
    Desk.cancelJobs();
    Job.getJobManager().resume();
    Desk.await("the queue", city.edits()::isIdle);
    assertThat(city.document().isDirty()).isFalse();

    long key = city.state().search().object("way/101").orElseThrow().key();
    Job.getJobManager().suspend();
    city.document().execute(new ObjectEdits(city.state(), Progress.NONE).delete(List.of(key)));
    Desk.cancelJobs();
    Job.getJobManager().resume();
    Desk.await("the picture to show the edit", () -> city.scene().city() == city.state());
  }

  @Test
  void closingDuringAnExportAnImportAndARebuildFinishesOnlyTheExport() throws Exception {
    OpenCity city = Desk.open(file);
    byte[] before = Files.readAllBytes(file);
    ImportRequest more = ImportRequest.of(List.of(Desk.village(folder, 9)));
    Job.getJobManager().suspend();
    WizardDialog export =
        new WizardDialog(
            Desk.page().getWorkbenchWindow().getShell(), new ExportWizard(Desk.page(), city));
    export.create();
    export.getCurrentPage().getWizard().performFinish();
    export.close();
    city.setIndex(Services.index("bvh").orElseThrow());
    city.edits()
        .run(
            "Importing",
            (state, progress) -> Cities.importInto(state, more, false, progress).change());
    Desk.page().closeAllEditors(false);
    Job.getJobManager().resume();

    assertThat(Desk.awaitMessage(() -> {})).contains("Wrote 7 objects");
    Desk.awaitJobs();
    assertThat(file).hasBinaryContent(before);
    // The file is free again.
    OpenCity again = Desk.open(file);
    deleteHouse(again, "way/100");
    Desk.await("the edit", again.document()::isDirty);
    assertThat(Desk.page().saveEditor(Desk.page().getActiveEditor(), false)).isTrue();
  }

  @Test
  void aLostContextIsReplacedUnaskedOnceAndThenOnRequest() {
    OpenCity city = Desk.open(file);
    Viewport viewport = ((CityEditor) Desk.page().getActiveEditor()).viewport().orElseThrow();
    BufferedImage before = viewport.picture().orElseThrow();

    loseContext(city, viewport);
    Desk.pause(300);
    BufferedImage after = viewport.picture().orElseThrow();
    assertThat(after.getRGB(after.getWidth() / 2, after.getHeight() - 5))
        .isEqualTo(before.getRGB(after.getWidth() / 2, after.getHeight() - 5));

    loseContext(city, viewport);
    assertThat(windowText()).contains("There is no 3D view", "graphics driver");
    tryAgain();
    assertThat(viewport.picture()).isPresent();
  }

  @Test
  void aFileLockedByAnotherReaderIsSavedOnceItIsFree() throws Exception {
    OpenCity city = Desk.open(file);
    deleteHouse(city, "way/100");
    Desk.await("the edit", city.document()::isDirty);
    IEditorPart editor = Desk.page().getActiveEditor();
    try (CityDocument reader = CityDocument.open(file)) {
      assertThat(Desk.awaitMessage(() -> editor.doSave(null)))
          .contains("in use by another program", "Your edits are still here");
      assertThat(reader.state().search().object("way/100")).isPresent();
    }
    assertThat(editor.isDirty()).isTrue();
    editor.doSave(null);
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void aNewerFileIsRefusedByNameAndCanBeTriedAgain() throws Exception {
    byte[] sound = Files.readAllBytes(file);
    byte[] newer = sound.clone();
    // SQLite keeps the user's version in the header's bytes 60 to 63.
    newer[63] = 99;
    CityFiles.open(Desk.page(), Files.write(file, newer));
    Desk.await("the message", () -> windowText().contains("village.insula was not opened"));
    assertThat(windowText()).contains("newer");

    Files.write(file, sound);
    tryAgain();
    Desk.awaitCity(file);
  }

  @Test
  void damageAnywhereInAFileIsToldAndNotLogged() throws Exception {
    Path town = folder.resolve("town.insula");
    Cities.generate(town, 30, 1, false, Progress.NONE);
    byte[] sound = Files.readAllBytes(town);
    Random random = new Random(Long.getLong("insula.monkey.seed", 1));
    for (int round = 0; round < Integer.getInteger("insula.damage.rounds", 3); round++) {
      byte[] damaged = sound.clone();
      for (int spot = 0; spot < 4; spot++) {
        int at = random.nextInt(4096, sound.length - 64);
        Arrays.fill(damaged, at, at + 64, (byte) random.nextInt());
      }
      Path copy = Files.write(folder.resolve("damaged" + round + ".insula"), damaged);
      CityFiles.open(Desk.page(), copy);
      new Monkey(round, List.of(copy), log).run(25, 8);
      Desk.tidy();
    }
  }

  @Test
  void aFullHeapInAJobOrAListenerIsToldOnce() {
    OpenCity city = Desk.open(file);
    assertThat(
            Desk.awaitMessage(
                () ->
                    city.start("Too much", progress -> new long[Integer.MAX_VALUE], result -> {})))
        .contains("not enough memory");

    Control canvas =
        ((CityEditor) Desk.page().getActiveEditor())
            .viewport()
            .orElseThrow()
            .control()
            .orElseThrow();
    canvas.addListener(SWT.Help, event -> event.data = new long[Integer.MAX_VALUE]);
    assertThat(
            Desk.awaitMessage(
                () ->
                    IntStream.range(0, 3)
                        .forEach(again -> canvas.notifyListeners(SWT.Help, new Event()))))
        .contains("not enough memory");
    Desk.pause(100);
    assertThat(canvas.getShell().getShells()).noneMatch(Shell::isVisible);
  }

  @Test
  void theThemeChangesAfterATableWithACursorWasEmptied() {
    Shell shell = new Shell();
    shell.setLayout(new FillLayout());
    Table table = new Table(shell, SWT.VIRTUAL);
    Columns.labelRows(table, (item, row) -> item.setText("Row " + row));
    table.setItemCount(50);
    shell.open();
    table.setSelection(0);
    Desk.awaitReadings();
    table.removeAll();
    table.setItemCount(50);
    Desk.awaitReadings();
    shell.dispose();

    Appearance.setDark(true);

    assertThat(Appearance.isDark()).isTrue();
  }

  private static void deleteHouse(OpenCity city, String id) {
    long key = city.state().search().object(id).orElseThrow().key();
    city.edits()
        .run(
            "Deleting", (state, progress) -> new ObjectEdits(state, progress).delete(List.of(key)));
  }

  /** A lost context answers as one without objects does. */
  private static void loseContext(OpenCity city, Viewport viewport) {
    GLCanvas canvas = (GLCanvas) viewport.control().orElseThrow();
    canvas.setCurrent();
    GL33C.glUseProgram(0);
    IntStream.range(1, 500).filter(GL33C::glIsProgram).forEach(GL33C::glDeleteProgram);
    city.viewpoint().set(city.viewpoint().pose());
    Desk.await("the end of the canvas", canvas::isDisposed);
  }

  private static void tryAgain() {
    Desk.press(
        Desk.within(Desk.page().getWorkbenchWindow().getShell(), Button.class).stream()
            .filter(button -> button.getText().equals("Try Again"))
            .findFirst()
            .orElseThrow());
  }

  private static String windowText() {
    return Desk.textOf(Desk.within(Desk.page().getWorkbenchWindow().getShell(), Label.class));
  }
}
