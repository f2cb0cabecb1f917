package org.insula.io.citygml;

import static org.insula.io.citygml.JsonValues.map;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.BufferedReader;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.insula.core.Json;
import org.insula.core.Progress;
import org.insula.geometry.IntList;
import org.insula.io.FeatureSink;
import org.insula.io.Images;
import org.insula.io.InputFile;
import org.insula.io.ReadOptions;

/** One reading of a CityJSON object, and of the lines of features that may follow it. */
final class JsonReading {
  private final InputFile input;
  private final TextFile text;
  private final JsonIndex index;
  private final Progress progress;
  private long headerEnd;
  private long headerLines;

  JsonReading(InputFile input, TextFile text, JsonIndex index, Progress progress) {
    this.input = input;
    this.text = text;
    this.index = index;
    this.progress = progress;
  }

  void run(ReadOptions options, FeatureSink sink) throws IOException {
    readHeader();
    Map<String, Object> metadata = map(index.header.get("metadata"));
    String system = referenceSystem(metadata);
    JsonFeatures features =
        new JsonFeatures(
            index, transform(), new Images(input, sink), new Anchors(options.crs(), false), system);
    try (Delivery delivery =
        new Delivery(
            sink,
            system,
            false,
            JsonValues.numbers(metadata.get("geographicalExtent")),
            progress)) {
      double share = (double) headerEnd / text.size();
      readObjects(features, delivery, progress.part(0.3 * share, share));
      readLines(features, delivery, progress.part(share, 1));
      delivery.finish();
    }
  }

  private void readHeader() throws IOException {
    try (JsonParser in = JsonIndex.PARSERS.createParser(text.open(progress.part(0, 0.3)))) {
      try {
        if (in.nextToken() != JsonToken.START_OBJECT || in.currentLocation().getByteOffset() < 0) {
          throw input.refusal("line 1: a CityJSON file begins with {.");
        }
        index.read(in);
      } catch (JsonProcessingException e) {
        boolean cut =
            e instanceof JsonEOFException || in.currentLocation().getByteOffset() >= text.size();
        throw input.refusal(
            "line "
                + in.currentLocation().getLineNr()
                + ", column "
                + in.currentLocation().getColumnNr()
                + ": "
                + (cut ? "the file is cut short" : "this is not JSON: " + describe(e))
                + ".");
      }
      headerEnd = in.currentLocation().getByteOffset();
      headerLines = in.currentLocation().getLineNr();
    } catch (CharConversionException e) {
      throw input.refusal("line 1: this is not text in UTF-8 or UTF-16.");
    }
    if (!"CityJSON".equals(index.header.get("type"))) {
      throw input.refusal(
          "line 1: the first object is not of the type CityJSON. A sequence of features needs its first line, which holds the transform.");
    }
  }

  private static String describe(JsonProcessingException fault) {
    return String.valueOf(fault.getOriginalMessage())
        .replaceFirst("(?s)\\s*(\\(for |\\(start marker|, from `|: enable `).*", "");
  }

  private JsonTransform transform() {
    if (map(index.header.get("transform")).isEmpty()) {
      return JsonTransform.NONE;
    }
    JsonTransform transform = JsonTransform.of(map(index.header.get("transform")));
    if (!transform.isValid()) {
      throw input.refusal(
          "its \"transform\" needs three numbers in \"translate\", and three other than 0 in \"scale\".");
    }
    return transform;
  }

  /** Before version 1.0 the system was an EPSG code in {@code crs}. */
  private static String referenceSystem(Map<String, Object> metadata) {
    String system =
        JsonValues.text(
                metadata.getOrDefault(
                    "referenceSystem", JsonValues.text(map(metadata.get("crs")).get("epsg"))))
            .strip();
    return system.matches("\\d+") ? "EPSG:" + system : system;
  }

  private void readObjects(JsonFeatures features, Delivery delivery, Progress part) {
    JsonFeatures.Document document =
        new JsonFeatures.Document(this::object, index.families, index.tables());
    IntList ordinals = index.families.features();
    String step = "Reading " + input.name();
    for (int i = 0; i < ordinals.size(); i++) {
      int ordinal = ordinals.get(i);
      part.report(step, (double) i / ordinals.size());
      delivery.submit(
          size(ordinal),
          () ->
              List.of(
                  features.read(
                      document, ordinal, index.place(ordinal).line(), new LinkedHashSet<>())));
    }
  }

