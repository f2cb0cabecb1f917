package org.insula.operations;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;
import org.insula.core.AtomicOutput;
import org.insula.core.Progress;
import org.insula.export.CityWriter;
import org.insula.export.ExportJob;
import org.insula.export.ExportResult;
import org.insula.store.CityDocument;
import org.insula.store.CityState;
import org.insula.store.Expression;

/** Writes an open city, unsaved edits included, in another format. */
public final class Exports {
  private Exports() {}

  public static Optional<CityWriter> writer(String format) {
    return Services.writers().stream()
        .filter(writer -> writer.format().equalsIgnoreCase(format))
        .findFirst();
  }

  /** Writes the objects that match; the bare ground only with {@link Expression#ALL}. */
  public static ExportResult export(
      CityDocument document, CityWriter writer, Expression where, Path output, Progress progress) {
    AtomicOutput.refuseToReplace(output, document.path());
    CityState city = document.state();
    if (where == Expression.ALL) {
      return writer.write(ExportJob.whole(city), output, progress);
    }
    BitSet keys = new BitSet();
    city.search()
        .forEach(where, object -> keys.set(Math.toIntExact(object.key())), progress.part(0, 0.1));
    return writer.write(
        new ExportJob(city, key -> keys.get((int) key)), output, progress.part(0.1, 1));
  }
}
