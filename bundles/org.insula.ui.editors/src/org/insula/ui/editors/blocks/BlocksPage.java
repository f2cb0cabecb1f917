package org.insula.ui.editors.blocks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.insula.core.BlockSummary;
import org.insula.store.CityState;
import org.insula.ui.Work;
import org.insula.ui.city.EditQueue;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Readings;
import org.insula.ui.editors.TabPage;
import org.insula.ui.editors.policy.Panels;
import org.insula.ui.editors.policy.PolicyButtons;
import org.insula.ui.inspector.parts.Controls;
import org.insula.ui.parts.Figures;
import org.insula.ui.parts.Style;
import org.insula.urban.edit.BlockEdits;
import org.insula.urban.generate.Infill;
import org.locationtech.jts.geom.Coordinate;

/** Lists the blocks, and splits, merges, names, clears and fills the selected ones. */
public final class BlocksPage implements TabPage {
  private static final int EDITING_PAUSE_MILLISECONDS = 200;

  private final OpenCity city;
  private final Label summary;
  private final Button split;
  private final Button merge;
  private final Button name;
  private final Button clear;
  private final Button fill;
  private final BlockTable table;
  private final Label advice;
  private final Readings<Long, List<Long>> owners;
  private Optional<SplitTool> splitting = Optional.empty();
  private boolean shown;

