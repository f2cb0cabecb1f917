package org.insula.ui.parts;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;

/** The tree of the City view. It shares the city's selection, both ways. */
final class CityTree {
  /** Each opens a block, and a search may select a million objects. */
  private static final int MOST_REVEALED = 20;

  private final OpenCity city;
  private final CityRows rows;
  private final PagedTree<Object> tree;
  private boolean opened;
  private boolean revealing = true;

  CityTree(Composite parent, OpenCity city) {
    this.city = city;
    rows = new CityRows(city, this::refresh, this::goOnRevealing);
    tree = new PagedTree<>(parent, rows);
    Columns.add(control(), "", 76, SWT.LEFT);
    Columns.add(control(), "", 24, SWT.RIGHT);
    tree.onSelect(
        chosen -> {
          revealing = false;
          city.selection()
              .set(
                  chosen.stream().filter(Item.class::isInstance).map(Item.class::cast).toList(),
                  control());
        });
    control().addListener(SWT.DefaultSelection, event -> city.frameSelection());
    SelectionDrag.from(control(), tree::selected);
    city.selection()
        .listen(
            control(),
            () -> {
              revealing = true;
              goOnRevealing();
            });
    city.edited().listen(control(), new Afterwards(control(), this::refresh)::ask);
    refresh();
  }

  Tree control() {
    return tree.tree();
  }

  private void refresh() {
    if (!control().isDisposed() && rows.isCurrent()) {
      rows.reload();
      tree.refresh();
      if (!opened) {
        opened = true;
        tree.openRoot(CityRows.Folder.LANDFORMS);
      }
      goOnRevealing();
    }
  }

  /** Shows the selection once all its rows have been read. */
  private void goOnRevealing() {
    if (revealing && opened && !control().isDisposed() && rows.isCurrent()) {
      List<Optional<List<Object>>> paths =
          city.selection().items().stream().limit(MOST_REVEALED).map(rows::path).toList();
      if (paths.stream().allMatch(Optional::isPresent)) {
        revealing = false;
        tree.reveal(paths.stream().flatMap(Optional::stream).toList());
      }
    }
  }
}
