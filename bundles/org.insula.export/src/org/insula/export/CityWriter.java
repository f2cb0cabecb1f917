package org.insula.export;

import java.nio.file.Path;
import org.insula.core.Progress;

/** Writes one format. It is an OSGi service, and keeps no state between calls. */
public interface CityWriter {
  /** Returns the name that {@code --format} takes, such as {@code glb}. */
  String format();

  /** Names the format for people. */
  String title();

  /** Returns the usual ending of the output, with no dot. */
  String extension();

  /** Writes the output whole, or throws {@link org.insula.core.Refusal} and leaves none. */
  ExportResult write(ExportJob job, Path output, Progress progress);
}
