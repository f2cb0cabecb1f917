package org.insula.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.insula.store.ObjectRow;
import org.insula.ui.CityFiles;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Pose;
import org.insula.ui.editors.CityEditor;
import org.insula.ui.viewport.Viewport;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorTest {
  private final Path file;
  private final OpenCity city;
  private final CityEditor editor;
  private final Viewport viewport;
  private final Control canvas;
  private final ObjectRow house;

  EditorTest(@TempDir Path folder) throws IOException {
    file = Desk.importVillage(folder.resolve("village.insula"), 6);
    city = Desk.open(file);
    editor = (CityEditor) Desk.page().getActiveEditor();
    viewport = editor.viewport().orElseThrow();
    canvas = viewport.control().orElseThrow();
    house = city.state().search().object("way/102").orElseThrow();
    city.viewpoint().set(city.viewpoint().pose().frame(house.bounds()));
  }

  @AfterEach
  void closeEditors() {
    Desk.page().closeAllEditors(false);
  }

  @Test
  void clickSelectsTheBuildingInEveryPart() throws Exception {
    int before = middleColour();

    clickMiddle();

    assertThat(city.selection().items()).containsExactly(new Item.OfObject(house.key()));
    assertThat(middleColour()).isNotEqualTo(before);
    assertThat(Desk.inView("city", Tree.class).get(0).getSelection()[0].getText())
        .isEqualTo("way/102");
    assertThat(Desk.inView("inspector.tree", Tree.class).get(0).getSelection()).hasSize(1);

    assertThat(Desk.textOf(Desk.inView("editors.properties", Label.class)))
        .contains("Building way/102");
  }

  @Test
  void heightIsEditedUndoneRedoneAndSaved() throws Exception {
    clickMiddle();
    Desk.enter(Desk.property("Height"), "42,5");
    Desk.awaitJobs();
    assertThat(editor.isDirty()).isTrue();
    Desk.await(
        "the taller scene", () -> Math.abs(Desk.boundsOfSelection(city).sizeZ() - 42.5) < 0.01);

    Desk.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertThat(heightIn(city)).isEqualTo(10);
    assertThat(editor.isDirty()).isFalse();
    Desk.run(IWorkbenchCommandConstants.EDIT_REDO);
    Desk.page().saveEditor(editor, false);
    assertThat(editor.isDirty()).isFalse();

    closeEditors();
    assertThat(heightIn(Desk.open(file))).isEqualTo(42.5);
  }

  @Test
  void badHeightIsRefusedInPlace() throws Exception {
    clickMiddle();
    Text height = Desk.property("Height");

    Desk.enter(height, "tall");
    Desk.awaitJobs();

    assertThat(height.getText()).isEqualTo("tall");
    assertThat(Desk.textOf(Desk.inView("editors.properties", Label.class)))
        .contains("\"tall\" is no height");
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void attributeIsAddedAndRemoved() throws Exception {
    clickMiddle();
    Desk.property("Attribute").setText("flats");
    Desk.enter(Desk.property("Value"), "8");
    Desk.awaitJobs();
    assertThat(city.state().feature(house.key()).orElseThrow().attributes().get("flats"))
        .isEqualTo(8L);

    Event delete = new Event();
    delete.keyCode = SWT.DEL;
    Desk.inView("editors.properties", Table.class).get(0).notifyListeners(SWT.KeyDown, delete);
    Desk.awaitJobs();
    assertThat(city.state().feature(house.key()).orElseThrow().attributes().values())
        .containsOnlyKeys("building", "height");
  }

  @Test
  void saveAsTakesTypedTextAndLeavesTheOldFile() throws Exception {
    clickMiddle();
    Desk.property("Height").setText("20");
    Path copy = file.resolveSibling("copy.insula");

    editor.saveAs(copy);

    assertThat(heightIn(Desk.awaitCity(copy))).isEqualTo(20);
    assertThat(heightIn(Desk.open(file))).isEqualTo(10);
  }

  @Test
  void dragOrbitsAndWheelZoomsAboutThePointUnderTheCursor() {
    Pose start = city.viewpoint().pose();
    Desk.mouse(canvas, SWT.MouseMove, 0, 0, 0);
    Vector3dc pivot = city.cursor().orElseThrow();

    Desk.mouse(canvas, SWT.MouseDown, 1, 0, 0);
    Desk.mouse(canvas, SWT.MouseMove, 0, 120, 20);
    Desk.mouse(canvas, SWT.MouseUp, 1, 120, 20);
    Pose orbited = city.viewpoint().pose();
    Desk.mouse(canvas, SWT.MouseVerticalWheel, 0, 0, 0);

    assertThat(orbited.eye().distance(start.eye())).isGreaterThan(10);
    assertThat(orbited.eye().distance(pivot)).isCloseTo(start.eye().distance(pivot), within(1e-6));
    assertThat(city.viewpoint().pose().eye().distance(pivot))
        .isLessThan(0.9 * orbited.eye().distance(pivot));
    assertThat(city.selection().items()).isEmpty();
  }

  @Test
  void walkerStandsOnTheStreetAndStopsAtWalls() throws Exception {
    Desk.run("org.insula.ui.walk");
    Desk.await("the descent", () -> Math.abs(city.viewpoint().pose().eye().z() - 1.7) < 1e-3);

    Pose walker = new Pose(new Vector3d(house.x(), house.y() - 15, 1.7), 0, 0);
    for (int step = 0; step < 30; step++) {
      walker = city.probe().walk(walker, walker.ahead());
    }
    assertThat(house.bounds().minY() - walker.eye().y()).isBetween(1.0, 3.0);
  }

  @Test
  void inspectorFollowsTheFrames() throws Exception {
    Tree nodes = Desk.inView("inspector.tree", Tree.class).get(0);
    Desk.await("a drawn root", () -> nodes.getItem(0).getText(1).equals("drawn"));

    city.viewpoint().set(new Pose(new Vector3d(0, 9000, 100), 0, 0));

    Desk.await("a culled root", () -> nodes.getItem(0).getText(1).equals("out of view"));
    assertThat(city.lastFrame().orElseThrow().drawList().triangles()).isZero();
  }

  @Test
  void problemsAreFilteredAndLeadToTheirPlace() throws Exception {
    Table table = Desk.inView("problems", Table.class).get(0);
    Desk.await("the first row", () -> table.getItem(0).getText(1).equals("way/2"));
    table.setSelection(0);
    table.notifyListeners(SWT.Selection, new Event());
    assertThat(Desk.boundsOfSelection(city).centreX()).isLessThan(house.x() - 40);

    Desk.inView("problems", Text.class).get(0).setText("no such reason");
    Desk.await("the filter", () -> table.getItemCount() == 0);
  }

  @Test
  void damagedFileGivesAMessageInItsEditor() throws IOException {
    CityFiles.open(
        Desk.page(), Files.writeString(file.resolveSibling("damaged.insula"), "not a city"));
    Desk.await(
        "the message",
        () ->
            Desk.textOf(Desk.within(Desk.page().getWorkbenchWindow().getShell(), Label.class))
                .contains("damaged.insula was not opened"));
    assertThat(((CityEditor) Desk.page().getActiveEditor()).city()).isEmpty();
  }

  private double heightIn(OpenCity open) {
    return open.state().search().object(house.key()).orElseThrow().height();
  }

  private void clickMiddle() {
    Desk.mouse(canvas, SWT.MouseDown, 1, 0, 0);
    Desk.mouse(canvas, SWT.MouseUp, 1, 0, 0);
    Desk.awaitJobs();
  }

  private int middleColour() {
    Desk.awaitReadings();
    BufferedImage picture = viewport.picture().orElseThrow();
    return picture.getRGB(picture.getWidth() / 2, picture.getHeight() / 2);
  }
}
