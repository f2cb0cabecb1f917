package org.insula.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.eclipse.swt.widgets.Display;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Line;
import org.insula.geometry.Box;
import org.insula.store.CityState;
import org.insula.store.ObjectRow;
import org.insula.ui.city.EditQueue;
import org.insula.ui.city.OpenCity;
import org.insula.urban.edit.DrawEdits;
import org.insula.urban.edit.ObjectEdits;
import org.insula.urban.edit.Transform;
import org.insula.visibility.DrawList;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A benchmark: prints how long edits take to reach the screen, on the city that a variable names.
 */
@EnabledIfEnvironmentVariable(named = "INSULA_LATENCY_CITY", matches = ".+")
class ModellingLatencyTest {
  private static final int WARM_UP_EDITS = 4;
  private static final int EDITS = 7;

  /** With none, each edit meets the views' refreshes after the one before. */
  private static final int PAUSE_MILLISECONDS = Integer.getInteger("insula.latency.pause", 0);

  private long drawnAt;
  private long sceneAt;

  @Test
  void printsTheDelays() throws Exception {
    Desk.awaitJobs();
    Desk.page().closeAllEditors(false);
    OpenCity city = Desk.open(Path.of(System.getenv("INSULA_LATENCY_CITY")));
    Hand hand = Hand.on(city);
    ObjectRow house = houseNearTheMiddle(city.state());
    Box block = city.state().summary(house.blockKey()).orElseThrow().bounds();
    hand.lookAt(new Vector3d(house.x(), house.y(), house.base()), 120);
    hand.select(house.key());
    Desk.await("the view", () -> city.lastFrame().orElseThrow().drawList().isFinished());
    follow(city, hand);

    time(
        "move",
        hand,
        step ->
            (state, progress) ->
                new ObjectEdits(state, progress)
                    .transform(List.of(house.key()), Transform.move(step % 2 == 0 ? 2 : -2, 0, 0)));
    time(
        "street",
        hand,
        step -> {
          double x = block.minX() + block.sizeX() * (step + 1) / (WARM_UP_EDITS + EDITS + 1);
          List<Coordinate> across =
              List.of(new Coordinate(x, block.minY()), new Coordinate(x, block.maxY()));
          return (state, progress) ->
              new DrawEdits(state, progress).street(across, Line.Kind.ROAD, 7);
        });
    assertThat(city.document().isDirty()).isTrue();
    Desk.page().closeAllEditors(false);
  }

  /** Notes when the scene first has the present state, and when all of that is first drawn. */
  private void follow(OpenCity city, Hand hand) {
    city.sceneChanged()
        .listen(hand.canvas(), () -> sceneAt = sceneAt == 0 ? System.nanoTime() : sceneAt);
    city.frameDrawn()
        .listen(
            hand.canvas(),
            () -> {
              DrawList drawn = city.lastFrame().orElseThrow().drawList();
              if (drawnAt == 0
                  && sceneAt != 0
                  && drawn.scene().city() == city.state()
                  && drawn.isFinished()) {
                drawnAt = System.nanoTime();
              }
            });
  }

  private void time(String name, Hand hand, IntFunction<EditQueue.Edit> edits) {
    OpenCity city = hand.city();
    for (int step = 0; step < WARM_UP_EDITS + EDITS; step++) {
      hand.settle();
      Desk.pause(PAUSE_MILLISECONDS);
      drawnAt = 0;
      sceneAt = 0;
      long[] executedAt = {0};
      long longestEvent = 0;
      long start = System.nanoTime();
      city.edits().run(name, edits.apply(step), change -> executedAt[0] = System.nanoTime());
      while (drawnAt == 0) {
        long before = System.nanoTime();
        if (!Display.getCurrent().readAndDispatch()) {
          Display.getCurrent().sleep();
        } else if (drawnAt == 0) {
          longestEvent = Math.max(longestEvent, System.nanoTime() - before);
        }
      }
      if (step >= WARM_UP_EDITS) {
        System.out.printf(
            Locale.ROOT,
            "%s, ms: edit %d, scene %d, on screen %d, of which the frame %.0f; UI held %d%n",
            name,
            (executedAt[0] - start) / 1_000_000,
            (sceneAt - start) / 1_000_000,
            (drawnAt - start) / 1_000_000,
            city.lastFrame().orElseThrow().milliseconds(),
            longestEvent / 1_000_000);
      }
    }
  }

  static ObjectRow houseNearTheMiddle(CityState state) {
    return state.blocks().stream()
        .filter(block -> !block.bounds().isEmpty())
        .sorted(Comparator.comparingDouble(block -> block.bounds().reachFrom(0, 0, 0)))
        .flatMap(block -> state.search().inBlock(block.key()).stream())
        .filter(row -> row.objectClass() == ObjectClass.BUILDING)
        .findFirst()
        .orElseThrow();
  }
}
