package org.insula.cli;

import java.io.OutputStream;
import java.nio.file.Path;

/**
 * A few small jobs in one process. The start script runs them once, and has Java keep their classes
 * parsed and verified for all later starts.
 */
public final class Rehearsal {
  /** The system property that asks for it, and names an empty folder to work in. */
  static final String PROPERTY = "insula.rehearsal";

  private Rehearsal() {}

  /** Returns the first exit code that is not 0, or else 0. */
  public static int run(OutputStream log, Path folder) {
    String city = folder.resolve("trial.insula").toString();
    String tiles = folder.resolve("tiles").toString();
    String[][] commands = {
      {"generate", "--buildings", "12", "-o", city},
      {"edit", city, "--where", "class = 'building'", "--move", "1,0,0"},
      {"export", city, "--format", "3dtiles", "--geoid", "0", "-o", tiles},
      {"--help"}
    };
    int code = 0;
    for (int i = 0; i < commands.length && code == 0; i++) {
      code = InsulaCommand.run(log, log, commands[i]);
    }
    return code;
  }
}
