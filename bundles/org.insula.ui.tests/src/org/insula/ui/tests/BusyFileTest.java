package org.insula.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.insula.core.Progress;
import org.insula.store.CityState;
import org.insula.store.ObjectRow;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.modelling.Modeller;
import org.insula.ui.modelling.tools.ToolKind;
import org.insula.ui.parts.CityView;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** While a job has the city's file to itself, the window goes on, and catches up afterwards. */
class BusyFileTest {
  private final Thread window = Thread.currentThread();
  private volatile boolean held;
  private volatile boolean released;
  private volatile List<StackTraceElement> waiter = List.of();

  @Test
  void noPartWaitsForTheFileAndAClickCountsOnceItIsFree(@TempDir Path folder) throws Exception {
    Desk.tidy();
    Path file = Desk.importVillage(folder.resolve("village.insula"), 6);
    OpenCity city = Desk.open(file);
    ObjectRow house = city.state().search().object("way/102").orElseThrow();
    ObjectRow other = city.state().search().object("way/104").orElseThrow();
    Vector3d roof = new Vector3d(house.x(), house.y(), 10);
    Hand hand = Hand.on(city);
    hand.lookAt(roof, 65);
    Desk.awaitJobs();

    Thread job = new Thread(() -> hold(city.state()));
    try (ErrorLog log = new ErrorLog()) {
      job.start();
      Desk.await("the job to take the file", () -> held);
      browse(city, other);
      Modeller.of(city).orElseThrow().choose(ToolKind.BUILDING);
      hand.send(SWT.MouseMove, roof);
      Modeller.of(city).orElseThrow().choose(ToolKind.SELECT);
      hand.send(SWT.MouseVerticalWheel, roof);
      hand.send(SWT.MouseDown, roof);
      hand.send(SWT.MouseUp, roof);
      assertThat(waiter).as("where the window waited").isEmpty();
      assertThat(city.selection().objectKeys()).containsExactly(other.key());

      released = true;
      Desk.awaitJobs();
      assertThat(city.selection().objectKeys()).containsExactly(house.key());
      assertThat(city.state().policies().lod().forcedLevel()).hasValue(1);
      assertThat(Desk.inView("city", Tree.class).get(0).getSelection())
          .extracting(TreeItem::getText)
          .containsExactly("way/102");
      assertThat(log.entries()).isEmpty();
    } finally {
      released = true;
      job.join();
      Desk.tidy();
    }
  }

  private static void browse(OpenCity city, ObjectRow object) throws Exception {
    city.selection().set(List.of(new Item.OfBlock(object.blockKey())), city);
    awaitFrame(city);
    city.selection().set(List.of(new Item.OfObject(object.key())), city);
    for (String view : List.of("problems", "inspector.map", "editors.scene", "inspector.tree")) {
      ((CityView) Desk.page().showView("org.insula.ui." + view)).content();
    }
    Stream.of("Weights", "Blocks", "LOD").forEach(Desk::chooseTab);
    Desk.within(Desk.editorArea(), Combo.class).stream()
        .filter(combo -> combo.indexOf("Force level 1") >= 0)
        .forEach(combo -> Desk.choose(combo, "Force level 1"));
    Desk.chooseTab("Viewport");
    awaitFrame(city);
  }

  private static void awaitFrame(OpenCity city) {
    Object before = city.lastFrame().orElseThrow();
    city.viewpoint().set(city.viewpoint().pose());
    Desk.await("a frame", () -> city.lastFrame().orElseThrow() != before);
  }

  /** Stays within a search, until it is released or finds the window waiting for it. */
  private void hold(CityState state) {
    state
        .search()
        .blocksShowing(
            key -> {
              held = true;
              while (!released && waiter.isEmpty()) {
                LockSupport.parkNanos(20_000_000);
                List<StackTraceElement> stack = List.of(window.getStackTrace());
                if (stack.stream().anyMatch(at -> at.getClassName().endsWith("store.Database"))) {
                  waiter = stack;
                }
              }
              return false;
            },
            Progress.NONE);
  }
}
