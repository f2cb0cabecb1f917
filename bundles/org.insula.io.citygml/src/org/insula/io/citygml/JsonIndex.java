package org.insula.io.citygml;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.insula.core.Json;
import org.insula.geometry.IntList;

/**
 * One pass over a CityJSON object of any size, with its members in any order. Vertices go to disk,
 * and of the city objects only their places in the file and their families are kept.
 */
final class JsonIndex implements Closeable {
  static final JsonFactory PARSERS =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .build();

  private static final Set<String> SMALL_MEMBERS =
      Set.of("type", "transform", "metadata", "geometry-templates");
  private static final Set<String> FAMILY_MEMBERS = Set.of("type", "parents", "children");
  private static final int PLACE_BYTES = 3 * Long.BYTES;

  /** The members of the root that are held whole. */
  final Map<String, Object> header = new HashMap<>();

  final JsonFamilies families = new JsonFamilies();

  private final Spill vertices;
  private final Spill textureVertices;
  private final Spill places;
  private final IntList colours = new IntList();
  private final List<String> images = new ArrayList<>();
  private String theme = "";

  /** The bytes of one city object, from the end of the one before it. */
  record Place(long start, long end, long line) {}

  JsonIndex() throws IOException {
    vertices = new Spill();
    textureVertices = new Spill();
    places = new Spill();
  }

  /** Reads the object that begins at the parser's token. */
  void read(JsonParser in) throws IOException {
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      String name = in.currentName();
      JsonToken value = in.nextToken();
      if (name.equals("CityObjects") && value == JsonToken.START_OBJECT) {
        readObjects(in);
      } else if (name.equals("appearance") && value == JsonToken.START_OBJECT) {
        readAppearance(in);
      } else if (name.equals("vertices")) {
        readRows(in, 3, vertices);
      } else if (SMALL_MEMBERS.contains(name)) {
        header.put(name, Json.read(in));
      } else {
        in.skipChildren();
      }
    }
    vertices.seal();
    textureVertices.seal();
    places.seal();
  }

  JsonTables tables() {
    return new JsonTables(rows(vertices, 3), rows(textureVertices, 2), colours, images, theme);
  }

  Place place(int ordinal) {
    ByteBuffer in = places.from((long) ordinal * PLACE_BYTES);
    return new Place(in.getLong(), in.getLong(), in.getLong());
  }

  @Override
  public void close() throws IOException {
    try (vertices;
        textureVertices) {
      places.close();
    }
  }

  private static JsonTables.Rows rows(Spill spill, int columns) {
    long count = spill.size() / Double.BYTES / columns;
    return (row, column) ->
        row >= 0 && row < count
            ? spill.doubleAt(((long) row * columns + column) * Double.BYTES)
            : Double.NaN;
  }

  private void readObjects(JsonParser in) throws IOException {
    for (long start = in.currentLocation().getByteOffset();
        in.nextToken() == JsonToken.FIELD_NAME; ) {
      String id = in.currentName();
      long line = in.currentTokenLocation().getLineNr();
      Map<String, Object> family = new HashMap<>();
      if (in.nextToken() == JsonToken.START_OBJECT) {
        readFamily(in, family);
      } else {
        Json.read(in);
      }
      long end = in.currentLocation().getByteOffset();
      places.room(PLACE_BYTES).putLong(start).putLong(end).putLong(line);
      families.add(id, family);
      start = end;
    }
  }

  private static void readFamily(JsonParser in, Map<String, Object> family) throws IOException {
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      String name = in.currentName();
      in.nextToken();
      if (FAMILY_MEMBERS.contains(name)) {
        family.put(name, Json.read(in));
      } else {
        in.skipChildren();
      }
    }
  }

  private void readAppearance(JsonParser in) throws IOException {
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      String name = in.currentName();
      in.nextToken();
      switch (name) {
        case "materials" -> readItems(in, material -> colours.add(JsonTables.colour(material)));
        case "textures" -> readItems(in, texture -> images.add(JsonTables.image(texture)));
        case "vertices-texture" -> readRows(in, 2, textureVertices);
        case "default-theme-texture" -> theme = JsonValues.text(Json.read(in));
        default -> in.skipChildren();
      }
    }
  }

  private static void readItems(JsonParser in, Consumer<Object> consumer) throws IOException {
    if (in.currentToken() != JsonToken.START_ARRAY) {
      in.skipChildren();
      return;
    }
    while (in.nextToken() != JsonToken.END_ARRAY) {
      consumer.accept(Json.read(in));
    }
  }

  /** What is not a number in a row is kept as NaN, and costs only the faces that use it. */
  private static void readRows(JsonParser in, int columns, Spill out) throws IOException {
    if (in.currentToken() != JsonToken.START_ARRAY) {
      in.skipChildren();
      return;
    }
    while (in.nextToken() != JsonToken.END_ARRAY) {
      ByteBuffer row = out.room(columns * Double.BYTES);
      int column = 0;
      for (boolean isRow = in.isExpectedStartArrayToken();
          isRow && in.nextToken() != JsonToken.END_ARRAY;
          column++) {
        if (column < columns) {
          row.putDouble(in.currentToken().isNumeric() ? in.getDoubleValue() : Double.NaN);
        }
        in.skipChildren();
      }
      in.skipChildren();
      for (; column < columns; column++) {
        row.putDouble(Double.NaN);
      }
    }
  }
}
