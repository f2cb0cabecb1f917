package org.insula.core;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts between JSON and the values that {@link Attributes} allows. */
public final class Json {
  /** Stands for JSON's null, which differs from a missing value. */
  public static final Object NULL = Null.VALUE;

  private static final JsonFactory FACTORY = new JsonFactory();

  private enum Null {
    VALUE
  }

  private Json() {}

  public static String write(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      write(value, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  public static void write(Object value, JsonGenerator out) throws IOException {
    if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(String.valueOf(entry.getKey()));
        write(orNull(entry.getValue()), out);
      }
      out.writeEndObject();
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        write(orNull(item), out);
      }
      out.writeEndArray();
    } else if (value == NULL || value instanceof Double number && !Double.isFinite(number)) {
      out.writeNull();
    } else if (value instanceof Number || value instanceof Boolean) {
      out.writeObject(value);
    } else {
      out.writeString(value.toString());
    }
  }

  /** Throws {@link IllegalArgumentException} unless the text is one JSON value. */
  public static Object read(String text) {
    try (JsonParser in = FACTORY.createParser(text)) {
      in.nextToken();
      Object value = read(in);
      if (in.nextToken() != null) {
        throw new JsonParseException(in, "more than one value");
      }
      return value;
    } catch (IOException e) {
      throw new IllegalArgumentException("Not JSON: " + text, e);
    }
  }

  /** Reads the value that starts at the parser's current token. */
  public static Object read(JsonParser in) throws IOException {
    if (!in.hasCurrentToken()) {
      throw new JsonParseException(in, "a value is missing");
    }
    return switch (in.currentToken()) {
      case START_OBJECT -> readMembers(in);
      case START_ARRAY -> readItems(in);
      case VALUE_NUMBER_INT -> readInteger(in);
      case VALUE_NUMBER_FLOAT -> Double.valueOf(in.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> Boolean.valueOf(in.getBooleanValue());
      case VALUE_NULL -> NULL;
      default -> in.getText();
    };
  }

  static Map<String, Object> readObject(String text) {
    try (JsonParser in = FACTORY.createParser(text)) {
      in.nextToken();
      return readMembers(in);
    } catch (IOException e) {
      throw new IllegalArgumentException("Not a JSON object: " + text, e);
    }
  }

  private static Object orNull(@Nullable Object value) {
    return value == null ? NULL : value;
  }

  private static Object readInteger(JsonParser in) throws IOException {
    if (in.getNumberType() == JsonParser.NumberType.BIG_INTEGER) {
      return new BigInteger(in.getText());
    }
    return Long.valueOf(in.getLongValue());
  }

  private static Map<String, Object> readMembers(JsonParser in) throws IOException {
    Map<String, Object> members = new LinkedHashMap<>();
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      String name = in.currentName();
      in.nextToken();
      members.put(name, read(in));
    }
    return members;
  }

  private static List<Object> readItems(JsonParser in) throws IOException {
    List<Object> items = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      items.add(read(in));
    }
    return items;
  }
}
