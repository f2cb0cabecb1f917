package org.insula.ui.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.insula.ui.Icon;
import org.insula.ui.parts.Pages.Page;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A tree that makes the rows of a node only while it is open, and folds long runs of children into
 * pages. So its cost follows what is on show, whatever the size of the content.
 */
public final class PagedTree<T> {
  private static final int MOST_ROWS_REVEALED = 400;

  private final Tree tree;
  private final Rows<T> rows;
  private final Set<TreeItem> revealed = new HashSet<>();
  private int rowsOpened;

  /** What a row stands for: one of its siblings, or a folded page of them. */
  private final class Row {
    final List<T> siblings;
    final Page page;
    final boolean folded;

    // What its item shows. GTK is slow to ask, and draws a row again for whatever is set in it.
    String[] cells = {};
    @Nullable Image image;
    boolean opens;

    Row(List<T> siblings, Page page, boolean folded) {
      this.siblings = siblings;
      this.page = page;
      this.folded = folded;
    }

    @NonNull T first() {
      return Objects.requireNonNull(siblings.get(page.from()));
    }

    Object identity() {
      return folded ? page : first();
    }
  }

  public PagedTree(Composite parent, Rows<T> rows) {
    this.rows = rows;
    tree = new Tree(parent, SWT.MULTI | SWT.FULL_SELECTION);
    tree.addListener(SWT.Expand, event -> fill((TreeItem) event.item));
  }

  public Tree tree() {
    return tree;
  }

  /** Calls back when the user, not {@link #reveal}, selects rows. */
  public void onSelect(Consumer<List<T>> listener) {
    tree.addListener(SWT.Selection, event -> listener.accept(selected()));
  }

  public List<T> selected() {
    return Arrays.stream(tree.getSelection()).flatMap(item -> element(item).stream()).toList();
  }

  /** Returns what a row stands for, unless it is a folded page. */
  public Optional<T> element(TreeItem item) {
    return item.getData() == null || row(item).folded
        ? Optional.empty()
        : Optional.of(row(item).first());
  }

  /** Reads the content again. Rows that are still there stay open and selected. */
  public void refresh() {
    List<T> roots = rows.roots();
    Set<T> chosen = new HashSet<>(selected());
    show(null, roots, new Page(0, roots.size()));
    // Rows are reused by their place, so a selected one may now stand for something else.
    if (!chosen.equals(new HashSet<>(selected()))) {
      tree.deselectAll();
      select(tree.getItems(), chosen);
    }
  }

  private void select(TreeItem[] items, Set<T> chosen) {
    for (TreeItem item : items) {
      if (element(item).filter(chosen::contains).isPresent()) {
        tree.select(item);
      }
      if (item.getExpanded()) {
        select(item.getItems(), chosen);
      }
    }
  }

  /** Reads again only the texts and icons of the rows that are not folded away. */
  public void relabel() {
    relabel(tree.getItems());
  }

  /**
   * Opens each path from a root, and selects the rows at their ends. What the last call opened
   * closes again, and paths are left out once many rows are open: GTK is slow with thousands.
   */
  public void reveal(List<List<T>> paths) {
    Set<TreeItem> stale = new HashSet<>(revealed);
    List<TreeItem> ends = new ArrayList<>();
    rowsOpened = 0;
    for (List<T> path : paths) {
      TreeItem end = rowsOpened < MOST_ROWS_REVEALED ? find(tree.getItems(), path) : null;
      if (end != null) {
        ends.add(end);
        for (TreeItem above = end; above != null; above = above.getParentItem()) {
          stale.remove(above);
        }
      }
    }
    // This comes first: closing a row over the cursor would be reported as a choice of the user's.
    tree.setSelection(ends.toArray(TreeItem[]::new));
    if (!ends.isEmpty()) {
      stale.stream().filter(item -> !item.isDisposed()).forEach(item -> item.setExpanded(false));
      revealed.removeAll(stale);
      tree.showItem(ends.get(0));
    }
  }