  public BlocksPage(Composite parent, OpenCity city) {
    this.city = city;
    owners =
        new Readings<>(
            city,
            1,
            (state, key) -> List.copyOf(state.search().byBlock(List.of(key)).keySet()),
            this::followSelection);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 6, 4).spacing(0, 4).applyTo(parent);
    Composite row = Controls.row(parent, 7);
    Text filter = new Text(row, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Name");
    GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(filter);
    summary = Style.QUIET.label(row, SWT.NONE);
    Controls.stretch(summary);
    split =
        Controls.button(
            row,
            SWT.TOGGLE,
            "Split",
            "Splits the selected block along a line that you click in the city",
            this::setSplitting);
    merge =
        Controls.button(
            row, "Merge", "Merges the selected blocks, which must border each other", this::merge);
    name = Controls.button(row, "Name…", "Names the selected block", this::name);
    clear =
        Controls.button(
            row,
            "Clear",
            "Deletes the buildings, trees and furniture of the selected blocks",
            this::clear);
    Menu styles = new Menu(row);
    for (Infill.Style style : Infill.Style.values()) {
      String word = style.name().replace('_', ' ');
      PolicyButtons.item(
          styles, word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT), () -> fill(style));
    }
    row.addListener(SWT.Dispose, event -> styles.dispose());
    fill =
        Controls.button(
            row,
            "Fill ▾",
            "Builds on the free land of the selected block",
            () -> styles.setVisible(true));
    table = new BlockTable(parent, city, text -> summary.setText(Work.literal(text)));
    advice = Panels.note(Controls.row(parent, 1), "");
    filter.addListener(SWT.Modify, event -> table.setFilter(filter.getText()));
    city.selection().listen(parent, this::followSelection);
    city.cursorMoved().listen(parent, () -> splitting.ifPresent(SplitTool::mark));
    city.drawing()
        .changed()
        .listen(
            parent,
            () ->
                splitting
                    .filter(tool -> !city.drawing().tool().equals(Optional.of(tool)))
                    .ifPresent(replaced -> setSplitting(false)));
    city.edited().listenEvery(EDITING_PAUSE_MILLISECONDS, parent, this::refresh);
  }

  @Override
  public void setShown(boolean value) {
    shown = value;
    setSplitting(false);
    refresh();
  }

  private void refresh() {
    if (shown) {
      table.list();
      followSelection();
    }
  }

  /** Returns the selected blocks, or with one object selected, the block that owns it. */
  private List<Long> selected() {
    List<Item> items = city.selection().items();
    if (items.size() == 1 && items.get(0) instanceof Item.OfObject object) {
      return owners.last(object.key()).orElse(List.of());
    }
    return city.selection().only(Item.OfBlock.class).stream()
        .map(item -> ((Item.OfBlock) item).key())
        .filter(key -> city.state().summary(key).isPresent())
        .toList();
  }

  private void followSelection() {
    if (!shown || advice.isDisposed()) {
      return;
    }
    List<Long> blocks = selected();
    List.of(split, name, fill).forEach(button -> button.setEnabled(blocks.size() == 1));
    merge.setEnabled(blocks.size() > 1);
    clear.setEnabled(!blocks.isEmpty());
    advice.setText(
        splitting.isPresent()
            ? "Click a line across the block. Double-click its last point, or press Enter. Escape gives up."
            : blocks.isEmpty()
                ? "Select blocks here, or click their bare ground in the city. Ctrl adds; a double click flies there."
                : Work.literal(
                        blocks.size() == 1
                            ? "Block " + idOf(blocks.get(0))
                            : Figures.count(blocks.size(), "block"))
                    + " selected.");
    advice.requestLayout();
  }

  private void setSplitting(boolean on) {
    Optional<SplitTool> old = splitting;
    splitting = Optional.empty();
    old.ifPresent(SplitTool::cancel);
    if (on) {
      long block = selected().get(0);
      SplitTool tool = new SplitTool(city, line -> split(block, line));
      city.drawing().setTool(Optional.of(tool));
      splitting = Optional.of(tool);
    }
    split.setSelection(on);
    followSelection();
  }

  private void split(long block, List<Coordinate> line) {
    splitting = Optional.empty();
    split.setSelection(false);
    followSelection();
    if (!line.isEmpty()) {
      reshape(
          "Split Block",
          List.of(block),
          (state, progress) -> new BlockEdits(state, progress).split(block, line));
    }
  }

  private void merge() {
    List<Long> blocks = selected();
    reshape(
        "Merge Blocks", blocks, (state, progress) -> new BlockEdits(state, progress).merge(blocks));
  }

  /** Runs an edit, and then selects the blocks that have taken the place of some. */
  private void reshape(String task, List<Long> old, EditQueue.Edit edit) {
    CityState before = city.state();
    city.edits()
        .run(
            task,
            edit,
            change ->
                city.selection()
                    .set(
                        city.state().blocksChangedSince(before).stream()
                            .filter(
                                key ->
                                    city.state().summary(key).isPresent()
                                        && (old.contains(key) || before.summary(key).isEmpty()))
                            .map(Item.OfBlock::new)
                            .toList(),
                        this));
  }

  private void name() {
    long block = selected().get(0);
    InputDialog dialog =
        new InputDialog(
            name.getShell(),
            "Name Block",
            "The name becomes the block's id. With none, it is named by its place again.",
            idOf(block),
            null);
    if (dialog.open() == Window.OK) {
      String given = dialog.getValue();
      city.edits()
          .run(
              "Name Block",
              (state, progress) -> new BlockEdits(state, progress).rename(block, given));
    }
  }

  private void clear() {
    List<Long> blocks = selected();
    city.edits()
        .run(
            "Clear Block",
            (state, progress) -> new BlockEdits(state, progress).clear(blocks),
            change -> select(blocks));
  }

  /**
   * Each filling has a seed of its own, so that clearing and filling again gives another layout.
   */
  private void fill(Infill.Style style) {
    selected().stream()
        .findFirst()
        .ifPresent(
            block ->
                city.edits()
                    .run(
                        "Fill Block",
                        (state, progress) ->
                            new BlockEdits(state, progress)
                                .fill(block, style, state.root().getNextKey())));
  }

  private void select(List<Long> blocks) {
    city.selection().set(blocks.stream().map(Item.OfBlock::new).toList(), this);
  }

  private String idOf(long block) {
    return city.state().summary(block).map(BlockSummary::id).orElse("");
  }
}
