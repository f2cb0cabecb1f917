package org.insula.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.PartInitException;
import org.insula.core.Progress;
import org.insula.traffic.Traffic;
import org.insula.ui.city.OpenCity;
import org.insula.urban.edit.ObjectEdits;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrafficPlayTest {
  private static final String VIEW = "inspector.traffic";

  private final OpenCity city;

  TrafficPlayTest(@TempDir Path folder) throws IOException {
    Path file = Desk.importVillage(folder.resolve("village.insula"), 6);
    city = Desk.open(file);
  }

  @AfterEach
  void closeEditors() {
    Desk.page().closeAllEditors(false);
  }

  private static void press(String text) throws PartInitException {
    Desk.press(
        Desk.inView(VIEW, Button.class).stream()
            .filter(button -> button.getText().equals(text))
            .findFirst()
            .orElseThrow());
  }

  private Traffic start() throws PartInitException {
    Desk.enter(Desk.inView(VIEW, Text.class).get(0), "12");
    Desk.await(
        "traffic that moves",
        () -> city.traffic().traffic().filter(traffic -> traffic.step() > 0).isPresent());
    press("Pause");
    return city.traffic().traffic().orElseThrow();
  }

  @Test
  void theNumberOfVehiclesIsRefusedOrSetAsAnEditThatCanBeUndone() throws Exception {
    Desk.enter(Desk.inView(VIEW, Text.class).get(0), "99999");
    Desk.awaitJobs();
    List<Label> labels = Desk.inView(VIEW, Label.class);
    Desk.await("the refusal", () -> Desk.textOf(labels).contains("at most"));
    assertThat(city.document().isDirty()).isFalse();
    assertThat(start().fleet().size()).isEqualTo(12);
    city.document().commands().undo();
    Desk.await("no traffic", () -> city.traffic().traffic().isEmpty());
    assertThat(Desk.inView(VIEW, Text.class).get(0).getText()).isEqualTo("0");
  }

  @Test
  void aFollowedVehicleIsRecordedShownInTheTreeAndOutlivesItsStreet() throws Exception {
    Traffic traffic = start();
    Tree nodes = Desk.inView("inspector.tree", Tree.class).get(0);
    press("Follow");
    Desk.awaitReadings();
    assertThat(nodes.getSelection()[0].getText()).startsWith("car ");
    press("Record");
    long step = traffic.step();
    press("Step");
    press("Step");
    assertThat(traffic.step()).isEqualTo(step + 2);
    assertThat(city.traffic().chase().stopRecording()).hasSize(3);
    assertThat(Desk.boundsOfSelection(city).distanceTo(city.viewpoint().pose().eye()))
        .isLessThan(12);
    long street = city.state().search().object("way/1").orElseThrow().key();
    city.document().execute(new ObjectEdits(city.state(), Progress.NONE).delete(List.of(street)));
    Desk.await("empty streets", () -> IntStream.range(0, 12).noneMatch(traffic::isPresent));
    city.document().commands().undo();
    press("Play");
    Desk.await(
        "vehicles that come back", () -> IntStream.range(0, 12).allMatch(traffic::isPresent));
  }
}
