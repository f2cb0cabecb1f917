package org.insula.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** A file that appears whole or not at all: it is written under another name, then renamed. */
public final class AtomicOutput implements AutoCloseable {
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> UNFINISHED.forEach(path -> path.toFile().delete())));
  }

  private final Path target;
  private final Path draft;

  /** Makes an empty draft beside the target, or refuses. */
  public AtomicOutput(Path target) {
    this.target = target;
    if (Files.isDirectory(target)) {
      throw new Refusal("Cannot write " + target + ": it is a folder.");
    }
    draft = target.toAbsolutePath().resolveSibling(".insula-" + UUID.randomUUID() + ".part");
    try {
      Files.createFile(draft);
    } catch (IOException e) {
      throw failure(e);
    }
    UNFINISHED.add(draft);
  }

  /** Refuses if writing {@code output} would replace {@code input}, under any name. */
  public static void refuseToReplace(Path output, Path input) {
    try {
      if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
        throw new Refusal("Cannot write " + output + ": it is an input. Choose another name.");
      }
    } catch (IOException e) {
      throw new Refusal("Cannot write " + output + ": " + causeOf(e) + ".", e);
    }
  }

  /** Says in a few words why a file operation failed. */
  public static String causeOf(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    String text =
        fault instanceof FileSystemException named ? named.getReason() : fault.getMessage();
    return text == null ? fault.getClass().getSimpleName() : text;
  }

  /** Returns the file to write to. */
  public Path draft() {
    return draft;
  }

  /** Words a failed write for the user. */
  public Refusal failure(IOException cause) {
    return new Refusal("Cannot write " + target + ": " + causeOf(cause) + ".", cause);
  }

  /** Puts the draft in the target's place. */
  public void commit() {
    try {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Removes the draft, unless it was committed. */
  @Override
  public void close() {
    draft.toFile().delete();
    UNFINISHED.remove(draft);
  }
}
