package org.insula.ui.editors.weights;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.insula.core.Words;
import org.insula.core.policy.Level;
import org.insula.operations.policy.WeightCensus;
import org.insula.operations.policy.WeightListing;
import org.insula.store.CityState;
import org.insula.store.Expression;
import org.insula.store.Measures;
import org.insula.ui.city.CitySelection;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.editors.policy.LevelChoice;
import org.insula.ui.editors.policy.LevelColours;
import org.insula.ui.inspector.parts.Controls;
import org.insula.ui.inspector.parts.Field;
import org.insula.ui.inspector.parts.Palette;
import org.insula.ui.parts.Columns;
import org.insula.ui.parts.Figures;
import org.insula.ui.parts.Style;

/** The first objects of the whole city by any column. It shares the selection with every part. */
final class ObjectTable {
  private static final int FIRST_ROWS = 200;

  private final OpenCity city;
  private final Table table;
  private final Link status;
  private WeightListing.Request request =
      new WeightListing.Request(Optional.empty(), WeightListing.Column.WEIGHT, true, FIRST_ROWS);
  private Optional<WeightCensus> listed = Optional.empty();
  private Optional<Job> listing = Optional.empty();
  private List<WeightListing.Row> rows = List.of();
  private int ticket;

  ObjectTable(Composite parent, OpenCity city, Draft draft) {
    this.city = city;
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 4, 2).spacing(0, 3).applyTo(area);
    Composite row = Controls.row(area, 2);
    GridDataFactory.swtDefaults().applyTo(new LevelChoice(row, city).control());
    new Field(
        row,
        "",
        "Filter, as in name LIKE 'St%'",
        text ->
            ask(
                text.isBlank() ? Optional.empty() : Optional.of(Expression.parse(text)),
                request.column(),
                request.descending()));
    Composite holder = new Composite(area, SWT.NONE);
    Controls.fill(holder);
    table = new Table(holder, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    table.setFont(Style.small());
    addColumn("Object", WeightListing.Column.OBJECT, 150, SWT.LEFT);
    addColumn("Level", WeightListing.Column.LEVEL, 120, SWT.LEFT);
    addColumn("Weight", WeightListing.Column.WEIGHT, 72, SWT.RIGHT);
    addColumn("Size", WeightListing.Column.SIZE, 56, SWT.RIGHT);
    addColumn("Vertices", WeightListing.Column.VERTICES, 72, SWT.RIGHT);
    addColumn("Textures", WeightListing.Column.TEXTURES, 72, SWT.RIGHT);
    addColumn("Class", WeightListing.Column.CLASS, 72, SWT.LEFT);
    holder.setLayout(new FillLayout());
    table.setHeaderVisible(true);
    table.setSortColumn(table.getColumn(2));
    table.setSortDirection(SWT.DOWN);
    status = new Link(Controls.row(area, 1), SWT.NONE);
    status.setText("Weighing…");
    Controls.stretch(status);
    status.addListener(
        SWT.Selection,
        event -> {
          request =
              new WeightListing.Request(
                  request.where(), request.column(), request.descending(), 4 * request.limit());
          list();
        });
    Columns.labelRows(table, (item, index) -> fill(item, rows.get(index)));
    table.addListener(
        SWT.Selection,
        event ->
            city.selection()
                .set(
                    IntStream.of(table.getSelectionIndices()).mapToObj(this::itemAt).toList(),
                    table));
    table.addListener(SWT.DefaultSelection, event -> city.frameSelection());
    table.addListener(SWT.Dispose, event -> listing.ifPresent(Job::cancel));
    city.selection().listen(table, this::showSelection);
    draft.listen(
        () -> {
          if (draft.settled().isPresent() && !draft.settled().equals(listed)) {
            listed = draft.settled();
            list();
          }
        });
  }

  private void addColumn(String title, WeightListing.Column by, int width, int alignment) {
    TableColumn column = new TableColumn(table, alignment);
    column.setText(title);
    column.setWidth(width);
    column.addListener(
        SWT.Selection,
        event -> {
          boolean descending =
              by == request.column()
                  ? !request.descending()
                  : by.compareTo(WeightListing.Column.CLASS) > 0;
          table.setSortColumn(column);
          table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
          ask(request.where(), by, descending);
        });
  }

  private void ask(Optional<Expression> where, WeightListing.Column column, boolean descending) {
    request = new WeightListing.Request(where, column, descending, FIRST_ROWS);
    list();
  }

  private void list() {
    listing.ifPresent(Job::cancel);
    WeightListing.Request asked = request;
    int own = ++ticket;
    listing =
        listed.map(
            census ->
                city.start(
                    "Sorting the objects",
                    progress ->
                        WeightListing.of(
                            (CityState) census.weights().city(), census, asked, progress),
                    found -> {
                      if (own == ticket && !table.isDisposed()) {
                        show(found);
                      }
                    }));
  }

  private void show(WeightListing found) {
    table.removeAll();
    rows = found.rows();
    table.setItemCount(rows.size());
    status.setText(
        rows.size() < found.total()
            ? "The first "
                + Figures.count(rows.size())
                + " of "
                + Figures.count(found.total(), "object")
                + ". <a>Show more</a>"
            : Figures.count(found.total(), "object"));
    showSelection();
  }

  private Item itemAt(int row) {
    return new Item.OfObject(rows.get(row).object().key());
  }

  private void showSelection() {
    CitySelection selected = city.selection();
    table.setSelection(
        IntStream.range(0, rows.size()).filter(row -> selected.contains(itemAt(row))).toArray());
  }

  private static void fill(TableItem item, WeightListing.Row row) {
    Level level = row.block().levelAt(row.number());
    String cause = row.block().cause(row.number());
    Measures measures = row.block().measures();
    item.setText(
        new String[] {
          Figures.oneLine(row.title()),
          Words.of(level) + (cause.equals("weight") ? "" : ", " + cause),
          String.format(Locale.ROOT, "%.3f", row.block().weightAt(row.number())),
          Figures.decimal(measures.sizeMetres(row.number()), 0) + " m",
          Figures.count((long) measures.vertices(row.number())),
          Figures.decimal(measures.textures(row.number()), 1),
          Words.of(row.object().objectClass())
        });
    item.setImage(1, Palette.dot(LevelColours.of(level)));
  }
}
