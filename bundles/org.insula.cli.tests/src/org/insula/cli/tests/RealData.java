package org.insula.cli.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Real files, read in place. Without them a test is skipped, or fails where they are required. */
final class RealData {
  private RealData() {}

  static Path file(String name) {
    Path folder = Path.of(System.getProperty("insula.data", ""));
    boolean present = Files.isRegularFile(folder.resolve("facts.tsv"));
    if (!present && System.getenv("INSULA_REQUIRE_DATA") != null) {
      throw new AssertionError("The real data is missing from " + folder);
    }
    assumeTrue(present, "The real data is not here.");
    return folder.resolve(name);
  }

  /** Returns the known facts of a file, by key. */
  static Map<String, String> facts(String name) {
    return rows().stream()
        .filter(row -> row[0].equals(name))
        .collect(Collectors.toMap(row -> row[1], row -> row.length > 2 ? row[2] : ""));
  }

  /** Returns the names of the files with facts that begin so, such as "osm/". */
  static List<String> names(String prefix) {
    return rows().stream()
        .map(row -> row[0])
        .filter(name -> name.startsWith(prefix))
        .distinct()
        .toList();
  }

  /** Returns the distance between a printed [lon, lat] and a fact's "lon,lat". */
  static double metresBetween(JsonNode place, String fact) {
    String[] other = fact.split(",");
    double latitude = place.get(1).asDouble();
    return 111_320
        * Math.hypot(
            (place.get(0).asDouble() - Double.parseDouble(other[0]))
                * Math.cos(Math.toRadians(latitude)),
            latitude - Double.parseDouble(other[1]));
  }

  private static List<String[]> rows() {
    try {
      return Files.readAllLines(file("facts.tsv")).stream().map(line -> line.split("\t")).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
