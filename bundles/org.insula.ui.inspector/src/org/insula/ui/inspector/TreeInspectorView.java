package org.insula.ui.inspector;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.insula.index.SpatialIndex;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.parts.CityView;
import org.insula.ui.parts.Columns;
import org.insula.ui.parts.PagedTree;
import org.insula.ui.parts.Style;

/** Lists the nodes of the scene's index, each with what the last frame decided about it. */
public final class TreeInspectorView extends CityView {
  private static final int REFRESH_MILLISECONDS = 250;

  @Override
  protected Control createContent(Composite parent, OpenCity city) {
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 6, 6).spacing(0, 6).applyTo(parent);
    Label heading = Style.QUIET.label(parent, SWT.NONE);
    GridDataFactory.fillDefaults().indent(8, 0).grab(true, false).applyTo(heading);
    Composite holder = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(holder);
    Label details = Style.QUIET.label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .indent(8, 0)
        .grab(true, false)
        .hint(0, 3 * heading.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
        .applyTo(details);
    NodeRows rows = new NodeRows(city);
    PagedTree<Integer> tree = new PagedTree<>(holder, rows);
    Columns.add(tree.tree(), "Node", 60, SWT.LEFT);
    Columns.add(tree.tree(), "Objects", 20, SWT.RIGHT);
    Columns.add(tree.tree(), "State", 20, SWT.LEFT);

    Runnable describe =
        () ->
            details.setText(
                rows.selected().stream()
                    .findFirst()
                    .map(rows::describe)
                    .orElse("Select a node to outline it in 3D, or an object to find its leaf."));
    Runnable reveal =
        () -> {
          tree.reveal(rows.selected().stream().map(rows::path).toList());
          describe.run();
        };
    Runnable reload =
        () -> {
          rows.reload();
          heading.setText(rows.summary());
          tree.refresh();
          reveal.run();
        };
    tree.onSelect(
        nodes -> {
          List<Item.OfNode> items = nodes.stream().map(Item.OfNode::new).toList();
          city.selection().set(items, tree.tree());
          describe.run();
        });
    tree.tree()
        .addListener(
            SWT.DefaultSelection, event -> city.viewpoint().frame(city.boundsOfSelection()));
    city.selection().listen(tree.tree(), reveal);
    city.sceneChanged().listen(tree.tree(), reload);
    city.frameDrawn()
        .listenEvery(
            REFRESH_MILLISECONDS,
            tree.tree(),
            () -> {
              if (tree.tree().isVisible()) {
                tree.relabel();
                describe.run();
              }
            });
    reload.run();
    tree.openRoot(SpatialIndex.ROOT);
    return tree.tree();
  }
}
