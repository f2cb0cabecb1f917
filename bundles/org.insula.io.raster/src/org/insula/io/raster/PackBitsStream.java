package org.insula.io.raster;

import java.io.IOException;
import java.io.InputStream;

/** Unpacks TIFF's run-length coding. */
final class PackBitsStream extends InputStream {
  private final InputStream in;
  private int left;
  private int repeated;

  PackBitsStream(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    while (left == 0) {
      int header = in.read();
      if (header < 0) {
        return -1;
      }
      left = header < 128 ? header + 1 : header == 128 ? 0 : 257 - header;
      repeated = header > 128 ? in.read() : -1;
    }
    left--;
    return repeated >= 0 ? repeated : in.read();
  }
}
