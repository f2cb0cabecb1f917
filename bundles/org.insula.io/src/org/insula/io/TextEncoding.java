package org.insula.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells the encoding of a text file from its first bytes. */
public final class TextEncoding {
  private TextEncoding() {}

  /** Returns UTF-16 where a byte order mark or zero bytes show it, else UTF-8. */
  public static Charset of(byte[] head) {
    if (head.length < 2) {
      return StandardCharsets.UTF_8;
    }
    int first = head[0] & 0xFF;
    int second = head[1] & 0xFF;
    if (first == 0xFF && second == 0xFE || first != 0 && second == 0) {
      return StandardCharsets.UTF_16LE;
    }
    if (first == 0xFE && second == 0xFF || first == 0 && second != 0) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  /** Decodes the bytes, and drops a byte order mark. */
  public static String decodeHead(byte[] head) {
    String text = new String(head, of(head));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
