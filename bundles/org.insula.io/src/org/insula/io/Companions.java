package org.insula.io;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the files that an input refers to: textures, buffers, a shapefile's tables. It forgives
 * backslashes, letter case and %20, and never leaves the tree of the folder above the input's.
 */
public final class Companions {
  private Companions() {}

  /** Finds a file by the path that the input gives for it. */
  public static Optional<Path> find(InputFile input, String reference) {
    String path = reference.strip().replace('\\', '/');
    // An absolute path is from the author's machine: only its last name can help.
    String lastName = path.substring(path.lastIndexOf('/') + 1);
    boolean absolute = path.startsWith("/") || path.contains(":");
    for (String candidate : absolute ? List.of(lastName) : List.of(path, lastName)) {
      Optional<Path> found =
          follow(input.folder(), candidate).or(() -> follow(input.folder(), unescaped(candidate)));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Finds the file of the same name with another ending, such as {@code dbf}. */
  public static Optional<Path> withEnding(InputFile input, String ending) {
    return follow(input.folder(), stem(input) + "." + ending);
  }

  /** Returns the input's name with no folder and no ending. */
  public static String stem(InputFile input) {
    String name = input.path().getFileName().toString();
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  private static Optional<Path> follow(Path folder, String relative) {
    try {
      Path at = folder.toRealPath();
      Path root = at.getParent() == null ? at : at.getParent();
      for (String name : relative.split("/")) {
        at = child(at, name).toRealPath();
        if (!at.startsWith(root)) {
          return Optional.empty();
        }
      }
      return Files.isRegularFile(at) ? Optional.of(at) : Optional.empty();
    } catch (IOException | InvalidPathException missing) {
      return Optional.empty();
    }
  }

  private static Path child(Path folder, String name) throws IOException {
    Path exact = folder.resolve(name);
    if (Files.exists(exact)) {
      return exact;
    }
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .filter(child -> child.getFileName().toString().equalsIgnoreCase(name))
          .sorted()
          .findFirst()
          .orElse(exact);
    }
  }

  private static String unescaped(String path) {
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEscaped) {
      return path;
    }
  }
}
