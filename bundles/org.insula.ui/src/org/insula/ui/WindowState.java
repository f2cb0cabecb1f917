package org.insula.ui;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.services.IEvaluationService;
import org.insula.ui.city.ActiveCity;
import org.insula.ui.city.OpenCity;
import org.insula.ui.parts.Afterwards;
import org.insula.ui.parts.Figures;

/** Keeps a window's title, menus, toolbar and status line in step with its active city. */
final class WindowState {
  private static final List<String> CHANGING_COMMANDS =
      List.of(
          IWorkbenchCommandConstants.EDIT_UNDO,
          IWorkbenchCommandConstants.EDIT_REDO,
          "org.insula.ui.walk",
          "org.insula.ui.seeThrough");

  private final IWorkbenchWindow window;
  private final IStatusLineManager statusLine;
  private Optional<Widget> subscription = Optional.empty();

  private WindowState(IWorkbenchWindow window, IStatusLineManager statusLine) {
    this.window = window;
    this.statusLine = statusLine;
  }

  static void follow(IWorkbenchWindow window, IStatusLineManager statusLine) {
    ActiveCity.follow(
        window.getActivePage(), window.getShell(), new WindowState(window, statusLine)::show);
  }

  private void show(Optional<OpenCity> city) {
    subscription.ifPresent(Widget::dispose);
    subscription = city.map(this::listen);
    window
        .getShell()
        .setText(
            city.map(open -> open.document().path().getFileName() + " – ").orElse("") + "Insula");
    statusLine.setMessage(null);
    city.ifPresent(this::showStatus);
    refreshCommands();
  }

  /** Returns an unseen widget, whose end is the end of the listening. */
  private Widget listen(OpenCity city) {
    Widget owner = new Menu(window.getShell(), SWT.POP_UP);
    // The picture of an edit comes first.
    Afterwards refresh = new Afterwards(owner, this::refreshCommands);
    city.edited().listen(owner, refresh::ask);
    city.selection().listen(owner, this::refreshCommands);
    city.drawing().changed().listen(owner, refresh::ask);
    city.viewpoint().modeChanged().listen(owner, this::refreshCommands);
    city.cursorMoved().listen(owner, () -> showStatus(city));
    city.drawing().advice().changed().listen(owner, () -> showStatus(city));
    return owner;
  }

  private void showStatus(OpenCity city) {
    String place =
        city.cursor()
            .map(
                point ->
                    "     │     "
                        + city.places().coordinates(point)
                        + "     Z "
                        + Figures.decimal(point.z(), 1)
                        + " m     in "
                        + city.places().systemName())
            .orElse("");
    statusLine.setMessage(city.drawing().advice().text() + place);
  }

  private void refreshCommands() {
    if (!window.getWorkbench().isClosing()) {
      window.getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
      CHANGING_COMMANDS.forEach(
          id -> window.getService(ICommandService.class).refreshElements(id, Map.of()));
    }
  }
}
