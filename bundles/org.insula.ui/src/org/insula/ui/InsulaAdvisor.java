package org.insula.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.insula.ui.help.WelcomeEditor;
import org.jspecify.annotations.Nullable;

/** Sets the workbench up, and opens the files that it was started with, or the demo city. */
final class InsulaAdvisor extends WorkbenchAdvisor {
  private final List<Path> files;
  private final boolean ownsWorkspace;

  InsulaAdvisor(List<Path> files, boolean ownsWorkspace) {
    this.files = files;
    this.ownsWorkspace = ownsWorkspace;
  }

  @Override
  public void preStartup() {
    getWorkbenchConfigurer().setSaveAndRestore(ownsWorkspace);
    Appearance.spareRows(PlatformUI.getWorkbench().getDisplay());
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.FIRST;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      @Nullable IWorkbenchWindowConfigurer configurer) {
    return new WindowAdvisor(configurer);
  }

  /** A damaged file or a full heap may show itself in any listener, and is not our fault. */
  @Override
  public void eventLoopException(@Nullable Throwable exception) {
    Failures.tellUnasked(Objects.requireNonNull(exception));
  }

  @Override
  public void postShutdown() {
    Work.cancelAll();
  }

  @Override
  public void postStartup() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    Display display = PlatformUI.getWorkbench().getDisplay();
    // The platform installs its own handler after this method, and it lets a full heap pass.
    display.asyncExec(
        () -> {
          Consumer<Error> usual = display.getErrorHandler();
          display.setErrorHandler(
              error -> {
                if (error instanceof OutOfMemoryError) {
                  eventLoopException(error);
                } else {
                  usual.accept(error);
                }
              });
        });
    boolean empty = page.getEditorReferences().length == 0;
    if (empty) {
      WelcomeEditor.open(page);
    }
    if (!files.isEmpty()) {
      display.asyncExec(() -> CityFiles.openOrImport(page, files));
    } else if (ownsWorkspace && empty && !Files.exists(CityFiles.demoFile())) {
      CityFiles.openDemo(page);
    }
  }
}
