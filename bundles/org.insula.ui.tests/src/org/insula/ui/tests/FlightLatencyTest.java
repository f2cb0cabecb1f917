package org.insula.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PartInitException;
import org.insula.core.Progress;
import org.insula.index.IndexBuilder;
import org.insula.operations.Services;
import org.insula.operations.view.Bench;
import org.insula.operations.view.OffscreenView;
import org.insula.operations.view.RouteFile;
import org.insula.operations.view.ViewOptions;
import org.insula.render.Look;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Pose;
import org.insula.visibility.Camera;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/**
 * A benchmark: prints the viewport's frame times beside those of {@code bench}, on the city and the
 * route that variables name.
 */
@EnabledIfEnvironmentVariable(named = "INSULA_LATENCY_ROUTE", matches = ".+")
class FlightLatencyTest {
  private static final String INSPECTOR = "org.insula.ui.inspector.tree";

  private final Path routeFile = Path.of(System.getenv("INSULA_LATENCY_ROUTE"));
  private OpenCity city;

  @Test
  void printsTheFrameTimes() throws PartInitException {
    Desk.tidy();
    city = Desk.open(Path.of(System.getenv("INSULA_LATENCY_CITY")));
    Desk.page().showView(INSPECTOR);
    Hand.on(city).select(ModellingLatencyTest.houseNearTheMiddle(city.state()).key());
    fly();
    int rounds = Integer.parseInt(System.getenv().getOrDefault("INSULA_LATENCY_ROUNDS", "5"));
    for (int round = 0; round < rounds; round++) {
      Camera open = camera();
      System.out.printf(
          Locale.ROOT, "bench at %d×%d, ms: %.1f%n", open.width(), open.height(), bench());
      System.out.println("Tree Inspector open, ms: " + fly());
      closeInspector();
      System.out.println("Tree Inspector closed, ms: " + fly());
      assertThat(camera().width()).as("the viewport keeps its size").isEqualTo(open.width());
      Desk.page().showView(INSPECTOR);
    }
    for (IndexBuilder index : Services.indexes()) {
      closeInspector();
      city.setIndex(index);
      Desk.awaitJobs();
      long start = System.nanoTime();
      Desk.page().showView(INSPECTOR);
      Desk.awaitJobs();
      System.out.println(
          "opening it on each index, ms: " + (System.nanoTime() - start) / 1_000_000);
    }
    Desk.tidy();
  }

  private static void closeInspector() {
    Desk.page().hideView(Desk.page().findViewReference(INSPECTOR));
    Desk.awaitJobs();
  }

  private Camera camera() {
    return city.lastFrame().orElseThrow().drawList().camera();
  }

  /** Goes to each pose as soon as the one before is drawn, and tells the mean times. */
  private String fly() {
    List<Pose> route =
        RouteFile.read(routeFile).stream()
            .map(pose -> Pose.looking(pose.eye(), pose.target()))
            .toList();
    double drawing = 0;
    long start = System.nanoTime();
    for (Pose pose : route) {
      city.viewpoint().set(pose);
      while (!camera().eye().equals(pose.eye())
          || camera().forward().distance(pose.forward()) > 1e-6) {
        if (!Display.getCurrent().readAndDispatch()) {
          Display.getCurrent().sleep();
        }
      }
      drawing += city.lastFrame().orElseThrow().milliseconds();
    }
    return String.format(
        Locale.ROOT,
        "drawing %.1f, from frame to frame %.1f",
        drawing / route.size(),
        (System.nanoTime() - start) / 1e6 / route.size());
  }

  private double bench() {
    ViewOptions options =
        new ViewOptions(
            city.index(),
            city.drawing().culling(),
            Look.FULL,
            camera().width(),
            camera().height(),
            1);
    Bench bench = new Bench(options, Optional.empty(), false, false);
    // The viewport's last frame, with more samples, must not share the cores with it.
    Desk.pause(2000);
    return CompletableFuture.supplyAsync(
            () -> bench.fly(city.state(), RouteFile.read(routeFile), Progress.NONE))
        .join()
        .mean(OffscreenView.Frame::frameMs);
  }
}
