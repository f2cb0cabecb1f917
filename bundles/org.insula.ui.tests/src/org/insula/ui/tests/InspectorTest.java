package org.insula.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PartInitException;
import org.insula.core.Progress;
import org.insula.geometry.Box;
import org.insula.index.IndexBuilder;
import org.insula.operations.Services;
import org.insula.store.ObjectRow;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Pose;
import org.insula.ui.editors.CityEditor;
import org.insula.urban.edit.Property;
import org.insula.urban.edit.PropertyEdits;
import org.insula.visibility.DrawList;
import org.insula.visibility.Stage;
import org.insula.visibility.Verdict;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectorTest {
  private static final String TREE = "inspector.tree";
  private static final String CULLING = "inspector.culling";
  private static final String COMPARE = "inspector.compare";
  private static final Pose AWAY = new Pose(new Vector3d(0, 9000, 100), 0, 0);

  private final OpenCity city;
  private final ObjectRow house;

  InspectorTest(@TempDir Path folder) throws IOException {
    Path file = Desk.importVillage(folder.resolve("village.insula"), 12);
    city = Desk.open(file);
    house = city.state().search().object("way/102").orElseThrow();
    look(city.viewpoint().pose().frame(house.bounds()));
  }

  @AfterEach
  void closeEditors() {
    Desk.page().closeAllEditors(false);
  }

  @Test
  void everyIndexListsTheWholeCityAndRevealsTheSelection() throws Exception {
    city.selection().set(List.of(new Item.OfObject(house.key())), this);
    for (IndexBuilder index : Services.indexes()) {
      useIndex(index.name());
      assertThat(nodes().getItem(0).getText(2)).as(index.name()).isEqualTo("13");
      assertThat(nodes().getSelection()).as(index.name()).hasSize(1);
      awaitAnswer("Drawn: node " + nodes().getSelection()[0].getText() + " is in view");
    }
  }

  @Test
  void aParameterOutOfRangeIsRefusedInItsFieldAndAGoodOneRebuilds() throws Exception {
    useIndex("bvh");
    Desk.press(button(TREE, "Parameters"));
    Text leafSize = Desk.inView(TREE, Text.class).get(0);
    IndexBuilder before = city.index();
    int nodeCount = city.scene().index().nodeCount();
    Desk.enter(leafSize, "-4");
    assertThat(Desk.textOf(Desk.inView(TREE, Label.class)))
        .contains("takes a whole number")
        .contains("not '-4'");
    assertThat(city.index()).isSameAs(before);
    Desk.enter(leafSize, "1");
    Desk.await("smaller leaves", () -> city.scene().index().nodeCount() > nodeCount);
    assertThat(Desk.textOf(Desk.inView(TREE, Label.class))).doesNotContain("-4");
  }

  @Test
  void aNodeShowsItsContentsAndGreysTheRest() throws Exception {
    useSmallLeaves();
    List<Text> fields = Desk.inView(TREE, Text.class);
    Tree nodes = nodes();
    for (String id : List.of("way/102", "way/111")) {
      var part = city.scene().parts(city.state().search().object(id).orElseThrow().key()).get(0);
      String key =
          city.scene()
              .index()
              .key(
                  city.scene()
                      .nodeOf(part.block(), city.state().search().object(id).orElseThrow().key()));
      fields.get(fields.size() - 1).setText(id);
      Desk.await(
          "the leaf of " + id,
          () -> nodes.getItemCount() == 1 && nodes.getItem(0).getText().equals(key));
      nodes.setSelection(nodes.getItem(0));
      nodes.notifyListeners(SWT.Selection, new Event());
      int colour = middleColour();
      assertThat((colour & 0xFF) - (colour >> 16 & 0xFF) > 80)
          .as("blue for " + id)
          .isEqualTo(id.equals("way/102"));
    }
  }

  @Test
  void aColumnSortsSiblingsBothWays() throws Exception {
    useSmallLeaves();
    Tree nodes = nodes();
    Desk.inView(TREE, Text.class).stream().reduce((first, last) -> last).orElseThrow().setText("1");
    Desk.await("the matches", () -> nodes.getItemCount() > 3);
    nodes.getColumn(3).notifyListeners(SWT.Selection, new Event());
    List<Integer> falling = triangles(nodes.getItems());
    nodes.getColumn(3).notifyListeners(SWT.Selection, new Event());
    assertThat(falling.get(0)).isGreaterThan(falling.get(falling.size() - 1));
    assertThat(triangles(nodes.getItems())).isSorted().containsExactlyInAnyOrderElementsOf(falling);
  }

  @Test
  void theAnswerFollowsTheCameraAndTheFilterThroughAnEdit() throws Exception {
    city.selection().set(List.of(new Item.OfObject(house.key())), this);
    awaitAnswer("Why is way/102 drawn?");
    Text where = Desk.inView(CULLING, Text.class).get(1);
    Desk.enter(where, "height > (");
    assertThat(city.filters().where()).isEmpty();
    Desk.enter(where, "height > 20");
    awaitAnswer("Not drawn: it does not match height > 20.");
    city.document()
        .execute(
            new PropertyEdits(city.state(), Progress.NONE)
                .set(List.of(house.key()), Property.HEIGHT, "25"));
    awaitAnswer("Why is way/102 drawn?");
    Desk.press(button(CULLING, "building"));
    awaitAnswer("its class, building, is hidden");
    look(AWAY);
    awaitAnswer("behind the near plane");
  }

  @Test
  void aStageIsSwitchedOffAndCounted() throws Exception {
    look(AWAY);
    List<Label> labels = Desk.inView(CULLING, Label.class);
    Desk.await("the counter", () -> Desk.textOf(labels).contains("100.0%"));
    Desk.press(button(CULLING, "Frustum: out of view"));
    Desk.await("the next frame", () -> frame().triangles(Verdict.OUTSIDE_FRUSTUM) == 0);
  }

  @Test
  void aFrozenTraversalStaysIsSteppedAndEndsWithItsView() throws Exception {
    useSmallLeaves();
    long triangles = frame().triangles();
    int second = frame().trace().node(1);
    Desk.press(button(TREE, "Freeze"));
    look(AWAY);
    assertThat(frame().triangles()).isEqualTo(triangles).isPositive();
    Desk.press(button(TREE, "Step"));
    awaitAnswer("Step 1: node root");
    assertThat(frame().triangles()).isZero();
    Desk.press(button(TREE, "Step"));
    awaitAnswer("Step 2: node " + city.scene().index().key(second));
    assertThat(nodes().getSelection()[0].getText()).isEqualTo(city.scene().index().key(second));
    Desk.press(button(TREE, "Back"));
    awaitAnswer("Step 1: node root");
    Desk.page().hideView(Desk.page().findView("org.insula.ui." + TREE));
    assertThat(city.drawing().frozen()).isEmpty();
    assertThat(city.drawing().wires()).isEmpty();
  }

  @Test
  void anAttributeColoursTheCityWithALegend() throws Exception {
    int natural = middleColour();
    List<Combo> combos = Desk.inView(TREE, Combo.class);
    combos.get(3).setText("building");
    Desk.choose(combos.get(1), "Colour by attribute");
    Desk.await("the colours", () -> city.drawing().colouring().isPresent());
    assertThat(Desk.textOf(Desk.inView(TREE, Label.class))).contains("house", "none");
    int colour = middleColour();
    assertThat(colour & 0xFF).isGreaterThan((colour >> 16 & 0xFF) + 50);
    Desk.choose(combos.get(1), "Colour by material");
    assertThat(middleColour()).isEqualTo(natural);
  }

  @Test
  void theMapSelectsABlockAndGoesThere() throws Exception {
    Canvas map = Desk.inView("inspector.map", Canvas.class).get(0);
    Desk.awaitJobs();
    Desk.mouse(map, SWT.MouseDown, 3, 0, 0);
    Desk.mouse(map, SWT.MouseUp, 3, 0, 0);
    assertThat(city.selection().items()).singleElement().isInstanceOf(Item.OfBlock.class);
    look(AWAY);
    Desk.mouse(map, SWT.MouseDown, 1, 0, 0);
    Desk.mouse(map, SWT.MouseUp, 1, 0, 0);
    Vector3d middle =
        new Vector3d(city.scene().bounds().centreX(), city.scene().bounds().centreY(), 0);
    Desk.await(
        "the flight",
        () ->
            city.probe()
                    .focus(city.viewpoint().pose().eye(), city.viewpoint().pose().forward())
                    .distance(middle)
                < 40);
  }

  @Test
  void aRecordedRouteIsComparedAndAFrameLeadsToItsView() throws Exception {
    Pose start = city.viewpoint().pose();
    Desk.press(button(COMPARE, "Record"));
    look(AWAY);
    Desk.press(button(COMPARE, "Stop"));
    Desk.press(button(COMPARE, "Fly"));
    Table table = Desk.inView(COMPARE, Table.class).get(0);
    Desk.await("the results", () -> !table.getItem(0).getText(1).isEmpty());
    assertThat(Desk.textOf(Desk.inView(COMPARE, Label.class))).contains("2 frames at");
    assertThat(table.getItems()).allMatch(row -> row.getChecked() != row.getText(3).isEmpty());
    Canvas plot = Desk.inView(COMPARE, Canvas.class).get(0);
    Desk.mouse(plot, SWT.MouseDown, 1, -plot.getSize().x / 2, 0);
    assertThat(city.viewpoint().pose().eye()).isEqualTo(start.eye());
  }

  @Test
  void aComparisonIsCancelled() throws Exception {
    Desk.press(button(COMPARE, "Fly"));
    Desk.press(button(COMPARE, "Cancel"));
    List<Label> labels = Desk.inView(COMPARE, Label.class);
    Desk.await("the end", () -> Desk.textOf(labels).contains("Cancelled."));
    assertThat(button(COMPARE, "CSV…").isEnabled()).isFalse();
  }

  private static List<Integer> triangles(TreeItem[] rows) {
    return Arrays.stream(rows).map(row -> Integer.valueOf(row.getText(3))).toList();
  }

  private void useIndex(String name) throws PartInitException {
    Desk.choose(Desk.inView(TREE, Combo.class).get(0), Services.index(name).orElseThrow().title());
    Desk.await(name, () -> frame().scene().indexBuilder().name().equals(name));
  }

  private void useSmallLeaves() {
    IndexBuilder index = Services.index("bvh").orElseThrow().with("leaf-size", "1");
    city.setIndex(index);
    Desk.await("small leaves", () -> frame().scene().indexBuilder().equals(index));
  }

  @Test
  void theOcclusionViewTellsWhatARowOfHousesHides() throws Exception {
    List<Label> labels = Desk.inView("inspector.occlusion", Label.class);
    Box first = house.bounds();
    look(new Pose(new Vector3d(first.minX() - 3, first.centreY(), 1.7), Math.PI / 2, 0));
    Desk.await(
        "the hidden houses",
        () -> Desk.textOf(labels).matches("(?s).*Hid \\d+ nodes? and [1-9]\\d* objects.*"));
    assertThat(frame().triangles(Verdict.BEHIND_HORIZON)).isPositive();
    city.drawing().setCulling(city.drawing().culling().with(Stage.HORIZON, false));
    Desk.await("the switch", () -> Desk.textOf(labels).contains("Switched off"));
    assertThat(frame().triangles(Verdict.OCCLUDED)).isPositive();
  }

  private void look(Pose pose) {
    city.viewpoint().set(pose);
    Desk.await("the frame", () -> frame().camera().eye().equals(pose.eye()));
  }

  private DrawList frame() {
    return city.lastFrame().orElseThrow().drawList();
  }

  private static Tree nodes() throws PartInitException {
    return Desk.inView(TREE, Tree.class).get(0);
  }

  private static Button button(String view, String text) throws PartInitException {
    return Desk.inView(view, Button.class).stream()
        .filter(one -> one.getText().equals(text))
        .findFirst()
        .orElseThrow();
  }

  private static void awaitAnswer(String part) throws PartInitException {
    StyledText answer = Desk.inView(TREE, StyledText.class).get(0);
    Desk.await(part, () -> answer.getText().contains(part));
  }

  private static int middleColour() {
    Desk.awaitReadings();
    BufferedImage picture =
        ((CityEditor) Desk.page().getActiveEditor())
            .viewport()
            .orElseThrow()
            .picture()
            .orElseThrow();
    return picture.getRGB(picture.getWidth() / 2, picture.getHeight() / 2);
  }
}
