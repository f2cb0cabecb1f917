package org.insula.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.insula.core.Feature;
import org.insula.core.Progress;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Line;
import org.insula.geometry.Box;
import org.insula.store.CityState;
import org.insula.store.Expression;
import org.insula.store.ObjectRow;
import org.insula.ui.city.OpenCity;
import org.insula.ui.modelling.Modeller;
import org.insula.urban.edit.Corners;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModellingTest {
  /** A few points of the picture. */
  private static final Offset<Double> AIM = within(0.6);

  private final Path folder;
  private final OpenCity city;
  private final Modeller modeller;
  private final Hand hand;
  private final ObjectRow house;
  private final long street;

  ModellingTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    city = village("village.insula");
    modeller = Modeller.of(city).orElseThrow();
    hand = Hand.on(city);
    house = row("way/102");
    street = row("way/1").key();
    hand.lookAt(at(0, 5, 0), 65);
  }

  @AfterEach
  void closeEditors() {
    Desk.page().closeAllEditors(false);
  }

  @Test
  void aDragIsPreviewedAndIsOneStepUnlessEscapeCallsItOff() throws Exception {
    CityState first = city.state();
    hand.select(house.key());
    hand.run("tool.move");
    int empty = colourAt(at(4, 22, 10));

    hand.hold(at(-4, 2, 10), at(-4, 22, 10));
    assertThat(colourAt(at(4, 22, 10))).isNotEqualTo(empty);
    hand.key(SWT.ESC);
    hand.mouse(SWT.MouseUp, at(-4, 22, 10));
    assertThat(colourAt(at(4, 22, 10))).isEqualTo(empty);
    assertThat(city.state()).isSameAs(first);

    hand.drag(at(-4, 2, 10), at(-4, 22, 10));
    assertThat(row("way/102").y()).isCloseTo(house.y() + 20, AIM);
    assertThat(city.drawing().veiled().filter().shows(house.key())).isTrue();
    Desk.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertThat(city.state()).isSameAs(first);
  }

  @Test
  void movesSnapToCornersToTheGridAndToTheGround() throws Exception {
    Box next = row("way/103").bounds();
    double gap = next.minX() - house.bounds().maxX();
    hand.select(house.key());
    hand.run("tool.move");
    hand.drag(at(6, 4, 10), at(6 + gap - 0.5, 4.3, 10));
    assertThat(row("way/102").bounds().maxX()).isCloseTo(next.minX(), within(0.01));
    undo();

    Desk.press(option("Grid"));
    hand.drag(at(6, 4, 10), at(6.4, 19.3, 10));
    assertThat(Math.IEEEremainder(row("way/102").bounds().maxY(), 1)).isCloseTo(0, within(0.01));
    undo();

    double arm = hand.metres(85, at(0, 0, 0));
    hand.drag(at(0, 0, arm), at(0, 0, arm + 6));
    assertThat(row("way/102").base()).isEqualTo(6);
    double raised = 6 + hand.metres(85, at(0, 0, 6));
    hand.drag(at(0, 0, raised), at(0, 0, raised - 5.4));
    assertThat(city.document().commands().getUndoCommand().getLabel()).isEqualTo("Drop to Ground");
    assertThat(row("way/102").base()).isZero();
  }

  @Test
  void ringTurnsAndArmScales() throws Exception {
    double arm = hand.metres(85, at(0, 0, 0));
    hand.select(house.key());
    hand.run("tool.rotate");
    hand.drag(at(1.2 * arm, 0, 0), at(0, 30, 0));
    assertThat(row("way/102").bounds().sizeY()).isCloseTo(house.bounds().sizeX(), AIM);

    hand.run("tool.scale");
    hand.drag(at(arm, 0, 0), at(2 * arm, 0, 0));
    assertThat(row("way/102").bounds().sizeX()).isCloseTo(2 * house.bounds().sizeY(), within(1.0));
    assertThat(row("way/102").height()).isEqualTo(10);
  }

  @Test
  void aFootprintIsRefusedWhileItCrossesItselfAndThenPulledUp() throws Exception {
    hand.run("tool.building");
    hand.click(at(0, 15, 0), at(20, 15, 0), at(0, 25, 0), at(20, 25, 0));
    hand.key(SWT.CR);
    assertThat(modeller.shop().refusal()).contains("crosses itself");
    assertThat(city.document().isDirty()).isFalse();

    hand.key(SWT.BS);
    hand.key(SWT.BS);
    hand.click(at(20, 25, 0), at(0, 25, 0));
    hand.key(SWT.CR);
    hand.click(at(0, 25, 11));

    assertThat(selected().bounds().sizeZ()).isCloseTo(20, AIM);
    assertThat(((Extrusion) selected().shape()).footprint().getArea()).isCloseTo(200, within(12.0));
  }

  @Test
  void cornersAreMovedAddedAndRemoved() throws Exception {
    double east = house.bounds().sizeX() / 2;
    double north = house.bounds().sizeY() / 2;
    hand.select(house.key());
    hand.run("tool.reshape");

    hand.drag(at(0, -north, 0), at(0, -north - 4, 0));
    assertThat(Corners.of(selected())).hasSize(5);
    hand.drag(at(east, north, 0), at(east, north + 9, 0));
    assertThat(selected().bounds().maxY()).isCloseTo(house.bounds().maxY() + 9, AIM);
    hand.click(at(0, -north - 4, 0));
    hand.run("delete");
    assertThat(Corners.of(selected())).hasSize(4);

    CityState sound = city.state();
    hand.drag(at(-east, -north, 0), at(east + 4, 0, 0));
    assertThat(modeller.shop().refusal()).contains("crosses itself");
    assertThat(city.state()).isSameAs(sound);
  }

  @Test
  void aStreetIsDrawnWidenedLinedAndDeleted() throws Exception {
    hand.run("tool.street");
    hand.click(at(-30, 20, 0), at(30, 20, 0));
    hand.key(SWT.CR);
    long drawn = selected().key();

    hand.run("tool.reshape");
    hand.drag(at(0, 27, 0), at(0, 30, 0));
    assertThat(((Line) selected().shape()).width()).isCloseTo(13, within(1.0));

    hand.run("line-street");
    Shell dialog = dialog("Line Street");
    Desk.within(dialog, Text.class).get(0).setText("often");
    Desk.press(dialog.getDefaultButton());
    assertThat(Desk.textOf(Desk.within(dialog, Label.class))).contains("\"often\" is no length");
    Desk.within(dialog, Text.class).get(0).setText("14,5");
    Desk.press(dialog.getDefaultButton());
    hand.settle();
    assertThat(dialog.isDisposed()).isTrue();
    assertThat(count("tree")).isEqualTo(8);

    hand.select(drawn);
    hand.run("delete");
    assertThat(count("street")).isEqualTo(1);
  }

  @Test
  void aModelIsPlacedAtAClick() throws Exception {
    modeller.place(
        Files.writeString(
            folder.resolve("tent.obj"),
            "v 0 0 0\nv 4 0 0\nv 4 0 4\nv 0 0 4\nv 2 3 2\nf 2 1 5\nf 3 2 5\nf 4 3 5\nf 1 4 5\n"));
    hand.settle();
    hand.click(at(10, 20, 0));

    assertThat(selected().name()).isEqualTo("tent");
    assertThat(selected().bounds().centreX()).isCloseTo(house.x() + 10, AIM);
  }

  @Test
  void objectsAreSelectedByRectangleClassAndBlock() throws Exception {
    hand.run("tool.rectangle");
    hand.drag(at(-10, 12, 5), at(30, -8, 5));
    assertThat(city.selection().objectKeys())
        .containsExactlyInAnyOrder(house.key(), row("way/103").key());
    hand.run("select-class");
    assertThat(city.selection().objectKeys()).hasSize(6).doesNotContain(street);

    hand.select(house.key());
    hand.run("select-block");
    assertThat(city.selection().objectKeys()).hasSize(6).doesNotContain(street);
    hand.run("clear-block");
    assertThat(count("building")).isZero();
    hand.run("fill-block");
    Desk.press(dialog("Fill Block").getDefaultButton());
    hand.settle();
    assertThat(count("building")).isPositive();
  }

  @Test
  void whatIsHiddenCannotBeClickedAndWhatIsLockedCannotBeMoved() throws Exception {
    hand.select(house.key());
    hand.run("hide");
    hand.click(at(0, 0, 10));
    assertThat(city.selection().objectKeys()).doesNotContain(house.key());
    hand.select(row("way/103").key());
    hand.run("isolate");
    assertThat(city.drawing().veiled().filter().shows(street)).isFalse();
    hand.run("show-all");
    assertThat(city.drawing().veiled().filter().shows(street)).isTrue();
    hand.click(at(0, 0, 10));
    assertThat(city.selection().objectKeys()).containsExactly(house.key());

    hand.run("lock");
    hand.run("tool.move");
    CityState locked = city.state();
    hand.drag(at(-4, 2, 10), at(-4, 22, 10));
    assertThat(city.state()).isSameAs(locked);
    assertThat(city.drawing().advice().text()).contains("locked");
  }

  @Test
  void whatIsCutIsPastedIntoAnotherCity() throws Exception {
    hand.select(house.key());
    hand.run("duplicate");
    assertThat(count("building")).isEqualTo(7);
    hand.run("cut");
    assertThat(count("building")).isEqualTo(6);
    Desk.page().closeAllEditors(false);

    OpenCity other = village("other.insula");
    Hand there = Hand.on(other);
    there.lookAt(at(0, 5, 0), 65);
    there.run("paste");
    there.click(at(0, 22, 0));

    ObjectRow pasted = other.state().search().objects(other.selection().objectKeys()).get(0);
    assertThat(pasted.y()).isCloseTo(house.y() + 22, AIM);
    assertThat(pasted.height()).isEqualTo(10);
  }

  @Test
  void measuringSnapsToCornersAndChangesNothing() throws Exception {
    double east = house.bounds().sizeX() / 2;
    double north = house.bounds().sizeY() / 2;
    hand.run("tool.measure");
    hand.click(at(east - 0.4, -north, 0.6), at(east - 0.4, -north + 0.3, 10));

    assertThat(city.drawing().advice().text()).isEqualTo("Length 10 m, in plan 0 m, rise 10 m");
    assertThat(city.document().isDirty()).isFalse();
  }

  @Test
  void propertiesEditManyObjectsAtOnce() throws Exception {
    ObjectRow next = row("way/103");
    hand.select(house.key(), next.key());
    // The second is entered before the first has run.
    Desk.enter(Desk.property("Height"), "12,5");
    Desk.enter(Desk.property("Y"), String.valueOf(house.y() + 15));
    hand.settle();
    Desk.enter(Desk.property("Wall colour"), "#c08060");
    hand.settle();

    assertThat(row("way/103").height()).isEqualTo(12.5);
    assertThat(row("way/103").y()).isCloseTo(next.y() + 15, within(0.01));
    assertThat(Desk.property("Wall colour").getText()).isEqualTo("#C08060");
    assertThat(Desk.property("Width").getEnabled()).isFalse();

    CityState before = city.state();
    Desk.enter(Desk.property("Scale by"), "0");
    hand.settle();
    assertThat(Desk.property("Scale by").getText()).isEqualTo("0");
    assertThat(Desk.textOf(Desk.inView("editors.properties", Label.class)))
        .contains("A scale must");
    assertThat(city.state()).isSameAs(before);

    hand.select(house.key(), row("way/104").key());
    assertThat(Desk.property("Height").getMessage()).isEqualTo("several");
  }

  private OpenCity village(String name) throws IOException {
    Path file = Desk.importVillage(folder.resolve(name), 6);
    return Desk.open(file);
  }

  /** Returns a place, measured from where the middle of the house's foot first was. */
  private Vector3d at(double east, double north, double up) {
    return new Vector3d(house.x() + east, house.y() + north, up);
  }

  private ObjectRow row(String id) {
    return city.state().search().object(id).orElseThrow();
  }

  private Feature selected() {
    assertThat(city.selection().objectKeys()).hasSize(1);
    return city.state().feature(city.selection().objectKeys().get(0)).orElseThrow();
  }

  private int count(String objectClass) {
    return city.state()
        .search()
        .keys(Expression.parse("class = '" + objectClass + "'"), Progress.NONE)
        .size();
  }

  private int colourAt(Vector3d place) {
    Desk.awaitReadings();
    Vector2d at = hand.camera().project(place).orElseThrow();
    return modeller.viewport().picture().orElseThrow().getRGB((int) at.x, (int) at.y);
  }

  private void undo() throws CommandException {
    Desk.run(IWorkbenchCommandConstants.EDIT_UNDO);
    hand.settle();
  }

  private static Button option(String text) {
    return Desk.within(Desk.editorArea(), Button.class).stream()
        .filter(button -> button.getText().equals(text))
        .findFirst()
        .orElseThrow();
  }

  private static Shell dialog(String title) {
    return Stream.of(Display.getCurrent().getShells())
        .filter(shell -> shell.getText().equals(title))
        .findFirst()
        .orElseThrow();
  }
}
