package org.insula.io.citygml;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.insula.core.Feature;
import org.insula.core.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What became of one feature.
 *
 * @param feature null if it is rejected
 * @param notes its repairs, or the one reason for its rejection
 * @param referenceSystem the one that the feature itself names, or empty
 */
record Outcome(String id, @Nullable Feature feature, List<String> notes, String referenceSystem) {
  static Outcome rejected(String id, long line, String cause) {
    return new Outcome(id, null, List.of("Line " + line + ": " + cause + "."), "");
  }

  /** Rejects a feature whose reading failed, unless the failure is one of the whole import. */
  static Outcome rejected(String id, long line, RuntimeException fault) {
    if (fault instanceof CancellationException
        || fault instanceof Refusal
        || fault instanceof UncheckedIOException) {
      throw fault;
    }
    return rejected(
        id,
        line,
        fault instanceof BadFeature
            ? String.valueOf(fault.getMessage())
            : "it is not built as the format prescribes");
  }
}
