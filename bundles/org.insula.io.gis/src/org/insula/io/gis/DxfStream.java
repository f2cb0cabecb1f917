package org.insula.io.gis;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.insula.core.Progress;
import org.insula.io.InputFile;

/** Reads the entities of a text DXF file one at a time. */
final class DxfStream implements Closeable {
  static final int MOST_TAGS = 3 * Outlines.MOST_VERTICES;

  private static final int LONGEST_LINE = 10_000;
  private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");
  private static final List<String> FOLLOWERS = List.of("VERTEX", "ATTRIB", "SEQEND");

  private final InputFile file;
  private final Reader in;
  private final char[] buffer = new char[1 << 16];
  private final StringBuilder text = new StringBuilder();
  private int position;
  private int limit;
  private boolean afterReturn;
  private long line;
  private int tagCount;
  private String nextType = "";
  private String section = "";

  DxfStream(InputFile file, Charset charset, Progress progress) throws IOException {
    this.file = file;
    in = new InputStreamReader(file.open(progress), charset);
  }

  /** Returns the section of the entity that was read last. */
  String section() {
    return section;
  }

  /** Returns the next entity, which after the last is of the type EOF. */
  DxfEntity next() throws IOException {
    tagCount = 0;
    DxfEntity entity = bare();
    while (FOLLOWERS.contains(nextType)) {
      entity.followers().add(bare());
    }
    if (entity.type().equals("SECTION")) {
      section = entity.text(2);
    }
    return entity;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private DxfEntity bare() throws IOException {
    DxfEntity entity = new DxfEntity(nextType, line, new ArrayList<>(), new ArrayList<>());
    while (!entity.type().equals("EOF")) {
      String code = line().replace("\uFEFF", "");
      if (code.isEmpty() && limit < 0) {
        if (!nextType.equals("ENDSEC") || section.equals("HEADER")) {
          throw file.refusal("The file is cut short at line " + line + ".");
        }
        nextType = "EOF";
        break;
      }
      if (code.isEmpty()) {
        continue;
      }
      DxfEntity.Tag tag = new DxfEntity.Tag(code(code), unescaped(line()));
      if (++tagCount > MOST_TAGS) {
        throw file.refusal(
            "The entity at line " + entity.line() + " has more than a million vertices.");
      }
      if (tag.code() == 0) {
        nextType = tag.value();
        break;
      }
      entity.tags().add(tag);
    }
    return entity;
  }

  private int code(String code) {
    try {
      return Integer.parseInt(code);
    } catch (NumberFormatException e) {
      throw file.refusal("Line " + line + " should hold a group code, which is a whole number.");
    }
  }

  private static String unescaped(String value) {
    return value.indexOf('\\') < 0
        ? value
        : ESCAPE
            .matcher(value)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  /**
   * Returns the next line, or an empty text at the end. Unlike a BufferedReader, it bounds the
   * length.
   */
  private String line() throws IOException {
    text.setLength(0);
    line++;
    while (fill()) {
      char next = buffer[position++];
      boolean endsPair = afterReturn && next == '\n';
      afterReturn = next == '\r';
      if (endsPair) {
        continue;
      }
      if (next == '\r' || next == '\n') {
        break;
      }
      if (text.append(next).length() > LONGEST_LINE) {
        throw file.refusal("Line " + line + " is too long for a DXF file.");
      }
    }
    return text.toString().trim();
  }

  private boolean fill() throws IOException {
    if (position == limit) {
      limit = in.read(buffer);
      position = 0;
    }
    return limit > 0;
  }
}
