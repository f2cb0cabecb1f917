package org.insula.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.insula.core.Progress;
import org.insula.index.IndexBuilder;
import org.insula.operations.view.TreeReport;
import org.insula.store.CityDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "tree", description = "Builds an index and checks its invariants.")
final class TreeCommand extends Subcommand {
  @Parameters(paramLabel = "CITY", description = "The city file.")
  Path city = Path.of("");

  @Option(names = "--index", paramLabel = "NAME", description = ViewFlags.INDEX_HELP)
  String index = "auto";

  @Override
  void run(Progress progress) {
    IndexBuilder builder = ViewFlags.index(this, index);
    try (CityDocument document = CityDocument.open(city)) {
      TreeReport tree = TreeReport.of(document.state(), builder, progress);
      Map<String, Object> result = new LinkedHashMap<>();
      result.put("index", builder.name());
      result.put("nodes", (long) tree.nodes());
      result.put("leaves", (long) tree.leaves());
      result.put("depth", (long) tree.depth());
      result.put("objects", tree.objects());
      result.put("buildMs", Rounding.figure(tree.buildMs()));
      print(result);
    }
  }
}