  /** Opens a root, and if that shows pages, the first of them. */
  public void openRoot(@NonNull T root) {
    TreeItem item = find(tree.getItems(), List.of(root));
    while (item != null) {
      TreeItem[] children = open(item);
      item = children.length > 0 && row(children[0]).folded ? children[0] : null;
    }
    revealed.clear();
  }

  private @Nullable TreeItem find(TreeItem[] items, List<T> path) {
    int index =
        items.length == 0 || path.isEmpty() ? -1 : row(items[0]).siblings.indexOf(path.get(0));
    for (TreeItem item : items) {
      Row row = row(item);
      if (row.page.holds(index)) {
        return !row.folded && path.size() == 1
            ? item
            : find(open(item), row.folded ? path : path.subList(1, path.size()));
      }
    }
    return null;
  }

  private TreeItem[] open(TreeItem item) {
    if (!item.getExpanded()) {
      fill(item);
      item.setExpanded(true);
      revealed.add(item);
      rowsOpened += item.getItemCount();
    }
    return item.getItems();
  }

  private void fill(TreeItem item) {
    Row row = row(item);
    List<T> children = row.folded ? row.siblings : rows.children(row.first());
    show(item, children, row.folded ? row.page : new Page(0, children.size()));
  }

  private void show(@Nullable TreeItem parent, List<T> children, Page whole) {
    List<Row> wanted = new ArrayList<>();
    whole.split().forEach(page -> wanted.add(new Row(children, page, true)));
    if (wanted.isEmpty()) {
      for (int index = whole.from(); index < whole.to(); index++) {
        wanted.add(new Row(children, new Page(index, index + 1), false));
      }
    }
    TreeItem[] old = parent == null ? tree.getItems() : parent.getItems();
    for (int index = 0; index < wanted.size(); index++) {
      assign(index < old.length ? old[index] : append(parent), wanted.get(index));
    }
    for (int index = wanted.size(); index < old.length; index++) {
      old[index].dispose();
    }
  }

  private TreeItem append(@Nullable TreeItem parent) {
    return parent == null ? new TreeItem(tree, SWT.NONE) : new TreeItem(parent, SWT.NONE);
  }

  private void assign(TreeItem item, Row row) {
    Row old = item.getData() == null ? row : row(item);
    boolean hadChildren = old.opens;
    row.cells = old.cells;
    row.image = old.image;
    row.opens = row.folded || rows.hasChildren(row.first());
    item.setData(row);
    label(item);
    if (hadChildren && row.opens && old.identity().equals(row.identity())) {
      // A closed row is filled anew when it opens.
      if (item.getExpanded()) {
        fill(item);
      }
      return;
    }
    if (hadChildren) {
      item.removeAll();
    }
    if (row.opens) {
      // An empty row gives the node its twisty until it is opened.
      append(item);
    }
  }

  private void label(TreeItem item) {
    Row row = row(item);
    String[] cells =
        row.folded
            ? new String[] {
              Figures.count(row.page.from() + 1) + " – " + Figures.count(row.page.to())
            }
            : rows.cells(row.first());
    Image image = row.folded ? Icon.GROUP.image() : rows.image(row.first());
    for (int column = 0; column < Math.max(cells.length, row.cells.length); column++) {
      if (!cell(cells, column).equals(cell(row.cells, column))) {
        item.setText(column, Figures.oneLine(cell(cells, column)));
      }
    }
    if (!image.equals(row.image)) {
      item.setImage(image);
    }
    row.cells = cells;
    row.image = image;
  }

  private static String cell(String[] cells, int column) {
    return column < cells.length ? cells[column] : "";
  }

  private void relabel(TreeItem[] items) {
    for (TreeItem item : items) {
      label(item);
      if (row(item).opens && item.getExpanded()) {
        relabel(item.getItems());
      }
    }
  }

  @SuppressWarnings("unchecked")
  private Row row(TreeItem item) {
    return (Row) item.getData();
  }
}
