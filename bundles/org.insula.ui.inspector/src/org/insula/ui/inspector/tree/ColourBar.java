package org.insula.ui.inspector.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.insula.core.Attributes;
import org.insula.core.ObjectClass;
import org.insula.core.Words;
import org.insula.index.SpatialIndex;
import org.insula.store.CityState;
import org.insula.store.ObjectRow;
import org.insula.ui.Work;
import org.insula.ui.city.OpenCity;
import org.insula.ui.inspector.parts.Controls;
import org.insula.ui.inspector.parts.Palette;
import org.insula.ui.parts.Figures;

/** Chooses what the city is coloured by and which depth's volumes show, above the legend. */
final class ColourBar {
  private static final int FIRST_DEPTH = 3;
  private static final int MOST_ATTRIBUTES = 200;

  private final OpenCity city;
  private final Marks marks;
  private final Combo choice;
  private final Button volumes;
  private final Combo depth;
  private final Composite attributeRow;
  private final Combo attribute;
  private final Composite legend;
  private int wantedDepth = FIRST_DEPTH;
  private int request;

  private enum By {
    MATERIAL,
    NODE,
    BLOCK,
    VERDICT,
    CLASS,
    HEIGHT,
    ATTRIBUTE
  }

  ColourBar(Composite parent, OpenCity city, Marks marks) {
    this.city = city;
    this.marks = marks;
    Composite row = Controls.row(parent, 3);
    choice =
        Controls.combo(
            row,
            Arrays.stream(By.values()).map(by -> "Colour by " + Words.of(by)).toList(),
            number -> recolour());
    volumes =
        Controls.button(
            row,
            SWT.CHECK,
            "Volumes",
            "Outline the nodes of this depth; of more than "
                + Figures.count(Marks.MOST_VOLUMES)
                + ", the nearest",
            on -> outline());
    depth = Controls.combo(row, List.of("Depth 00"), this::setDepth);
    depth.setToolTipText("The depth of the volumes, and of the nodes that give colours");
    GridDataFactory.fillDefaults()
        .hint(depth.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
        .applyTo(depth);
    attributeRow = Controls.row(parent, 1);
    attribute = new Combo(attributeRow, SWT.DROP_DOWN);
    attribute.setToolTipText("Choose an attribute, or type its name and press Enter");
    attribute.addListener(SWT.Selection, event -> recolour());
    attribute.addListener(SWT.DefaultSelection, event -> recolour());
    Controls.stretch(attribute);
    legend = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults()
        .wrap(true)
        .extendedMargins(8, 8, 0, 0)
        .spacing(3)
        .applyTo(legend);
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(legend);
    city.sceneChanged().listen(row, this::reload);
    reload();
  }

  private void reload() {
    int deepest = city.scene().index().depth();
    if (depth.getItemCount() != deepest + 1) {
      depth.setItems(
          IntStream.rangeClosed(0, deepest)
              .mapToObj(level -> "Depth " + level)
              .toArray(String[]::new));
      depth.select(Math.min(wantedDepth, deepest));
    }
    recolour();
    outline();
  }

  private By by() {
    return By.values()[choice.getSelectionIndex()];
  }

  private void setDepth(int level) {
    wantedDepth = level;
    outline();
    if (by() == By.NODE) {
      recolour();
    }
  }

  private void outline() {
    depth.setEnabled(volumes.getSelection() || by() == By.NODE);
    marks.showVolumes(
        volumes.getSelection() ? OptionalInt.of(depth.getSelectionIndex()) : OptionalInt.empty());
  }

  private void recolour() {
    request++;
    depth.setEnabled(volumes.getSelection() || by() == By.NODE);
    Controls.show(attributeRow, by() == By.ATTRIBUTE);
    SpatialIndex index = city.scene().index();
    switch (by()) {
      case NODE -> show(Optional.of(Scheme.byNode(index, depth.getSelectionIndex())));
      case BLOCK -> show(Optional.of(Scheme.byBlock(index)));
      case VERDICT -> show(Optional.of(Scheme.byVerdict()));
      case CLASS -> search(row -> Words.of(row.objectClass()));
      case HEIGHT ->
          search(
              row ->
                  row.objectClass() == ObjectClass.BUILDING
                      ? Figures.decimal(row.height(), 1)
                      : "");
      case ATTRIBUTE -> colourByAttribute();
      default -> show(Optional.empty());
    }
  }

  private void colourByAttribute() {
    String name = attribute.getText();
    if (!name.isEmpty()) {
      search(row -> Attributes.fromJson(row.attributesJson()).text(name));
      return;
    }
    CityState state = city.state();
    int own = request;
    city.start(
        "Listing the attributes",
        progress -> Theme.attributeNames(state, progress),
        names -> {
          if (own == request && !attribute.isDisposed()) {
            attribute.setItems(
                names.stream()
                    .filter(found -> !found.isEmpty())
                    .limit(MOST_ATTRIBUTES)
                    .toArray(String[]::new));
            attribute.select(0);
            String first = attribute.getText();
            search(row -> Attributes.fromJson(row.attributesJson()).text(first));
          }
        });
  }

  private void search(Function<ObjectRow, String> value) {
    CityState state = city.state();
    int own = request;
    city.start(
        "Colouring the city",
        progress -> Theme.of(state, value, progress),
        scheme -> {
          if (own == request && !legend.isDisposed()) {
            show(Optional.of(scheme));
          }
        });
  }

  private void show(Optional<Scheme> scheme) {
    if (scheme.isEmpty() && !legend.getVisible()) {
      return;
    }
    city.drawing().setColouring(scheme.map(Scheme::colouring));
    Arrays.stream(legend.getChildren()).forEach(Control::dispose);
    scheme.ifPresent(chosen -> chosen.legend().forEach(this::add));
    legend.layout(true, true);
    Controls.show(legend, scheme.isPresent());
  }

  private void add(Scheme.Swatch swatch) {
    Composite entry = new Composite(legend, SWT.NONE);
    RowLayoutFactory.fillDefaults()
        .center(true)
        .extendedMargins(0, 6, 0, 0)
        .spacing(1)
        .applyTo(entry);
    for (int colour : swatch.colours()) {
      new Label(entry, SWT.NONE).setImage(Palette.dot(colour));
    }
    new Label(entry, SWT.NONE).setText(Work.literal(swatch.text()));
  }
}
