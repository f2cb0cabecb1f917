package org.insula.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.insula.core.AtomicOutput;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.jspecify.annotations.Nullable;

/** Unpacks gzip, bzip2, zip and tar, told by their content, into a temporary folder. */
final class Unpacker implements AutoCloseable {
  private static final long MOST_BYTES = 256L << 30;
  private static final int MOST_FILES = 1_000_000;

  /** Real data packs about 10 to 50 times; this much more means a bomb. */
  private static final long MOST_GROWTH = 500;

  private static final long ALWAYS_ALLOWED_BYTES = 256L << 20;

  private final Progress progress;
  private @Nullable ScratchFolder folder;
  private long bytesLeft;
  private int archiveCount;
  private int fileCount;

  Unpacker(Progress progress) {
    this.progress = progress;
  }

  /** Returns the unpacked file or folder, or nothing if the file is not packed. */
  Optional<Path> unpack(InputFile file) throws IOException {
    byte[] head = file.head();
    boolean gzip = GzipCompressorInputStream.matches(head, head.length);
    boolean compressed = gzip || BZip2CompressorInputStream.matches(head, head.length);
    boolean zip = ZipArchiveInputStream.matches(head, head.length);
    if (!compressed && !zip && !isTar(head)) {
      return Optional.empty();
    }
    if (!file.path().startsWith(folder())) {
      bytesLeft =
          Math.min(MOST_BYTES, ALWAYS_ALLOWED_BYTES + MOST_GROWTH * Files.size(file.path()));
    }
    // Two levels down, so that the folder above a file's own holds nothing of another archive.
    Path target = Files.createDirectories(folder().resolve(archiveCount++ + "/content"));
    try {
      if (compressed) {
        return Optional.of(decompress(file, gzip, target));
      }
      if (zip) {
        unzip(file, target);
      } else {
        untar(file, target);
      }
      return Optional.of(target);
    } catch (IOException | IllegalArgumentException e) {
      throw new Refusal(
          file.name()
              + ": the archive is cut short, damaged or encrypted"
              + (e.getMessage() == null ? "." : " (" + e.getMessage() + ")."),
          e);
    }
  }

  @Override
  public void close() {
    if (folder != null) {
      folder.close();
    }
  }

  private static boolean isTar(byte[] head) {
    return TarArchiveInputStream.matches(Arrays.copyOf(head, 512), Math.min(512, head.length));
  }

  private Path decompress(InputFile file, boolean gzip, Path target) throws IOException {
    String name =
        file.path().getFileName().toString().replaceFirst("(?i)(?<=.)\\.(gz|gzip|bz2|bzip2)$", "");
    try (InputStream packed = file.open(progress);
        InputStream in =
            gzip
                ? new GZIPInputStream(packed, 1 << 16)
                : new BZip2CompressorInputStream(packed, true)) {
      return write(file, in, target, name);
    }
  }

  private void unzip(InputFile file, Path target) throws IOException {
    // Names not flagged as UTF-8 are mostly UTF-8 all the same; else they are in DOS's code page.
    try (ZipFile zip = ZipFile.builder().setPath(file.path()).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntriesInPhysicalOrder())) {
        String name =
            entry.getName().contains("?")
                ? new String(entry.getRawName(), Charset.forName("IBM437"))
                : entry.getName();
        if (!entry.isDirectory() && !entry.isUnixSymlink()) {
          try (CheckedInputStream in =
              new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            write(file, in, target, name);
            if (in.getChecksum().getValue() != entry.getCrc()) {
              throw new IOException(name + " fails its checksum");
            }
          }
        }
      }
    }
  }

  private void untar(InputFile file, Path target) throws IOException {
    try (TarArchiveInputStream tar = new TarArchiveInputStream(file.open(progress), "UTF-8")) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink()) {
          write(file, tar, target, entry.getName());
        }
      }
    }
  }

  private Path write(InputFile archive, InputStream in, Path target, String name)
      throws IOException {
    Path path = target.resolve(name.replace('\\', '/').replaceFirst("^/+", "")).normalize();
    if (!path.startsWith(target)) {
      throw archive.refusal("its entry \"" + name + "\" points outside the archive.");
    }
    if (++fileCount > MOST_FILES) {
      throw archive.refusal("it holds more than " + MOST_FILES + " files.");
    }
    Files.createDirectories(path.getParent());
    byte[] buffer = new byte[1 << 16];
    try (OutputStream out = Files.newOutputStream(path)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        progress.checkCancelled();
        bytesLeft -= count;
        if (bytesLeft < 0) {
          throw archive.refusal(
              "it unpacks to more than "
                  + MOST_GROWTH
                  + " times its size, or to more than 256 GB. Unpack it first.");
        }
        store(archive, out, buffer, count);
      }
    }
    return path;
  }

  private static void store(InputFile archive, OutputStream out, byte[] buffer, int count) {
    try {
      out.write(buffer, 0, count);
    } catch (IOException e) {
      throw archive.refusal(
          "cannot be unpacked into the temporary folder: " + AtomicOutput.causeOf(e) + ".");
    }
  }

  private Path folder() throws IOException {
    ScratchFolder made = folder;
    if (made == null) {
      made = ScratchFolder.create();
      folder = made;
    }
    return made.path();
  }
}
