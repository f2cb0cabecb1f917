package org.insula.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.insula.core.Progress;
import org.insula.store.CityState;
import org.insula.store.Expression;
import org.insula.store.Journal;
import org.insula.store.Links;
import org.insula.store.ObjectRow;
import org.insula.ui.CityFiles;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.editors.CityEditor;
import org.insula.urban.edit.ObjectEdits;
import org.insula.urban.edit.Transform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Scene, Search and Problems views, the Blocks editor, and the safety of edits. */
class SceneryTest {
  private final Path file;
  private OpenCity city;
  private final ObjectRow house;

  SceneryTest(@TempDir Path folder) throws IOException {
    file = Desk.importVillage(folder.resolve("village.insula"), 6);
    city = Desk.open(file);
    house = city.state().search().object("way/102").orElseThrow();
  }

  @AfterEach
  void closeEditors() {
    Desk.page().closeAllEditors(false);
  }

  @Test
  void theEditsSoFarBecomeAScenarioThatOneKeyFlips() throws Exception {
    deleteHouse("way/100");
    deleteHouse("way/101");
    Desk.run(IWorkbenchCommandConstants.EDIT_UNDO);
    deleteHouse("way/102");
    assertThat(city.looseEdits().count()).isEqualTo(2);
    answer("Plan & Co");
    Desk.run("org.insula.ui.makeScenario");
    Desk.awaitJobs();

    assertThat(Desk.inView("editors.scene", Tree.class).get(0).getItem(0).getItems())
        .extracting(TreeItem::getText)
        .containsExactly("Today", "Plan & Co");
    Desk.run("org.insula.ui.flip");
    Desk.awaitJobs();
    assertThat(buildings()).isEqualTo(6);
    Desk.run("org.insula.ui.flip");
    Desk.awaitJobs();
    assertThat(buildings()).isEqualTo(4);
    assertThat(city.looseEdits().count()).isZero();
  }

  @Test
  void aGroupMovesItsObjectsAndRefusesAZeroScaleInPlace() throws Exception {
    Desk.inView("editors.scene", Tree.class);
    city.selection().set(List.of(new Item.OfObject(house.key())), this);
    answer("Row");
    Desk.run("org.insula.ui.group");
    Desk.awaitJobs();
    List<Text> fields = Desk.inView("editors.scene", Text.class);
    Desk.enter(fields.get(0), String.valueOf(house.x() + 2.5).replace('.', ','));
    Desk.awaitJobs();
    CityState moved = city.state();
    Desk.enter(fields.get(4), "0");
    Desk.awaitJobs();

    assertThat(moved.search().object(house.key()).orElseThrow().x() - house.x())
        .isBetween(2.49, 2.51);
    assertThat(city.state()).isSameAs(moved);
    assertThat(Desk.textOf(Desk.inView("editors.scene", Label.class))).contains("A scale must be");
  }

  @Test
  void searchMarksAFaultAndThenSelectsHidesAndIsolates() throws Exception {
    StyledText field = Desk.inView("editors.search", StyledText.class).get(0);
    search(field, "class = 'building' AND hieght > 5");
    StyleRange mark = field.getStyleRanges()[0];
    assertThat(field.getTextRange(mark.start, mark.length)).isEqualTo("hieght");

    search(field, "id IN ('way/101', 'way/102')");
    List<Button> buttons = Desk.inView("editors.search", Button.class);
    assertThat(field.getStyleRanges()).isEmpty();
    assertThat(Desk.inView("editors.search", Table.class).get(0).getItems())
        .extracting(TableItem::getText)
        .containsExactlyInAnyOrder("way/101", "way/102");
    click(buttons, "Select");
    assertThat(city.selection().items()).hasSize(2).contains(new Item.OfObject(house.key()));
    click(buttons, "Isolate");
    assertThat(city.drawing().culling().filter().shows(house.key())).isTrue();
    assertThat(city.drawing().culling().filter().shows(keyOf("way/100"))).isFalse();
    click(buttons, "Hide");
    assertThat(city.state().links().members(Links.HIDDEN)).hasSize(2);
  }

  @Test
  void theBlocksEditorCountsAndClearsABlock() {
    Desk.chooseTab("Blocks");
    Desk.awaitJobs();
    Table table = Desk.within(Desk.editorArea(), Table.class).get(0);
    table.getColumn(2).notifyListeners(SWT.Selection, new Event());
    Desk.awaitJobs();
    assertThat(table.getItem(0).getText(2)).isEqualTo("6");
    assertThat(table.getItem(0).getText(4)).isEqualTo("10.0 m");

    table.setSelection(0);
    table.notifyListeners(SWT.Selection, new Event());
    click(Desk.within(Desk.editorArea(), Button.class), "Clear");
    assertThat(buildings()).isZero();
  }

