package org.insula.io.raster;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.io.InputFile;
import org.insula.io.TextEncoding;

/**
 * Reads a text file word by word, in any encoding and with any line ends, however long its lines
 * are.
 */
final class TextLines implements Closeable {
  private static final int LONGEST_WORD = 400;
  private final InputFile file;
  private final Reader in;
  private final boolean commaSeparates;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder word = new StringBuilder();
  private int position;
  private int limit;
  private long line = 1;
  private long wordLine;
  private int previous;

  TextLines(InputFile file, boolean commaSeparates, Progress progress) throws IOException {
    this.file = file;
    this.commaSeparates = commaSeparates;
    Charset encoding = TextEncoding.of(file.head());
    in = new InputStreamReader(file.open(progress), encoding);
  }

  /**
   * Moves to the next word, and returns false at the end. A # before a word hides the rest of its
   * line.
   */
  boolean advance() throws IOException {
    word.setLength(0);
    long comment = 0;
    for (int next = read(); next >= 0; next = read()) {
      if (separates(next)) {
        if (!word.isEmpty()) {
          return true;
        }
      } else if (next == '#' && word.isEmpty()) {
        comment = line;
      } else if (comment != line) {
        wordLine = line;
        if (word.append((char) next).length() > LONGEST_WORD) {
          throw refusal("it is not a grid of numbers");
        }
      }
    }
    return !word.isEmpty();
  }

  String word() {
    return word.toString();
  }

  /** Returns the line of the present word. */
  long line() {
    return wordLine;
  }

  double number() {
    return Numbers.parse(word()).orElseThrow(() -> refusal("\"" + word + "\" is no number"));
  }

  Refusal refusal(String cause) {
    return file.refusal("line " + wordLine + ": " + cause + ".");
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean separates(int next) {
    return next <= ' '
        || next == ',' && commaSeparates
        || next == ';'
        || next == '"'
        || next == '|'
        || next == '\uFEFF'
        || next == '\u00A0';
  }

  private int read() throws IOException {
    if (position >= limit) {
      limit = in.read(buffer);
      position = 0;
    }
    if (limit < 0) {
      return -1;
    }
    char next = buffer[position++];
    line += next == '\r' || next == '\n' && previous != '\r' ? 1 : 0;
    previous = next;
    return next;
  }
}
