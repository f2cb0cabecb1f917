package org.insula.ui.city;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.insula.ui.Work;

/** Shows a route one pose to a frame, and times it. Moving the view by hand ends it. */
public final class RouteFlight {
  private final OpenCity city;
  private final List<Pose> route;
  private final Consumer<String> report;
  private final Widget subscription;
  private final long startNanos = System.nanoTime();
  private int shown;
  private double drawingMilliseconds;

  private RouteFlight(Shell shell, OpenCity city, List<Pose> route, Consumer<String> report) {
    this.city = city;
    this.route = route;
    this.report = report;
    subscription = new Menu(shell, SWT.POP_UP);
  }

  public static void start(Shell shell, OpenCity city, List<Pose> route, Consumer<String> report) {
    RouteFlight flight = new RouteFlight(shell, city, route, report);
    city.frameDrawn().listen(flight.subscription, () -> city.lastFrame().ifPresent(flight::next));
    city.viewpoint().set(route.get(0));
  }

  private void next(Frame frame) {
    if (city.viewpoint().pose() != route.get(shown)) {
      subscription.dispose();
      return;
    }
    drawingMilliseconds += frame.milliseconds();
    if (++shown < route.size()) {
      city.viewpoint().set(route.get(shown));
      return;
    }
    subscription.dispose();
    String text =
        String.format(
            Locale.ROOT,
            "%d frames at %d × %d pixels.%n%.1f ms a frame to draw.%n%.1f ms from frame to frame, with showing it and updating the views.",
            shown,
            frame.drawList().camera().width(),
            frame.drawList().camera().height(),
            drawingMilliseconds / shown,
            (System.nanoTime() - startNanos) / 1e6 / shown);
    Work.later(() -> report.accept(text));
  }
}
