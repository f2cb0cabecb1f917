package org.insula.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.insula.core.AtomicOutput;
import org.insula.core.Progress;
import org.insula.core.Refusal;

/** Turns the files, folders and archives that a user names into plain files. */
public final class Inputs implements AutoCloseable {
  /** Archives within archives, counting a compression as one. */
  private static final int DEEPEST = 4;

  private final Unpacker unpacker;
  private final List<Found> found = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();

  /**
   * A plain file.
   *
   * @param given what the user named: the file itself, or a folder or archive around it
   * @param alone whether the user named this very file
   */
  public record Found(InputFile file, Path given, boolean alone) {
    /** Returns the ending in lower case, with no dot. */
    public String ending() {
      String name = file.path().getFileName().toString();
      return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
  }

  private Inputs(Progress progress) {
    unpacker = new Unpacker(progress);
  }

  /** Walks folders in the order of their names, and unpacks into a temporary folder. */
  public static Inputs of(List<Path> paths, Progress progress) {
    Inputs inputs = new Inputs(progress);
    try {
      paths.forEach(inputs::addGiven);
      return inputs;
    } catch (RuntimeException fault) {
      inputs.close();
      throw fault;
    }
  }

  public List<Found> files() {
    return found;
  }

  /** Removes what was unpacked. */
  @Override
  public void close() {
    unpacker.close();
  }

  private void addGiven(Path given) {
    try {
      if (Files.isDirectory(given)) {
        addFolder(given.toRealPath(), "", given, 0);
      } else if (!Files.isRegularFile(given)) {
        throw new Refusal(
            given + (Files.exists(given) ? ": not a plain file." : ": no such file."));
      } else if (Files.size(given) == 0) {
        throw new Refusal(given + ": the file is empty.");
      } else {
        addFile(new Found(InputFile.of(given), given, true), 0);
      }
    } catch (IOException e) {
      throw new Refusal(given + ": cannot be read: " + AtomicOutput.causeOf(e) + ".", e);
    } catch (UncheckedIOException e) {
      throw new Refusal(given + ": a folder in it cannot be read: " + e.getMessage(), e);
    }
  }

  private void addFolder(Path folder, String prefix, Path given, int depth) throws IOException {
    List<Path> files;
    try (Stream<Path> walk = Files.walk(folder)) {
      files = walk.filter(Files::isRegularFile).sorted().toList();
    }
    for (Path file : files) {
      String name = folder.relativize(file).toString().replace('\\', '/');
      boolean hidden = name.startsWith(".") || name.contains("/.") || name.contains("__MACOSX/");
      if (!hidden) {
        addFile(
            new Found(new InputFile(file, prefix + name, file.getParent()), given, false), depth);
      }
    }
  }

  private void addFile(Found candidate, int depth) throws IOException {
    InputFile file = candidate.file();
    if (!seen.add(file.path().toRealPath())) {
      return;
    }
    Optional<Path> unpacked = unpacker.unpack(file);
    if (unpacked.isEmpty()) {
      found.add(candidate);
    } else if (depth == DEEPEST) {
      throw file.refusal("archives nest more than " + DEEPEST + " deep. Unpack it first.");
    } else if (Files.isDirectory(unpacked.get())) {
      addFolder(unpacked.get(), file.name() + "/", candidate.given(), depth + 1);
    } else {
      addFile(
          new Found(
              new InputFile(unpacked.get(), file.name(), file.folder()),
              candidate.given(),
              candidate.alone()),
          depth + 1);
    }
  }
}
