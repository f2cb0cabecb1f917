package org.insula.urban.edit;

import java.time.LocalDate;
import java.util.List;
import org.insula.core.Refusal;
import org.insula.model.city.CityFactory;
import org.insula.model.city.SavedView;
import org.insula.model.city.Sun;
import org.insula.store.CityChange;
import org.insula.store.CityState;
import org.joml.Vector3dc;

/** The saved viewpoints and the sun. {@link CityState#root} has their present values. */
public record ViewEdits(CityState city) {
  /** Saves a viewpoint, in the place of any with that name. */
  public CityChange saveView(String name, Vector3dc eye, Vector3dc target) {
    if (!eye.isFinite() || !target.isFinite() || eye.distance(target) == 0) {
      throw new Refusal("A viewpoint needs an eye, and a target that lies apart from it.");
    }
    return Rework.ofRoot(
        city,
        "Save Viewpoint",
        work -> {
          List<SavedView> views = work.root().getViews();
          SavedView view =
              Parts.find(views, name)
                  .orElseGet(
                      () ->
                          Parts.create(work, views, CityFactory.eINSTANCE.createSavedView(), name));
          view.setEyeX(eye.x());
          view.setEyeY(eye.y());
          view.setEyeZ(eye.z());
          view.setTargetX(target.x());
          view.setTargetY(target.y());
          view.setTargetZ(target.z());
        });
  }

  public CityChange deleteView(long viewKey) {
    return Rework.ofRoot(
        city,
        "Delete Viewpoint",
        work ->
            work.root()
                .getViews()
                .remove(Parts.withKey(work.root().getViews(), "viewpoint", viewKey)));
  }

  /** Sets the sun; the hour is local solar time, so it stands highest at 12. */
  public CityChange setSun(LocalDate date, double hour, boolean shadows) {
    Sun sun = CityFactory.eINSTANCE.createSun();
    sun.setDate(date.toString());
    sun.setHour(Typed.within("The hour", hour, 0, 24));
    sun.setShadows(shadows);
    return Rework.ofRoot(city, "Set Sun", work -> work.root().setSun(sun));
  }

  /** Sets the sun from a text: a date, a date and an hour with a comma between, or {@code none}. */
  public CityChange setSun(String text, boolean shadows) {
    String[] when = text.split(",", 2);
    return text.strip().equalsIgnoreCase("none")
        ? resetSun()
        : setSun(Typed.date(when[0]), when.length == 1 ? 12 : Typed.hour(when[1]), shadows);
  }

  /** Goes back to the usual light, with no shadows. */
  public CityChange resetSun() {
    return Rework.ofRoot(city, "Reset Sun", work -> work.root().setSun(null));
  }
}
