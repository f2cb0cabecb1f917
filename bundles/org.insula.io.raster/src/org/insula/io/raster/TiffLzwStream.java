package org.insula.io.raster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import org.apache.commons.compress.compressors.lzw.LZWInputStream;

/** TIFF's dialect of LZW: the high bit comes first, and codes widen one entry early. */
final class TiffLzwStream extends LZWInputStream {
  private static final int END = 257;
  private static final int WIDEST_CODE = 12;

  TiffLzwStream(InputStream in) {
    super(in, ByteOrder.BIG_ENDIAN);
    setClearCode(DEFAULT_CODE_SIZE);
    initializeTables(WIDEST_CODE);
    setTableSize(END + 1);
  }

  @Override
  protected int addEntry(int previousCode, byte character) {
    int entry = addEntry(previousCode, character, 1 << WIDEST_CODE);
    if (getTableSize() >= (1 << getCodeSize()) - 1 && getCodeSize() < WIDEST_CODE) {
      incrementCodeSize();
    }
    return entry;
  }

  @Override
  protected int decompressNextSymbol() throws IOException {
    int code = readNextCode();
    if (code < 0 || code == END) {
      return -1;
    }
    if (code == getClearCode()) {
      setTableSize(END + 1);
      resetCodeSize();
      resetPreviousCode();
      return 0;
    }
    if (code > getTableSize()) {
      throw new IOException("an LZW code is out of range");
    }
    boolean repeats = code == getTableSize();
    if (repeats) {
      addRepeatOfPreviousCode();
    }
    return expandCodeToOutputStack(code, repeats);
  }
}