  @Test
  void aProblemLeadsToItsObjectAndGoesWithRevert() throws Exception {
    Table problems = Desk.inView("problems", Table.class).get(1);
    city.document()
        .execute(
            new ObjectEdits(city.state(), Progress.NONE)
                .transform(List.of(house.key()), Transform.move(20, 0, 0)));
    Desk.await("a warning", () -> problems.getItemCount() == 1);
    problems.setSelection(0);
    problems.notifyListeners(SWT.Selection, new Event());

    assertThat(problems.getItem(0).getText(2)).isEqualTo("It overlaps way/103.");
    assertThat(city.selection().items()).containsExactly(new Item.OfObject(house.key()));
    Desk.run(IWorkbenchCommandConstants.FILE_REVERT);
    Desk.await("no warning", () -> problems.getItemCount() == 0);
    assertThat(Desk.page().getActiveEditor().isDirty()).isFalse();
  }

  @Test
  void aJournalThatACrashLeftIsOfferedBack() throws Exception {
    deleteHouse("way/102");
    // A copy of the journal that nobody holds is what a crash leaves.
    Path copy;
    try (Journal second =
        Journal.open(city.document(), file.resolveSibling("journals"), fault -> {})) {
      second.flush();
      Path written = journalsIn(file.resolveSibling("journals")).get(0);
      copy =
          Files.copy(
              written,
              Files.createDirectories(CityFiles.journalFolder()).resolve(written.getFileName()));
    }
    Desk.await("the editor's own journal", () -> journalsIn(CityFiles.journalFolder()).size() == 2);
    closeEditors();
    assertThat(journalsIn(CityFiles.journalFolder())).containsExactly(copy);
    city = Desk.open(file);
    assertThat(buildings()).isEqualTo(6);

    click(Desk.within(Desk.page().getWorkbenchWindow().getShell(), Button.class), "Recover");
    assertThat(buildings()).isEqualTo(5);
    assertThat(Desk.page().getActiveEditor().isDirty()).isTrue();
  }

  @Test
  void aFailedSaveKeepsTheEditsAndSaveAsKeepsTheirHistory() throws Exception {
    CityEditor editor = (CityEditor) Desk.page().getActiveEditor();
    deleteHouse("way/102");
    List<String> told = new ArrayList<>();
    whenAsked(
        "Saving no.insula", dialog -> told.add(Desk.textOf(Desk.within(dialog, Label.class))));
    editor.saveAs(file.resolve("no.insula"));
    assertThat(told).singleElement().asString().contains("no.insula", "Your edits are still here");
    assertThat(editor.isDirty()).isTrue();

    editor.saveAs(file.resolveSibling("copy.insula"));
    assertThat(editor.isDirty()).isFalse();
    assertThat(Desk.page().getWorkbenchWindow().getShell().getText()).startsWith("copy.insula");
    Desk.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertThat(buildings()).isEqualTo(6);
  }

  private long keyOf(String id) {
    return city.state().search().object(id).orElseThrow().key();
  }

  private void deleteHouse(String id) {
    city.document()
        .execute(new ObjectEdits(city.state(), Progress.NONE).delete(List.of(keyOf(id))));
  }

  private int buildings() {
    return city.state().search().keys(Expression.parse("class = 'building'"), Progress.NONE).size();
  }

  private static List<Path> journalsIn(Path folder) {
    return Stream.ofNullable(folder.toFile().list())
        .flatMap(Stream::of)
        .filter(name -> name.endsWith(".journal"))
        .map(folder::resolve)
        .toList();
  }

  private static void search(StyledText field, String text) {
    Event enter = new Event();
    enter.character = SWT.CR;
    field.setText(text);
    field.notifyListeners(SWT.KeyDown, enter);
    Desk.awaitJobs();
  }

  private static void click(List<Button> buttons, String label) {
    Desk.press(
        buttons.stream()
            .filter(
                button ->
                    button.getText().equals(label) && button.isEnabled() && button.isVisible())
            .findFirst()
            .orElseThrow());
    Desk.awaitJobs();
  }

  private static void answer(String name) {
    whenAsked("", dialog -> Desk.within(dialog, Text.class).get(0).setText(name));
  }

  /**
   * Waits for a dialog whose title starts with a text, does something in it, and presses its OK.
   */
  private static void whenAsked(String title, Consumer<Shell> action) {
    Display display = Display.getCurrent();
    display.timerExec(
        50,
        () ->
            Stream.of(display.getShells())
                .filter(
                    shell ->
                        shell.isVisible()
                            && shell.getData() instanceof Dialog
                            && shell.getText().startsWith(title)
                            && shell.getDefaultButton() != null)
                .findFirst()
                .ifPresentOrElse(
                    dialog -> {
                      action.accept(dialog);
                      Desk.press(dialog.getDefaultButton());
                    },
                    () -> whenAsked(title, action)));
  }
}
