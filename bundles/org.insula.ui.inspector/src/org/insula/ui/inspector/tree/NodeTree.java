package org.insula.ui.inspector.tree;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.insula.index.SpatialIndex;
import org.insula.operations.view.TreeContents;
import org.insula.scene.Scene;
import org.insula.store.CityState;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.inspector.parts.Controls;
import org.insula.ui.parts.Afterwards;
import org.insula.ui.parts.Figures;
import org.insula.ui.parts.LatestJob;
import org.insula.ui.parts.PagedTree;
import org.insula.ui.parts.Style;

/** The table of nodes under its search field. It shares the city's selection, both ways. */
final class NodeTree {
  private static final int TYPING_MILLISECONDS = 200;
  private static final int MOST_REVEALED = 12;
  private static final int INDENT = 18;
  private static final int CELL_PADDING = 12;
  private static final List<String> WIDEST_CELLS =
      List.of("", "facing away", "0,000,000", "0,000,000", "○ 00.0 km");

  private final OpenCity city;
  private final NodeRows rows;
  private final PagedTree<Integer> paged;
  private final Tree tree;
  private final Text field;
  private final Label summary;
  private final Runnable search = this::search;
  private final Afterwards reloading;
  private final LatestJob counting;
  private final LatestJob locating;

  NodeTree(Composite parent, OpenCity city) {
    this.city = city;
    rows = new NodeRows(city);
    Composite row = Controls.row(parent, 2);
    field = new Text(row, SWT.SEARCH | SWT.ICON_CANCEL);
    field.setMessage("Find a node, block or object id");
    field.addListener(
        SWT.Modify, event -> field.getDisplay().timerExec(TYPING_MILLISECONDS, search));
    Controls.stretch(field);
    summary = Style.QUIET.label(row, SWT.RIGHT);
    paged = new PagedTree<>(parent, rows);
    tree = paged.tree();
    reloading = new Afterwards(tree, this::reload);
    counting = new LatestJob(city, tree);
    locating = new LatestJob(city, tree);
    Controls.fill(tree);
    addColumns();
    paged.onSelect(
        nodes -> {
          locating.cancel();
          city.selection().set(nodes.stream().map(NodeTree::item).toList(), tree);
        });
    tree.addListener(SWT.DefaultSelection, event -> city.frameSelection());
    for (int type : new int[] {SWT.Resize, SWT.Expand, SWT.Collapse}) {
      tree.addListener(type, event -> tree.getDisplay().asyncExec(this::fitNames));
    }
    city.selection().listen(tree, this::revealSelection);
    city.traffic().changed().listenEvery(TYPING_MILLISECONDS, tree, this::refresh);
    city.sceneChanged().listen(tree, this::followScene);
    reload();
  }

  Tree control() {
    return tree;
  }

  void relabel() {
    paged.relabel();
  }

  void reveal(List<Integer> nodes) {
    reloading.now();
    locating.cancel();
    paged.reveal(nodes.stream().map(rows::path).toList());
    fitNames();
  }

  private static Item item(int row) {
    return VehicleRows.isVehicle(row) ? new Item.OfVehicle(~row) : new Item.OfNode(row);
  }

  private void revealSelection() {
    reloading.now();
    List<Item> all = city.selection().items();
    // Each loads its block.
    List<Item> items = all.size() > MOST_REVEALED ? all.subList(0, 1) : all;
    Scene scene = rows.scene();
    locating.look(
        "Finding the nodes",
        progress -> Located.of(items, scene),
        located -> {
          // A newer scene is about to be listed, and the selection with it.
          if (scene == city.scene()) {
            List<Integer> nodes = rows.nodesOf(items, located);
            if (nodes.stream().anyMatch(VehicleRows::isVehicle)) {
              // The vehicles have moved on since their rows were made.
              paged.refresh();
            }
            reveal(nodes);
          }
        });
  }

  private void addColumns() {
    tree.setHeaderVisible(true);
    tree.setFont(Style.small());
    GC gc = new GC(tree);
    for (String title : NodeRows.COLUMNS) {
      int number = tree.getColumnCount();
      TreeColumn column = new TreeColumn(tree, number < 2 ? SWT.LEFT : SWT.RIGHT);
      column.setText(title);
      column.setWidth(gc.textExtent(WIDEST_CELLS.get(number)).x + CELL_PADDING);
      column.addListener(
          SWT.Selection,
          event -> {
            boolean descending =
                tree.getSortColumn() == column ? tree.getSortDirection() == SWT.UP : number > 0;
            tree.setSortColumn(column);
            tree.setSortDirection(descending ? SWT.DOWN : SWT.UP);
            rows.sortBy(number, descending);
            refresh();
          });
    }
    gc.dispose();
    tree.getColumn(NodeRows.COLUMNS.indexOf("Volume"))
        .setToolTipText(
            "○ a sphere's diameter; □ ◇ the longest side of a box, or of an oriented one");
  }

  /** An edit can wait for the picture; another index cannot. */
  private void followScene() {
    reloading.ask();
    if (rows.scene().city() == city.scene().city()
        && rows.scene().index() != city.scene().index()) {
      reloading.now();
    }
  }

  private void reload() {
    rows.reload();
    Scene scene = rows.scene();
    counting.look(
        "Counting",
        progress -> new TreeContents(scene),
        contents -> {
          rows.setContents(contents);
          paged.refresh();
        });
    if (!field.getText().isBlank()) {
      refresh();
    }
    search();
  }

  private void search() {
    reloading.now();
    if (field.isDisposed()) {
      return;
    }
    String text = field.getText().strip();
    Scene scene = city.scene();
    CityState state = city.state();
    if (text.isEmpty()) {
      show(
          Optional.empty(),
          Figures.count(scene.index().nodeCount(), "node") + ", depth " + scene.index().depth());
      return;
    }
    city.start(
        "Searching the tree",
        progress -> NodeRows.search(scene, state, text, progress),
        found -> {
          if (!field.isDisposed()
              && text.equals(field.getText().strip())
              && scene == city.scene()) {
            show(
                Optional.of(found),
                Figures.count(found.size())
                    + " of "
                    + Figures.count(scene.index().nodeCount(), "node"));
          }
        });
  }

  private void show(Optional<List<Integer>> matches, String text) {
    rows.setMatches(matches);
    summary.setText(text);
    summary.requestLayout();
    tree.removeAll();
    refresh();
  }

  private void refresh() {
    reloading.now();
    paged.refresh();
    if (tree.getItemCount() == 1) {
      paged.openRoot(SpatialIndex.ROOT);
    }
    revealSelection();
  }

  /** Gives the keys the room that is left, and more when deep rows would hide them. */
  private void fitNames() {
    if (tree.isDisposed()) {
      return;
    }
    int left = tree.getClientArea().width - CELL_PADDING / 2;
    for (int column = 1; column < tree.getColumnCount(); column++) {
      left -= tree.getColumn(column).getWidth();
    }
    GC gc = new GC(tree);
    int width = Math.max(left, needed(gc, tree.getItems()) + 2 * INDENT);
    gc.dispose();
    if (width != tree.getColumn(0).getWidth()) {
      tree.getColumn(0).setWidth(width);
    }
  }

  private static int needed(GC gc, TreeItem[] items) {
    int width = 0;
    for (TreeItem item : items) {
      width = Math.max(width, item.getExpanded() ? INDENT + needed(gc, item.getItems()) : 0);
      width = Math.max(width, gc.textExtent(item.getText()).x + CELL_PADDING);
    }
    return width;
  }
}
