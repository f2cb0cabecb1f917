package org.insula.ui.wizards;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.insula.core.ObjectClass;
import org.insula.core.Words;
import org.insula.io.Layer;
import org.insula.io.ReadOptions;
import org.insula.ui.Work;
import org.insula.ui.parts.Figures;
import org.insula.ui.parts.Style;
import org.insula.urban.LayerPreview;

/** One layer's counts and warnings, and a drop-down list for each thing that its reader guessed. */
final class LayerDetails {
  private static final int COLUMNS = 6;
  private static final String NO_FIELD = "(none)";

  private final Composite area;
  private final BiConsumer<String, String> choose;

  /** Gives each changed guess to {@code choose}, named as {@link ReadOptions#choices} wants it. */
  LayerDetails(Composite grid, BiConsumer<String, String> choose) {
    this.choose = choose;
    area = new Composite(grid, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(COLUMNS).spacing(10, 8).applyTo(area);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, false).applyTo(area);
  }

  void showProblem(String problem) {
    clear();
    line(Style.REFUSED, problem);
    area.getParent().layout(true, true);
  }

  void show(LayerPreview preview) {
    clear();
    String counts =
        new TreeMap<>(preview.counts())
            .entrySet().stream()
                .map(count -> Words.of(count.getKey()) + " " + Figures.count(count.getValue()))
                .collect(Collectors.joining(" · "));
    if (preview.use().isEmpty()) {
      line(Style.HEADING, counts);
      line(
          Style.QUIET,
          Figures.count(preview.repaired())
              + " repaired and "
              + Figures.count(preview.rejected())
              + " rejected while reading, before any clip.");
    } else {
      line(Style.HEADING, preview.use());
    }
    preview.warnings().stream().limit(3).forEach(warning -> line(Style.QUIET, warning));
    line(Style.REFUSED, preview.problem());
    Layer layer = preview.layer();
    new TreeMap<>(layer.choices())
        .entrySet().stream()
            .sorted(
                Map.Entry.comparingByKey(
                    (a, b) -> Boolean.compare(a.endsWith("-field"), b.endsWith("-field"))))
            .forEach(choice -> choice(preview, choice.getKey(), choice.getValue()));
    area.getParent().layout(true, true);
  }

  private void choice(LayerPreview preview, String name, String value) {
    Fields.label(area, Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('-', ' '));
    Combo combo = new Combo(area, SWT.READ_ONLY);
    String shown = value.isEmpty() ? NO_FIELD : value;
    combo.setItems(
        Stream.concat(options(preview.layer(), name).stream(), Stream.of(shown))
            .distinct()
            .toArray(String[]::new));
    combo.setText(shown);
    GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(combo);
    combo.addListener(
        SWT.Selection,
        event ->
            choose.accept(
                preview.choiceKey(name), combo.getText().equals(NO_FIELD) ? "" : combo.getText()));
  }

  private static List<String> options(Layer layer, String name) {
    return switch (name) {
      case ReadOptions.ROLE ->
          Stream.concat(Arrays.stream(ObjectClass.values()).map(Words::of), Stream.of("skip"))
              .toList();
      case ReadOptions.UP -> List.of("y", "z");
      case ReadOptions.UNIT -> List.of("1", "0.01", "0.001", "0.3048", "0.0254");
      case ReadOptions.BASE_FIELD ->
          Stream.concat(Stream.of(NO_FIELD, "z-eaves"), layer.fields().stream()).toList();
      default -> Stream.concat(Stream.of(NO_FIELD), layer.fields().stream()).toList();
    };
  }

  private void line(Style style, String text) {
    if (!text.isEmpty()) {
      Label label = style.label(area, SWT.WRAP);
      label.setText(Work.literal(text));
      GridDataFactory.fillDefaults()
          .span(COLUMNS, 1)
          .grab(true, false)
          .hint(400, SWT.DEFAULT)
          .applyTo(label);
    }
  }

  private void clear() {
    for (Control child : area.getChildren()) {
      child.dispose();
    }
  }
}
