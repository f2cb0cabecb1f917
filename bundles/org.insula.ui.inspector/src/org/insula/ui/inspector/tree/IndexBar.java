package org.insula.ui.inspector.tree;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.insula.core.Words;
import org.insula.index.IndexBuilder;
import org.insula.index.Parameter;
import org.insula.operations.Services;
import org.insula.operations.view.TreeContents;
import org.insula.operations.view.TreeFormat;
import org.insula.scene.Scene;
import org.insula.ui.city.OpenCity;
import org.insula.ui.inspector.parts.Controls;
import org.insula.ui.inspector.parts.Field;

/** Chooses the city's index, edits its parameters, and exports it. */
final class IndexBar {
  private final OpenCity city;
  private final List<IndexBuilder> kinds =
      Services.indexes().stream().sorted(Comparator.comparing(IndexBuilder::name)).toList();
  private final Map<String, IndexBuilder> tuned = new HashMap<>();
  private final Combo choice;
  private final Button toggle;
  private final Composite form;
  private IndexBuilder shown;

  IndexBar(Composite parent, OpenCity city) {
    this.city = city;
    shown = city.index();
    Composite row = Controls.row(parent, 3);
    choice = Controls.combo(row, kinds.stream().map(IndexBuilder::title).toList(), this::choose);
    choice.setToolTipText("The index that the 3D view is drawn with");
    toggle =
        Controls.button(row, SWT.TOGGLE, "Parameters", "Show the index's parameters", on -> fold());
    Controls.button(row, "Export…", "Write the tree as JSON or DOT", this::export);
    form = Controls.row(parent, 2);
    city.sceneChanged()
        .listen(
            row,
            () -> {
              if (!shown.equals(city.index())) {
                show();
              }
            });
    show();
  }

  private void choose(int number) {
    tuned.put(shown.name(), shown);
    city.setIndex(tuned.getOrDefault(kinds.get(number).name(), kinds.get(number)));
    show();
  }

  private void show() {
    shown = city.index();
    choice.select(kinds.stream().map(IndexBuilder::name).toList().indexOf(shown.name()));
    Arrays.stream(form.getChildren()).forEach(Control::dispose);
    shown.parameters().forEach(this::addField);
    toggle.setEnabled(!shown.parameters().isEmpty());
    form.layout(true, true);
    fold();
  }

  private void addField(Parameter parameter) {
    Label label = new Label(form, SWT.NONE);
    label.setText(parameter.name());
    label.setToolTipText(parameter.meaning());
    String value = shown.settings().text(parameter);
    if (parameter instanceof Parameter.Choice words) {
      Controls.combo(form, words.words(), word -> set(parameter, words.words().get(word)))
          .setText(value);
    } else {
      new Field(
          form,
          value,
          parameter.meaning() + ": " + parameter.range(),
          text -> set(parameter, text));
    }
  }

  private void set(Parameter parameter, String text) {
    shown = shown.with(parameter.name(), text);
    city.setIndex(shown);
  }

  private void fold() {
    Controls.show(form, toggle.getSelection() && toggle.getEnabled());
  }

  private void export() {
    Scene scene = city.scene();
    Controls.askToSave(
            form,
            "Export the Tree",
            scene.indexBuilder().name(),
            Arrays.stream(TreeFormat.values()).map(Words::of).toList())
        .ifPresent(
            file ->
                city.start(
                    "Writing " + file.getFileName(),
                    progress -> {
                      TreeFormat.of(file)
                          .orElseThrow()
                          .write(new TreeContents(scene), file, progress);
                      return file;
                    },
                    written -> {}));
  }
}
