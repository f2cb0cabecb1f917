package org.insula.io.elevation;

import java.io.IOException;
import org.insula.core.AtomicOutput;
import org.insula.core.Progress;
import org.insula.core.Refusal;

/**
 * Pixels that stay in their file until a window of them is asked for. It keeps no file open.
 *
 * @param <T> the array that holds a window, row by row
 */
public record Raster<T>(RasterHeader header, Source<T> source) {
  /** Reads a window that lies within the raster. */
  public interface Source<T> {
    T read(Window window, Progress progress) throws IOException;
  }

  /** Reads a window, or refuses the file by name. */
  public T read(Window window, Progress progress) {
    if (window.lastColumn() >= header.columns() || window.lastRow() >= header.rows()) {
      throw new IllegalArgumentException(window + " is not within " + header.name());
    }
    try {
      return source.read(window, progress);
    } catch (IOException e) {
      throw new Refusal(header.name() + ": cannot be read: " + AtomicOutput.causeOf(e) + ".", e);
    }
  }
}
