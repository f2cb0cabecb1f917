package org.insula.ui.inspector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.insula.core.ObjectClass;
import org.insula.core.Words;
import org.insula.index.Parameter;
import org.insula.operations.view.Filters;
import org.insula.store.Expression;
import org.insula.ui.city.Drawing;
import org.insula.ui.city.OpenCity;
import org.insula.ui.inspector.parts.Controls;
import org.insula.ui.inspector.parts.Field;
import org.insula.ui.inspector.parts.Palette;
import org.insula.ui.parts.CityView;
import org.insula.ui.parts.Figures;
import org.insula.ui.parts.Style;
import org.insula.visibility.Culling;
import org.insula.visibility.DrawList;
import org.insula.visibility.Stage;
import org.insula.visibility.Verdict;

/**
 * A switch and a counter for each culling stage, and the classes, layers and expression that the
 * filter goes by.
 */
public final class CullingView extends CityView {
  private static final Parameter DETAIL =
      new Parameter.Amount(
          "The limit",
          "Objects that are fewer pixels across are dropped",
          0,
          100,
          Culling.DEFAULT_DETAIL_PIXELS,
          false);

  @Override
  protected Control createContent(Composite parent, OpenCity city) {
    GridLayoutFactory.fillDefaults().margins(2, 8).spacing(0, 8).applyTo(parent);
    addStages(Controls.row(parent, 4), city);
    Drawing drawing = city.drawing();
    Controls.button(
            Controls.row(parent, 1),
            SWT.CHECK,
            "Triangle: colours no pixel",
            "Spares a software driver the smallest of the drawn triangles. Frame Statistics counts them.",
            on -> drawing.setCulling(drawing.culling().with(Stage.TRIANGLE, on)))
        .setSelection(drawing.culling().has(Stage.TRIANGLE));
    Composite form = Controls.row(parent, 2);
    new Label(form, SWT.NONE).setText("Detail in pixels");
    new Field(
        form,
        Figures.decimal(drawing.culling().detailPixels(), 3),
        DETAIL.meaning(),
        text ->
            drawing.setCulling(
                drawing.culling().withDetailPixels(Double.parseDouble(DETAIL.check(text)))));
    new Label(form, SWT.NONE).setText("Show only where");
    new Field(
        form,
        city.filters().where(),
        "class = 'building' and height > 30",
        text -> {
          if (!text.isBlank()) {
            Expression.parse(text);
          }
          city.setFilters(new Filters(city.filters().classes(), city.filters().layers(), text));
        });
    addClasses(parent, city);
    addLayers(parent, city);
    return parent;
  }

  private static void addStages(Composite grid, OpenCity city) {
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .applyTo(Style.HEADING.label(grid, "Stage"));
    GridDataFactory.swtDefaults()
        .span(2, 1)
        .align(SWT.END, SWT.CENTER)
        .applyTo(Style.HEADING.label(grid, "Triangles"));
    List<Consumer<DrawList>> counters = new ArrayList<>();
    for (Verdict verdict : Verdict.values()) {
      if (verdict != Verdict.NOT_REACHED) {
        new Label(grid, SWT.NONE).setImage(Palette.dot(Palette.of(verdict)));
        addSwitch(grid, city.drawing(), verdict);
        Label count = Controls.figure(new Label(grid, SWT.RIGHT), "00,000,000");
        Label share = Controls.figure(Style.QUIET.label(grid, SWT.RIGHT), "000.0%");
        counters.add(
            frame -> {
              long all = Arrays.stream(Verdict.values()).mapToLong(frame::triangles).sum();
              Controls.setText(count, Figures.count(frame.triangles(verdict)));
              Controls.setText(
                  share,
                  String.format(
                      Locale.ROOT, "%.1f%%", 100.0 * frame.triangles(verdict) / Math.max(1, all)));
            });
      }
    }
    Controls.followFrames(
        city,
        grid,
        () ->
            city.lastFrame()
                .ifPresent(frame -> counters.forEach(counter -> counter.accept(frame.drawList()))));
  }

  /** The filter's switches are below, and what is drawn has none. */
  private static void addSwitch(Composite grid, Drawing drawing, Verdict verdict) {
    String name = verdict.stage().orElse("");
    String text =
        name.isEmpty()
            ? "Drawn"
            : (name.equals("lod")
                    ? "LOD"
                    : Character.toUpperCase(name.charAt(0)) + name.substring(1))
                + ": "
                + verdict.words();
    if (verdict == Verdict.MERGED) {
      Button levels =
          Controls.button(
              grid,
              SWT.CHECK,
              text,
              "Switch levels of detail on or off",
              on ->
                  drawing.setCulling(
                      drawing.culling().withLod(drawing.culling().lod().withOn(on))));
      levels.setSelection(drawing.culling().lod().on());
      Controls.stretch(levels);
      return;
    }
    Arrays.stream(Stage.values())
        .filter(stage -> Words.of(stage).equals(name))
        .findFirst()
        .ifPresentOrElse(
            stage -> {
              Button check =
                  Controls.button(
                      grid,
                      SWT.CHECK,
                      text,
                      "Switch this stage on or off",
                      on -> drawing.setCulling(drawing.culling().with(stage, on)));
              check.setSelection(drawing.culling().has(stage));
              Controls.stretch(check);
            },
            () -> {
              Label label = new Label(grid, SWT.NONE);
              label.setText(text);
              GridDataFactory.fillDefaults().indent(22, 0).grab(true, false).applyTo(label);
            });
  }

  private static void addClasses(Composite parent, OpenCity city) {
    Composite grid = Controls.row(parent, 4);
    GridDataFactory.fillDefaults().span(4, 1).applyTo(Style.HEADING.label(grid, "Classes shown"));
    for (ObjectClass objectClass : ObjectClass.values()) {
      Button check =
          Controls.button(
              grid,
              SWT.CHECK,
              Words.of(objectClass),
              "",
              on -> {
                Filters now = city.filters();
                city.setFilters(
                    new Filters(
                        hiding(now.classes(), objectClass, !on), now.layers(), now.where()));
              });
      Controls.stretch(check);
      Runnable update = () -> check.setSelection(!city.filters().classes().contains(objectClass));
      city.sceneChanged().listen(check, update);
      update.run();
    }
  }

  private static void addLayers(Composite parent, OpenCity city) {
    Style.HEADING.label(Controls.row(parent, 1), "Layers shown");
    Table table = new Table(parent, SWT.CHECK);
    Controls.fill(table);
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
            Filters now = city.filters();
            city.setFilters(
                new Filters(
                    now.classes(),
                    hiding(now.layers(), item.getText(), !item.getChecked()),
                    now.where()));
          }
        });
    Runnable update =
        () -> {
          List<String> layers = Filters.layersOf(city.state());
          table.setItemCount(layers.size());
          for (int row = 0; row < layers.size(); row++) {
            table.getItem(row).setText(layers.get(row));
            table.getItem(row).setChecked(!city.filters().layers().contains(layers.get(row)));
          }
        };
    city.sceneChanged().listen(table, update);
    update.run();
  }

  private static <T> Set<T> hiding(Set<T> hidden, T one, boolean hide) {
    Set<T> next = new HashSet<>(hidden);
    if (hide) {
      next.add(one);
    } else {
      next.remove(one);
    }
    return next;
  }
}
