package org.insula.ui.editors.properties;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.insula.ui.Icon;
import org.insula.ui.editors.policy.PolicyButtons;
import org.insula.ui.parts.Columns;
import org.insula.ui.parts.Figures;
import org.insula.ui.parts.Style;
import org.insula.urban.edit.PropertyEdits;

/**
 * Objects' attributes, above a line that adds one, or changes or removes the chosen one, on all.
 */
final class AttributeTable {
  private static final String SEVERAL = "(several)";

  private final Composite area;
  private final Table table;
  private final Text name;
  private final Text value;
  private final ToolItem remove;
  private Map<String, Optional<String>> attributes = Map.of();
  private List<String> names = List.of();

  AttributeTable(Composite parent, BiConsumer<Control, Edit> apply) {
    area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(4, 6).applyTo(area);
    Composite holder = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(0, 0).applyTo(holder);
    table = new Table(holder, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
    Columns.add(table, "Attribute", 50, SWT.LEFT);
    Columns.add(table, "Value", 50, SWT.LEFT);
    name = field("Attribute");
    value = field("Value");
    ToolBar tools = new ToolBar(area, SWT.FLAT);
    Runnable set =
        () -> {
          String key = name.getText();
          String text = value.getText();
          apply.accept(
              value,
              (state, keys, progress) ->
                  new PropertyEdits(state, progress).setAttributeText(keys, key, text));
        };
    PolicyButtons.icon(tools, Icon.ADD, "Add or change the attribute (Enter)", set);
    Runnable drop =
        () -> {
          String key = name.getText();
          apply.accept(
              value,
              (state, keys, progress) ->
                  new PropertyEdits(state, progress).removeAttribute(keys, key));
        };
    remove = PolicyButtons.icon(tools, Icon.REMOVE, "Remove the attribute (Delete)", drop);

    Columns.labelRows(
        table,
        (item, index) ->
            item.setText(
                new String[] {
                  Figures.oneLine(names.get(index)), Figures.oneLine(textOf(index).orElse(SEVERAL))
                }));
    table.addListener(SWT.Selection, event -> choose(table.getSelectionIndex()));
    table.addListener(SWT.DefaultSelection, event -> editValue());
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.DEL && remove.isEnabled()) {
            drop.run();
          }
        });
    name.addListener(SWT.Modify, event -> remove.setEnabled(names.contains(name.getText())));
    name.addListener(SWT.DefaultSelection, event -> editValue());
    value.addListener(SWT.DefaultSelection, event -> set.run());
  }

  Control control() {
    return area;
  }

  /** Keeps to the chosen attribute if the objects are the same ones. */
  void show(Map<String, Optional<String>> next, boolean sameObjects) {
    attributes = next;
    names = List.copyOf(next.keySet());
    table.removeAll();
    table.setItemCount(names.size());
    int chosen = sameObjects ? names.indexOf(name.getText()) : -1;
    table.setSelection(chosen);
    choose(chosen);
  }

  private void choose(int row) {
    name.setText(row < 0 ? "" : names.get(row));
    value.setText(row < 0 ? "" : textOf(row).orElse(""));
    Style.markRefused(value, false);
    remove.setEnabled(row >= 0);
  }

  private Optional<String> textOf(int row) {
    return attributes.getOrDefault(names.get(row), Optional.empty());
  }

  private void editValue() {
    value.setFocus();
    value.selectAll();
  }

  private Text field(String hint) {
    Text text = new Text(area, SWT.BORDER);
    text.setMessage(hint);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(0, SWT.DEFAULT)
        .applyTo(text);
    return text;
  }
}
