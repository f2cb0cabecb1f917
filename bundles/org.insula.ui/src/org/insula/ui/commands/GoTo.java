package org.insula.ui.commands;

import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.insula.core.Refusal;
import org.insula.store.ObjectRow;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Pose;
import org.insula.ui.city.Readings;
import org.joml.Vector2d;

/** Asks for coordinates or an object's id, and flies there. */
public final class GoTo extends CityHandler {
  @Override
  protected void run(IWorkbenchPage page, OpenCity city) {
    Question question = new Question(page.getWorkbenchWindow().getShell(), city);
    if (question.open() == Window.OK) {
      city.selection().set(question.found.stream().toList(), this);
      city.frameSelection();
    }
  }

  /** Looks each text up while it is typed. */
  private static final class Question extends InputDialog {
    private final OpenCity city;
    private final Readings<String, Optional<ObjectRow>> objects;
    private Optional<Item> found = Optional.empty();
    private boolean entered;

    Question(Shell parent, OpenCity city) {
      super(
          parent,
          "Go To",
          "Coordinates in " + city.places().systemName() + ", or the id of an object:",
          here(city),
          null);
      this.city = city;
      objects = new Readings<>(city, 1, (state, id) -> state.search().object(id), this::answer);
    }

    private static String here(OpenCity city) {
      Pose pose = city.viewpoint().pose();
      return city.places().coordinates(city.probe().focus(pose.eye(), pose.forward()));
    }

    @Override
    protected void validateInput() {
      entered = false;
      answer();
    }

    /** OK may come before the answer does. */
    @Override
    protected void okPressed() {
      entered = true;
      answer();
    }

    private void answer() {
      if (!getText().isDisposed()) {
        String text = getText().getText().strip();
        try {
          found = objects.get(text).map(object -> find(object, text));
          setErrorMessage(null);
          if (entered && found.isPresent()) {
            super.okPressed();
          }
        } catch (Refusal refusal) {
          setErrorMessage("No object has this id. " + refusal.getMessage());
        }
      }
    }

    private Item find(Optional<ObjectRow> object, String text) {
      if (object.isPresent()) {
        return new Item.OfObject(object.get().key());
      }
      Vector2d place = city.places().locate(text, city.scene().bounds());
      return city.probe().placeAt(place.x, place.y);
    }
  }
}
