package org.insula.ui.inspector.portals;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Label;
import org.insula.scene.cells.Chamber;
import org.insula.store.CityState;
import org.insula.ui.Work;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Readings;
import org.insula.ui.inspector.parts.Controls;
import org.insula.ui.parts.Figures;
import org.insula.visibility.DrawList;
import org.insula.visibility.Stage;
import org.insula.visibility.Verdict;
import org.insula.visibility.portals.InsideView;

/** Says in a label what the portal stage did in the last frame. */
final class Report {
  private static final int IDS_KEPT = 16;

  private final OpenCity city;
  private final Label label;
  private final Readings<Long, String> ids;

  Report(OpenCity city, Label label) {
    this.city = city;
    this.label = label;
    ids = new Readings<>(city, IDS_KEPT, CityState::objectId, this::update);
  }

  void update() {
    city.lastFrame()
        .filter(frame -> !label.isDisposed())
        .ifPresent(frame -> Controls.setText(label, Work.literal(describe(frame.drawList()))));
  }

  private String describe(DrawList list) {
    if (!list.culling().has(Stage.PORTAL)) {
      return "Switched off in the Culling view.";
    }
    if (list.culling().ground().seeThrough()) {
      return "Off while the ground is see-through.";
    }
    return list.occlusion()
            .portals()
            .inside()
            .map(view -> describe(view))
            .orElse("The eye is in no cell. What is underground shows only through its entrances.")
        + "\nHid "
        + Figures.count(list.trianglesWithTerrain(Verdict.BEYOND_PORTALS), "triangle")
        + String.format(Locale.ROOT, ", in %.2f ms.", list.stageMs(Stage.PORTAL));
  }

  private String describe(InsideView view) {
    List<InsideView.Opening> portals =
        view.openings().stream().filter(opening -> !opening.portal().isJoint()).toList();
    return "The eye is in "
        + view.homes().stream()
            .map(cell -> cell.describe(key -> ids.last(key).orElse("…")))
            .collect(Collectors.joining(" and "))
        + ". It sees "
        + Figures.count(view.chambers().stream().map(Chamber::cell).distinct().count(), "cell")
        + " and "
        + Figures.count(portals.size(), "portal")
        + ", "
        + portals.stream().filter(opening -> opening.portal().to().isEmpty()).count()
        + " of them to the outside.";
  }
}
