package org.insula.cli;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.insula.core.Words;
import org.insula.index.IndexBuilder;
import org.insula.operations.Services;
import org.insula.operations.view.ViewOptions;
import org.insula.render.Look;
import org.insula.render.Renderer;
import org.insula.visibility.Quality;
import org.insula.visibility.Stage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that draw. */
final class ViewFlags {
  static final String INDEX_HELP = "The tree: auto (default), none or bqr.";

  private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,4})[xX]([1-9]\\d{0,4})");

  @Option(
      names = "--quality",
      paramLabel = "QUALITY",
      description =
          "reference (nothing culled), exact (culling that changes no pixel) or balanced (default).")
  String quality = "balanced";

  @Option(names = "--index", paramLabel = "NAME", description = INDEX_HELP)
  String index = "auto";

  @Option(
      names = "--cull",
      paramLabel = "STAGES",
      description = "none, or a list from frustum,backface. It overrides the quality.")
  @Nullable String cull;

  @Option(
      names = "--look",
      paramLabel = "LOOK",
      description = "full (default), or plain: flat colours with no sky, haze or textures.")
  String look = "full";

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "The picture in pixels; default 1280x720.")
  String size = "1280x720";

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Samples for each pixel, up to what the driver has; default 1.")
  int samples = 1;

  @Option(
      names = "--memory",
      paramLabel = "MB",
      description = "The budget for textures; default 512.")
  int memoryMb = (int) (Renderer.DEFAULT_TEXTURE_BYTES >> 20);

  ViewOptions options(Subcommand command) {
    Matcher sides = SIZE.matcher(size);
    if (!sides.matches()) {
      throw command.usage("--size takes a width and a height, as in 1280x720, not '" + size + "'.");
    }
    if (samples < 1 || memoryMb < 1) {
      throw command.usage((samples < 1 ? "--samples" : "--memory") + " must be at least 1.");
    }
    return new ViewOptions(
        index(command, index),
        stages(command),
        choice(command, "--look", Look.class, look),
        Integer.parseInt(sides.group(1)),
        Integer.parseInt(sides.group(2)),
        samples,
        (long) memoryMb << 20);
  }

  static IndexBuilder index(Subcommand command, String name) {
    return Services.index(name.toLowerCase(Locale.ROOT))
        .orElseThrow(
            () ->
                unknown(
                    command,
                    "--index",
                    name,
                    Stream.concat(
                        Stream.of("auto"), Services.indexes().stream().map(IndexBuilder::name))));
  }

  static <E extends Enum<E>> E choice(Subcommand command, String flag, Class<E> type, String word) {
    try {
      return Words.parse(type, word.strip());
    } catch (IllegalArgumentException e) {
      throw unknown(command, flag, word, EnumSet.allOf(type).stream().map(Words::of));
    }
  }

  private Set<Stage> stages(Subcommand command) {
    Set<Stage> ofQuality = choice(command, "--quality", Quality.class, quality).stages();
    String list = cull;
    if (list == null) {
      return ofQuality;
    }
    return list.equalsIgnoreCase("none")
        ? Set.of()
        : Arrays.stream(list.split(",", -1))
            .map(word -> choice(command, "--cull", Stage.class, word))
            .collect(Collectors.toSet());
  }

  private static RuntimeException unknown(
      Subcommand command, String flag, String word, Stream<String> known) {
    return command.usage(
        flag
            + " has no '"
            + word
            + "'. Choose from "
            + known.collect(Collectors.joining(", "))
            + ".");
  }
}
