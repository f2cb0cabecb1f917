package org.insula.io;

import java.io.IOException;
import java.util.List;
import org.insula.core.Progress;

/** Reads one family of files. It is an OSGi service, and keeps no state between calls. */
public interface CityReader {
  /** Names the format for people, such as "OpenStreetMap". */
  String formatName();

  /** Lists the usual endings, in lower case and with no dot, for file dialogs. */
  List<String> extensions();

  /**
   * Whether the format's files are cut from a larger map, whole features at a time, so that lines
   * and areas overhang the town. Import cuts those back.
   */
  default boolean overhangs() {
    return false;
  }

  /** Tells from the content whether the file is of this format. It reads only the first bytes. */
  boolean recognises(InputFile file) throws IOException;

  /**
   * Gives every feature of the file to the sink, or rejects it there: on the calling thread, and in
   * the same order every time. Throws {@link org.insula.core.Refusal} if the file cannot be read.
   */
  void read(InputFile file, ReadOptions options, FeatureSink sink, Progress progress)
      throws IOException;
}
