package org.insula.ui.commands;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.insula.core.ObjectClass;
import org.insula.store.CityState;
import org.insula.ui.Work;
import org.insula.ui.city.ActiveCity;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Pose;
import org.insula.ui.city.Probe;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Comes down to the street in the middle of the picture, or rises from it again. */
public final class Walk extends CityHandler implements IElementUpdater {
  private static final String TASK = "Walk";

  @Override
  protected void run(IWorkbenchPage page, OpenCity city) {
    Pose pose = city.viewpoint().pose();
    if (city.viewpoint().isWalking()) {
      city.viewpoint()
          .flyTo(
              new Pose(
                  new Vector3d(pose.eye()).fma(-150, pose.ahead()).add(0, 0, 110),
                  pose.headingRadians(),
                  Math.toRadians(-35)));
    } else {
      Probe probe = city.probe().exact();
      CityState state = city.state();
      Map<Long, Boolean> streets = new HashMap<>();
      city.look(
          TASK,
          progress ->
              probe.standNear(
                  pose, key -> streets.computeIfAbsent(key, unknown -> isStreet(state, unknown))),
          city.viewpoint()::walkAt,
          failure -> Work.tell(TASK, failure));
    }
    page.activate(page.getActiveEditor());
  }

  private static boolean isStreet(CityState state, long key) {
    return state
        .search()
        .object(key)
        .filter(row -> row.objectClass() == ObjectClass.STREET)
        .isPresent();
  }

  @Override
  public void updateElement(@Nullable UIElement element, @Nullable Map parameters) {
    Objects.requireNonNull(element)
        .setChecked(ActiveCity.get().filter(city -> city.viewpoint().isWalking()).isPresent());
  }
}
