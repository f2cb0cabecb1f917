package org.insula.io.gis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.geodesy.ReferenceSystem;
import org.insula.io.Companions;
import org.insula.io.FeatureSink;
import org.insula.io.InputFile;
import org.insula.io.ReadOptions;
import org.insula.io.TextEncoding;

/** One call of a reader. */
record Reading(InputFile file, ReadOptions options, FeatureSink sink, Progress progress) {
  void warn(String message) {
    progress.warn(file.name() + ": " + message);
  }

  /** Returns the text of the small file beside this one with another ending, or an empty text. */
  String companionText(String ending) throws IOException {
    Optional<Path> path = Companions.withEnding(file, ending);
    return path.isEmpty() || Files.size(path.get()) == 0
        ? ""
        : TextEncoding.decodeHead(InputFile.of(path.get()).head()).strip();
  }

  /** Returns the system in force, unless there is none or import is going to refuse it. */
  Optional<ReferenceSystem> system(String declared) {
    String definition = options.crs().isEmpty() ? declared : options.crs();
    try {
      return definition.isEmpty()
          ? Optional.empty()
          : Optional.of(ReferenceSystem.parse(definition));
    } catch (Refusal unknown) {
      return Optional.empty();
    }
  }
}
