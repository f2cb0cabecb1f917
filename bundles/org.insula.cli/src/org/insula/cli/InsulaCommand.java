package org.insula.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The root of the command line. */
@Command(
    name = "insula",
    mixinStandardHelpOptions = true,
    version = "Insula 0.1.0",
    description =
        "Edits, inspects and exports 3D cities. With no command, or with files, it opens the workbench.")
public final class InsulaCommand {
  private static final List<Class<? extends Subcommand>> COMMANDS =
      List.of(
          ImportCommand.class,
          GenerateCommand.class,
          InfoCommand.class,
          LedgerCommand.class,
          ObjectsCommand.class,
          EditCommand.class,
          PolicyCommand.class,
          TreeCommand.class,
          TrafficCommand.class,
          RideCommand.class,
          QueryCommand.class,
          RouteCommand.class,
          RenderCommand.class,
          FramesCommand.class,
          ExplainCommand.class,
          BenchCommand.class,
          CompareCommand.class,
          TerrainCommand.class,
          ExportCommand.class,
          PluginsCommand.class);

  private InsulaCommand() {}

  public static void main(String[] arguments) {
    System.exit(run(System.out, System.err, arguments));
  }

  /** Runs one command, and returns its exit code. */
  public static int run(OutputStream out, OutputStream err, String... arguments) {
    CommandLine line = new CommandLine(new InsulaCommand());
    commandsFor(arguments).forEach(line::addSubcommand);
    line.setOut(new PrintWriter(out, false, StandardCharsets.UTF_8));
    line.setErr(new PrintWriter(err, true, StandardCharsets.UTF_8));
    line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    line.setParameterExceptionHandler(
        (fault, ignored) -> {
          CommandLine command = fault.getCommandLine();
          command.getErr().println("insula: " + fault.getMessage());
          CommandLine.UnmatchedArgumentException.printSuggestions(fault, command.getErr());
          command.getErr().println("See " + command.getCommandSpec().qualifiedName() + " --help.");
          return CommandLine.ExitCode.USAGE;
        });
    int code = line.execute(arguments);
    line.getOut().flush();
    return code;
  }

  /** Reading the options of all commands is slow, so a named one is added alone. */
  private static List<Class<? extends Subcommand>> commandsFor(String... arguments) {
    for (Class<? extends Subcommand> type : COMMANDS) {
      Command command = type.getAnnotation(Command.class);
      if (arguments.length > 0 && command != null && command.name().equals(arguments[0])) {
        return List.of(type);
      }
    }
    return COMMANDS;
  }
}
