package org.insula.io.citygml;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.insula.core.Progress;
import org.insula.io.InputFile;
import org.insula.io.ScratchFolder;
import org.insula.io.TextEncoding;

/** A text file that can be scanned as ASCII bytes and read in pieces. UTF-16 is copied to UTF-8. */
final class TextFile implements Closeable {
  private static final Pattern DECLARED =
      Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](\\w[\\w.:-]*)");

  private final InputFile bytes;
  private final Optional<ScratchFolder> scratch;
  private final Charset charset;
  private final FileChannel channel;

  TextFile(InputFile input, Progress progress) throws IOException {
    Charset found = TextEncoding.of(input.head());
    boolean copied = !found.equals(StandardCharsets.UTF_8);
    scratch = copied ? Optional.of(ScratchFolder.create()) : Optional.empty();
    bytes =
        copied
            ? new InputFile(
                copy(input, found, scratch.get(), progress), input.name(), input.folder())
            : input;
    charset = copied ? StandardCharsets.UTF_8 : declared(input);
    channel = FileChannel.open(bytes.path());
  }

  /** The longest text of one feature that the heap is sure to hold once it is parsed. */
  static long mostFeatureBytes() {
    return Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 8);
  }

  static void checkFeatureSize(long size) {
    if (size > mostFeatureBytes()) {
      throw new BadFeature(
          "its "
              + (size >> 20)
              + " MB of text are over an eighth of the heap; raise -Xmx in INSULA_JAVA_OPTS, or split it");
    }
  }

  InputStream open(Progress progress) throws IOException {
    return bytes.open(progress);
  }

  long size() throws IOException {
    return channel.size();
  }

  /** Any thread may call it. */
  byte[] read(long start, long end) throws IOException {
    checkFeatureSize(end - start);
    ByteBuffer piece = ByteBuffer.allocate((int) (end - start));
    while (piece.position() < piece.capacity()) {
      // The JDK reads through a native buffer of the size asked for, and keeps it.
      piece.limit(Math.min(piece.capacity(), piece.position() + (1 << 20)));
      if (channel.read(piece, start + piece.position()) < 0) {
        throw new EOFException(bytes.name() + " changed while it was read.");
      }
    }
    return piece.array();
  }

  /** Decodes a piece. What claims to be UTF-8 and is not is taken as Windows-1252. */
  String decode(byte[] piece, Set<String> repairs) {
    String text = new String(piece, charset);
    if (text.indexOf('\uFFFD') >= 0
        && charset.equals(StandardCharsets.UTF_8)
        && !Arrays.equals(text.getBytes(charset), piece)) {
      repairs.add("The text is not UTF-8; it is read as Windows-1252.");
      return new String(piece, Charset.forName("windows-1252"));
    }
    return text;
  }

  /** Returns the text of {@link #decode} in UTF-8, which most pieces are in already. */
  byte[] toUtf8(byte[] piece, Set<String> repairs) {
    return charset.equals(StandardCharsets.UTF_8) && isUtf8(piece)
        ? piece
        : decode(piece, repairs).getBytes(StandardCharsets.UTF_8);
  }

  private static boolean isUtf8(byte[] piece) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(piece);
    CharBuffer scratch = CharBuffer.allocate(1024);
    while (in.hasRemaining()) {
      if (decoder.decode(in, scratch.clear(), true).isError()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    channel.close();
    scratch.ifPresent(ScratchFolder::close);
  }

  private static Charset declared(InputFile input) throws IOException {
    Matcher declaration = DECLARED.matcher(input.headText());
    if (!declaration.find() || input.head()[0] == (byte) 0xEF) {
      return StandardCharsets.UTF_8;
    }
    String name = declaration.group(1);
    if (!Charset.isSupported(name)) {
      throw input.refusal("line 1: the encoding " + name + " is not known.");
    }
    // The declaration was legible as ASCII, so a claim of UTF-16 is left over from another save.
    return Charset.forName(name).name().matches("UTF-.*|US-ASCII")
        ? StandardCharsets.UTF_8
        : Charset.forName(name);
  }

  private static Path copy(InputFile input, Charset from, ScratchFolder folder, Progress progress)
      throws IOException {
    Path copy = folder.path().resolve("utf-8");
    try (Reader in = new InputStreamReader(input.open(progress), from);
        Writer out = Files.newBufferedWriter(copy)) {
      in.transferTo(out);
    } catch (IOException | RuntimeException e) {
      folder.close();
      throw e;
    }
    return copy;
  }
}
