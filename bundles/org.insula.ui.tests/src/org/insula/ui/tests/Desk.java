package org.insula.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.insula.core.Progress;
import org.insula.geometry.Box;
import org.insula.operations.Cities;
import org.insula.ui.Appearance;
import org.insula.ui.CityFiles;
import org.insula.ui.city.ActiveCity;
import org.insula.ui.city.OpenCity;
import org.insula.ui.editors.CityEditor;
import org.insula.ui.parts.CityView;
import org.insula.urban.ImportRequest;

/** Does to the workbench what a user would. */
final class Desk {
  private static final long PATIENCE_NANOS = 120_000_000_000L;

  private Desk() {}

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Writes a street with a row of houses, 10 m high, and one whose outline lacks its nodes. */
  static Path village(Path folder, int houses) throws IOException {
    // A fresh workspace opens the demo city, whose editor must not come up in the middle of a test.
    awaitJobs();
    StringBuilder nodes =
        new StringBuilder(
            "<osm version='0.6'><node id='1' lat='47.9999' lon='8.9998'/><node id='2' lat='47.9999' lon='9.003'/>");
    StringBuilder ways =
        new StringBuilder(
            "<way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='residential'/></way><way id='2'><nd ref='1'/><nd ref='7'/><nd ref='8'/><nd ref='1'/><tag k='building' v='yes'/></way>");
    for (int house = 0; house < houses; house++) {
      ways.append("<way id='").append(100 + house).append("'>");
      for (int corner = 0; corner < 4; corner++) {
        nodes.append(
            String.format(
                Locale.ROOT,
                "<node id='%d' lat='%.5f' lon='%.5f'/>",
                10 + 4 * house + corner,
                48 + 1e-4 * (corner / 2),
                9 + 3e-4 * house + (corner % 3 == 0 ? 0 : 2e-4)));
      }
      for (int corner = 0; corner < 5; corner++) {
        ways.append("<nd ref='").append(10 + 4 * house + corner % 4).append("'/>");
      }
      ways.append("<tag k='building' v='house'/><tag k='height' v='10'/></way>");
    }
    return Files.writeString(folder.resolve("village.osm"), nodes + ways.toString() + "</osm>");
  }

  /** Imports the village as a city file, and returns that. */
  static Path importVillage(Path file, int houses) throws IOException {
    Cities.importFiles(
        ImportRequest.of(List.of(village(file.getParent(), houses))), file, false, Progress.NONE);
    return file;
  }

  static OpenCity open(Path file) {
    CityFiles.open(page(), file);
    return awaitCity(file);
  }

  static OpenCity awaitCity(Path file) {
    await(
        "the first frame of " + file,
        () ->
            ActiveCity.of(page())
                .filter(city -> city.document().path().equals(file) && city.lastFrame().isPresent())
                .isPresent());
    return ActiveCity.of(page()).orElseThrow();
  }

  static void awaitJobs() {
    await(
        "other jobs",
        () -> {
          boolean wasIdle = Job.getJobManager().isIdle();
          while (Display.getCurrent().readAndDispatch()) {
            // A finished job's last step runs here, and may start another.
          }
          return wasIdle && Job.getJobManager().isIdle();
        });
  }

  /** Waits for what the parts read behind the scenes, but not for the jobs that Progress lists. */
  static void awaitReadings() {
    await(
        "the parts to read",
        () -> {
          boolean wasIdle = !isReading();
          while (Display.getCurrent().readAndDispatch()) {
            // What has been read shows here, and may lead to more.
          }
          return wasIdle && !isReading();
        });
  }

  private static boolean isReading() {
    return !Job.getJobManager().isSuspended()
        && Stream.of(Job.getJobManager().find(null))
            .anyMatch(job -> job.isSystem() && job.getState() != Job.SLEEPING);
  }

  /** Returns the box around the selection. */
  static Box boundsOfSelection(OpenCity city) {
    awaitReadings();
    List<Box> measured = new ArrayList<>();
    city.measureSelection(measured::add);
    await("the selection's box", () -> !measured.isEmpty());
    return measured.get(0);
  }

