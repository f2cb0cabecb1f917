package org.insula.export.citygml;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.insula.core.Json;
import org.insula.core.Progress;
import org.insula.export.Decimals;
import org.insula.export.ExportJob;
import org.insula.export.ExportOption;
import org.insula.export.ExportResult;
import org.insula.export.OutputFiles;
import org.insula.export.OutputSystem;
import org.insula.export.Spool;
import org.insula.export.TextureFiles;
import org.insula.geometry.Box;

/** One writing of CityJSON, as a single object or as a sequence of lines. */
final class JsonExport implements AutoCloseable {
  private static final ExportOption DECIMALS = SemanticCity.decimals(3);
  static final List<ExportOption> OPTIONS =
      List.of(ExportOption.CRS, ExportOption.GEOID, DECIMALS, SemanticCity.GROUND);

  private static final String OPENING =
      "{\"type\":\"CityJSON\",\"version\":\"2.0\",\"CityObjects\":{";

  private final ExportJob job;
  private final OutputFiles files;
  private final Progress progress;
  private final OutputSystem system;
  private final SemanticCity city;
  private final TextureFiles images;
  private final JsonObjects objects;
  private String separator = "\n";

  JsonExport(ExportJob job, OutputFiles files, Progress progress) {
    this.job = job;
    this.files = files;
    this.progress = progress;
    system = OutputSystem.of(job, "CityJSON", false, progress);
    city = new SemanticCity(job, system, id -> id);
    images = TextureFiles.beside(job.city(), files);
    objects =
        new JsonObjects(files, images, system, (int) job.settings().number(DECIMALS), city.losses);
  }

  ExportResult writeObject() throws IOException {
    try (OutputStream out = files.open(files.mainName())) {
      JsonRows.write(OPENING, out);
      ExportResult result =
          city.writeTo(
              object -> {
                JsonRows.write(separator + objects.toJson(object, objects.shared), out);
                separator = ",\n";
              },
              progress);
      writeClosing(out);
      return result;
    }
  }

  /** The first line needs the templates and the extent, so the others wait for it. */
  ExportResult writeSequence() throws IOException {
    try (Spool lines = files.spool();
        OutputStream out = files.open(files.mainName())) {
      Map<String, SemanticObject> grouped = new LinkedHashMap<>();
      ExportResult result =
          city.writeTo(
              object -> {
                if (object.groups.isEmpty() && object.members.isEmpty()) {
                  writeLine(List.of(object), lines);
                } else {
                  grouped.put(object.id, object);
                }
              },
              progress);
      for (SemanticObject first :
          grouped.values().stream()
              .sorted(Comparator.comparing(object -> !object.groups.isEmpty()))
              .toList()) {
        if (grouped.remove(first.id) != null) {
          writeLine(withMembers(first, grouped), lines);
        }
      }
      JsonRows.write(OPENING, out);
      writeClosing(out);
      lines.copyTo(out);
      return result;
    }
  }

  @Override
  public void close() {
    objects.close();
  }

  /** A group shares its line with those of its members that no other group has taken. */
  private static List<SemanticObject> withMembers(
      SemanticObject group, Map<String, SemanticObject> waiting) {
    List<SemanticObject> line = new ArrayList<>(List.of(group));
    for (int i = 0; i < line.size(); i++) {
      line.get(i)
          .members
          .keySet()
          .forEach(id -> Optional.ofNullable(waiting.remove(id)).ifPresent(line::add));
    }
    return line;
  }

  private void writeLine(List<SemanticObject> line, OutputStream out) throws IOException {
    try (JsonTables tables = new JsonTables(files, images)) {
      JsonRows.write(
          line.stream()
              .map(object -> objects.toJson(object, tables))
              .collect(
                  Collectors.joining(
                      ",",
                      "{\"type\":\"CityJSONFeature\",\"id\":"
                          + Json.write(line.get(0).id)
                          + ",\"CityObjects\":{",
                      "}")),
          out);
      tables.writeTo(out);
      JsonRows.write("}\n", out);
    }
  }

  private void writeClosing(OutputStream out) throws IOException {
    Map<String, Object> metadata = new LinkedHashMap<>(Map.of("title", job.city().name()));
    system
        .epsgNumber(progress)
        .ifPresent(
            number ->
                metadata.put(
                    "referenceSystem", "https://www.opengis.net/def/crs/EPSG/0/" + number));
    Box box = city.extent();
    int decimals = (int) job.settings().number(DECIMALS);
    if (!box.isEmpty()) {
      metadata.put(
          "geographicalExtent",
          IntStream.range(0, 6)
              .mapToObj(
                  i ->
                      Decimals.round(
                          i < 3 ? box.min(i) : box.max(i - 3), system.decimals(i % 3, decimals)))
              .toList());
    }
    if (!job.city().credits().isEmpty()) {
      metadata.put("credits", job.city().credits());
    }
    JsonRows.write(
        "},\"transform\":"
            + Json.write(objects.transform())
            + ",\"metadata\":"
            + Json.write(metadata),
        out);
    objects.writeShared(out);
    JsonRows.write("}\n", out);
  }
}
