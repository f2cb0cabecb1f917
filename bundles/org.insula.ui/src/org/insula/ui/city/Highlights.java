package org.insula.ui.city;

import java.util.List;
import org.insula.scene.Scene;
import org.insula.ui.Work;

/** Follows the selection, a moment later, with what the viewports need to show it. */
public final class Highlights {
  private static final String TASK = "Showing the selection";

  private final OpenCity city;
  private final Signal changed = new Signal();
  private Marked marked = Marked.NOTHING;
  private boolean reading;

  Highlights(OpenCity city) {
    this.city = city;
  }

  public Signal changed() {
    return changed;
  }

  /** Returns the marks of the present scene, which may be those of the selection before. */
  public Marked marked() {
    return marked;
  }

  /** Takes the marks that came with a new scene. */
  void replace(Marked next) {
    marked = next;
    follow();
  }

  /** Selections made while one is read are gathered into one more. */
  void follow() {
    List<Item> items = city.selection().items();
    Scene scene = city.scene();
    if (reading || city.isClosed() || items == marked.items()) {
      return;
    }
    reading = true;
    city.look(
        TASK,
        progress -> Marked.of(items, scene),
        next -> {
          reading = false;
          if (scene.index() == city.scene().index()) {
            marked = next;
            changed.send();
          }
          follow();
        },
        failure -> {
          reading = false;
          marked = Marked.NOTHING;
          changed.send();
          Work.tellUnasked(failure);
        });
  }
}
