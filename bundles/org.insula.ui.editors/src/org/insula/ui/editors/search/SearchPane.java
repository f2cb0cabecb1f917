package org.insula.ui.editors.search;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableItem;
import org.insula.core.BlockSummary;
import org.insula.core.Words;
import org.insula.operations.view.Filters;
import org.insula.store.CityState;
import org.insula.store.Expression;
import org.insula.store.Links;
import org.insula.store.ObjectRow;
import org.insula.ui.Icon;
import org.insula.ui.Work;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.inspector.parts.Controls;
import org.insula.ui.parts.Columns;
import org.insula.ui.parts.Figures;
import org.insula.ui.parts.ItemTable;
import org.insula.ui.parts.LatestJob;
import org.insula.ui.parts.RowPages;
import org.insula.ui.parts.Style;
import org.insula.urban.edit.ObjectEdits;

/**
 * The field, the buttons and the table of a search. It keeps the matches' keys, and reads only the
 * rows in sight.
 */
final class SearchPane {
  private static final int EDITING_PAUSE_MILLISECONDS = 500;

  /**
   * A city with more blocks is not searched again after each edit, which would hold the edits up.
   */
  private static final int MOST_BLOCKS_FOLLOWED = 1500;

  private static final String HELP =
      """
      Type a condition and press Enter, such as:
      class = 'building' AND height > 30        name LIKE '%church%'        attr."addr:street" = 'High Street'
      Names: id, class, name, block, height, base, x, y, lon, lat, triangles, weight, level, attr.NAME""";

  private final OpenCity city;
  private final ExpressionField field;
  private final Label count;
  private final Button select;
  private final Button hide;
  private final Button isolate;
  private final Label fault;
  private final ItemTable table;
  private final LatestJob job;
  private String where = "";
  private List<Long> matches = List.of();
  private boolean allHidden;

  private record Found(CityState state, List<Long> keys, boolean allHidden) {}

  SearchPane(Composite parent, OpenCity city) {
    this.city = city;
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 4, 0).spacing(0, 4).applyTo(parent);
    Composite row = Controls.row(parent, 5);
    field = new ExpressionField(row, this::search, this::showFault);
    count = Style.QUIET.label(row, SWT.NONE);
    select =
        Controls.button(
            row,
            "Select",
            "Selects all the matches",
            () -> city.selection().set(matches.stream().map(Item.OfObject::new).toList(), this));
    hide =
        Controls.button(
            row,
            "Hide",
            "Hides all the matches, or shows them again. It is an edit, and can be undone",
            this::hideOrShow);
    isolate =
        Controls.button(
            row, SWT.TOGGLE, "Isolate", "Draws only what matches", on -> showOnly(on ? where : ""));
    fault = Style.REFUSED.label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(8, 0)
        .hint(40, SWT.DEFAULT)
        .exclude(true)
        .applyTo(fault);
    table = new ItemTable(parent, city);
    Columns.add(table.table(), "Id", 28, SWT.LEFT);
    Columns.add(table.table(), "Name", 32, SWT.LEFT);
    Columns.add(table.table(), "Class", 12, SWT.LEFT);
    Columns.add(table.table(), "Block", 16, SWT.LEFT);
    Columns.add(table.table(), "Height", 12, SWT.RIGHT);
    job = new LatestJob(city, parent);
    city.edited().listenEvery(EDITING_PAUSE_MILLISECONDS, parent, this::followEdits);
    city.sceneChanged().listen(parent, this::enableButtons);
    showNothing("", HELP);
  }

  Control control() {
    return field.control();
  }

  private void search(String text) {
    if (!text.equals(where) && isolate.getSelection()) {
      showOnly(text);
    }
    where = text;
    job.cancel();
    if (text.isEmpty()) {
      showNothing("", HELP);
      return;
    }
    CityState state = city.state();
    setCount("Searching…");
    job.start(
        "Searching",
        progress -> {
          List<Long> keys = state.search().keys(Expression.parse(text), progress);
          return new Found(
              state, keys, new HashSet<>(state.links().members(Links.HIDDEN)).containsAll(keys));
        },
        this::show,
        failure -> showNothing("", Work.describe(failure)));
    enableButtons();
  }

  private void followEdits() {
    if (where.isEmpty()) {
      return;
    }
    if (city.state().blocks().size() <= MOST_BLOCKS_FOLLOWED) {
      search(where);
    } else if (!job.isRunning()) {
      setCount(Figures.count(matches.size()) + " before the last edit");
    }
  }

  private void show(Found found) {
    if (found.keys.isEmpty()) {
      showNothing(
          "0 objects",
          "No object matches. Text is compared exactly with =; LIKE '%part%' finds a part of it, in either case.");
      return;
    }
    matches = found.keys;
    allHidden = found.allHidden;
    RowPages<ObjectRow> objects =
        new RowPages<>(
            city,
            table.table(),
            matches.size(),
            (from, to) -> found.state.search().objects(found.keys.subList(from, to)));
    table.show(
        matches.size(),
        row -> Optional.of(new Item.OfObject(found.keys.get(row))),
        (item, row) -> objects.get(row).ifPresent(object -> label(item, object, found.state)));
    setCount(
        (matches.size() > ItemTable.MOST_ROWS
                ? "First " + Figures.count(ItemTable.MOST_ROWS) + " of "
                : "")
            + Figures.count(matches.size(), "object"));
    enableButtons();
  }

  private void showNothing(String tally, String why) {
    matches = List.of();
    allHidden = false;
    table.showNothing(why);
    setCount(tally);
    enableButtons();
  }

  private static void label(TableItem item, ObjectRow object, CityState state) {
    item.setText(
        new String[] {
          Figures.oneLine(object.id()),
          Figures.oneLine(object.name()),
          Words.of(object.objectClass()),
          Figures.oneLine(state.summary(object.blockKey()).map(BlockSummary::id).orElse("")),
          Figures.decimal(object.height(), 1) + " m"
        });
    item.setImage(Icon.of(object.objectClass()).image());
  }

  private void hideOrShow() {
    List<Long> keys = matches;
    boolean hidden = !allHidden;
    city.edits()
        .run(
            hidden ? "Hide" : "Show",
            (state, progress) -> new ObjectEdits(state, progress).setHidden(keys, hidden),
            change -> {
              if (!hide.isDisposed() && keys == matches) {
                allHidden = hidden;
                enableButtons();
              }
            });
  }

  private void showOnly(String condition) {
    city.setFilters(new Filters(city.filters().classes(), city.filters().layers(), condition));
  }

  private void enableButtons() {
    boolean any = !matches.isEmpty() && !job.isRunning();
    boolean isolated = !city.filters().where().isEmpty();
    select.setEnabled(any);
    hide.setEnabled(any);
    hide.setText(allHidden ? "Show" : "Hide");
    isolate.setSelection(isolated);
    isolate.setEnabled(any || isolated);
    hide.requestLayout();
  }

  private void setCount(String text) {
    count.setText(text);
    count.requestLayout();
  }

  private void showFault(String text) {
    fault.setText(Work.literal(text));
    Controls.show(fault, !text.isEmpty());
  }
}
