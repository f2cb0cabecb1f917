package org.insula.io.gis;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;

/** A parser for GeoJSON and its sequences, which refuses a feature before it can fill the heap. */
final class GeoJsonText extends JsonParserDelegate {
  private static final int BYTE_ORDER_MARK = 0xFEFF;
  private static final int MOST_TOKENS = 5 * Outlines.MOST_VERTICES;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(100).build())
          .build();

  private int tokens;

  GeoJsonText(Reader text) throws IOException {
    super(parser(text));
  }

  void beginFeature() {
    tokens = 0;
  }

  @Override
  public JsonToken nextToken() throws IOException {
    if (++tokens > MOST_TOKENS) {
      throw new JsonParseException(this, "a feature has more than a million vertices");
    }
    return super.nextToken();
  }

  private static JsonParser parser(Reader text) throws IOException {
    PushbackReader unmarked = new PushbackReader(text);
    int first = unmarked.read();
    if (first >= 0 && first != BYTE_ORDER_MARK) {
      unmarked.unread(first);
    }
    return FACTORY.createParser(unmarked);
  }
}
