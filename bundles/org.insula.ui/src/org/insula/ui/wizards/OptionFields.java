package org.insula.ui.wizards;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.insula.export.CityWriter;
import org.insula.export.ExportOption;
import org.insula.export.ExportSettings;
import org.insula.ui.Work;

/**
 * The fields for the options that a writer declares. What was entered outlives a change of writer.
 */
final class OptionFields {
  private static final int ROW_GAP = 8;

  private final Composite panel;
  private final Runnable changed;
  private final Map<String, String> entered;
  private List<ExportOption> shown = List.of();

  OptionFields(Composite grid, ExportSettings initial, Runnable changed) {
    this.changed = changed;
    entered = new HashMap<>(initial.given());
    panel = new Composite(grid, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, ROW_GAP).applyTo(panel);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(panel);
  }

  /** Leaves room for the writer with the most options, so that the dialog keeps its size. */
  void reserve(List<CityWriter> writers) {
    int rowHeight =
        Stream.of(new Combo(panel, SWT.READ_ONLY), new Text(panel, SWT.BORDER))
            .mapToInt(field -> field.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
            .max()
            .orElseThrow();
    int flagHeight = flagHeight();
    int height = 0;
    for (CityWriter writer : writers) {
      int sum = 0;
      for (ExportOption option : writer.options()) {
        sum += ROW_GAP + (option.kind() == ExportOption.Kind.FLAG ? flagHeight : rowHeight);
      }
      height = Math.max(height, sum - ROW_GAP);
    }
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, true)
        .hint(SWT.DEFAULT, height)
        .applyTo(panel);
  }

  private int flagHeight() {
    Button sample = new Button(panel, SWT.CHECK);
    sample.setText("Flag");
    return sample.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
  }

  void show(CityWriter writer) {
    Stream.of(panel.getChildren()).forEach(Control::dispose);
    shown = writer.options();
    for (ExportOption option : shown) {
      Control field = field(option, entered.getOrDefault(option.name(), option.fallback()));
      field.setToolTipText(Work.literal(option.help()));
    }
    panel.requestLayout();
    panel.layout();
  }

  ExportSettings settings() {
    Map<String, String> given = new TreeMap<>(entered);
    given.keySet().retainAll(shown.stream().map(ExportOption::name).toList());
    given.values().removeIf(String::isBlank);
    return new ExportSettings(given);
  }

  private Control field(ExportOption option, String value) {
    String label = Work.literal(option.label());
    if (option.kind() == ExportOption.Kind.FLAG) {
      Button box = new Button(panel, SWT.CHECK);
      box.setText(label);
      box.setSelection(Boolean.parseBoolean(value));
      GridDataFactory.fillDefaults().span(3, 1).applyTo(box);
      box.addListener(SWT.Selection, event -> enter(option, String.valueOf(box.getSelection())));
      return box;
    }
    if (option.kind() == ExportOption.Kind.CHOICE) {
      Combo combo = Fields.choice(panel, label, option.values(), value);
      combo.addListener(SWT.Selection, event -> enter(option, combo.getText()));
      return combo;
    }
    Text text = Fields.text(panel, label, option.help());
    text.setText(value);
    text.addListener(SWT.Modify, event -> enter(option, text.getText()));
    return text;
  }

  private void enter(ExportOption option, String value) {
    entered.put(option.name(), value);
    changed.run();
  }
}
