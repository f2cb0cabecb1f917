package org.insula.ui.inspector.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.insula.core.Words;
import org.insula.index.IndexBuilder;
import org.insula.operations.Services;
import org.insula.operations.view.Comparison;
import org.insula.operations.view.Comparison.Contender;
import org.insula.operations.view.OffscreenView.Frame;
import org.insula.ui.Work;
import org.insula.ui.city.OpenCity;
import org.insula.ui.inspector.parts.Palette;
import org.insula.ui.parts.Columns;
import org.insula.ui.parts.Figures;
import org.insula.ui.parts.Style;
import org.insula.visibility.Culling;
import org.insula.visibility.Stage;

/** A row for each way to fly a route, with a box to tick it and the means of its last flight. */
final class ContenderTable {
  private static final Set<String> TICKED = Set.of("none", "bqr", "vamsplit");

  private final OpenCity city;
  private final Table table;
  private final List<Supplier<Contender>> contenders = new ArrayList<>();

  ContenderTable(Composite parent, OpenCity city) {
    this.city = city;
    Composite holder = new Composite(parent, SWT.NONE);
    table = new Table(holder, SWT.CHECK | SWT.FULL_SELECTION);
    table.setFont(Style.small());
    Columns.add(table, "Index", 33, SWT.LEFT);
    Columns.add(table, "ms", 12, SWT.RIGHT).setToolTipText("The mean time of a frame");
    Columns.add(table, "Nodes", 15, SWT.RIGHT).setToolTipText("The mean number of nodes visited");
    Columns.add(table, "Triangles", 20, SWT.RIGHT)
        .setToolTipText("The mean number of triangles drawn");
    Columns.add(table, "Build ms", 20, SWT.RIGHT);
    Services.indexes().stream()
        .sorted(Comparator.comparing(IndexBuilder::name))
        .forEach(
            index ->
                add(
                    () -> new Contender(index.name(), index, culling()),
                    TICKED.contains(index.name())));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(0, table.getHeaderHeight() + table.getItemCount() * table.getItemHeight() + 8)
        .applyTo(holder);
    table.addListener(
        SWT.MouseHover,
        event -> {
          TableItem item = table.getItem(new Point(event.x, event.y));
          table.setToolTipText(item == null ? "" : Work.literal(item.getText()));
        });
  }

  /**
   * Adds a row that keeps the index, the parameters, the stages and the filter that the 3D view has
   * now.
   */
  void addPresent() {
    IndexBuilder index = city.index();
    Culling culling = culling();
    List<String> words = new ArrayList<>(List.of(index.name()));
    index.settings().values().forEach((name, value) -> words.add(name + "=" + value));
    Arrays.stream(Stage.values())
        .filter(stage -> !culling.has(stage))
        .forEach(stage -> words.add("no " + Words.of(stage)));
    if (culling.detailPixels() != Culling.DEFAULT_DETAIL_PIXELS) {
      words.add("detail=" + Figures.decimal(culling.detailPixels(), 3));
    }
    if (!culling.filter().rules().isEmpty()) {
      words.add("filtered");
    }
    Contender contender =
        new Contender(
            (table.getItemCount() - Services.indexes().size() + 1)
                + ": "
                + String.join(", ", words),
            index,
            culling);
    table.showItem(add(() -> contender, true));
  }

  List<Contender> ticked() {
    return Arrays.stream(table.getItems())
        .filter(TableItem::getChecked)
        .map(item -> contenders.get(table.indexOf(item)).get())
        .toList();
  }

  int colour(Contender contender) {
    return Palette.kind(table.indexOf(row(contender)));
  }

  void show(Comparison comparison) {
    for (TableItem item : table.getItems()) {
      item.setText(new String[] {item.getText(), "", "", "", ""});
    }
    for (Comparison.Flight flight : comparison.flights()) {
      row(flight.contender())
          .setText(
              new String[] {
                flight.contender().label(),
                String.format(Locale.ROOT, "%.1f", flight.mean(Frame::frameMs)),
                whole(flight, Frame::nodesVisited),
                whole(flight, Frame::triangles),
                Figures.count(Math.round(flight.buildMs()))
              });
    }
  }

  private static String whole(Comparison.Flight flight, ToDoubleFunction<Frame> measure) {
    return Figures.count(Math.round(flight.mean(measure)));
  }

  private TableItem row(Contender contender) {
    return Arrays.stream(table.getItems())
        .filter(item -> item.getText().equals(contender.label()))
        .findFirst()
        .orElseThrow();
  }

  private Culling culling() {
    return city.drawing().culling().withStepLimit(Culling.ALL_STEPS);
  }

  private TableItem add(Supplier<Contender> contender, boolean ticked) {
    TableItem item = new TableItem(table, SWT.NONE);
    item.setText(contender.get().label());
    item.setImage(Palette.dot(Palette.kind(contenders.size())));
    item.setChecked(ticked);
    contenders.add(contender);
    return item;
  }
}
