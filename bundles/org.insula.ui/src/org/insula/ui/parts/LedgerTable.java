package org.insula.ui.parts;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.insula.core.Words;
import org.insula.store.CityState;
import org.insula.store.Ledger;
import org.insula.store.LedgerEntry;
import org.insula.store.ObjectRow;
import org.insula.ui.Icon;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;

/**
 * A virtual table of the ledger's entries that match a filter. It reads only the pages in sight.
 */
final class LedgerTable {
  private static final int MOST_ROWS = 50_000;
  private static final int TYPING_PAUSE_MILLISECONDS = 200;

  private final OpenCity city;
  private final Text filter;
  private final Label summary;
  private final Table table;
  private final LatestJob counting;
  private final LatestJob finding;
  private RowPages<LedgerEntry> entries;
  private CityState counted;
  private List<String> files = List.of();
  private String counts = "";

  private record Tally(int all, int matching) {}

  LedgerTable(Composite parent, OpenCity city) {
    this.city = city;
    counted = city.state();
    counting = new LatestJob(city, parent);
    finding = new LatestJob(city, parent);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(0, 0, 4, 0)
        .spacing(10, 4)
        .applyTo(parent);
    filter = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter by id, outcome or reason");
    GridDataFactory.swtDefaults().indent(6, 0).hint(280, SWT.DEFAULT).applyTo(filter);
    summary = Style.QUIET.label(parent, SWT.NONE);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(summary);
    Composite holder = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(0, 0).applyTo(holder);
    table = new Table(holder, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
    Columns.add(table, "Outcome", 16, SWT.LEFT);
    Columns.add(table, "Id", 18, SWT.LEFT);
    Columns.add(table, "Reason", 50, SWT.LEFT);
    Columns.add(table, "File", 16, SWT.LEFT);
    entries = new RowPages<>(city, table, 0, (from, to) -> List.of());
    Columns.labelRows(
        table, (item, row) -> entries.get(row).ifPresent(entry -> label(item, entry)));
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionIndex() >= 0) {
            entries.get(table.getSelectionIndex()).ifPresent(this::find);
          }
        });
    Runnable reload = this::reload;
    filter.addListener(
        SWT.Modify, event -> filter.getDisplay().timerExec(TYPING_PAUSE_MILLISECONDS, reload));
    city.edited().listen(table, this::followEdit);
    reload();
  }

  Control control() {
    return filter;
  }

  /** Only an import changes the ledger, and counting a large one takes long. */
  private void followEdit() {
    if (!EcoreUtil.equals(counted.root().getSources(), city.state().root().getSources())) {
      reload();
    }
  }

  private void reload() {
    if (table.isDisposed()) {
      return;
    }
    counted = city.state();
    Ledger ledger = counted.ledger();
    String text = filter.getText().strip();
    counting.look(
        "Counting the problems",
        progress -> {
          int all = ledger.count("");
          return new Tally(all, text.isEmpty() ? all : ledger.count(text));
        },
        tally -> show(ledger, text, tally.all, tally.matching));
  }

  private void show(Ledger ledger, String text, int all, int matching) {
    files = ledger.files();
    entries =
        new RowPages<>(
            city,
            table,
            Math.min(matching, MOST_ROWS),
            (from, to) -> ledger.page(text, from, to - from));
    counts =
        all == 0
            ? "Nothing was repaired or rejected."
            : Figures.count(matching)
                + " of "
                + Figures.count(all, "problem")
                + (matching > MOST_ROWS
                    ? "; filter to see past the first " + Figures.count(MOST_ROWS) + "."
                    : ".");
    summary.setText(counts);
    table.removeAll();
    table.setItemCount(entries.count());
  }

  private void label(TableItem item, LedgerEntry entry) {
    String file = files.get(entry.source());
    item.setText(
        new String[] {
          Words.of(entry.outcome()),
          Figures.oneLine(entry.id()),
          Figures.oneLine(entry.reason()),
          file.substring(file.lastIndexOf('/') + 1)
        });
    item.setImage(
        (entry.outcome() == LedgerEntry.Outcome.REJECTED ? Icon.REJECTED : Icon.PROBLEMS).image());
  }

  private void find(LedgerEntry entry) {
    CityState state = city.state();
    finding.look(
        "Finding the object",
        progress -> state.search().object(entry.id()),
        row -> flyTo(entry, row));
  }

  private void flyTo(LedgerEntry entry, Optional<ObjectRow> object) {
    Optional<Item> item =
        object
            .filter(row -> entry.outcome() == LedgerEntry.Outcome.REPAIRED)
            .<Item>map(row -> new Item.OfObject(row.key()))
            .or(() -> place(entry));
    summary.setText(item.isPresent() ? counts : counts + " This one has no known place.");
    city.selection().set(item.stream().toList(), table);
    city.frameSelection();
  }

  private Optional<Item> place(LedgerEntry entry) {
    return Double.isNaN(entry.x())
        ? Optional.empty()
        : Optional.of(city.probe().placeAt(entry.x(), entry.y()));
  }
}
