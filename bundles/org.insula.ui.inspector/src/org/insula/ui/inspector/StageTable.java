package org.insula.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.insula.ui.city.Frame;
import org.insula.ui.inspector.impostors.ImpostorsView;
import org.insula.ui.inspector.parts.Controls;
import org.insula.ui.inspector.parts.Palette;
import org.insula.ui.parts.Figures;
import org.insula.ui.parts.Style;
import org.insula.visibility.DrawList;
import org.insula.visibility.Impostors;
import org.insula.visibility.Stage;
import org.insula.visibility.Verdict;

/** The time that each culling stage took in a frame, and the triangles that it saved. */
final class StageTable {
  private record Row(String title, List<Stage> stages, List<Verdict> verdicts) {}

  /** The last two stages are one loop, which is timed as one. */
  private static final List<Row> ROWS =
      List.of(
          new Row("Frustum", List.of(Stage.FRUSTUM), List.of(Verdict.OUTSIDE_FRUSTUM)),
          new Row("Portals", List.of(Stage.PORTAL), List.of(Verdict.BEYOND_PORTALS)),
          new Row("Horizon", List.of(Stage.HORIZON), List.of(Verdict.BEHIND_HORIZON)),
          new Row("Occlusion", List.of(Stage.OCCLUSION), List.of(Verdict.OCCLUDED)),
          new Row(
              "Detail, backface",
              List.of(Stage.BACKFACE, Stage.DETAIL),
              List.of(Verdict.TOO_SMALL, Verdict.FACING_AWAY)));

  private final Composite grid;
  private final List<Consumer<Frame>> updates = new ArrayList<>();

  StageTable(Composite parent) {
    grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(6, 0).applyTo(grid);
    for (Row row : ROWS) {
      new Label(grid, SWT.NONE).setImage(Palette.dot(Palette.of(row.verdicts.get(0))));
      new Label(grid, SWT.NONE).setText(row.title);
      Label time = Controls.figure(Style.QUIET.label(grid, SWT.RIGHT), "000.00 ms");
      Label saved = Controls.figure(new Label(grid, SWT.RIGHT), "−00,000,000");
      saved.setToolTipText("The triangles that it saved");
      updates.add(
          frame -> {
            DrawList list = frame.drawList();
            boolean on = row.stages.stream().anyMatch(list.culling()::has);
            long triangles = row.verdicts.stream().mapToLong(list::trianglesWithTerrain).sum();
            Controls.setText(time, time(on, list.stageMs(row.stages.get(0))));
            Controls.setText(saved, saving(triangles));
          });
    }
    addImpostors();
    addSieve();
    Stream.of(grid.getChildren()).forEach(label -> label.setFont(Style.small()));
  }

  private void addSieve() {
    new Label(grid, SWT.NONE);
    new Label(grid, SWT.NONE).setText("Triangle");
    Label time = Controls.figure(Style.QUIET.label(grid, SWT.RIGHT), "000.00 ms");
    Label saved = Controls.figure(new Label(grid, SWT.RIGHT), "−00,000,000");
    saved.setToolTipText(
        "The listed triangles that would colour no pixel. Only a moving picture on a software driver drops any.");
    updates.add(
        frame -> {
          Controls.setText(time, time(frame, Stage.TRIANGLE, frame.sieving().milliseconds()));
          Controls.setText(saved, saving(frame.sieving().dropped()));
        });
  }

  private static String time(Frame frame, Stage stage, double milliseconds) {
    return time(frame.drawList().culling().has(stage), milliseconds);
  }

  private static String time(boolean on, double milliseconds) {
    return on ? String.format(Locale.ROOT, "%.2f ms", milliseconds) : "off";
  }

  private static String saving(long triangles) {
    return (triangles > 0 ? "−" : triangles < 0 ? "+" : "") + Figures.count(Math.abs(triangles));
  }

  private void addImpostors() {
    new Label(grid, SWT.NONE).setImage(Palette.dot(ImpostorsView.COLOUR));
    Label title = new Label(grid, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(title);
    Label time = Controls.figure(Style.QUIET.label(grid, SWT.RIGHT), "000.00 ms");
    Label saved = Controls.figure(new Label(grid, SWT.RIGHT), "−00,000,000");
    saved.setToolTipText("The triangles that they saved. Only a moving picture has any.");
    updates.add(
        frame -> {
          Impostors impostors = frame.drawList().impostors();
          Controls.setText(title, "Impostors: " + impostors.shown().size());
          Controls.setText(time, time(frame, Stage.IMPOSTOR, frame.impostorMs()));
          Controls.setText(saved, saving(impostors.trianglesSaved()));
        });
  }

  Control control() {
    return grid;
  }

  void show(Frame frame) {
    updates.forEach(update -> update.accept(frame));
  }
}
