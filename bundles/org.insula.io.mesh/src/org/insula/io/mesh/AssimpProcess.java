package org.insula.io.mesh;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.Writer;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.insula.core.Progress;
import org.insula.io.InputFile;

/**
 * Runs Assimp in a process of its own, where a crash, a hang or a runaway allocation on a damaged
 * file costs nothing but that file.
 */
final class AssimpProcess {
  private static final int POLL_MS = 20;
  private static final long LEAST_MEMORY_BYTES = 2L << 30;

  private final InputFile input;
  private final Function<String, Optional<Path>> files;
  private final Duration timeLimit;

  /** What the child printed first, which says why it could not start. */
  private volatile String complaint = "";

  /** The child can read only the {@code files} that this function gives for their names. */
  AssimpProcess(InputFile input, Function<String, Optional<Path>> files, Duration timeLimit) {
    this.input = input;
    this.files = files;
    this.timeLimit = timeLimit;
  }

  /** Reads the model of this name. The child leaves its files in {@code scratch}. */
  RawScene read(String name, Path scratch, Progress progress) throws IOException {
    Path result = scratch.resolve("scene");
    Process child = start(name, scratch, result);
    try {
      Thread clerk = new Thread(() -> serve(child), "Insula model files");
      clerk.setDaemon(true);
      clerk.start();
      await(child, progress);
    } finally {
      child.destroyForcibly().onExit().join();
    }
    if (child.exitValue() != 0) {
      throw input.refusal(
          "the model decoder broke down on it"
              + (complaint.isEmpty() ? "" : " (" + complaint + ")")
              + ". The file is probably damaged; export it again.");
    }
    if (Files.size(result) > Runtime.getRuntime().maxMemory() / 6) {
      throw input.refusal(
          "its meshes take "
              + (Files.size(result) >> 20)
              + " MB, over a sixth of the heap. Raise -Xmx in INSULA_JAVA_OPTS, or split it.");
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new BufferedInputStream(Files.newInputStream(result)))) {
      in.setObjectInputFilter(
          ObjectInputFilter.Config.createFilter(RawScene.class.getName() + "*;!*"));
      return (RawScene) in.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }

  private static Process start(String name, Path scratch, Path result) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-UsePerfData",
            "-XX:ErrorFile=" + scratch.resolve("crash.log"),
            "-Djava.io.tmpdir=" + scratch,
            "-cp",
            ChildClassPath.find(),
            AssimpChild.class.getName(),
            name,
            result.toString())
        .redirectErrorStream(true)
        .start();
  }

  private void await(Process child, Progress progress) throws IOException {
    long deadline = System.nanoTime() + timeLimit.toNanos();
    long mostBytes = Math.max(LEAST_MEMORY_BYTES, 2 * Runtime.getRuntime().maxMemory());
    try {
      while (!child.waitFor(POLL_MS, TimeUnit.MILLISECONDS)) {
        progress.checkCancelled();
        if (System.nanoTime() > deadline) {
          throw input.refusal(
              "decoding took over "
                  + timeLimit.toSeconds()
                  + " s and was stopped. The file is probably damaged.");
        }
        if (residentBytes(child) > mostBytes) {
          throw input.refusal(
              "decoding took over "
                  + (mostBytes >> 20)
                  + " MB and was stopped. The file is damaged, or needs a larger -Xmx in INSULA_JAVA_OPTS.");
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Cancelled.");
    }
  }

  /** Returns 0 where the system does not tell, or if the child has just ended. */
  private static long residentBytes(Process child) {
    try {
      return Files.readAllLines(Path.of("/proc", String.valueOf(child.pid()), "status")).stream()
          .filter(line -> line.startsWith("RssAnon:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) << 10)
          .sum();
    } catch (IOException untold) {
      return 0;
    }
  }

  private void serve(Process child) {
    try (BufferedReader requests = child.inputReader(StandardCharsets.UTF_8);
        Writer replies = child.outputWriter(StandardCharsets.UTF_8)) {
      for (String line = requests.readLine(); line != null; line = requests.readLine()) {
        if (line.startsWith(ChildFiles.REQUEST)) {
          String name =
              URLDecoder.decode(
                  line.substring(ChildFiles.REQUEST.length()), StandardCharsets.UTF_8);
          replies.write(
              files.apply(name).map(path -> path.toUri().toASCIIString()).orElse("") + "\n");
          replies.flush();
        } else if (complaint.isEmpty() && line.matches(".*(Error|Exception).*")) {
          complaint = line;
        }
      }
    } catch (IOException childGone) {
      child.destroyForcibly();
    }
  }
}
