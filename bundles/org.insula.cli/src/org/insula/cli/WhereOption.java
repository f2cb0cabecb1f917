package org.insula.cli;

import org.insula.store.Expression;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that narrows a command to some objects. */
final class WhereOption {
  @Option(
      names = "--where",
      paramLabel = "EXPR",
      description = "Only the objects that match, as in \"class = 'building' AND height > 30\".")
  @Nullable String text;

  Expression expression() {
    String given = text;
    return given == null ? Expression.ALL : Expression.parse(given);
  }
}
