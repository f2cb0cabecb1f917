package org.insula.operations.view;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.LongSupplier;
import org.insula.core.Json;
import org.insula.core.Progress;
import org.insula.geometry.Ray;
import org.insula.index.BqrTree;
import org.insula.scene.Scene;
import org.insula.store.CityDocument;
import org.insula.visibility.Camera;
import org.insula.visibility.Culler;
import org.insula.visibility.Culling;
import org.insula.visibility.Quality;
import org.insula.visibility.Stage;

/**
 * Times picks and culling with no drawing, and prints JSON. Its arguments are a city and a route.
 */
public final class CullBench {
  private static final int WIDTH = 1280;
  private static final int HEIGHT = 720;
  private static final int PICKS_PER_POSE = 10;
  private static final int WARM_UP_FLIGHTS = 10;

  private final Scene scene;
  private final List<Camera> cameras;
  private final Random random = new Random(1);
  private final Culler culler = new Culler();

  private CullBench(Scene scene, List<Pose> route) {
    this.scene = scene;
    cameras =
        route.stream().map(pose -> new Camera(pose.eye(), pose.target(), WIDTH, HEIGHT)).toList();
  }

  public static void main(String[] arguments) {
    try (CityDocument document = CityDocument.open(Path.of(arguments[0]))) {
      CullBench bench =
          new CullBench(
              Scene.build(document.state(), new BqrTree(), Progress.NONE),
              RouteFile.read(Path.of(arguments[1])));
      Culling exact = Quality.EXACT.culling();
      Culling plain = Culling.of(Set.of(Stage.FRUSTUM, Stage.BACKFACE));
      double cullMs = bench.perFrame(plain, System::nanoTime) / 1e6;
      ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
      double allocated = bench.perFrame(exact, threads::getCurrentThreadAllocatedBytes);
      bench.sortedPickTimes();
      double[] picks = bench.sortedPickTimes();
      System.out.println(
          Json.write(
              Map.of(
                  "cullMs",
                  cullMs,
                  "allocatedBytes",
                  Math.round(allocated),
                  "pickMs",
                  Arrays.stream(picks).average().orElseThrow(),
                  "pickMsP99",
                  picks[(int) Math.ceil(0.99 * picks.length) - 1])));
    }
  }

  /** Returns by how much a counter grows for each frame that is culled, once the code is warm. */
  private double perFrame(Culling culling, LongSupplier counter) {
    long before = 0;
    for (int flight = 0; flight <= WARM_UP_FLIGHTS; flight++) {
      before = counter.getAsLong();
      for (Camera camera : cameras) {
        culler.cull(scene, camera, culling);
      }
    }
    return (counter.getAsLong() - before) / (double) cameras.size();
  }

  private double[] sortedPickTimes() {
    double[] millis = new double[PICKS_PER_POSE * cameras.size()];
    for (int at = 0; at < millis.length; at++) {
      Ray ray = cameras.get(at / PICKS_PER_POSE).ray(random.nextInt(WIDTH), random.nextInt(HEIGHT));
      long start = System.nanoTime();
      scene.pick(ray);
      millis[at] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(millis);
    return millis;
  }
}
