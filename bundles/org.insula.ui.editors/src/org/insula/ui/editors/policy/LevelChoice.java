package org.insula.ui.editors.policy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.insula.core.Feature;
import org.insula.core.Words;
import org.insula.core.policy.Level;
import org.insula.ui.Work;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Readings;
import org.insula.ui.inspector.parts.Controls;
import org.insula.urban.edit.ObjectEdits;

/** Shows the level set by hand on the selected objects, and sets it. */
public final class LevelChoice {
  private static final String TASK = "Set Level";

  private final OpenCity city;
  private final Combo combo;
  private final Readings<Long, Optional<Level>> levels;

  public LevelChoice(Composite row, OpenCity city) {
    this.city = city;
    levels =
        new Readings<>(
            city, 1, (state, key) -> state.feature(key).flatMap(Feature::level), this::show);
    List<String> choices =
        Stream.concat(Stream.of("auto"), Stream.of(Level.values()).map(Words::of)).toList();
    combo = Controls.combo(row, choices, this::choose);
    combo.setToolTipText(
        "The level of the selected objects. Any but auto wins over the weight policy");
    // Scrolling past it must not edit the city.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    city.selection().listen(combo, this::show);
    city.edited().listen(combo, this::show);
    show();
  }

  public Control control() {
    return combo;
  }

  private void show() {
    if (combo.isDisposed()) {
      return;
    }
    List<Long> keys = city.selection().objectKeys();
    combo.setEnabled(!keys.isEmpty());
    if (keys.size() > 1) {
      combo.deselectAll();
    } else {
      (keys.isEmpty() ? Optional.of(Optional.<Level>empty()) : levels.get(keys.get(0)))
          .ifPresent(level -> combo.select(level.map(set -> set.ordinal() + 1).orElse(0)));
    }
  }

  private void choose(int choice) {
    List<Long> keys = city.selection().objectKeys();
    Optional<Level> level = choice < 1 ? Optional.empty() : Optional.of(Level.of(choice - 1));
    city.edits()
        .run(
            TASK,
            (state, progress) -> new ObjectEdits(state, progress).setLevel(keys, level),
            change -> {},
            failure -> {
              Work.tell(TASK, failure);
              show();
            });
  }
}
