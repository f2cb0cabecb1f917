package org.insula.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.export.CityWriter;
import org.insula.export.ExportResult;
import org.insula.export.ExportSettings;
import org.insula.operations.Services;
import org.insula.operations.export.ExportRequest;
import org.insula.operations.export.Exports;
import org.insula.store.CityDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = "Writes the built scene for other programs.",
    preprocessor = WriterFlags.class)
final class ExportCommand extends CityCommand {

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "One of those below; by default, the output's ending tells.")
  String format = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The file or folder to write.")
  Path output = Path.of("");

  @Mixin WhereOption where = new WhereOption();

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = "The city as this scenario has it; by default, as it is shown.")
  String scenario = "";

  Supplier<ExportSettings> settings = () -> ExportSettings.DEFAULTS;

  @Override
  void run(Progress progress) {
    CityWriter writer =
        (format.isEmpty() ? Exports.writerFor(output) : Exports.writer(format))
            .orElseThrow(
                () ->
                    usage(
                        "--format takes "
                            + String.join(
                                ", ", Services.writers().stream().map(CityWriter::format).toList())
                            + "."));
    ExportRequest request =
        new ExportRequest(
            writer,
            output,
            Objects.toString(where.text, ""),
            Optional.empty(),
            scenario,
            settings.get());
    try {
      request.settings().checkFor(writer);
    } catch (Refusal wrong) {
      throw usage(String.valueOf(wrong.getMessage()));
    }
    try (CityDocument document = CityDocument.open(city)) {
      ExportResult written = Exports.export(document, request, progress);
      Map<String, Object> result = new LinkedHashMap<>();
      result.put("objects", written.objects());
      result.put("triangles", written.triangles());
      result.put("filesWritten", written.filesWritten());
      print(result);
    }
  }
}
