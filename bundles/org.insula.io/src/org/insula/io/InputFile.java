package org.insula.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.input.ProxyInputStream;
import org.insula.core.Progress;
import org.insula.core.Refusal;

/**
 * A plain file to read. One that came compressed or in an archive has been unpacked already.
 *
 * @param path where its bytes are
 * @param name what to call it in messages and in the ledger
 * @param folder where the files that it refers to are looked for
 */
public record InputFile(Path path, String name, Path folder) {
  private static final int HEAD_BYTES = 1 << 16;

  public static InputFile of(Path path) {
    return new InputFile(path, path.getFileName().toString(), path.toAbsolutePath().getParent());
  }

  /** Returns the first 64 KiB, or all of a shorter file. */
  public byte[] head() throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(HEAD_BYTES);
    }
  }

  /** Returns the first bytes as text, for telling formats apart. */
  public String headText() throws IOException {
    return TextEncoding.decodeHead(head());
  }

  /** Opens a buffered stream that reports how far it is, and stops when the user cancels. */
  public InputStream open(Progress progress) throws IOException {
    double size = Math.max(1, Files.size(path));
    String step = "Reading " + name;
    return new BufferedInputStream(
        new ProxyInputStream(Files.newInputStream(path)) {
          private long position;

          @Override
          protected void afterRead(int count) {
            position += Math.max(0, count);
            progress.checkCancelled();
            progress.report(step, position / size);
          }
        },
        HEAD_BYTES);
  }

  /** Makes a refusal that names this file; {@code cause} says where in it and what is wrong. */
  public Refusal refusal(String cause) {
    return new Refusal(name + ": " + cause);
  }
}
