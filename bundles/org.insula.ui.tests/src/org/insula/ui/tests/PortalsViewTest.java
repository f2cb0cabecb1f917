package org.insula.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.PointTool;
import org.insula.ui.city.Pose;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PortalsViewTest {
  private static final String VIEW = "inspector.portals";

  @AfterEach
  void closeEditors() {
    Desk.page().closeAllEditors(false);
  }

  private static Button button(String text) throws PartInitException {
    return Desk.inView(VIEW, Button.class).stream()
        .filter(one -> one.getText().equals(text))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aCellIsDrawnEnteredChangedDeletedAndBroughtBack(@TempDir Path folder) throws Exception {
    Path file = Desk.importVillage(folder.resolve("village.insula"), 3);
    OpenCity city = Desk.open(file);
    Desk.press(button("Draw Cell"));
    PointTool tool = city.drawing().tool().orElseThrow();
    List.of(new Vector3d(500, 0, 0), new Vector3d(520, 0, 0), new Vector3d(510, 20, 0))
        .forEach(tool::click);
    tool.finish();
    Desk.awaitJobs();
    assertThat(city.drawing().tool()).isEmpty();
    assertThat(city.state().drawnCells().cells()).hasSize(1);

    List<Text> fields = Desk.inView(VIEW, Text.class);
    List<Label> labels = Desk.inView(VIEW, Label.class);
    Desk.enter(fields.get(0), "Arcade");
    Desk.awaitJobs();
    Desk.enter(fields.get(3), "-2");
    Desk.await("the refusal", () -> Desk.textOf(labels).contains("must be above its floor"));
    Desk.enter(fields.get(3), "6,5");
    Desk.awaitJobs();
    assertThat(city.state().drawnCells().cells().get(0).ceiling()).isEqualTo(6.5);
    city.viewpoint().set(new Pose(new Vector3d(510, 5, 2), 0, 0));
    Desk.await("the report", () -> Desk.textOf(labels).contains("The eye is in Arcade."));
    assertThat(city.drawing().wires()).isNotEmpty();

    Desk.press(button("Delete"));
    Desk.awaitJobs();
    assertThat(Desk.inView(VIEW, Table.class).get(0).getItemCount()).isZero();
    city.document().commands().undo();
    Desk.awaitJobs();
    assertThat(Desk.inView(VIEW, Table.class).get(0).getItem(0).getText()).isEqualTo("Arcade");
  }
}
