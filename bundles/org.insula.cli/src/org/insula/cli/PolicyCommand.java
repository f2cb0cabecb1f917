package org.insula.cli;

import java.nio.file.Path;
import org.insula.core.Progress;
import org.insula.operations.Cities;
import org.insula.operations.policy.PolicyEdits;
import org.insula.operations.policy.PolicyFile;
import org.insula.store.CityDocument;
import org.insula.store.CityState;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "policy",
    description = "Prints or replaces the weight and LOD policies of a city, as JSON.")
final class PolicyCommand extends CityCommand {

  @Option(
      names = "--set",
      paramLabel = "FILE.json",
      description = "Replace the policies with these, and save. A key left out gets its default.")
  @Nullable Path replacement;

  @Override
  void run(Progress progress) {
    try (CityDocument document = CityDocument.open(city)) {
      Path file = replacement;
      if (file != null) {
        CityState before = document.state();
        document.execute(PolicyEdits.set(before, PolicyFile.read(file, before), "Apply Policies"));
        PolicyEdits.warnOfIdleRules(document.state(), progress);
        if (document.isDirty()) {
          Cities.save(document, progress);
        }
      }
      out().println(PolicyFile.text(document.state()));
    }
  }
}
