package org.insula.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** A command that needs no open city. */
abstract class PageHandler extends AbstractHandler {
  abstract void run(IWorkbenchPage page);

  @Override
  public final @Nullable Object execute(@Nullable ExecutionEvent event) {
    run(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage());
    return null;
  }
}
