package org.insula.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.insula.core.AtomicOutput;
import org.insula.core.Json;
import org.insula.core.Progress;
import org.insula.index.IndexBuilder;
import org.insula.index.NoTree;
import org.insula.operations.Services;
import org.insula.operations.view.Comparison;
import org.insula.operations.view.OffscreenView.Frame;
import org.insula.operations.view.Pose;
import org.insula.operations.view.RouteFile;
import org.insula.operations.view.ViewOptions;
import org.insula.scene.Scene;
import org.insula.store.CityDocument;
import org.insula.visibility.Culling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description = "Flies a route with several indexes, which take turns at each frame.")
final class CompareCommand extends CityCommand {

  @Mixin RouteOption route = new RouteOption();

  @Option(
      names = "--with",
      paramLabel = "INDEX[:NAME=VALUE...]",
      description =
          "A tree to set against that of --index, as in bvh:volume=sphere. May be repeated; by default, every other tree.")
  List<String> others = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FRAMES.csv",
      description = "Write the figures of every frame there.")
  @Nullable Path output;

  @Mixin ViewFlags view = new ViewFlags();

  @Mixin ScenarioOption scenario = new ScenarioOption();

  @Override
  void run(Progress progress) {
    ViewOptions options = view.options(this);
    List<IndexBuilder> indexes = indexes(options.index());
    List<Pose> poses = RouteFile.read(route.file);
    Path csv = output;
    if (csv != null) {
      List.of(city, route.file).forEach(input -> AtomicOutput.refuseToReplace(csv, input));
    }
    try (CityDocument document = scenario.open(city, progress)) {
      Culling culling =
          options.culling().withFilter(view.filter(this, document.state(), progress.part(0, 0.02)));
      Scene scene = Scene.build(document.state(), new NoTree(), progress.part(0.02, 0.1));
      Comparison comparison =
          Comparison.fly(
              scene,
              poses,
              indexes.stream()
                  .map(index -> new Comparison.Contender(label(index), index, culling))
                  .toList(),
              options,
              progress.part(0.1, 1));
      if (csv != null) {
        comparison.writeCsv(csv);
      }
      if (json) {
        out()
            .println(
                Json.write(comparison.flights().stream().map(CompareCommand::figures).toList()));
      } else {
        printTable(comparison);
      }
    }
  }

  private List<IndexBuilder> indexes(IndexBuilder first) {
    List<IndexBuilder> indexes = new ArrayList<>(List.of(first));
    if (others.isEmpty()) {
      Services.indexes().stream()
          .filter(index -> !index.name().equals(first.name()))
          .forEach(indexes::add);
    }
    for (String other : others) {
      List<String> words = List.of(other.split(":", -1));
      indexes.add(IndexFlags.builder(this, "--with", words.get(0), words.subList(1, words.size())));
    }
    return indexes;
  }

  private static String label(IndexBuilder index) {
    return index.settings().values().entrySet().stream()
        .map(entry -> ":" + entry.getKey() + "=" + entry.getValue())
        .sorted()
        .reduce(index.name(), String::concat);
  }

  private static Map<String, Object> figures(Comparison.Flight flight) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("index", flight.contender().label());
    row.put("nodes", (long) flight.nodes());
    row.put("buildMs", Rounding.figure(flight.buildMs()));
    row.put("frameMs", Rounding.figure(flight.mean(Frame::frameMs)));
    row.put("cullMs", Rounding.figure(flight.mean(Frame::cullMs)));
    row.put("nodesVisited", Math.round(flight.mean(Frame::nodesVisited)));
    row.put("triangles", Math.round(flight.mean(Frame::triangles)));
    return row;
  }

  private void printTable(Comparison comparison) {
    String first =
        "%-"
            + Math.max(
                5,
                comparison.flights().stream()
                    .mapToInt(flight -> flight.contender().label().length())
                    .max()
                    .orElse(0))
            + "s";
    out()
        .printf(
            Locale.ROOT,
            first + "    nodes  buildMs  frameMs  cullMs  nodesVisited   triangles%n",
            "index");
    comparison
        .flights()
        .forEach(
            flight ->
                out()
                    .printf(
                        Locale.ROOT,
                        first + " %8d %8.0f %8.2f %7.2f %13d %11d%n",
                        figures(flight).values().toArray()));
  }
}
