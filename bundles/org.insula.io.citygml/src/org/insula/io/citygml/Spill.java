package org.insula.io.citygml;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** Bytes kept out of the heap: one thread appends and seals them, then any thread may read them. */
final class Spill implements Closeable {
  private static final int WINDOW_BITS = 30;

  private final FileChannel file =
      FileChannel.open(
          Files.createTempFile("insula-", ".spill"),
          StandardOpenOption.READ,
          StandardOpenOption.WRITE,
          StandardOpenOption.DELETE_ON_CLOSE);
  private final List<ByteBuffer> windows = new ArrayList<>();
  private ByteBuffer pending = ByteBuffer.allocate(1 << 16);
  private long written;

  Spill() throws IOException {}

  /** Returns the buffer to append to, with room for so many bytes. */
  ByteBuffer room(int bytes) throws IOException {
    if (pending.remaining() < bytes) {
      flush();
      pending = pending.capacity() < bytes ? ByteBuffer.allocate(bytes) : pending;
    }
    return pending;
  }

  long size() {
    return written + pending.position();
  }

  /** Maps the file in windows that overlap by half, so that no record straddles two. */
  void seal() throws IOException {
    flush();
    for (long start = 0; start < written; start += 1L << WINDOW_BITS) {
      windows.add(
          file.map(
              FileChannel.MapMode.READ_ONLY, start, Math.min(written - start, Integer.MAX_VALUE)));
    }
  }

  double doubleAt(long offset) {
    return windows.get((int) (offset >> WINDOW_BITS)).getDouble(within(offset));
  }

  ByteBuffer from(long offset) {
    return windows.get((int) (offset >> WINDOW_BITS)).duplicate().position(within(offset));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static int within(long offset) {
    return (int) (offset & (1 << WINDOW_BITS) - 1);
  }

  private void flush() throws IOException {
    pending.flip();
    while (pending.hasRemaining()) {
      written += file.write(pending);
    }
    pending.clear();
  }
}
