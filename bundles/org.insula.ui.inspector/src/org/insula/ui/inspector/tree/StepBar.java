package org.insula.ui.inspector.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.insula.render.Wire;
import org.insula.ui.city.Drawing;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Pose;
import org.insula.ui.inspector.parts.Controls;
import org.insula.ui.inspector.parts.Palette;
import org.insula.ui.inspector.parts.Sight;
import org.insula.ui.parts.Figures;
import org.insula.ui.parts.Style;
import org.insula.visibility.Camera;
import org.insula.visibility.Culler;
import org.insula.visibility.Culling;
import org.insula.visibility.DrawList;
import org.insula.visibility.Verdict;
import org.joml.Vector3d;

/**
 * Freezes the culling camera, and stops its traversal after any number of nodes. The slider's end
 * is the whole traversal.
 */
final class StepBar {
  private static final int KEPT = 0x00A830;
  private static final int CULLED = 0xF02010;

  private final OpenCity city;
  private final Drawing drawing;
  private final Marks marks;
  private final Culler culler = new Culler();
  private final Button freeze;
  private final Button back;
  private final Scale slider;
  private final Label count;
  private IntConsumer stepped = node -> {};
  private Optional<DrawList> whole = Optional.empty();

  StepBar(Composite parent, OpenCity city, Marks marks) {
    this.city = city;
    this.marks = marks;
    drawing = city.drawing();
    // The viewport draws the same traversal, and is told itself when models arrive.
    culler.loadInBackground(() -> {});
    Composite row = Controls.row(parent, 5);
    freeze =
        Controls.button(
            row,
            SWT.TOGGLE,
            "Freeze",
            "Keep culling from this camera, and look at it from outside",
            this::freeze);
    Controls.button(row, "Step", "Visit the next node of the frozen traversal", () -> stepBy(1));
    back = Controls.button(row, "Back", "Go back one node", () -> stepBy(-1));
    slider = new Scale(row, SWT.HORIZONTAL);
    slider.addListener(SWT.Selection, event -> stepTo(slider.getSelection()));
    Controls.stretch(slider);
    count = Style.QUIET.label(row, SWT.RIGHT);
    count.setText("0,000 / 0,000");
    GridDataFactory.swtDefaults()
        .hint(count.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
        .applyTo(count);
    drawing.changed().listen(row, this::follow);
    show();
  }

  /** Calls back with the node that a step visits. */
  void onStep(IntConsumer listener) {
    stepped = listener;
  }

  private void freeze(boolean on) {
    Optional<Camera> before = drawing.frozen();
    Optional<Camera> camera =
        city.lastFrame().filter(frame -> on).map(frame -> frame.drawList().camera());
    drawing.setCulling(drawing.culling().withStepLimit(Culling.ALL_STEPS));
    drawing.setFrozen(camera);
    freeze.setSelection(camera.isPresent());
    camera
        .map(this::behind)
        .or(() -> before.map(was -> Pose.looking(was.eye(), was.target())))
        .ifPresent(city.viewpoint()::flyTo);
  }

  /** From the frozen camera itself nothing would seem to have changed. */
  private Pose behind(Camera camera) {
    Pose pose = Pose.looking(camera.eye(), camera.target());
    double distance = Math.max(120, 1.1 * city.probe().altitude(camera.eye()));
    Vector3d eye =
        new Vector3d(camera.eye())
            .fma(-distance, pose.ahead())
            .fma(0.5 * distance, pose.right())
            .add(0, 0, distance);
    return Pose.looking(
        eye,
        new Vector3d(camera.eye()).fma(0.9 * distance, pose.ahead()).sub(0, 0, 0.5 * distance));
  }

  private int total() {
    return whole.map(list -> list.trace().stepCount()).orElse(0);
  }

  private int step() {
    return Math.min(total(), drawing.culling().stepLimit());
  }

  private void stepBy(int change) {
    if (drawing.frozen().isEmpty()) {
      freeze(true);
    }
    stepTo(change > 0 && step() == total() ? 1 : step() + change);
  }

  private void stepTo(int step) {
    if (step >= 1 && step <= total()) {
      city.selection()
          .set(
              city.selection().items().stream()
                  .filter(item -> !(item instanceof Item.OfNode))
                  .toList(),
              this);
      drawing.setCulling(drawing.culling().withStepLimit(step));
      stepped.accept(whole.orElseThrow().trace().node(step - 1));
    }
  }

  /** Runs the frozen traversal to its end, for its length and its order. */
  private void follow() {
    Culling all = drawing.culling().withStepLimit(Culling.ALL_STEPS);
    boolean known =
        whole
            .filter(list -> list.scene() == city.scene() && list.culling().equals(all))
            .map(DrawList::cullingCamera)
            .equals(drawing.frozen());
    if (!known || drawing.frozen().isEmpty()) {
      whole = drawing.frozen().map(camera -> culler.cull(city.scene(), camera, all));
    }
    show();
  }

  private void show() {
    back.setEnabled(step() > 1);
    slider.setEnabled(total() > 1);
    slider.setMaximum(Math.max(2, total()));
    slider.setMinimum(1);
    slider.setSelection(whole.isEmpty() ? 2 : step());
    Controls.setText(
        count, whole.isEmpty() ? "" : Figures.count(step()) + " / " + Figures.count(total()));
    List<Wire> wires = new ArrayList<>();
    whole.ifPresent(
        list -> {
          wires.add(Sight.of(list.cullingCamera(), city).wire(Palette.FROZEN));
          if (drawing.culling().stepLimit() <= total()) {
            int node = list.trace().node(step() - 1);
            wires.add(
                Wire.of(
                    list.verdict(node) == Verdict.OUTSIDE_FRUSTUM ? CULLED : KEPT,
                    list.scene().index().node(node).volume()));
          }
        });
    marks.showTraversal(wires);
  }
}
