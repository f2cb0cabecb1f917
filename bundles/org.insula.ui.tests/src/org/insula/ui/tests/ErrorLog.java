package org.insula.ui.tests;

import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.Platform;

/** Gathers what is written to the error log while it is open. */
final class ErrorLog implements AutoCloseable {
  private static final int INNER_FRAMES = 12;

  private final Map<String, String> entries = new ConcurrentHashMap<>();
  private final ILogListener listener =
      (status, plugin) -> add(status.getMessage(), status.getException());

  ErrorLog() {
    Platform.addLogListener(listener);
  }

  void add(String message, Throwable fault) {
    Throwable root = fault;
    while (root != null && root.getCause() != null) {
      root = root.getCause();
    }
    if (!(root instanceof Monkey.NativeDialog)) {
      String trace =
          root == null
              ? ""
              : Stream.concat(
                      Stream.of(root.getStackTrace()).limit(INNER_FRAMES),
                      Stream.of(root.getStackTrace())
                          .skip(INNER_FRAMES)
                          .filter(at -> at.getClassName().startsWith("org.insula"))
                          .limit(8))
                  .map(at -> "\n    " + at)
                  .collect(Collectors.joining());
      String entry = message + ": " + root + trace;
      if (entries.putIfAbsent(root == null ? message : trace, entry) == null) {
        System.out.println("LOGGED " + entry);
      }
    }
  }

  Collection<String> entries() {
    return entries.values();
  }

  @Override
  public void close() {
    Platform.removeLogListener(listener);
  }
}
