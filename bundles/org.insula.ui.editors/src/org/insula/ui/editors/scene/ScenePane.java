package org.insula.ui.editors.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Tree;
import org.insula.model.city.City;
import org.insula.ui.Work;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.editors.policy.Panels;
import org.insula.ui.editors.policy.PolicyButtons;
import org.insula.ui.inspector.parts.Controls;
import org.insula.ui.parts.Columns;
import org.insula.ui.parts.PagedTree;
import org.insula.ui.parts.Rows;
import org.insula.ui.parts.SelectionDrag;
import org.insula.urban.edit.Layers;

/** The tree of the scene graph, with the fields and the actions of the chosen row beneath it. */
final class ScenePane {
  private static final int MOST_REVEALED = 20;

  private final OpenCity city;
  private final SceneEdits edits;
  private final SceneRows rows;
  private final PagedTree<Object> tree;
  private final Button flip;
  private final Label status;
  private final Composite details;
  private final Composite buttons;
  private final Map<Button, Action> actions = new HashMap<>();
  private List<Object> chosen = List.of();
  private Optional<Object> detailed = Optional.empty();

  ScenePane(Composite parent, OpenCity city) {
    this.city = city;
    edits = new SceneEdits(parent.getShell(), city);
    rows = new SceneRows(city, this::refresh);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 6, 8).spacing(0, 6).applyTo(parent);
    Composite bar = Controls.row(parent, 3);
    Controls.button(
        bar,
        "Make Scenario…",
        "Makes a proposal of the edits so far, and keeps the city as it was",
        edits::makeScenario);
    flip = Controls.button(bar, "Flip", "Shows the next scenario (F6)", edits::flip);
    Menu additions =
        menu(
            bar,
            () ->
                Stream.of(Kind.values())
                    .flatMap(kind -> rowActions().ofFolder(kind).stream())
                    .toList());
    Controls.button(
        bar,
        "New ▾",
        "Adds a layer, a group, a material, a prototype or a viewpoint",
        () -> additions.setVisible(true));
    status = Panels.note(Controls.row(parent, 1), "");
    Composite holder = new Composite(parent, SWT.NONE);
    Controls.fill(holder);
    tree = new PagedTree<>(holder, rows);
    Columns.add(tree.tree(), "", 58, SWT.LEFT);
    Columns.add(tree.tree(), "", 42, SWT.RIGHT);
    GridDataFactory.fillDefaults().applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
    details = Controls.row(parent, 1);
    buttons = new Composite(Controls.row(parent, 1), SWT.NONE);
    buttons.setLayout(RowLayoutFactory.fillDefaults().spacing(4).create());
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(buttons);
    listen();
    tree.refresh();
    Stream.of(Kind.values()).forEach(tree::openRoot);
    showChosen();
  }

  Control control() {
    return tree.tree();
  }

  private void listen() {
    Tree widget = tree.tree();
    tree.onSelect(
        picked -> {
          chosen = picked.stream().filter(row -> row != Rows.UNREAD).toList();
          // A part leaves the selection alone, so that the selection can be put into it.
          List<Item> objects =
              picked.stream().filter(Item.class::isInstance).map(Item.class::cast).toList();
          if (!objects.isEmpty()) {
            city.selection().set(objects, widget);
          }
          showChosen();
        });
    widget.addListener(
        SWT.DefaultSelection,
        event -> {
          if (row() instanceof Part part) {
            rowActions().of(part).get(0).run().run();
          } else if (row() instanceof Item) {
            city.frameSelection();
          }
        });
    widget.addListener(
        SWT.KeyDown,
        event -> {
          if (row() instanceof Part part && event.keyCode == SWT.F2) {
            edits.rename(part);
          } else if (event.keyCode == SWT.DEL) {
            chosen.stream()
                .filter(Part.class::isInstance)
                .map(Part.class::cast)
                .forEach(edits::delete);
          }
        });
    widget.setMenu(menu(widget, () -> rowActions().of(row())));
    SelectionDrag.from(widget, tree::selected);
    SceneDrop.on(tree, edits);
    city.selection().listen(widget, this::followSelection);
    city.edited().listen(widget, this::reload);
  }

  private void refresh() {
    if (!control().isDisposed()) {
      tree.refresh();
    }
  }

  private void reload() {
    Set<Part> before = Set.copyOf(rows.parts());
    rows.reload();
    tree.refresh();
    List<Part> added = rows.parts().stream().filter(part -> !before.contains(part)).toList();
    // Revealing opens the folders of the new parts. The last of the first kind ends up chosen.
    tree.reveal(added.stream().limit(MOST_REVEALED).map(rows::path).toList());
    chosen =
        added.stream()
            .filter(part -> part.kind() == added.get(0).kind())
            .reduce((first, last) -> last)
            .map(List::<Object>of)
            .orElseGet(
                () ->
                    chosen.stream()
                        .filter(
                            row ->
                                row instanceof Part part
                                    ? rows.parts().contains(part)
                                    : !(row instanceof Item))
                        .toList());
    tree.reveal(
        chosen.stream()
            .map(row -> row instanceof Part part ? rows.path(part) : List.of(row))
            .toList());
    showChosen();
  }

  private void followSelection() {
    if (row() instanceof Item) {
      tree.tree().deselectAll();
      chosen = List.of();
      showChosen();
    }
    enableButtons();
  }

  private Object row() {
    return chosen.isEmpty() ? Kind.SCENARIO : chosen.get(0);
  }

  private RowActions rowActions() {
    return new RowActions(edits, rows.root());
  }

  private void showChosen() {
    City root = rows.root();
    flip.setEnabled(!root.getScenarios().isEmpty());
    status.setText(
        Work.literal(
            Layers.scenario(root).map(scenario -> "Showing " + scenario.getName() + ". ").orElse("")
                + new Part(Kind.LAYER, root.getActiveLayer())
                    .in(root)
                    .map(layer -> "Edits go into the layer " + layer.getName() + ".")
                    .orElse("Edits change the city itself.")));
    Object row = row();
    if (!detailed.equals(Optional.of(row))) {
      detailed = Optional.of(row);
      Stream.of(details.getChildren()).forEach(Control::dispose);
      makeDetails(row);
    }
    showButtons(rowActions().of(row));
    status.getParent().getParent().layout(true, true);
  }

  private void makeDetails(Object row) {
    if (row instanceof Kind kind) {
      Panels.note(details, kind.purpose);
    } else if (row instanceof Part part) {
      new PartSheets(details, city, part).make();
    } else if (row instanceof Item) {
      Panels.note(
          details,
          "Drag objects onto a layer, a group, a material or a prototype, from here or from the City and Search views.");
    } else {
      new SunSheet(details, city);
    }
  }

  /** Buttons are kept where they can be, since one may have the focus. */
  private void showButtons(List<Action> wanted) {
    Control[] old = buttons.getChildren();
    actions.clear();
    for (int i = 0; i < wanted.size(); i++) {
      Button button = i < old.length ? (Button) old[i] : newButton();
      button.setText(wanted.get(i).label());
      button.setToolTipText(wanted.get(i).tip());
      actions.put(button, wanted.get(i));
    }
    Stream.of(old).skip(wanted.size()).forEach(Control::dispose);
    Controls.show(buttons.getParent(), !wanted.isEmpty());
    enableButtons();
  }

  private Button newButton() {
    Button button = new Button(buttons, SWT.PUSH);
    button.addListener(
        SWT.Selection, event -> Objects.requireNonNull(actions.get(button)).run().run());
    return button;
  }

  private void enableButtons() {
    actions.forEach((button, action) -> button.setEnabled(action.applies().getAsBoolean()));
  }

  private static Menu menu(Control owner, Supplier<List<Action>> entries) {
    Menu menu = new Menu(owner);
    menu.addListener(
        SWT.Show,
        event -> {
          Stream.of(menu.getItems()).forEach(MenuItem::dispose);
          entries
              .get()
              .forEach(
                  action ->
                      PolicyButtons.item(menu, action.label(), action.run())
                          .setEnabled(action.applies().getAsBoolean()));
        });
    owner.addListener(SWT.Dispose, event -> menu.dispose());
    return menu;
  }
}
