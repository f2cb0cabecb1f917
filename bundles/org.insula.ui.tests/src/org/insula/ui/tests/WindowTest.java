package org.insula.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.opengl.GLCanvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.PlatformUI;
import org.insula.core.Progress;
import org.insula.geometry.Box;
import org.insula.operations.Cities;
import org.insula.store.Expression;
import org.insula.store.ObjectRow;
import org.insula.ui.Work;
import org.insula.ui.city.ActiveCity;
import org.insula.ui.city.Extents;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Pose;
import org.insula.ui.help.KeyList;
import org.insula.ui.help.WelcomeEditor;
import org.insula.ui.parts.Ink;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowTest {
  private final Path file;
  private final ErrorLog log = new ErrorLog();

  WindowTest(@TempDir Path folder) throws IOException {
    file = Desk.importVillage(folder.resolve("R&D <a>.insula"), 6);
    Desk.tidy();
  }

  @AfterEach
  void nothingIsLogged() {
    Desk.tidy();
    log.close();
    assertThat(log.entries()).isEmpty();
  }

  @Test
  void welcomePageComesWhenTheLastCityClosesAndOpensItAgain() throws Exception {
    Desk.open(file);
    Desk.page().closeAllEditors(false);
    Desk.await("the welcome page", () -> Desk.page().getActiveEditor() instanceof WelcomeEditor);
    assertThat(Desk.textOf(Desk.inView("city", Label.class))).contains("landforms", "Open a city");

    Desk.within(Desk.page().getWorkbenchWindow().getShell(), Link.class).stream()
        .filter(link -> link.getText().contains("R&&D"))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    Desk.awaitCity(file);
    Desk.await("the page to close", () -> Desk.page().getEditorReferences().length == 1);
  }

  @Test
  void keysAreListedAsBoundAndEveryViewIsDescribed() {
    assertThat(KeyList.rows())
        .anyMatch(
            row ->
                row.group().equals("File")
                    && row.action().equals("Import")
                    && row.keys().equals("Ctrl+I"))
        .anyMatch(row -> row.action().equals("Save") && row.keys().equals("Ctrl+S"))
        .noneMatch(row -> row.action().contains("Print"));
    assertThat(PlatformUI.getWorkbench().getViewRegistry().getViews())
        .filteredOn(view -> view.getId().startsWith("org.insula"))
        .allSatisfy(view -> assertThat(view.getDescription()).as(view.getId()).isNotBlank());
  }

  @Test
  void darkThemeTurnsViewsAndInkAndTurnsThemBack() throws Exception {
    Desk.open(file);
    Tree tree = Desk.inView("city", Tree.class).get(0);
    Color ink = Ink.TEXT.color();

    Desk.run("org.insula.ui.darkTheme");
    assertThat(tree.getBackground().getRed()).isLessThan(80);
    assertThat(Ink.TEXT.color().getRed()).isGreaterThan(ink.getRed());

    Desk.run("org.insula.ui.darkTheme");
    assertThat(tree.getBackground().getRed()).isEqualTo(255);
  }

  @Test
  void secondViewportMovesAloneAndSharesTheSelection() throws Exception {
    OpenCity city = Desk.open(file);
    ObjectRow house = city.state().search().object("way/102").orElseThrow();
    Pose main = city.viewpoint().pose().frame(house.bounds());
    city.viewpoint().set(main);
    Desk.run("org.eclipse.ui.window.newEditor");
    assertThat(Desk.page().findView("org.insula.ui.viewport.second")).isNotNull();
    GLCanvas second = Desk.inView("viewport.second", GLCanvas.class).get(0);
    Desk.pause(100);

    Desk.mouse(second, SWT.MouseVerticalWheel, 0, 0, 0);
    Desk.mouse(second, SWT.MouseDown, 1, 0, 0);
    Desk.mouse(second, SWT.MouseUp, 1, 0, 0);

    assertThat(city.viewpoint().pose()).isSameAs(main);
    assertThat(city.selection().items()).containsExactly(new Item.OfObject(house.key()));
  }

  @Test
  void viewsFollowWhicheverOfTwoCitiesIsActiveInBothPerspectives() throws Exception {
    Path other = file.resolveSibling("other.insula");
    Cities.generate(other, 20, 1, false, Progress.NONE);
    OpenCity first = Desk.open(file);
    Desk.open(other);
    for (IPerspectiveDescriptor perspective :
        PlatformUI.getWorkbench().getPerspectiveRegistry().getPerspectives()) {
      Desk.page().setPerspective(perspective);
      for (Path shown : List.of(other, file)) {
        OpenCity city = Desk.open(shown);
        assertThat(Desk.textOf(Desk.inView("editors.properties", Label.class)))
            .contains(Work.literal(city.state().name()));
        Object before = city.lastFrame().orElseThrow();
        city.showOverview();
        Desk.await("a frame", () -> city.lastFrame().orElseThrow() != before);
      }
    }
    assertThat(ActiveCity.of(Desk.page())).containsSame(first);
  }

  @Test
  void aLargeSelectionIsMeasuredInAJobAsItsObjectsAre() {
    Path town = file.resolveSibling("town.insula");
    Cities.generate(town, 40, 1, false, Progress.NONE);
    OpenCity city = Desk.open(town);
    city.selection()
        .set(
            city
                .state()
                .search()
                .keys(Expression.parse("class = 'building'"), Progress.NONE)
                .stream()
                .map(Item.OfObject::new)
                .toList(),
            this);
    List<Box> measured = new ArrayList<>();
    city.measureSelection(measured::add);
    assertThat(measured).isEmpty();
    Desk.await("the box", () -> !measured.isEmpty());

    Box drawn = Extents.of(city.selection().items(), city.scene()).bounds(city.scene());
    assertThat(measured.get(0).sizeX()).isCloseTo(drawn.sizeX(), within(2.0));
    assertThat(measured.get(0).maxZ()).isCloseTo(drawn.maxZ(), within(2.0));
  }
}