  /** Parsed JSON takes about twice the heap that parsed XML does, byte for byte. */
  private long size(int ordinal) {
    JsonIndex.Place place = index.place(ordinal);
    return 2 * (place.end() - place.start())
        + index.families.partsOf(ordinal).stream().mapToLong(this::size).sum();
  }

  private Map.Entry<String, Object> object(int ordinal, Set<String> repairs) throws IOException {
    JsonIndex.Place place = index.place(ordinal);
    TextFile.checkFeatureSize(2 * (place.end() - place.start()));
    String member = text.decode(text.read(place.start(), place.end()), repairs);
    try {
      return parse("{" + member.substring(member.indexOf('"')) + "}").entrySet().iterator().next();
    } catch (JsonProcessingException e) {
      throw new BadFeature("this is not JSON: " + describe(e));
    }
  }

  private static Map<String, Object> parse(String json) throws IOException {
    try (JsonParser in = JsonIndex.PARSERS.createParser(json)) {
      in.nextToken();
      Object value = Json.read(in);
      if (in.nextToken() != null) {
        throw new BadFeature("the line holds more than one feature");
      }
      return map(value);
    }
  }

  private void readLines(JsonFeatures features, Delivery delivery, Progress part)
      throws IOException {
    try (InputStream in = text.open(part)) {
      in.skipNBytes(headerEnd);
      // Latin-1 carries the bytes unchanged to the workers, which decode them.
      BufferedReader lines =
          new BufferedReader(new InputStreamReader(in, StandardCharsets.ISO_8859_1), 1 << 16);
      String waiting = "";
      long waitingNumber = 0;
      long number = headerLines;
      for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
        if (!line.trim().isEmpty()) {
          submit(waiting, waitingNumber, false, features, delivery);
          waiting = line.trim();
          waitingNumber = number;
        }
      }
      submit(waiting, waitingNumber, true, features, delivery);
    }
  }

  private void submit(
      String line, long number, boolean last, JsonFeatures features, Delivery delivery) {
    if (line.isEmpty()) {
      return;
    }
    delivery.submit(
        2L * line.length(),
        () -> {
          try {
            return readLine(line, number, features);
          } catch (JsonProcessingException e) {
            if (last) {
              throw input.refusal(
                  "line "
                      + number
                      + ": the file is cut short, or ends with something that is not JSON.");
            }
            return List.of(Outcome.rejected("", number, "this is not JSON: " + describe(e)));
          } catch (RuntimeException fault) {
            return List.of(Outcome.rejected("", number, fault));
          }
        });
  }

  private List<Outcome> readLine(String line, long number, JsonFeatures features)
      throws IOException {
    TextFile.checkFeatureSize(2L * line.length());
    Set<String> repairs = new LinkedHashSet<>();
    Map<String, Object> feature =
        parse(text.decode(line.getBytes(StandardCharsets.ISO_8859_1), repairs));
    if ("CityJSON".equals(feature.get("type"))) {
      throw input.refusal(
          "line "
              + number
              + ": a second CityJSON object begins. Split the file there, and import both.");
    }
    List<Map.Entry<String, Object>> objects =
        new ArrayList<>(map(feature.get("CityObjects")).entrySet());
    if (objects.isEmpty()) {
      return List.of(
          Outcome.rejected(JsonValues.text(feature.get("id")), number, "it holds no city object"));
    }
    JsonFamilies families = new JsonFamilies();
    objects.forEach(object -> families.add(object.getKey(), map(object.getValue())));
    JsonFeatures.Document document =
        new JsonFeatures.Document(
            (ordinal, unused) -> objects.get(ordinal),
            families,
            JsonTables.ofFeature(feature, index.tables().theme()));
    List<Outcome> outcomes = new ArrayList<>();
    for (int ordinal : families.features().toArray()) {
      outcomes.add(features.read(document, ordinal, number, new LinkedHashSet<>(repairs)));
    }
    return outcomes;
  }
}
