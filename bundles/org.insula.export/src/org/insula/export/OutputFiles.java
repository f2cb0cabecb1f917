package org.insula.export;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.insula.core.AtomicOutput;
import org.insula.core.Progress;
import org.insula.core.Refusal;

/**
 * The files of one export. They wait as drafts, and take their places only at the end, in the order
 * in which they were begun; so a failure or a cancel leaves what was there. Any thread may add one.
 */
public final class OutputFiles implements AutoCloseable {
  private final Path output;
  private final Path root;
  private final Optional<FolderRecord> record;
  private final Map<String, AtomicOutput> drafts = new LinkedHashMap<>();
  private final Set<String> kept = new TreeSet<>();
  private final Deque<Path> madeFolders = new ArrayDeque<>();

  /** Adds the files. The count of files in its result is ignored. */
  public interface Content {
    ExportResult write(OutputFiles files) throws IOException;
  }

  private OutputFiles(Path output, Path root, Optional<FolderRecord> record) {
    this.output = output;
    this.root = root;
    this.record = record;
  }

  /** Writes a file, named by {@link #mainName}, with any companions beside it. */
  public static ExportResult file(Path file, Progress progress, Content content) {
    new AtomicOutput(file).close();
    try (OutputFiles files =
        new OutputFiles(file, file.toAbsolutePath().resolveSibling(""), Optional.empty())) {
      return files.run(progress, content);
    }
  }

  /**
   * Fills a folder that is new, empty, or was written with the same {@code kind}. At the very end,
   * it removes the files of that earlier export that were neither written nor kept.
   */
  public static ExportResult folder(Path folder, String kind, Progress progress, Content content) {
    try (OutputFiles files =
        new OutputFiles(
            folder, folder.toAbsolutePath(), Optional.of(new FolderRecord(folder, kind)))) {
      return files.run(progress, content);
    }
  }

  /** Makes of any text a name that is safe on every file system. Windows keeps some for devices. */
  public static String safeName(String text) {
    String safe =
        text.replaceAll("[^A-Za-z0-9_-]", "_")
            .replaceFirst("(?i)^(CON|PRN|AUX|NUL|COM\\d|LPT\\d)$", "$1_");
    return safe.substring(0, Math.min(safe.length(), 80));
  }

  public String mainName() {
    return String.valueOf(output.getFileName());
  }

  /** Returns the main name without its ending, and with nothing that would break a reference. */
  public String stem() {
    return mainName()
        .replaceFirst("(?i)(?<=.)(\\.city)?\\.\\w+$", "")
        .replaceAll("[^\\p{L}\\p{N}._-]", "_");
  }

  /** Returns the empty file to write in place of this one. A name may hold slashes. */
  public synchronized Path draft(String name) throws IOException {
    Path target = root.resolve(name);
    if (drafts.containsKey(name)) {
      throw new Refusal(
          "Cannot write "
              + output
              + ": a file that goes with it has the same name, "
              + name
              + ". Choose another ending.");
    }
    record.ifPresent(known -> known.refuseForeign(name));
    makeFolder(target.resolveSibling(""));
    AtomicOutput draft = new AtomicOutput(target);
    drafts.put(name, draft);
    return draft.draft();
  }

  public OutputStream open(String name) throws IOException {
    return new BufferedOutputStream(Files.newOutputStream(draft(name)), 1 << 16);
  }

  /** Adds a file. In a folder, one that is there already with these bytes is left alone. */
  public void put(String name, byte[] bytes) throws IOException {
    Path target = root.resolve(name);
    if (holds(name)
        && Files.size(target) == bytes.length
        && Arrays.equals(Files.readAllBytes(target), bytes)) {
      keep(name);
    } else {
      Files.write(draft(name), bytes);
    }
  }

  /** Keeps a file of the folder's earlier export as it is, and tells whether there is one. */
  public synchronized boolean keep(String name) {
    boolean there = holds(name);
    if (there) {
      kept.add(name);
    }
    return there;
  }

  /** Returns room for bytes that must wait, on the output's disk. The caller closes it. */
  public Spool spool() {
    return new Spool(record.isPresent() ? root.resolve("spool") : output);
  }

  @Override
  public void close() {
    drafts.values().forEach(AtomicOutput::close);
    // Only an empty folder can be deleted.
    madeFolders.forEach(folder -> folder.toFile().delete());
  }

  /** Tells whether the earlier export in the folder left this file. */
  public boolean holds(String name) {
    return record.isPresent() && record.get().holds(name);
  }

  private ExportResult run(Progress progress, Content content) {
    try {
      makeFolder(root);
      ExportResult result = content.write(this);
      progress.checkCancelled();
      commit();
      return new ExportResult(result.objects(), result.triangles(), drafts.size());
    } catch (IOException e) {
      throw failure(e);
    } catch (UncheckedIOException e) {
      throw failure(Objects.requireNonNull(e.getCause()));
    }
  }

  private void commit() throws IOException {
    kept.addAll(drafts.keySet());
    if (record.isPresent()) {
      record.get().claim(kept);
    }
    drafts.values().forEach(AtomicOutput::commit);
    if (record.isPresent()) {
      record.get().keepOnly(kept);
    }
  }

  private void makeFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      if (Files.exists(folder)) {
        throw new Refusal("Cannot write " + output + ": " + folder + " is a file, not a folder.");
      }
      makeFolder(folder.resolveSibling(""));
      madeFolders.push(Files.createDirectory(folder));
    }
  }

  private Refusal failure(IOException cause) {
    return new Refusal("Cannot write " + output + ": " + AtomicOutput.causeOf(cause) + ".", cause);
  }
}
