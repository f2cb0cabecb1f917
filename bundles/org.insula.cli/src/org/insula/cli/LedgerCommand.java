package org.insula.cli;

import java.util.List;
import org.insula.core.Progress;
import org.insula.core.Words;
import org.insula.store.CityDocument;
import org.insula.store.Ledger;
import picocli.CommandLine.Command;

@Command(
    name = "ledger",
    description = "Lists, as CSV, the features that import repaired or rejected.")
final class LedgerCommand extends CityCommand {

  @Override
  void run(Progress progress) {
    try (CityDocument document = CityDocument.open(city)) {
      Ledger ledger = document.state().ledger();
      List<String> files = ledger.files();
      RowPrinter rows = new RowPrinter(out(), json, "file", "id", "outcome", "reason");
      ledger.forEach(
          entry ->
              rows.print(
                  files.get(entry.source()),
                  entry.id(),
                  Words.of(entry.outcome()),
                  entry.reason()));
      rows.finish();
    }
  }
}
