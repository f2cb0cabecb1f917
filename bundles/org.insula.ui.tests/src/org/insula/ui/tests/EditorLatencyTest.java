package org.insula.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.insula.ui.city.Colouring;
import org.insula.ui.city.OpenCity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** A benchmark: prints how long the editors take to answer on the city that a variable names. */
@EnabledIfEnvironmentVariable(named = "INSULA_LATENCY_CITY", matches = ".+")
class EditorLatencyTest {
  private static final int WARM_UP_STEPS = 3;
  private static final int STEPS = 15;

  @Test
  void printsTheDelays() {
    Desk.awaitJobs();
    Desk.page().closeAllEditors(false);
    OpenCity city = Desk.open(Path.of(System.getenv("INSULA_LATENCY_CITY")));
    Control area = Desk.editorArea();
    Desk.await("the view", () -> city.lastFrame().orElseThrow().drawList().isFinished());
    System.out.println(
        "open Weights, ms: " + untilRecoloured(city, () -> Desk.chooseTab("Weights")));
    Desk.awaitJobs();
    Scale size = Desk.within(area, Scale.class).get(0);

    size.notifyListeners(SWT.MouseDown, new Event());
    long[] steps = new long[WARM_UP_STEPS + STEPS];
    for (int step = 0; step < steps.length; step++) {
      size.setSelection(79 - step);
      steps[step] = untilRecoloured(city, () -> size.notifyListeners(SWT.Selection, new Event()));
    }
    long[] sorted = Arrays.stream(steps).skip(WARM_UP_STEPS).sorted().toArray();
    System.out.println("slider, ms: " + Arrays.toString(steps) + ", median " + sorted[STEPS / 2]);
    System.out.println("frame, ms: " + Math.round(city.lastFrame().orElseThrow().milliseconds()));
    System.out.println(
        "release, UI held, ms: " + millis(() -> size.notifyListeners(SWT.MouseUp, new Event())));
    System.out.println(
        "then new scene, ms: " + millis(() -> Desk.await("the scene", () -> showsAnEdit(city))));
    System.out.println("open LOD, UI held, ms: " + millis(() -> Desk.chooseTab("LOD")));

    assertThat(city.document().isDirty()).isTrue();
    Desk.page().closeAllEditors(false);
  }

  private static boolean showsAnEdit(OpenCity city) {
    return city.document().isDirty() && city.scene().city() == city.state();
  }

  /** Times an action, up to the end of the first frame that is drawn with other colours. */
  private static long untilRecoloured(OpenCity city, Runnable action) {
    Optional<Colouring> before = city.drawing().colouring();
    boolean[] drawn = {false};
    city.frameDrawn()
        .listen(Desk.editorArea(), () -> drawn[0] = !city.drawing().colouring().equals(before));
    return millis(
        () -> {
          action.run();
          Desk.await("a frame in new colours", () -> drawn[0]);
        });
  }

  private static long millis(Runnable action) {
    long start = System.nanoTime();
    action.run();
    return (System.nanoTime() - start) / 1_000_000;
  }
}
