package org.insula.urban;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.insula.core.AtomicOutput;
import org.insula.core.Refusal;

/** A temporary file of records. One thread appends; after a flush, any thread may read. */
final class Spill implements AutoCloseable {
  private final FileChannel file;
  private final ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 20);
  private long[] starts = new long[1024];
  private int count;

  Spill() {
    try {
      file =
          FileChannel.open(
              Files.createTempFile("insula-", ".spill"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Returns the record's index. */
  int append(byte[] record) {
    for (int at = 0; at < record.length; ) {
      if (!buffer.hasRemaining()) {
        flush();
      }
      int length = Math.min(buffer.remaining(), record.length - at);
      buffer.put(record, at, length);
      at += length;
    }
    if (count + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    starts[count + 1] = starts[count] + record.length;
    return count++;
  }

  void flush() {
    try {
      buffer.flip();
      while (buffer.hasRemaining()) {
        file.write(buffer);
      }
      buffer.clear();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  int count() {
    return count;
  }

  /** Returns the size of the records from {@code first} up to {@code end}. */
  long bytes(int first, int end) {
    return starts[end] - starts[first];
  }

  byte[] read(int index) {
    return read(index, index + 1);
  }

  /** Returns the records from {@code first} up to {@code end}, one after the other. */
  byte[] read(int first, int end) {
    ByteBuffer records = ByteBuffer.allocate(Math.toIntExact(bytes(first, end)));
    try {
      while (records.hasRemaining()) {
        if (file.read(records, starts[first] + records.position()) < 0) {
          throw new EOFException("it ends early");
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
    return records.array();
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static Refusal failure(IOException cause) {
    return new Refusal(
        "Cannot use a temporary file in "
            + System.getProperty("java.io.tmpdir")
            + ": "
            + AtomicOutput.causeOf(cause)
            + ".",
        cause);
  }
}
