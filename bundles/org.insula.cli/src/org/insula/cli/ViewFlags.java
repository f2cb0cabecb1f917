package org.insula.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.insula.core.ObjectClass;
import org.insula.core.Progress;
import org.insula.operations.view.Filters;
import org.insula.operations.view.ViewOptions;
import org.insula.render.Look;
import org.insula.store.CityState;
import org.insula.visibility.Culling;
import org.insula.visibility.Filter;
import org.insula.visibility.Lod;
import org.insula.visibility.Quality;
import org.insula.visibility.Stage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that draw. */
final class ViewFlags {

  private static final int MOST_MEMORY_MB = 1_000_000;
  private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,4})[xX]([1-9]\\d{0,4})");

  @Option(
      names = "--quality",
      paramLabel = "QUALITY",
      description =
          "reference (nothing culled), exact (culling that changes no pixel) or balanced (default).")
  String quality = "balanced";

  @Mixin IndexFlags index = new IndexFlags();

  @Option(
      names = "--cull",
      paramLabel = "STAGES",
      description =
          "none, or a list from frustum,backface,detail,portal,horizon,occlusion,impostor,triangle. It overrides the quality.")
  @Nullable String cull;

  @Option(
      names = "--detail",
      paramLabel = "PIXELS",
      description = "Detail culling drops what is fewer pixels across; default 4.")
  double detailPixels = Culling.DEFAULT_DETAIL_PIXELS;

  @Mixin WhereOption where = new WhereOption();

  @Option(
      names = "--hide",
      split = ",",
      paramLabel = "CLASS",
      description = "Hides these classes of object, as in tree,furniture.")
  List<String> hiddenClasses = new ArrayList<>();

  @Option(
      names = "--hide-layer",
      paramLabel = "NAME",
      description = "Hides a source's layer or file, as info names it. May be repeated.")
  List<String> hiddenLayers = new ArrayList<>();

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
      description = "The budget for geometry and textures; by default the city's policy's.")
  @Nullable Integer memoryMb;

  @Mixin LodFlags lod = new LodFlags();

  @Mixin GroundFlags ground = new GroundFlags();

  ViewOptions options(Subcommand command) {
    Matcher sides = SIZE.matcher(size);
    if (!sides.matches()) {
      throw command.usage("--size takes a width and a height, as in 1280x720, not '" + size + "'.");
    }
    Integer megabytes = memoryMb;
    if (samples < 1 || megabytes != null && megabytes < 1) {
      throw command.usage((samples < 1 ? "--samples" : "--memory") + " must be at least 1.");
    }
    Lod levels = lod.options(command, command.choice("--quality", Quality.class, quality));
    if (!(detailPixels > 0 && detailPixels <= 1000)) {
      throw command.usage("--detail takes a number above 0, and at most 1000.");
    }
    return new ViewOptions(
        index.builder(command),
        Culling.of(stages(command))
            .withDetailPixels(detailPixels)
            .withLod(
                megabytes == null
                    ? levels
                    : levels.withMemoryMb(Math.min(megabytes, MOST_MEMORY_MB)))
            .withGround(
                ground.options(command, command.choice("--quality", Quality.class, quality))),
        command.choice("--look", Look.class, look),
        Integer.parseInt(sides.group(1)),
        Integer.parseInt(sides.group(2)),
        samples);
  }

  Filter filter(Subcommand command, CityState city, Progress progress) {
    Set<ObjectClass> classes =
        hiddenClasses.stream()
            .map(word -> command.choice("--hide", ObjectClass.class, word))
            .collect(Collectors.toSet());
    return new Filters(classes, Set.copyOf(hiddenLayers), Objects.toString(where.text, ""))
        .on(city, progress);
  }

  private Set<Stage> stages(Subcommand command) {
    Set<Stage> ofQuality = command.choice("--quality", Quality.class, quality).culling().stages();
    String list = cull;
    if (list == null) {
      return ofQuality;
    }
    return list.equalsIgnoreCase("none")
        ? Set.of()
        : Arrays.stream(list.split(",", -1))
            .map(word -> command.choice("--cull", Stage.class, word))
            .collect(Collectors.toSet());
  }
}
