package org.insula.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.insula.core.Progress;
import org.insula.export.CityWriter;
import org.insula.export.ExportResult;
import org.insula.operations.Exports;
import org.insula.operations.Services;
import org.insula.store.CityDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes the built scene for other programs.")
final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "CITY", description = "The city file.")
  Path city = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "glb or obj; by default, the output's ending.")
  String format = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The file to write.")
  Path output = Path.of("");

  @Mixin WhereOption where = new WhereOption();

  @Override
  void run(Progress progress) {
    CityWriter writer =
        Exports.writer(format.isEmpty() ? output.toString().replaceFirst(".*\\.", "") : format)
            .orElseThrow(
                () ->
                    usage(
                        "--format takes "
                            + String.join(
                                ", ", Services.writers().stream().map(CityWriter::format).toList())
                            + "."));
    try (CityDocument document = CityDocument.open(city)) {
      ExportResult written = Exports.export(document, writer, where.expression(), output, progress);
      Map<String, Object> result = new LinkedHashMap<>();
      result.put("objects", written.objects());
      result.put("triangles", written.triangles());
      result.put("filesWritten", written.filesWritten());
      print(result);
    }
  }
}
