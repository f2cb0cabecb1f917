package org.insula.ui.modelling.tools;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Widget;
import org.insula.store.CityChange;
import org.insula.store.CityState;
import org.insula.ui.Work;
import org.insula.ui.city.EditQueue;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.parts.Figures;
import org.insula.ui.parts.LatestJob;
import org.insula.ui.viewport.Pen;
import org.insula.visibility.Filter;

/** What the tools of one viewport share: the selection's shape, snapping, and edits under way. */
public final class Workshop {
  private final OpenCity city;
  private final Snapping snapping;
  private final Runnable changed;
  private final Runnable focusViewport;
  private final List<Consumer<Pen>> previews = new ArrayList<>();
  private Optional<Subject> subject = Optional.empty();
  private final LatestJob loading;
  private boolean asked;
  private int editsUnderWay;
  private String refusal = "";

  /** Follows the city for as long as the owner lives. */
  public Workshop(OpenCity city, Widget owner, Runnable changed, Runnable focusViewport) {
    this.city = city;
    this.changed = changed;
    this.focusViewport = focusViewport;
    snapping = new Snapping(city);
    loading = new LatestJob(city, owner);
    city.selection().listen(owner, this::forgetSubject);
    city.edited().listen(owner, this::forgetSubject);
    city.sceneChanged().listen(owner, this::settle);
    city.pointing()
        .answered()
        .listen(
            owner,
            () -> {
              if (snapping.hasGuessed()) {
                changed.run();
              }
            });
  }

  public OpenCity city() {
    return city;
  }

  public Snapping snapping() {
    return snapping;
  }

  /** Asks for a new frame and a new hint. */
  void changed() {
    changed.run();
  }

  void focusViewport() {
    focusViewport.run();
  }

  /** Returns the selected objects once a job has loaded them, and no edit is on its way. */
  Optional<Subject> subject() {
    if (!previews.isEmpty()) {
      return Optional.empty();
    }
    if (!asked) {
      asked = true;
      load(city.state(), city.selection().objectKeys());
    }
    return subject;
  }

  /** Takes objects out of the picture, while their ghost stands in for them. */
  void lift(Subject lifted) {
    if (lifted.ghost().isSolid()) {
      Filter.Rule rule = new Filter.Rule("it is being dragged", lifted.keys()::contains);
      city.drawing()
          .setVeil(this, Optional.of(new Filter(List.of(rule), lifted.blocks()::contains)));
    }
  }

  void putDown() {
    city.drawing().setVeil(this, Optional.empty());
  }

  /** Runs an edit, and selects what it makes. Its preview shows until the scene has caught up. */
  void commit(String task, EditQueue.Edit edit, Consumer<Pen> preview) {
    previews.add(preview);
    editsUnderWay++;
    city.edits()
        .run(
            task,
            edit,
            change -> {
              selectCreated(change);
              end();
            },
            failure -> {
              refuse(failure);
              end();
            });
  }

  public void selectCreated(CityChange change) {
    if (!change.created().isEmpty()) {
      select(change.created());
    }
  }

  public void select(Collection<Long> keys) {
    city.selection().set(keys.stream().map(Item.OfObject::new).toList(), this);
  }

  /** Returns why the last step was not taken, or nothing. */
  public String refusal() {
    return refusal;
  }

  void refuse(Throwable failure) {
    refusal = Work.describe(failure);
    changed();
  }

  public void clearRefusal() {
    if (!refusal.isEmpty()) {
      refusal = "";
      changed();
    }
  }

  /** Draws the edits under way, and at the top a refusal or else a note. */
  public void sketch(Pen pen, String note) {
    previews.forEach(preview -> preview.accept(pen));
    if (!refusal.isEmpty()) {
      pen.banner(Figures.oneLine(refusal), Inks.REFUSED);
    } else if (!note.isEmpty()) {
      pen.banner(note, Inks.NOTE);
    }
  }

  private void load(CityState state, List<Long> keys) {
    if (!keys.isEmpty()) {
      loading.start(
          "Reading the selection",
          progress -> Subject.load(state, keys, progress),
          loaded -> {
            subject = loaded;
            changed();
          },
          this::refuse);
    }
  }

  /** A needless frame would take the processor from the edit that is on its way. */
  private void forgetSubject() {
    boolean shown = asked && previews.isEmpty();
    loading.cancel();
    asked = false;
    subject = Optional.empty();
    if (shown) {
      changed();
    }
  }

  private void end() {
    editsUnderWay--;
    settle();
  }

  private void settle() {
    if (!previews.isEmpty() && editsUnderWay == 0 && city.scene().city() == city.state()) {
      previews.clear();
      putDown();
      changed();
    }
  }
}
