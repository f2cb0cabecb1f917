package org.insula.ui.parts;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Table;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Readings;

/** The rows of a virtual table, of which a job reads the pages that come into sight. */
public final class RowPages<T> {
  private static final int PAGE = 100;
  private static final int PAGES_KEPT = 20;

  private final int count;
  private final Readings<Integer, List<T>> pages;

  /** Reads the rows from one number up to another, off the UI thread. */
  @FunctionalInterface
  public interface Reader<T> {
    List<T> read(int from, int to);
  }

  public RowPages(OpenCity city, Table table, int count, Reader<T> reader) {
    this.count = count;
    pages =
        new Readings<>(
            city,
            PAGES_KEPT,
            (state, page) -> reader.read(page * PAGE, Math.min(count, (page + 1) * PAGE)),
            () -> {
              if (!table.isDisposed()) {
                table.clearAll();
              }
            });
  }

  public int count() {
    return count;
  }

  /** Returns a row, or nothing for now; the table will then ask again. */
  public Optional<T> get(int row) {
    return pages.last(row / PAGE).flatMap(page -> page.stream().skip(row % PAGE).findFirst());
  }
}
