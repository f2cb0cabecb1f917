package org.insula.ui.editors;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableEditor;
import org.eclipse.ui.part.EditorPart;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.operations.Cities;
import org.insula.store.Journal;
import org.insula.ui.CityFiles;
import org.insula.ui.RecentFiles;
import org.insula.ui.Work;
import org.insula.ui.city.CityInput;
import org.insula.ui.city.CityPart;
import org.insula.ui.city.CitySelection;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Pose;
import org.insula.ui.inspector.parts.Controls;
import org.insula.ui.viewport.Notice;
import org.insula.ui.viewport.Viewport;
import org.jspecify.annotations.Nullable;

/** Loads a city in the background, shows it in a viewport, journals its edits, and saves it. */
public final class CityEditor extends EditorPart implements CityPart, IPersistableEditor {
  private static final int PROP_CITY = 0x200;

  private final CitySelection selection = new CitySelection();
  private Optional<Composite> area = Optional.empty();
  private Optional<Job> loading = Optional.empty();
  private Optional<OpenCity> city = Optional.empty();
  private Optional<Viewport> viewport = Optional.empty();
  private Optional<Pose> rememberedPose = Optional.empty();
  private Optional<Journal> journal = Optional.empty();
  private Optional<RecoveryBar> recovery = Optional.empty();

  @Override
  public void init(@Nullable IEditorSite site, @Nullable IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(getEditorInput().getName());
    getSite().setSelectionProvider(selection);
  }

  @Override
  public void createPartControl(@Nullable Composite parent) {
    area = Optional.of(Objects.requireNonNull(parent));
    load();
  }

  private Path file() {
    return ((CityInput) getEditorInput()).file();
  }

  private void load() {
    Path file = file();
    notice(parent -> Notice.show(parent, "Opening " + file.getFileName() + "…", ""));
    loading =
        Optional.of(
            Work.start(
                "Opening " + file.getFileName(),
                progress -> OpenCity.open(file, selection, progress),
                this::show,
                failure ->
                    notice(
                        parent ->
                            Notice.show(
                                parent,
                                file.getFileName() + " was not opened",
                                Work.describe(failure),
                                this::load))));
  }

  private void show(OpenCity loaded) {
    if (area.isEmpty()) {
      loaded.close();
      return;
    }
    Composite parent = emptied(area.get());
    city = Optional.of(loaded);
    rememberedPose.ifPresent(loaded.viewpoint()::set);
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
    Journal opened =
        Journal.open(
            loaded.document(),
            CityFiles.journalFolder(),
            fault -> Work.later(() -> recovery.ifPresent(bar -> bar.tell(fault))));
    journal = Optional.of(opened);
    recovery = Optional.of(new RecoveryBar(column, loaded, opened));
    Composite tabs = new Composite(column, SWT.NONE);
    tabs.setLayout(new FillLayout());
    Controls.fill(tabs);
    viewport = Optional.of(new EditorTabs(tabs, loaded).viewport());
    parent.layout(true, true);
    loaded.edited().listen(parent, () -> firePropertyChange(PROP_DIRTY));
    RecentFiles.add(file());
    firePropertyChange(PROP_CITY);
    if (getSite().getPage().getActivePart() == this) {
      setFocus();
    }
  }

  private void notice(Consumer<Composite> maker) {
    area.ifPresent(
        parent -> {
          maker.accept(emptied(parent));
          parent.layout(true, true);
        });
  }

  private Composite emptied(Composite parent) {
    viewport = Optional.empty();
    for (Control child : parent.getChildren()) {
      child.dispose();
    }
    return parent;
  }

  @Override
  public Optional<OpenCity> city() {
    return city;
  }

  public Optional<Viewport> viewport() {
    return viewport;
  }

  @Override
  public void setFocus() {
    viewport.ifPresentOrElse(Viewport::setFocus, () -> area.ifPresent(Composite::setFocus));
  }

  @Override
  public boolean isDirty() {
    return city.filter(open -> open.document().isDirty()).isPresent();
  }

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {
    OpenCity open = city.orElseThrow();
    if (!attempt(
            "Saving " + getPartName(), open, progress -> Cities.save(open.document(), progress))
        && monitor != null) {
      // This keeps the editor open if it was about to close.
      monitor.setCanceled(true);
    }
    firePropertyChange(PROP_DIRTY);
  }

  @Override
  public boolean isSaveAsAllowed() {
    return city.isPresent();
  }

  @Override
  public void doSaveAs() {
    FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
    dialog.setText("Save As");
    dialog.setFileName(getPartName());
    dialog.setOverwrite(true);
    if (!CityFiles.isInWorkspace(file())) {
      dialog.setFilterPath(String.valueOf(file().getParent()));
    }
    Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(this::saveAs);
  }

  /** Writes the city to another file, and goes on editing that one, with the same history. */
  public void saveAs(Path target) {
    OpenCity open = city.orElseThrow();
    if (target.equals(file())) {
      doSave(null);
    } else if (CityFiles.isOpen(getSite().getPage(), target)) {
      Work.tell("Save As", new Refusal(target + " is open in another editor. Close that first."));
    } else if (attempt(
        "Saving " + target.getFileName(),
        open,
        progress -> Cities.saveAs(open.document(), target, progress))) {
      setPartName(String.valueOf(target.getFileName()));
      setInputWithNotify(new CityInput(target));
      firePropertyChange(PROP_DIRTY);
      RecentFiles.add(target);
    }
  }

  private boolean attempt(String task, OpenCity open, Consumer<Progress> write) {
    open.prepareToSave();
    try {
      return Work.await(
          task,
          progress -> {
            write.accept(progress);
            return true;
          });
    } catch (CancellationException e) {
      return false;
    } catch (RuntimeException e) {
      Work.tell(
          task,
          new Refusal(
              Work.describe(e)
                  + "\n\nYour edits are still here. Save As can write them to another place."));
      return false;
    }
  }

  @Override
  public void saveState(@Nullable IMemento memento) {
    city.map(open -> open.viewpoint().pose())
        .or(() -> rememberedPose)
        .ifPresent(pose -> PoseMemento.write(pose, Objects.requireNonNull(memento)));
  }

  @Override
  public void restoreState(@Nullable IMemento memento) {
    rememberedPose = memento == null ? Optional.empty() : PoseMemento.read(memento);
  }

  @Override
  public void dispose() {
    area = Optional.empty();
    loading.ifPresent(Job::cancel);
    journal.ifPresent(Journal::close);
    city.ifPresent(OpenCity::close);
    city = Optional.empty();
    super.dispose();
  }
}
