package org.insula.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HiddenLayersTest {
  @TempDir Path folder;

  @Test
  void aLayerIsHiddenByItsNameAfterAnotherWasImportedAgain() throws IOException {
    Path pair = folder.resolve("pair.insula");
    Path first = square("first", 0);
    Insula.json("import", first, square("second", 1), "-o", pair);
    Insula.json("import", first, "--into", pair);
    for (String hidden : List.of("first", "second")) {
      for (String id : List.of("first", "second")) {
        JsonNode why =
            Insula.json("explain", pair, "--id", id, "--hide-layer", hidden + ".geojson");
        assertThat(why.get("drawn").asBoolean())
            .as("%s without %s", id, hidden)
            .isEqualTo(!id.equals(hidden));
      }
    }
  }

  private Path square(String id, int place) throws IOException {
    return Files.writeString(
        folder.resolve(id + ".geojson"),
        """
        {"type":"Feature","id":"%s","properties":{"building":"yes"},"geometry":{"type":"Polygon",
        "coordinates":[[[9.00X0,50],[9.00X3,50],[9.00X3,50.0002],[9.00X0,50.0002],[9.00X0,50]]]}}"""
            .formatted(id)
            .replace("X", String.valueOf(place)));
  }
}
