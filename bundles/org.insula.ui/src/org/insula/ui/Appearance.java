package org.insula.ui;

import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;

/** The choice of the light or the dark theme, which the workspace remembers. */
public final class Appearance {
  private static final String LIGHT = "org.insula.ui.light";

  /** The platform darkens the native widgets for a theme with "dark" in its id. */
  private static final String DARK = "org.insula.ui.dark";

  private Appearance() {}

  public static boolean isDark() {
    ITheme theme = engine().getActiveTheme();
    return theme != null && theme.getId().equals(DARK);
  }

  public static void setDark(boolean dark) {
    engine().setTheme(dark ? DARK : LIGHT, true);
  }

  /**
   * Keeps the rows of tables and trees from the theme engine, which has no rule for them. While a
   * virtual table is emptied, SWT makes rows that it never disposes. The engine would keep those,
   * and crash on them at the next change of theme.
   */
  static void spareRows(Display display) {
    display.addFilter(
        SWT.Skin,
        event -> {
          if (event.widget instanceof TableItem || event.widget instanceof TreeItem) {
            event.type = SWT.None;
          }
        });
  }

  private static IThemeEngine engine() {
    return PlatformUI.getWorkbench().getService(IThemeEngine.class);
  }
}
