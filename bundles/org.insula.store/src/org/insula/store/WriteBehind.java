package org.insula.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/**
 * Sends a growing file to the disk while it is still being made. Else the system may hold it all
 * back, and the cores would idle at the end. Closing it drops the process's locks on the file, so
 * close the database first.
 */
final class WriteBehind implements AutoCloseable {
  private static final long PAUSE_MILLIS = 3000;

  private final FileChannel file;
  private final Timer timer;

  /** The system tells of a failed write only once, so it is kept for the end. */
  private @Nullable IOException fault;

  WriteBehind(Path path) throws IOException {
    file = FileChannel.open(path, StandardOpenOption.WRITE);
    timer = new Timer("Insula writer", true);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            flush();
          }
        },
        PAUSE_MILLIS,
        PAUSE_MILLIS);
  }

  /** Waits until all of the file is on the disk. */
  synchronized void finish() throws IOException {
    flush();
    IOException failed = fault;
    if (failed != null) {
      throw failed;
    }
  }

  @Override
  public void close() throws IOException {
    timer.cancel();
    file.close();
  }

  private synchronized void flush() {
    try {
      file.force(true);
    } catch (IOException e) {
      fault = e;
    }
  }
}
