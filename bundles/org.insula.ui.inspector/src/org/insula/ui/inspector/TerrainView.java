package org.insula.ui.inspector;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.insula.core.TerrainSnapshot;
import org.insula.geometry.Box;
import org.insula.geometry.SampleGrid;
import org.insula.operations.Cities;
import org.insula.terrain.TerrainMethod;
import org.insula.ui.city.OpenCity;
import org.insula.ui.parts.CityView;
import org.insula.ui.parts.Figures;
import org.insula.ui.parts.Style;
import org.insula.ui.wizards.ImportWizard;
import org.insula.visibility.GroundOptions;
import org.insula.visibility.TerrainChoice;

/** Adds and removes the terrain, sets how it is meshed and shown, and counts its triangles. */
public final class TerrainView extends CityView {
  private static final double[] ERROR_PIXELS = {
    0, 0.25, 0.5, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 32, GroundOptions.MOST_ERROR_PIXELS
  };
  private static final int REFRESH_MILLISECONDS = 250;

  @Override
  protected Control createContent(Composite parent, OpenCity city) {
    GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 6).applyTo(parent);
    Label facts = wide(Style.QUIET.label(parent, SWT.WRAP));
    Composite buttons = pair(parent);
    Button add = button(buttons, "", () -> ImportWizard.openInto(getSite().getPage()));
    add.setToolTipText("Imports elevation models, or a picture to drape, into this city");
    Button remove = button(buttons, "Remove", () -> remove(city));
    Control error = createError(parent, city);
    Composite methods = pair(parent);
    Button qbt =
        option(
            methods,
            SWT.RADIO,
            "QBT",
            city,
            ground -> ground.method() == TerrainMethod.QBT,
            (ground, on) -> ground.withMethod(TerrainMethod.QBT));
    qbt.setToolTipText("Quadtree-bitree triangulation");
    Button rqt =
        option(
            methods,
            SWT.RADIO,
            "RQT",
            city,
            ground -> ground.method() == TerrainMethod.RQT,
            (ground, on) -> ground.withMethod(TerrainMethod.RQT));
    rqt.setToolTipText("Restricted quadtree, the baseline");
    Button wireframe =
        option(
            parent,
            SWT.CHECK,
            "Wireframe by level",
            city,
            GroundOptions::wireframe,
            GroundOptions::withWireframe);
    wireframe.setToolTipText(
        "From the finest triangles up: red, orange, yellow, green, cyan, blue, violet, pink, white");
    Button seeThrough =
        option(
            parent,
            SWT.CHECK,
            "See-through ground",
            city,
            GroundOptions::seeThrough,
            GroundOptions::withSeeThrough);
    createCounts(parent, city);
    Runnable show =
        () -> {
          Optional<TerrainSnapshot> terrain = city.state().terrain();
          facts.setText(terrain.map(TerrainView::describe).orElse("This city has no terrain."));
          add.setText(terrain.isPresent() ? "Replace…" : "Add…");
          List.of(remove, error, qbt, rqt, wireframe)
              .forEach(control -> control.setEnabled(terrain.isPresent()));
          parent.layout(true, true);
        };
    city.edited().listen(parent, show);
    show.run();
    return seeThrough;
  }

  private static Control createError(Composite parent, OpenCity city) {
    Label label = wide(new Label(parent, SWT.NONE));
    Scale scale = wide(new Scale(parent, SWT.HORIZONTAL));
    scale.setMaximum(ERROR_PIXELS.length - 1);
    scale.setPageIncrement(1);
    scale.addListener(
        SWT.Selection,
        event ->
            city.drawing()
                .changeGround(
                    ground -> ground.withErrorPixels(ERROR_PIXELS[scale.getSelection()])));
    follow(
        city,
        scale,
        () -> {
          double pixels = city.drawing().culling().ground().errorPixels();
          label.setText(
              pixels == 0
                  ? "No error: every sample"
                  : "Error up to " + Figures.decimal(pixels, 2) + " px");
          scale.setSelection(
              (int) Arrays.stream(ERROR_PIXELS).filter(step -> step < pixels).count());
        });
    return scale;
  }

  private static void createCounts(Composite parent, OpenCity city) {
    Label drawn = wide(Style.HEADING.label(parent, ""));
    Label note = wide(Style.QUIET.label(parent, ""));
    Runnable update =
        () -> {
          Optional<TerrainChoice> mesh =
              city.lastFrame()
                  .map(frame -> frame.drawList().terrain())
                  .filter(choice -> choice.allTriangles() > 0);
          drawn.setText(
              mesh.map(choice -> Figures.count(choice.triangles(), "triangle") + " in view")
                  .orElse(""));
          note.setText(
              mesh.map(
                      choice ->
                          "of "
                              + Figures.count(choice.allTriangles())
                              + ", chosen in "
                              + Figures.decimal(choice.chooseMs(), 1)
                              + " ms")
                  .orElse(""));
        };
    city.frameDrawn().listenEvery(REFRESH_MILLISECONDS, parent, update);
    update.run();
  }

  private static void remove(OpenCity city) {
    city.edits().run("Removing the terrain", Cities::removeTerrain);
  }

  private static String describe(TerrainSnapshot terrain) {
    SampleGrid grid = terrain.field().grid();
    Box box = terrain.field().bounds();
    return grid.columns()
        + " × "
        + grid.rows()
        + " samples, "
        + Figures.decimal(grid.stepX(), 1)
        + " m apart, from "
        + Figures.decimal(box.minZ(), 0)
        + " to "
        + Figures.decimal(box.maxZ(), 0)
        + " m"
        + (terrain.image().isPresent() ? ", with a picture." : ".");
  }

  private static Button option(
      Composite parent,
      int style,
      String text,
      OpenCity city,
      Predicate<GroundOptions> isOn,
      BiFunction<GroundOptions, Boolean, GroundOptions> turn) {
    Button button = new Button(parent, style);
    button.setText(text);
    button.addListener(
        SWT.Selection,
        event -> {
          // A radio button that is let go must not put the old choice back.
          if (style == SWT.CHECK || button.getSelection()) {
            city.drawing().changeGround(ground -> turn.apply(ground, button.getSelection()));
          }
        });
    follow(city, button, () -> button.setSelection(isOn.test(city.drawing().culling().ground())));
    return button;
  }

  private static void follow(OpenCity city, Control owner, Runnable show) {
    city.drawing().changed().listen(owner, show);
    show.run();
  }

  private static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  private static Composite pair(Composite parent) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    return row;
  }

  private static <T extends Control> T wide(T control) {
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(control);
    return control;
  }
}
