package org.insula.cli;

import java.nio.file.Path;
import org.insula.core.Progress;
import org.insula.operations.Cities;
import org.insula.urban.generate.CityGenerator;
import org.insula.urban.generate.CityGenerator.Finish;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = "Makes an imaginary city. With no options it is the demo city.")
final class GenerateCommand extends Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "CITY",
      required = true,
      description = "The city file to make.")
  Path output = Path.of("");

  @Option(
      names = "--buildings",
      paramLabel = "N",
      description = "How many buildings (default ${DEFAULT-VALUE}).")
  int buildings = Cities.DEMO_BUILDINGS;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The same seed gives the same city (default ${DEFAULT-VALUE}).")
  long seed = Cities.DEMO_SEED;

  @Option(
      names = "--textured",
      description = "Put images on the walls instead of built-in patterns.")
  boolean textured;

  @Option(
      names = "--modelled",
      description = "Model the windows of the houses, with a few thousand triangles to each house.")
  boolean modelled;

  @Option(names = "--force", description = "Replace the output if it exists.")
  boolean force;

  @Override
  void run(Progress progress) {
    if (buildings < 1 || buildings > Cities.MOST_GENERATED_BUILDINGS) {
      throw usage("--buildings takes 1 to " + Cities.MOST_GENERATED_BUILDINGS + ".");
    }
    if (textured && modelled) {
      throw usage("Give --textured or --modelled, not both.");
    }
    Finish finish = textured ? Finish.TEXTURED : modelled ? Finish.MODELLED : Finish.PATTERNED;
    Cities.generate(output, new CityGenerator(buildings, seed).with(finish), force, progress);
    print(InfoCommand.describe(output));
  }
}
