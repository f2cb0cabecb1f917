package org.insula.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.insula.core.policy.LodPolicy;
import org.insula.core.policy.WeightPolicy;
import org.insula.store.ObjectRow;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.editors.CityEditor;
import org.insula.ui.viewport.Viewport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PolicyEditorsTest {
  private final OpenCity city;
  private final Viewport viewport;
  private final Control area;
  private final ObjectRow house;

  PolicyEditorsTest(@TempDir Path folder) throws IOException {
    Path file = Desk.importVillage(folder.resolve("village.insula"), 6);
    city = Desk.open(file);
    viewport = ((CityEditor) Desk.page().getActiveEditor()).viewport().orElseThrow();
    area = Desk.editorArea();
    house = city.state().search().object("way/102").orElseThrow();
    city.viewpoint().set(city.viewpoint().pose().frame(house.bounds()));
  }

  @AfterEach
  void closeEditors() {
    Desk.page().closeAllEditors(false);
  }

  @Test
  void dragRecoloursAtOnceAndIsOneStepToUndo() {
    choose("Weights");
    int blue = redness();
    assertThat(blue).isNegative();
    Scale size = Desk.within(area, Scale.class).get(0);

    size.notifyListeners(SWT.MouseDown, new Event());
    for (int share : new int[] {60, 40, 5}) {
      size.setSelection(share);
      size.notifyListeners(SWT.Selection, new Event());
    }
    Desk.awaitJobs();
    assertThat(redness()).as("grey, since the house is now low").isGreaterThan(blue);
    assertThat(city.document().isDirty()).isFalse();
    size.notifyListeners(SWT.MouseUp, new Event());

    Desk.awaitJobs();
    assertThat(weights().factors().get("size").share()).isEqualTo(0.05);
    city.document().commands().undo();
    assertThat(city.document().commands().canUndo()).isFalse();
    assertThat(size.getSelection()).isEqualTo(80);
  }

  @Test
  void faultyRuleIsMarkedAndGoodOneApplies() {
    choose("Weights");
    Text rule =
        Desk.within(area, Text.class).stream()
            .filter(text -> text.getMessage().startsWith("New rule"))
            .findFirst()
            .orElseThrow();
    Color plain = rule.getBackground();

    Desk.enter(rule, "building = ");
    assertThat(shownText()).contains("The expression is faulty at its end");
    assertThat(rule.getBackground()).isNotEqualTo(plain);
    assertThat(city.document().isDirty()).isFalse();

    Desk.enter(rule, "building = 'house'");
    Desk.awaitJobs();
    assertThat(shownText()).doesNotContain("faulty");
    assertThat(redness()).isPositive();
    assertThat(Desk.within(area, Table.class).get(0).getItem(0).getText(1))
        .isEqualTo("top, rule 1");
  }

  @Test
  void zoneIsDrawnOnTheViewport() {
    choose("Weights");
    Control canvas = viewport.control().orElseThrow();

    Desk.press(button("Draw Zone"));
    for (int[] corner : new int[][] {{-60, 40}, {60, 40}, {0, 0}}) {
      Desk.mouse(canvas, SWT.MouseDown, 1, corner[0], corner[1]);
      Desk.mouse(canvas, SWT.MouseUp, 1, corner[0], corner[1]);
    }
    Desk.mouse(canvas, SWT.MouseDoubleClick, 1, 0, 0);

    Desk.awaitJobs();
    assertThat(weights().zones().get(0).outline()).hasSize(3);
    assertThat(city.selection().items()).isEmpty();
    assertThat(city.drawing().wires()).hasSize(1);
    choose("Viewport");
    assertThat(city.drawing().wires()).isEmpty();
    assertThat(city.drawing().colouring()).isEmpty();
  }

  @Test
  void rangesOutOfOrderChangeNothingUntilMended() {
    choose("Weights");
    choose("LOD");
    LodPolicy before = city.state().policies().lod();

    Desk.enter(field("How far the fine"), "2,000");
    assertThat(shownText()).contains("The ranges must grow");
    assertThat(city.state().policies().lod()).isEqualTo(before);

    Desk.enter(field("How far the medium"), "2500,5");
    Desk.awaitJobs();
    assertThat(city.drawing().colouring()).isPresent();
    assertThat(shownText()).doesNotContain("The ranges must grow");
    assertThat(city.state().policies().lod().ranges())
        .isEqualTo(new LodPolicy.Ranges(2000, 2500.5, before.ranges().roughMetres()));
  }

  @Test
  void showsTheLevelsOfTheSelectionAndMeasuresTheView() {
    choose("LOD");

    city.selection().set(List.of(new Item.OfObject(house.key())), this);
    Desk.press(button("Measure"));
    Desk.awaitJobs();

    assertThat(shownText())
        .contains("way/102", "fine", house.triangles() + " triangles", "% wrong pixels");
  }

  private void choose(String tab) {
    Desk.chooseTab(tab);
    Desk.awaitJobs();
  }

  private WeightPolicy weights() {
    return city.state().policies().weights();
  }

  private String shownText() {
    return Desk.textOf(Desk.within(area, Label.class));
  }

  private Button button(String text) {
    return Desk.within(area, Button.class).stream()
        .filter(button -> button.getText().equals(text))
        .findFirst()
        .orElseThrow();
  }

  private Text field(String tip) {
    return Desk.within(area, Text.class).stream()
        .filter(text -> String.valueOf(text.getToolTipText()).startsWith(tip))
        .findFirst()
        .orElseThrow();
  }

  /** Returns red less blue, in the middle of the view. */
  private int redness() {
    Desk.awaitReadings();
    BufferedImage picture = viewport.picture().orElseThrow();
    int colour = picture.getRGB(picture.getWidth() / 2, picture.getHeight() / 2);
    return (colour >> 16 & 0xFF) - (colour & 0xFF);
  }
}
