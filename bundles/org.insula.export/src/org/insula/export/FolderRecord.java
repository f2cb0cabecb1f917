package org.insula.export;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.insula.core.AtomicOutput;
import org.insula.core.Refusal;

/** The list, kept in an exported folder, of the files there that are ours to replace or remove. */
final class FolderRecord {
  private static final String NAME = ".insula-export";

  private final Path folder;
  private final String kind;
  private final Set<String> present = new TreeSet<>();
  private final Set<String> own = new TreeSet<>();
  private List<String> lines = List.of();

  /** Refuses a folder that holds files, but no export of this kind. */
  FolderRecord(Path folder, String kind) {
    this.folder = folder;
    this.kind = kind;
    if (Files.isDirectory(folder)) {
      try {
        read();
      } catch (IOException | UncheckedIOException e) {
        throw new Refusal("Cannot write " + folder + ": what it holds cannot be read.", e);
      }
    }
  }

  boolean holds(String name) {
    return own.contains(name);
  }

  void refuseForeign(String name) {
    if (!own.contains(name) && Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
      throw foreign(name);
    }
  }

  /** Lists new files before they appear, so that none is disowned by a crash. */
  void claim(Set<String> names) throws IOException {
    own.addAll(names);
    write(own);
  }

  void keepOnly(Set<String> names) throws IOException {
    for (String name : present) {
      if (own.contains(name) && !names.contains(name) || isAbandonedDraft(name)) {
        Path stale = Path.of(name);
        while (stale != null && folder.resolve(stale).toFile().delete()) {
          stale = stale.getParent();
        }
      }
    }
    write(names);
  }

  private void read() throws IOException {
    Path real = folder.toRealPath();
    boolean listed = Files.isRegularFile(real.resolve(NAME));
    if (listed) {
      lines = Files.readAllLines(real.resolve(NAME));
    }
    // Links are not followed, and only what is found counts, so no list can lead outside.
    try (Stream<Path> files =
        Files.find(real, Integer.MAX_VALUE, (path, about) -> !about.isDirectory())) {
      Iterator<String> names =
          files
              .map(path -> real.relativize(path).toString().replace(File.separatorChar, '/'))
              .iterator();
      while (names.hasNext()) {
        String name = names.next();
        if (!listed && !isAbandonedDraft(name)) {
          throw foreign(name);
        }
        present.add(name);
      }
    }
    if (listed && lines.indexOf(kind) != 0) {
      throw new Refusal(
          "Cannot write "
              + folder
              + ": it holds an export of another kind. Choose a new or empty folder.");
    }
    lines.stream().skip(1).filter(present::contains).forEach(own::add);
  }

  private static boolean isAbandonedDraft(String name) {
    return name.endsWith(".part") && name.matches("(.*/)?\\.insula-[-0-9a-f]{36}\\.part");
  }

  private void write(Set<String> names) throws IOException {
    List<String> next = Stream.concat(Stream.of(kind), names.stream()).toList();
    if (!next.equals(lines)) {
      try (AtomicOutput file = new AtomicOutput(folder.resolve(NAME))) {
        Files.write(file.draft(), next);
        file.commit();
      }
      lines = next;
    }
  }

  private Refusal foreign(String name) {
    return new Refusal(
        "Cannot write "
            + folder
            + ": it holds files that Insula did not export, such as "
            + name
            + ". Choose a new or empty folder.");
  }
}
