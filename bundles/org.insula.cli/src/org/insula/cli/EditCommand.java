package org.insula.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.insula.core.Progress;
import org.insula.operations.Cities;
import org.insula.store.CityDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "edit", description = "Edits a city, and saves it.")
final class EditCommand extends Subcommand {
  @Parameters(paramLabel = "CITY", description = "The city file.")
  Path city = Path.of("");

  @Option(
      names = "--remove-terrain",
      description = "Remove the terrain and its picture, and stand the objects on level ground.")
  boolean removeTerrain;

  @Override
  void run(Progress progress) {
    if (!removeTerrain) {
      throw usage("Name an edit: --remove-terrain.");
    }
    try (CityDocument document = CityDocument.open(city)) {
      document.execute(Cities.removeTerrain(document.state(), progress));
      Map<String, Object> result = new LinkedHashMap<>();
      result.put("blocksWritten", document.save());
      print(result);
    }
  }
}
