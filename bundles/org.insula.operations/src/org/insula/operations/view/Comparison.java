package org.insula.operations.view;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.insula.core.AtomicOutput;
import org.insula.core.Progress;
import org.insula.index.IndexBuilder;
import org.insula.index.NoTree;
import org.insula.operations.view.OffscreenView.Frame;
import org.insula.scene.Scene;
import org.insula.visibility.Camera;
import org.insula.visibility.Culler;
import org.insula.visibility.Culling;

/** One route, flown with several indexes and options. */
public record Comparison(List<Pose> route, List<Flight> flights) {
  /** One way to fly the route. */
  public record Contender(String label, IndexBuilder index, Culling culling) {}

  /** What a contender took, for each pose of the route. */
  public record Flight(Contender contender, int nodes, double buildMs, List<Frame> frames) {
    public double mean(ToDoubleFunction<Frame> measure) {
      return frames.stream().mapToDouble(measure).average().orElse(0);
    }
  }

  private record Lane(Scene scene, Culler culler, Flight flight) {}

  /**
   * Flies once to warm up and once timed. The contenders take turns at each pose, so a busy spell
   * of the machine slows all alike. The calling thread must have no OpenGL context; others may.
   *
   * @param options the picture; each contender brings its own index and culling
   */
  public static Comparison fly(
      Scene scene,
      List<Pose> route,
      List<Contender> contenders,
      ViewOptions options,
      Progress progress) {
    List<Lane> lanes = build(scene, contenders, progress);
    try (OffscreenView view = new OffscreenView(options)) {
      for (int step = 0; step < 2 * route.size(); step++) {
        boolean timed = step >= route.size();
        progress.report(timed ? "Timing" : "Warming up", 0.1 + 0.45 * step / route.size());
        Camera camera = options.camera(route.get(step % route.size()));
        for (int turn = 0; turn < lanes.size(); turn++) {
          progress.checkCancelled();
          Lane lane =
              lanes.get((step + turn) % lanes.size()); // the first at a pose finds cold caches
          Frame frame =
              view.draw(lane.culler(), lane.scene(), camera, lane.flight().contender().culling());
          if (timed) {
            lane.flight().frames().add(frame);
          }
        }
      }
    }
    return new Comparison(List.copyOf(route), lanes.stream().map(Lane::flight).toList());
  }

  /** Writes a row for each contender and frame. */
  public void writeCsv(Path output) {
    try (AtomicOutput file = new AtomicOutput(output)) {
      try (CSVPrinter out =
          new CSVPrinter(Files.newBufferedWriter(file.draft()), CSVFormat.DEFAULT)) {
        out.printRecord(
            "contender",
            "frame",
            "frame_ms",
            "cull_ms",
            "nodes_visited",
            "triangles",
            "draw_calls");
        for (Flight flight : flights) {
          // A spreadsheet would run a label that starts like a formula.
          String label = flight.contender().label().replaceFirst("^(?=[-=+@\t\r])", "'");
          for (int i = 0; i < flight.frames().size(); i++) {
            Frame frame = flight.frames().get(i);
            out.printRecord(
                label,
                i,
                milliseconds(frame.frameMs()),
                milliseconds(frame.cullMs()),
                frame.nodesVisited(),
                frame.triangles(),
                frame.drawCalls());
          }
        }
      } catch (IOException e) {
        throw file.failure(e);
      }
      file.commit();
    }
  }

  private static String milliseconds(double value) {
    return String.format(Locale.ROOT, "%.4f", value);
  }

  private static List<Lane> build(Scene scene, List<Contender> contenders, Progress progress) {
    if (contenders.stream().anyMatch(contender -> !contender.index().holdsWholeBlocks())) {
      // Reading the blocks is no part of any tree's time to build.
      scene.withPieces(new NoTree(), progress.part(0, 0.05));
    }
    Scene ready =
        contenders.stream().anyMatch(contender -> contender.culling().lod().on())
            ? scene.withLevels(progress.part(0.05, 0.05))
            : scene;
    List<Lane> lanes = new ArrayList<>();
    for (Contender contender : contenders) {
      progress.checkCancelled();
      progress.report("Building " + contender.label(), 0.1 * lanes.size() / contenders.size());
      long start = System.nanoTime();
      Scene indexed = ready.withIndex(contender.index(), progress);
      lanes.add(
          new Lane(
              indexed,
              new Culler(),
              new Flight(
                  contender,
                  indexed.index().nodeCount(),
                  (System.nanoTime() - start) / 1e6,
                  new ArrayList<>())));
    }
    return lanes;
  }
}
