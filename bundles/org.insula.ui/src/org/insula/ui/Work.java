package org.insula.ui;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.jspecify.annotations.Nullable;

/** Runs operations off the UI thread, with progress and cancel, and words their failures. */
public final class Work {
  private static final int WARNINGS_SHOWN = 8;

  private static final List<Job> RUNNING = new CopyOnWriteArrayList<>();

  private Work() {}

  /** The name of a job, and whether the Progress view lists it, where it can be cancelled. */
  public record Task(String name, boolean listed) {}

  /** Starts a job. Its result goes to {@code then} on the UI thread; a failure goes to a dialog. */
  public static <T> Job start(String task, Function<Progress, T> work, Consumer<T> then) {
    return start(task, work, then, failure -> tell(task, failure));
  }

  /** Starts a job whose failure, a cancel included, goes to {@code failed} on the UI thread. */
  public static <T> Job start(
      String task, Function<Progress, T> work, Consumer<T> then, Consumer<Throwable> failed) {
    return start(new Task(task, true), work, then, failed);
  }

  public static <T> Job start(
      Task named, Function<Progress, T> work, Consumer<T> then, Consumer<Throwable> failed) {
    String task = named.name();
    AtomicBoolean answered = new AtomicBoolean();
    Job job =
        Job.create(
            task,
            monitor -> {
              MonitorProgress progress = new MonitorProgress(monitor, task);
              answered.set(true);
              try {
                T result = work.apply(progress);
                later(
                    () -> {
                      then.accept(result);
                      warn(task, progress.warnings());
                    });
              } catch (RuntimeException | VirtualMachineError | LinkageError e) {
                later(() -> failed.accept(e));
              }
              return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
            });
    job.addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              RUNNING.remove(job);
              // A job that is cancelled while it waits for a thread never runs.
              if (!answered.getAndSet(true)) {
                later(() -> failed.accept(new CancellationException()));
              }
            }));
    job.setSystem(!named.listed());
    RUNNING.add(job);
    job.schedule();
    return job;
  }

  /** Cancels every job, and waits until each has removed what it had begun to write. */
  static void cancelAll() {
    RUNNING.forEach(Job::cancel);
    try {
      for (Job job : RUNNING) {
        job.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Waits for work under a busy cursor, which gives way to a progress dialog if it takes long. */
  public static <T> T await(String task, Function<Progress, T> work) {
    return await(
        (fork, cancelable, runnable) ->
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(runnable),
        task,
        work);
  }

  /** Brings the Progress view forward for as long as a job runs. */
  public static void showProgress(IWorkbenchPage page, Job job) {
    try {
      IViewPart progress =
          page.showView(IPageLayout.ID_PROGRESS_VIEW, null, IWorkbenchPage.VIEW_CREATE);
      Optional<IViewPart> covered =
          Stream.of(page.getViewStack(progress)).filter(page::isPartVisible).findFirst();
      page.bringToTop(progress);
      job.addJobChangeListener(
          IJobChangeListener.onDone(
              event ->
                  later(
                      () ->
                          covered
                              .filter(view -> page.isPartVisible(progress))
                              .ifPresent(page::bringToTop))));
    } catch (PartInitException e) {
      tell("Progress", e);
    }
  }

  /**
   * Waits for work that the user must not overtake, while the context shows its progress.
   *
   * @throws RuntimeException what the work threw, which is a CancellationException after a cancel
   */
  public static <T> T await(IRunnableContext context, String task, Function<Progress, T> work) {
    AtomicReference<T> result = new AtomicReference<>();
    try {
      context.run(
          true, true, monitor -> result.set(work.apply(new MonitorProgress(monitor, task))));
      return result.get();
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new Refusal(describe(e.getCause()), e);
    } catch (InterruptedException e) {
      throw new CancellationException();
    }
  }

  /** Runs something on the UI thread, unless the workbench has closed by then. */
  public static void later(Runnable action) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!PlatformUI.getWorkbench().isClosing()) {
              action.run();
            }
          });
    }
  }

  /** Shows a failure in a dialog. A cancel needs none. */
  public static void tell(String task, Throwable failure) {
    if (!(failure instanceof CancellationException)) {
      Failures.show(task, describe(failure));
    }
  }

  /** Shows a failure of work that nobody asked for, unless the same has just been shown. */
  public static void tellUnasked(Throwable failure) {
    if (!(failure instanceof CancellationException)) {
      Failures.tellUnasked(failure);
    }
  }

  /** Tells that a job is done, and returns without waiting for the answer. */
  public static void report(String task, String message) {
    MessageDialog dialog =
        new MessageDialog(
            PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
            task,
            null,
            literal(message),
            MessageDialog.INFORMATION,
            0,
            IDialogConstants.OK_LABEL);
    dialog.setBlockOnOpen(false);
    dialog.open();
  }

  /** Words a failure for the user, and logs it if it is our fault and not the input's. */
  public static String describe(Throwable failure) {
    return Failures.describe(failure);
  }

  /** Keeps a label or a menu from reading an ampersand in a user's text as a mnemonic. */
  public static String literal(@Nullable String text) {
    return text == null ? "" : text.replace("&", "&&");
  }

  private static void warn(String task, List<String> warnings) {
    if (!warnings.isEmpty()) {
      int shown = Math.min(warnings.size(), WARNINGS_SHOWN);
      String rest =
          shown < warnings.size() ? "\n\n… and " + (warnings.size() - shown) + " more." : "";
      MessageDialog.openWarning(
          null, task, literal(String.join("\n\n", warnings.subList(0, shown)) + rest));
    }
  }
}
