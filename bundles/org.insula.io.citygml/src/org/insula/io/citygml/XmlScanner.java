package org.insula.io.citygml;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.insula.io.InputFile;

/**
 * Finds where the tags of an XML file lie, many times faster than a parser, so that its features
 * can be parsed apart and at once. It checks nothing and expands nothing.
 */
final class XmlScanner {
  private static final int MOST_TAG_BYTES = 1 << 16;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long LOW_BITS = 0x7F7F7F7F7F7F7F7FL;

  private final InputStream in;
  private final InputFile file;
  private final byte[] buffer = new byte[8 * MOST_TAG_BYTES];
  private long bufferOffset;
  private int limit;
  private boolean exhausted;
  private int at;
  private int tagStart;
  private long line = 1;

  XmlScanner(InputStream in, InputFile file) {
    this.in = in;
    this.file = file;
  }

  /** Moves to the next start or end tag, and returns false if the file ends first. */
  boolean next() throws IOException {
    while (skipTo('<')) {
      fill();
      tagStart = at;
      byte kind = at + 1 < limit ? buffer[at + 1] : 0;
      if (kind != '!' && kind != '?') {
        return skipTag('>');
      }
      if (isAt("<!--")) {
        skipPast("-->");
      } else if (isAt("<![CDATA[")) {
        skipPast("]]>");
      } else if (kind == '?') {
        skipPast("?>");
      } else {
        skipTag('[');
      }
    }
    return false;
  }

  boolean opens() {
    return buffer[tagStart + 1] != '/';
  }

  /** Whether the tag ends an element. That of an empty element both opens and closes. */
  boolean closes() {
    return !opens() || buffer[at - 2] == '/';
  }

  long start() {
    return bufferOffset + tagStart;
  }

  long end() {
    return bufferOffset + at;
  }

  long line() {
    return line;
  }

  byte[] tag() {
    return Arrays.copyOfRange(buffer, tagStart, at);
  }

  /** Returns the name without its prefix. */
  String name() {
    int from = tagStart + 1;
    int to = from;
    for (;
        (buffer[to] & 0xFF) > ' ' && buffer[to] != '>' && buffer[to] != '/' && to < at - 1;
        to++) {
      from = buffer[to] == ':' ? to + 1 : from;
    }
    return new String(buffer, from, to - from, StandardCharsets.UTF_8);
  }

  /** Returns the value of the attribute whose name ends so, or nothing. */
  String attribute(String ending) {
    int length = ending.length();
    for (int i = tagStart + length; i < at - 2; i++) {
      if (buffer[i] == '=' && matches(i - length, ending)) {
        int to = i + 2;
        while (to < at && buffer[to] != buffer[i + 1]) {
          to++;
        }
        return new String(buffer, i + 2, to - i - 2, StandardCharsets.UTF_8);
      }
    }
    return "";
  }

  private boolean skipTo(char wanted) throws IOException {
    byte[] bytes = buffer;
    do {
      int end = limit;
      int lines = 0;
      int i = at;
      for (; i + Long.BYTES <= end; i += Long.BYTES) {
        long word = (long) WORDS.get(bytes, i);
        long found = marks(word, wanted);
        lines += Long.bitCount(marks(word, '\n') & found - 1 & ~found);
        if (found != 0) {
          i += Long.numberOfTrailingZeros(found) / Byte.SIZE;
          break;
        }
      }
      for (; i < end && bytes[i] != wanted; i++) {
        lines += bytes[i] == '\n' ? 1 : 0;
      }
      line += lines;
      at = i;
      if (i < end) {
        return true;
      }
      fill();
    } while (at < limit);
    return false;
  }

  private void skipPast(String mark) throws IOException {
    while (skipTo(mark.charAt(0))) {
      fill();
      if (isAt(mark)) {
        at += mark.length();
        return;
      }
      at++;
    }
  }

  private boolean skipTag(char otherEnd) {
    int end = Math.min(limit, at + MOST_TAG_BYTES);
    byte quote = 0;
    for (int i = skipPlain(at + 1, end, otherEnd); i < end; i = skipPlain(i + 1, end, otherEnd)) {
      byte next = buffer[i];
      line += next == '\n' ? 1 : 0;
      if (quote != 0) {
        quote = next == quote ? 0 : quote;
      } else if (next == '"' || next == '\'') {
        quote = next;
      } else if (next == '>' || next == otherEnd) {
        at = i + 1;
        return true;
      }
    }
    if (end < limit) {
      throw file.refusal("line " + line + ": a tag is over " + MOST_TAG_BYTES + " bytes long.");
    }
    at = limit;
    return false;
  }

  /** Skips bytes that mean nothing in a tag, eight at a time. */
  private int skipPlain(int from, int end, char otherEnd) {
    int i = from;
    for (; i + Long.BYTES <= end; i += Long.BYTES) {
      long word = (long) WORDS.get(buffer, i);
      long found =
          marks(word, '>')
              | marks(word, '"')
              | marks(word, '\'')
              | marks(word, '\n')
              | marks(word, otherEnd);
      if (found != 0) {
        return i + Long.numberOfTrailingZeros(found) / Byte.SIZE;
      }
    }
    return i;
  }

  /** Sets the top bit of each byte of a word that is this character, and no other bit. */
  private static long marks(long word, char wanted) {
    long differences = word ^ wanted * 0x0101010101010101L;
    return ~((differences & LOW_BITS) + LOW_BITS | differences | LOW_BITS);
  }

  private boolean isAt(String text) {
    return at + text.length() <= limit && matches(at, text);
  }

  private boolean matches(int from, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (buffer[from + i] != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Makes sure that the longest tag would fit in what is buffered. */
  private void fill() throws IOException {
    if (limit - at <= MOST_TAG_BYTES && !exhausted) {
      System.arraycopy(buffer, at, buffer, 0, limit - at);
      bufferOffset += at;
      limit -= at;
      at = 0;
      limit += in.readNBytes(buffer, limit, buffer.length - limit);
      exhausted = limit < buffer.length;
    }
  }
}
