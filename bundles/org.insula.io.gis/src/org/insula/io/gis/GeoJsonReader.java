package org.insula.io.gis;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.insula.core.Attributes;
import org.insula.core.Json;
import org.insula.core.Progress;
import org.insula.io.CityReader;
import org.insula.io.Companions;
import org.insula.io.FeatureSink;
import org.insula.io.InputFile;
import org.insula.io.ReadOptions;
import org.insula.io.TextEncoding;
import org.locationtech.jts.geom.Envelope;

/**
 * Reads GeoJSON, its older form with a {@code crs} member, and sequences of features, one feature
 * at a time.
 */
public final class GeoJsonReader implements CityReader {
  private static final Pattern START = Pattern.compile("[\\s\\x1E]*+[{\\[]");
  private static final Pattern SIGN =
      Pattern.compile("\"type\"\\s*+:\\s*+\"Feature(Collection)?\"|\"coordinates\"\\s*+:\\s*+\\[");
  private static final Pattern OTHER_FORMAT =
      Pattern.compile("\"type\"\\s*+:\\s*+\"(CityJSON(Feature)?|Topology)\"|\"CityObjects\"\\s*+:");

  @Override
  public String formatName() {
    return "GeoJSON";
  }

  @Override
  public List<String> extensions() {
    return List.of("geojson", "json", "geojsonl", "geojsons", "ndjson");
  }

  @Override
  public boolean recognises(InputFile file) throws IOException {
    String head = file.headText();
    return START.matcher(head).lookingAt()
        && SIGN.matcher(head).find()
        && !OTHER_FORMAT.matcher(head).find();
  }

  @Override
  public void read(InputFile file, ReadOptions options, FeatureSink sink, Progress progress)
      throws IOException {
    Reading reading = new Reading(file, options, sink, progress);
    // The system may be named after the features, so a first pass skips them.
    Map<String, Object> header = new LinkedHashMap<>();
    Charset charset = TextEncoding.of(file.head());
    try {
      walk(file, charset, progress.part(0, 0.2), true, object -> header.putAll(object));
    } catch (CharacterCodingException notUnicode) {
      reading.warn("It is not UTF-8, as GeoJSON should be, and was read as Windows-1252.");
      charset = CodePages.WESTERN;
      walk(file, charset, progress.part(0, 0.2), true, object -> header.putAll(object));
    }
    String declared = system(header.getOrDefault("crs", Json.NULL));
    String title = header.get("name") instanceof String name ? name : "";
    VectorLayer layer =
        new VectorLayer(
            reading,
            "",
            sample -> declared.isEmpty() && isDegrees(sample) ? "OGC:CRS84" : declared,
            Theme.named(Companions.stem(file)).or(() -> Theme.named(title)));
    long[] count = {0};
    walk(
        file,
        charset,
        progress.part(0.2, 1),
        false,
        object -> {
          if (!object.containsKey("features")) {
            add(layer, "Feature " + ++count[0], object);
          }
        });
    layer.finish();
  }

  /** Gives each top-level object, and unless it skims, each member of a collection before it. */
  private static void walk(
      InputFile file,
      Charset charset,
      Progress progress,
      boolean skim,
      Consumer<Map<String, Object>> out)
      throws IOException {
    InputStreamReader text =
        charset == CodePages.WESTERN
            ? new InputStreamReader(file.open(progress), charset)
            : new InputStreamReader(file.open(progress), charset.newDecoder());
    try (GeoJsonText in = new GeoJsonText(text)) {
      for (in.nextToken(); in.hasCurrentToken(); in.nextToken()) {
        if (in.currentToken() == JsonToken.START_ARRAY) {
          members(in, skim, out);
        } else {
          out.accept(object(in, skim, out));
        }
      }
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      throw file.refusal(
          String.valueOf(e.getOriginalMessage()).contains("end-of-input")
              ? "The file is cut short" + place + "."
              : "The JSON cannot be read" + place + ": " + e.getOriginalMessage() + ".");
    }
  }

  private static void members(GeoJsonText in, boolean skim, Consumer<Map<String, Object>> out)
      throws IOException {
    for (in.beginFeature(); in.nextToken() != JsonToken.END_ARRAY; in.beginFeature()) {
      if (skim) {
        in.skipChildren();
      } else {
        out.accept(object(in, false, out));
      }
    }
  }

  private static Map<String, Object> object(
      GeoJsonText in, boolean skim, Consumer<Map<String, Object>> out) throws IOException {
    Map<String, Object> object = new LinkedHashMap<>();
    in.beginFeature();
    if (in.currentToken() != JsonToken.START_OBJECT) {
      in.skipChildren();
      return object;
    }
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      String name = in.currentName();
      if (in.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
        members(in, skim, out);
        object.put(name, List.of());
      } else if (skim && !name.equals("crs") && !name.equals("name")) {
        in.skipChildren();
      } else {
        object.put(name, Json.read(in));
      }
    }
    return object;
  }

  private static void add(VectorLayer layer, String place, Map<String, Object> feature) {
    Map<String, Object> values = new LinkedHashMap<>();
    if (feature.get("properties") instanceof Map<?, ?> properties) {
      properties.forEach(
          (name, value) -> values.put(String.valueOf(name), value == null ? Json.NULL : value));
    }
    boolean bare = feature.containsKey("coordinates") || feature.containsKey("geometries");
    layer.add(
        place,
        new Attributes(feature).text("id"),
        values,
        outlines -> GeoJsonGeometry.decode(bare ? feature : feature.get("geometry"), outlines));
  }

  private static String system(Object crs) {
    if (crs instanceof Map<?, ?> object
        && object.get("properties") instanceof Map<?, ?> properties) {
      Object code = properties.get("code");
      Object name =
          properties.get(
              properties.containsKey("href")
                  ? "href"
                  : properties.containsKey("urn") ? "urn" : "name");
      return code == null ? name instanceof String text ? text : "" : "EPSG:" + code;
    }
    return crs instanceof String text ? text : "";
  }

  /** No house or street is a degree long: such small numbers are metres on a local grid. */
  private static boolean isDegrees(Sample sample) {
    double reach =
        sample.median(
            row -> {
              Envelope box = row.geometry().getEnvelopeInternal();
              return box.isNull()
                  ? Double.NaN
                  : Math.max(Math.abs(box.getMinX()), Math.abs(box.getMinY()));
            });
    return !(reach > 360)
        && !(sample.median(row -> row.geometry().getEnvelopeInternal().getDiameter()) > 1);
  }
}
