package org.insula.visibility;

import java.util.Comparator;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.insula.geometry.Box;
import org.insula.scene.cells.Portal;
import org.insula.visibility.portals.InsideView;
import org.insula.visibility.portals.Portals;
import org.joml.Vector3d;

/** Puts into words which cell or portal hides a box. */
public final class PortalReasons {
  private PortalReasons() {}

  /** Names a portal within a sentence. */
  public static String name(Portal portal, LongFunction<String> ids) {
    return (portal.name().isEmpty() ? "the opening" : "the portal " + portal.name())
        + " from "
        + portal.from().cell().describe(ids)
        + " to "
        + portal.to().map(next -> next.cell().describe(ids)).orElse("the outside");
  }

  /** Returns a clause about a box that the portal stage hides. */
  static String of(DrawList list, Box box, LongFunction<String> ids) {
    Portals portals = list.occlusion().portals();
    double[] corners = new double[6];
    box.copyTo(corners);
    Camera camera = list.cullingCamera();
    if (!portals.wallsHide(corners)) {
      return "it lies under the ground, "
          + Reasons.number(camera.distanceTo(box))
          + " m away, and no entrance in view leads the eye to it";
    }
    InsideView view = portals.inside().orElseThrow();
    Vector3d way = box.middle().sub(camera.eye());
    List<Portal> inSight =
        view.openings().stream()
            .map(InsideView.Opening::portal)
            .filter(portal -> !portal.isJoint())
            .sorted(
                Comparator.comparingDouble(
                    portal -> portal.face().middle().sub(camera.eye()).angle(way)))
            .toList();
    String home =
        "the eye is in the cell "
            + view.homes().stream()
                .map(cell -> cell.describe(ids))
                .collect(Collectors.joining(" and "))
            + ", whose walls hide it";
    if (inSight.isEmpty()) {
      return home + ": no portal is in sight";
    }
    return home
        + (inSight.size() == 1
            ? ": it does not show through "
            : ": it shows through none of the "
                + inSight.size()
                + " portals in sight, the nearest to it being ")
        + name(inSight.get(0), ids)
        + " ("
        + Reasons.number(camera.distanceTo(inSight.get(0).face().bounds()))
        + " m away)";
  }
}
