package org.insula.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.insula.core.AtomicOutput;
import org.insula.core.Progress;
import org.insula.index.IndexBuilder;
import org.insula.index.NoTree;
import org.insula.operations.view.TreeFormat;
import org.insula.operations.view.TreeReport;
import org.insula.scene.Scene;
import org.insula.store.CityDocument;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "tree", description = "Builds an index and checks its invariants.")
final class TreeCommand extends CityCommand {

  @Mixin IndexFlags index = new IndexFlags();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "TREE.json|TREE.dot",
      description = "Write every node there, as JSON or for Graphviz.")
  @Nullable Path output;

  @Mixin ScenarioOption scenario = new ScenarioOption();

  @Override
  void run(Progress progress) {
    IndexBuilder builder = index.builder(this);
    Optional<Path> file = Optional.ofNullable(output);
    Optional<TreeFormat> format =
        file.map(
            path ->
                TreeFormat.of(path)
                    .orElseThrow(
                        () ->
                            usage(
                                "The name of the output must end in .json or .dot, and '"
                                    + path
                                    + "' does not.")));
    file.ifPresent(path -> AtomicOutput.refuseToReplace(path, city));
    try (CityDocument document = scenario.open(city, progress)) {
      TreeReport tree =
          TreeReport.of(Scene.build(document.state(), new NoTree(), progress), builder, progress);
      format.ifPresent(chosen -> chosen.write(tree.contents(), file.orElseThrow(), progress));
      Map<String, Object> result = new LinkedHashMap<>();
      result.put("index", builder.name());
      Map<String, Object> parameters = new LinkedHashMap<>();
      builder
          .parameters()
          .forEach(
              parameter -> parameters.put(parameter.name(), builder.settings().text(parameter)));
      result.put("parameters", parameters);
      result.put("nodes", (long) tree.index().nodeCount());
      result.put("leaves", (long) tree.index().leafCount());
      result.put("depth", (long) tree.index().depth());
      result.put("objects", tree.objects());
      result.put("buildMs", Rounding.figure(tree.buildMs()));
      print(result);
    }
  }
}
