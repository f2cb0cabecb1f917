package org.insula.ui.editors.policy;

import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.insula.ui.parts.Style;

/** Lays out the parts of a page, which has little height. */
public final class Panels {
  private Panels() {}

  /** Makes a grid that scrolls when its rows need more room than it has. */
  public static Composite scrolling(Composite parent, int columns) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    Composite grid = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).margins(8, 4).spacing(6, 3).applyTo(grid);
    scroller.setContent(grid);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> setHeight(grid, false));
    return grid;
  }

  /** Call it when a scrolling grid has gained or lost rows. */
  public static void fit(Composite grid) {
    setHeight(grid, true);
  }

  private static void setHeight(Composite grid, boolean changed) {
    ScrolledComposite scroller = (ScrolledComposite) grid.getParent();
    int width = scroller.getClientArea().width;
    if (changed) {
      grid.layout(null, SWT.ALL | SWT.CHANGED | SWT.DEFER);
    }
    int height = grid.computeSize(Math.max(1, width), SWT.DEFAULT, changed).y;
    if (height != scroller.getMinHeight()) {
      scroller.setMinHeight(height);
    }
  }

  /** Adds a tab to a folder, and returns its composite, which has room for one control. */
  public static Composite tab(CTabFolder folder, String title) {
    Composite holder = new Composite(folder, SWT.NONE);
    holder.setLayout(new FillLayout());
    CTabItem item = new CTabItem(folder, SWT.NONE);
    item.setText(title);
    item.setControl(holder);
    folder.setSelection(0);
    return holder;
  }

  /** Adds a quiet text that wraps, as wide as a grid. */
  public static Label note(Composite grid, String text) {
    Label note = Style.QUIET.label(grid, SWT.WRAP);
    note.setText(text);
    GridDataFactory.fillDefaults()
        .span(((GridLayout) grid.getLayout()).numColumns, 1)
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .applyTo(note);
    return note;
  }

  /** Gives a control the width that its row has left, as a row of a grid of its own. */
  public static Composite line(Composite grid, int columns) {
    Composite line = new Composite(grid, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 2).applyTo(line);
    GridDataFactory.fillDefaults()
        .span(((GridLayout) grid.getLayout()).numColumns, 1)
        .grab(true, false)
        .applyTo(line);
    return line;
  }

  /** Keeps as many rows as are wanted, by making or disposing the last ones. */
  public static void keepRows(
      Composite grid, List<Composite> rows, int wanted, IntFunction<Composite> make) {
    if (rows.size() != wanted) {
      while (rows.size() > wanted) {
        rows.remove(rows.size() - 1).dispose();
      }
      while (rows.size() < wanted) {
        rows.add(make.apply(rows.size()));
      }
      fit(grid);
    }
  }
}
