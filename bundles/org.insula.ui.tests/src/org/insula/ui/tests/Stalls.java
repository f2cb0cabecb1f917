package org.insula.ui.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;

/**
 * Samples the UI thread, and prints where it is held for long by anything but a frame. What a frame
 * reads from the file, and what other parts do when they hear of it, count as holding it.
 */
final class Stalls implements AutoCloseable {
  private static final long LIMIT_MILLIS = 200;
  private static final long NOTED_MILLIS = Long.getLong("insula.monkey.noted", LIMIT_MILLIS);

  private final Display display = Display.getCurrent();
  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  private final Path schedule = Path.of("/proc/thread-self/schedstat").toRealPath();
  private final Thread watcher = new Thread(this::watch, "Stalls");
  private final Supplier<String> action;
  private final List<Spent> holds = new CopyOnWriteArrayList<>();
  private volatile boolean closed;
  private volatile int beats;

  /**
   * The UI thread's clocks, in nanoseconds.
   *
   * @param queued while it was ready to run but had no core, as on a busy machine
   */
  private record Spent(long wall, long cpu, long queued) {
    static final Spent NOTHING = new Spent(0, 0, 0);

    Spent plus(int sign, Spent other) {
      return new Spent(
          wall + sign * other.wall, cpu + sign * other.cpu, queued + sign * other.queued);
    }

    long millis() {
      return wall / 1_000_000;
    }

    long ownMillis() {
      return Math.max(cpu, wall - queued) / 1_000_000;
    }

    @Override
    public String toString() {
      return millis() + " ms (" + ownMillis() + " its own, " + cpu / 1_000_000 + " on the CPU)";
    }
  }

  Stalls(Supplier<String> action) throws IOException {
    this.action = action;
    beat();
    watcher.start();
  }

  /** A timer waits as long as a key or a click would. */
  private void beat() {
    beats++;
    if (!closed) {
      display.timerExec(10, this::beat);
    }
  }

  private void watch() {
    while (!closed) {
      int before = beats;
      Map<String, Long> places = new HashMap<>();
      Spent held = Spent.NOTHING;
      for (Spent start = clocks(); beats == before && !closed; ) {
        LockSupport.parkNanos(10_000_000);
        StackTraceElement[] stack = display.getThread().getStackTrace();
        Spent end = clocks();
        if (!isFrame(stack)) {
          places.merge(place(stack), end.wall - start.wall, Long::sum);
          held = held.plus(1, end).plus(-1, start);
        }
        start = end;
      }
      if (held.millis() > NOTED_MILLIS) {
        holds.add(held);
        StringBuilder text = new StringBuilder("HELD " + held + " after " + action.get());
        places.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(4)
            .forEach(at -> text.append("\n    " + at.getValue() / 1_000_000 + " " + at.getKey()));
        System.out.println(text);
      }
    }
  }

  private Spent clocks() {
    try {
      return new Spent(
          System.nanoTime(),
          threads.getThreadCpuTime(display.getThread().getId()),
          Long.parseLong(Files.readString(schedule).split(" ")[1]));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isFrame(StackTraceElement[] stack) {
    return has(stack, "org.insula.ui.viewport.CityCanvas", "paint")
        && !has(stack, "org.insula.ui.city.Signal", "send")
        && !has(stack, "org.insula.store.", "");
  }

  private static boolean has(StackTraceElement[] stack, String type, String method) {
    return Stream.of(stack)
        .anyMatch(
            at -> at.getClassName().startsWith(type) && at.getMethodName().startsWith(method));
  }

  /** Names the innermost of the workbench's own methods, and what it has called. */
  private static String place(StackTraceElement[] stack) {
    List<String> names = new ArrayList<>();
    String callee = "";
    for (StackTraceElement at : stack) {
      if (at.getFileName() == null) {
        continue;
      }
      String name = at.getFileName().replace("java", at.getMethodName());
      if (at.getClassName().startsWith("org.insula.ui.tests") || names.size() == 3) {
        break;
      } else if (at.getClassName().startsWith("org.insula.ui")) {
        names.add(name);
      } else if (names.isEmpty()
          && !at.getClassName().startsWith("java.")
          && (callee.isEmpty() || at.getClassName().startsWith("org.insula"))) {
        callee = name;
      }
    }
    return has(stack, "java.lang.ClassLoader", "loadClass")
            || has(stack, "java.lang.invoke.MethodHandleNatives", "link")
        ? "loading classes"
        : callee + " < " + String.join(" < ", names);
  }

  @Override
  public void close() {
    closed = true;
    System.out.println(
        "Held over 200 ms: "
            + holds.stream().filter(held -> held.millis() > LIMIT_MILLIS).count()
            + " times by the clock, "
            + holds.stream().filter(held -> held.ownMillis() > LIMIT_MILLIS).count()
            + " without the waits for a core. Longest: "
            + holds.stream()
                .max(Comparator.comparingLong(Spent::wall))
                .map(Spent::toString)
                .orElse("none"));
  }
}
