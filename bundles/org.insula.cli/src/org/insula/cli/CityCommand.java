package org.insula.cli;

import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** A command whose one parameter is a city file. */
abstract class CityCommand extends Subcommand {
  @Parameters(paramLabel = "CITY", description = "The city file.")
  Path city = Path.of("");
}
