package org.insula.ui.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.insula.ui.Work;
import org.insula.ui.city.CitySelection;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;

/** A virtual table whose rows stand for items and share the selection. With no rows it says why. */
public final class ItemTable {
  /** GTK needs some memory and time for each row, even of a virtual table. */
  public static final int MOST_ROWS = 50_000;

  private static final int MOST_MARKED = 1000;

  private final OpenCity city;
  private final StackLayout stack = new StackLayout();
  private final Table table;
  private final Label empty;
  private IntFunction<Optional<Item>> items = row -> Optional.empty();
  private ObjIntConsumer<TableItem> labeller = (item, row) -> {};

  /** Takes the room that is left in a grid, and all its columns. */
  public ItemTable(Composite grid, OpenCity city) {
    this.city = city;
    Composite area = new Composite(grid, SWT.NONE);
    area.setLayout(stack);
    GridDataFactory.fillDefaults()
        .span(((GridLayout) grid.getLayout()).numColumns, 1)
        .grab(true, true)
        .hint(0, 0)
        .applyTo(area);
    table = new Table(new Composite(area, SWT.NONE), SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    Composite margin = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 6).applyTo(margin);
    empty = Style.QUIET.label(margin, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(empty);
    Columns.labelRows(table, (item, row) -> labeller.accept(item, row));
    table.addListener(SWT.Selection, event -> city.selection().set(selected(), table));
    table.addListener(SWT.DefaultSelection, event -> city.frameSelection());
    city.selection().listen(table, this::markSelection);
    SelectionDrag.from(table, this::selected);
  }

  public Table table() {
    return table;
  }

  /**
   * Shows the first {@link #MOST_ROWS} of some rows, which are labelled as they come into sight.
   */
  public void show(int count, IntFunction<Optional<Item>> itemAt, ObjIntConsumer<TableItem> label) {
    items = itemAt;
    labeller = label;
    int top = table.getTopIndex();
    int rows = Math.min(count, MOST_ROWS);
    // GTK is slow to make tens of thousands of rows, so they are kept where they can be.
    if (rows < table.getItemCount()) {
      table.removeAll();
    }
    table.setItemCount(rows);
    table.clearAll();
    table.setTopIndex(top < table.getItemCount() ? top : 0);
    raise(table);
    markSelection();
  }

  public void showNothing(String why) {
    table.removeAll();
    empty.setText(Work.literal(why));
    raise(empty);
  }

  private List<Item> selected() {
    return IntStream.of(table.getSelectionIndices())
        .mapToObj(items)
        .flatMap(Optional::stream)
        .toList();
  }

  private void raise(Control content) {
    stack.topControl = content.getParent();
    content.getParent().getParent().layout();
  }

  private void markSelection() {
    CitySelection selected = city.selection();
    int[] rows =
        selected.items().isEmpty()
            ? new int[0]
            : IntStream.range(0, table.getItemCount())
                .filter(row -> items.apply(row).filter(selected::contains).isPresent())
                .limit(MOST_MARKED)
                .toArray();
    table.setSelection(rows);
  }
}