  /** Handles events until something is so. */
  static void await(String what, BooleanSupplier condition) {
    Display display = Display.getCurrent();
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - start).as("waiting for " + what).isLessThan(PATIENCE_NANOS);
      if (!display.readAndDispatch()) {
        display.timerExec(20, () -> {});
        display.sleep();
      }
    }
  }

  static void pause(int milliseconds) {
    long end = System.nanoTime() + milliseconds * 1_000_000L;
    await("a pause", () -> System.nanoTime() > end);
  }

  /** Cancels what the Progress view would list. */
  static void cancelJobs() {
    Stream.of(Job.getJobManager().find(null)).filter(job -> !job.isSystem()).forEach(Job::cancel);
  }

  /** Does something, and closes the dialog that it leads to, of which it returns the text. */
  static String awaitMessage(Runnable action) {
    StringBuilder text = new StringBuilder();
    Runnable stop = closeMessages(text);
    action.run();
    await("a message", () -> !text.isEmpty());
    stop.run();
    return text.toString();
  }

  /** Closes message dialogs as they come, until what it returns is run. */
  private static Runnable closeMessages(StringBuilder text) {
    Display display = Display.getCurrent();
    Runnable closer =
        new Runnable() {
          @Override
          public void run() {
            display.timerExec(50, this);
            for (Shell shell : display.getShells()) {
              if (!shell.isDisposed()
                  && shell.isVisible()
                  && shell.getData() instanceof MessageDialog) {
                text.append(textOf(within(shell, Label.class)));
                shell.close();
              }
            }
          }
        };
    closer.run();
    return () -> display.timerExec(-1, closer);
  }

  /** Leaves the workbench as it started, with no city open. */
  static void tidy() {
    Runnable stop = closeMessages(new StringBuilder());
    cancelJobs();
    page().closeAllEditors(false);
    awaitJobs();
    // The demo city may have been ready in spite of the cancel.
    page().closeAllEditors(false);
    awaitJobs();
    stop.run();
    if (Appearance.isDark()) {
      Appearance.setDark(false);
    }
    page()
        .setPerspective(
            PlatformUI.getWorkbench()
                .getPerspectiveRegistry()
                .findPerspectiveWithId("org.insula.ui.perspective"));
    page().hideView(page().findViewReference("org.insula.ui.viewport.second"));
  }

  /** Returns the items of menus and toolbars that run a command. */
  static List<IConfigurationElement> menuCommands(String id) {
    List<IConfigurationElement> all =
        new ArrayList<>(
            List.of(
                Platform.getExtensionRegistry()
                    .getConfigurationElementsFor("org.eclipse.ui.menus")));
    for (int next = 0; next < all.size(); next++) {
      all.addAll(List.of(all.get(next).getChildren()));
    }
    return all.stream().filter(item -> id.equals(item.getAttribute("commandId"))).toList();
  }

  static void run(String command) throws CommandException {
    page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(command, null);
  }

  /** Shows a view, and returns its controls of one kind. */
  static <T extends Control> List<T> inView(String id, Class<T> kind) throws PartInitException {
    IViewPart view = page().showView("org.insula.ui." + id);
    Control content = ((CityView) view).content();
    awaitReadings();
    return within(content, kind);
  }

  static <T extends Control> List<T> within(Control control, Class<T> kind) {
    List<T> found = new ArrayList<>();
    if (kind.isInstance(control)) {
      found.add(kind.cast(control));
    }
    if (control instanceof Composite composite) {
      for (Control child : composite.getChildren()) {
        found.addAll(within(child, kind));
      }
    }
    return found;
  }

  /** Returns the control that holds the active editor's viewport, tabs and pages. */
  static Control editorArea() {
    Control area =
        ((CityEditor) page().getActiveEditor()).viewport().orElseThrow().control().orElseThrow();
    while (within(area, CTabFolder.class).stream()
        .noneMatch(tabs -> tabs.getTabPosition() == SWT.BOTTOM)) {
      area = area.getParent();
    }
    return area;
  }

  static void chooseTab(String title) {
    for (CTabFolder folder : within(editorArea(), CTabFolder.class)) {
      for (CTabItem item : folder.getItems()) {
        if (item.getText().equals(title)) {
          folder.setSelection(item);
          folder.notifyListeners(SWT.Selection, new Event());
        }
      }
    }
  }

  /** Returns the field of Properties that follows a label, or that shows a hint while empty. */
  static Text property(String name) throws PartInitException {
    List<Control> all = inView("editors.properties", Control.class);
    for (int i = 1; i < all.size(); i++) {
      if (all.get(i) instanceof Text field
          && (field.getMessage().equals(name)
              || all.get(i - 1) instanceof Label label && label.getText().equals(name))) {
        return field;
      }
    }
    throw new AssertionError("Properties has no field " + name);
  }

  static String textOf(List<Label> labels) {
    return String.join("\n", labels.stream().filter(Label::isVisible).map(Label::getText).toList());
  }

  static void enter(Text field, String text) {
    field.setText(text);
    field.notifyListeners(SWT.DefaultSelection, new Event());
  }

  static void press(Button button) {
    button.setSelection(!button.getSelection());
    button.notifyListeners(SWT.Selection, new Event());
  }

  static void choose(Combo combo, String choice) {
    combo.select(combo.indexOf(choice));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  /** Sends a mouse event at an offset from the middle of a control. */
  static void mouse(Control control, int type, int button, int right, int down) {
    Event event = new Event();
    event.button = button;
    event.count = 3;
    event.x = control.getSize().x / 2 + right;
    event.y = control.getSize().y / 2 + down;
    control.notifyListeners(type, event);
    awaitReadings();
  }
}
