package org.insula.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.jspecify.annotations.Nullable;

/** The headless application. */
public final class CliApplication implements IApplication {
  @Override
  public Object start(@Nullable IApplicationContext context) {
    // Insula speaks English, and libraries change the case of names by the default locale.
    Locale.setDefault(Locale.US);
    // Without this, Equinox reports a non-zero exit code as a crash.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    String trial = System.getProperty(Rehearsal.PROPERTY);
    if (trial != null) {
      return Rehearsal.run(System.out, Path.of(trial));
    }
    Object arguments =
        Objects.requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
    return InsulaCommand.run(System.out, System.err, (String[]) arguments);
  }

  @Override
  public void stop() {
    // A command runs to its end.
  }
}
