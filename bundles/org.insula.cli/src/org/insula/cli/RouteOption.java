package org.insula.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The flag that names the route for a command to fly. */
final class RouteOption {
  @Option(
      names = "--route",
      required = true,
      paramLabel = "ROUTE.csv",
      description = "The route, as the route command writes it.")
  Path file = Path.of("");
}
