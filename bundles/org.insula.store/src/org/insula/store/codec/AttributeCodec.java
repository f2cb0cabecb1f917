package org.insula.store.codec;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.insula.core.Attributes;
import org.insula.core.Json;
import org.jspecify.annotations.Nullable;

/** Packs attributes as tagged values, several times faster than as JSON. */
final class AttributeCodec {
  private static final int NULL = 0;
  private static final int TEXT = 1;
  private static final int INTEGER = 2;
  private static final int BIG_INTEGER = 3;
  private static final int NUMBER = 4;
  private static final int FLAG = 5;
  private static final int LIST = 6;
  private static final int MAP = 7;

  private AttributeCodec() {}

  static void write(Attributes attributes, BytesOut out) {
    writeMembers(attributes.values(), out);
  }

  static Attributes read(BytesIn in) {
    return Attributes.of(readMembers(in));
  }

  private static void writeMembers(Map<?, ?> members, BytesOut out) {
    out.integer(members.size());
    members.forEach(
        (name, value) -> {
          out.text(String.valueOf(name));
          writeValue(value, out);
        });
  }

  private static void writeValue(@Nullable Object value, BytesOut out) {
    if (value instanceof String text) {
      out.tag(TEXT).text(text);
    } else if (value instanceof Long || value instanceof Integer) {
      out.tag(INTEGER).key(((Number) value).longValue());
    } else if (value instanceof BigInteger big) {
      out.tag(BIG_INTEGER).bytes(big.toByteArray());
    } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      out.tag(NUMBER).number(number.doubleValue());
    } else if (value instanceof Boolean flag) {
      out.tag(FLAG).flag(flag);
    } else if (value instanceof List<?> items) {
      out.tag(LIST).list(items, item -> writeValue(item, out));
    } else if (value instanceof Map<?, ?> members) {
      writeMembers(members, out.tag(MAP));
    } else {
      out.tag(NULL);
    }
  }

  private static Map<String, Object> readMembers(BytesIn in) {
    Map<String, Object> members = new LinkedHashMap<>();
    for (int left = in.integer(); left > 0; left--) {
      members.put(in.text(), readValue(in));
    }
    return members;
  }

  private static Object readValue(BytesIn in) {
    int tag = in.tag();
    return switch (tag) {
      case NULL -> Json.NULL;
      case TEXT -> in.text();
      case INTEGER -> Long.valueOf(in.key());
      case BIG_INTEGER -> new BigInteger(in.bytes());
      case NUMBER -> Double.valueOf(in.number());
      case FLAG -> Boolean.valueOf(in.flag());
      case LIST -> in.list(() -> readValue(in));
      case MAP -> readMembers(in);
      default -> throw new IllegalArgumentException("unknown value " + tag);
    };
  }
}
