package org.insula.io.gis;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.insula.core.Progress;
import org.insula.io.Companions;
import org.insula.io.InputFile;
import org.insula.io.Measures;
import org.insula.io.ReadOptions;
import org.insula.io.TextEncoding;
import org.joml.Matrix4d;

/** What a first pass over a plan learns: its encoding, unit, blocks and layers. */
final class DxfSurvey {
  private static final Pattern VERSION = Pattern.compile("\\$ACADVER\\s+1\\s+AC(\\d{4})");
  private static final Pattern CODE_PAGE = Pattern.compile("\\$DWGCODEPAGE\\s+3\\s+(\\S+)");
  private static final int FIRST_UNICODE_VERSION = 1021;
  private static final int MOST_LAYERS = 10_000;
  private static final int SIZES_SAMPLED = 2000;
  private static final Map<String, Double> INSERTION_UNITS =
      Map.of(
          "1",
          0.0254,
          "2",
          0.3048,
          "4",
          0.001,
          "5",
          0.01,
          "6",
          1.0,
          "10",
          0.9144,
          "14",
          0.1,
          "21",
          1200.0 / 3937);

  private final Charset charset;
  private final Map<String, DxfEntity> blocks = new HashMap<>();
  private final Set<String> layers = new HashSet<>();
  private final List<Double> sizes = new ArrayList<>();
  private final Set<String> types = new HashSet<>();
  private double declaredUnit = 1;

  DxfSurvey(InputFile file, Progress progress) throws IOException {
    charset = charset(file);
    List<DxfEntity> block = new ArrayList<>();
    long blockTags = 0;
    try (DxfStream in = new DxfStream(file, charset, progress)) {
      for (DxfEntity entity = in.next(); !entity.type().equals("EOF"); entity = in.next()) {
        if (in.section().equals("HEADER")) {
          entity.split(9).stream()
              .filter(variable -> variable.text(9).equals("$INSUNITS"))
              .forEach(
                  variable -> declaredUnit = INSERTION_UNITS.getOrDefault(variable.text(70), 1.0));
        } else if (in.section().equals("BLOCKS") && entity.type().equals("BLOCK")) {
          blocks.put(entity.text(2).toUpperCase(Locale.ROOT), entity);
          block = entity.followers();
        } else if (isDrawn(entity) && in.section().equals("BLOCKS")) {
          block.add(entity);
          blockTags += 1 + entity.tags().size() + 8L * entity.followers().size();
          note(entity);
        } else if (isDrawn(entity) && in.section().equals("ENTITIES")) {
          note(entity);
        }
        checkSize(file, blockTags);
      }
    }
  }

  static boolean isDrawn(DxfEntity entity) {
    return !entity.type().matches("|SECTION|ENDSEC|ENDBLK|VIEWPORT");
  }

  Charset charset() {
    return charset;
  }

  /** Returns a block's header, whose followers are its entities. */
  Optional<DxfEntity> block(String name) {
    return Optional.ofNullable(blocks.get(name.toUpperCase(Locale.ROOT)));
  }

  Set<String> layers() {
    return layers;
  }

  boolean hasHatches() {
    return types.contains("HATCH");
  }

  /**
   * Returns what to multiply coordinates by, to get metres or the units of the reference system.
   */
  double scale(Reading reading, boolean georeferenced, double systemUnit) {
    Optional<String> given =
        reading.options().choice(Companions.stem(reading.file()), ReadOptions.UNIT);
    if (given.isPresent()) {
      double metres = Measures.metres(given.get()).orElse(0);
      if (metres <= 0) {
        throw reading
            .file()
            .refusal(
                "\"" + given.get() + "\" is no unit. Give the metres in one unit, such as 0.001.");
      }
      return Math.abs(metres / systemUnit - 1) < 1e-3 ? 1 : metres / systemUnit;
    }
    if (georeferenced && declaredUnit > 0.3) {
      return 1;
    }
    // Templates say inches or millimetres, and stay so while people draw in metres.
    double large = Sample.quantile(sizes.stream().mapToDouble(Double::doubleValue), 0.75);
    if (declaredUnit < 0.3 && large * declaredUnit < 2) {
      reading.warn(
          "Its header names a unit in which the drawing would be tiny, so that was ignored. Choose the unit if this is wrong.");
      return 1;
    }
    return declaredUnit / systemUnit;
  }

  private void checkSize(InputFile file, long blockTags) {
    if (blockTags + 10L * blocks.size() > DxfStream.MOST_TAGS) {
      throw file.refusal("Its blocks hold more than a million vertices. Explode or purge them.");
    }
    if (layers.size() > MOST_LAYERS) {
      throw file.refusal("It has more than " + MOST_LAYERS + " layers.");
    }
  }

  private void note(DxfEntity entity) {
    layers.add(entity.text(8));
    if (entity.type().equals("HATCH")) {
      types.add(entity.type());
    }
    if (sizes.size() < SIZES_SAMPLED) {
      sizes.add(size(entity));
    }
  }

  private static double size(DxfEntity entity) {
    try {
      double size =
          new DxfGeometry(entity, new Matrix4d(), new Outlines())
              .decode()
              .getEnvelopeInternal()
              .getDiameter();
      return size > 0 ? size : Double.NaN;
    } catch (BadRecord rejectedLater) {
      return Double.NaN;
    }
  }

  private static Charset charset(InputFile file) throws IOException {
    Charset marked = TextEncoding.of(file.head());
    String head = file.headText();
    Matcher version = VERSION.matcher(head);
    if (!marked.equals(StandardCharsets.UTF_8)) {
      return marked;
    }
    boolean unicode = version.find() && Integer.parseInt(version.group(1)) >= FIRST_UNICODE_VERSION;
    Matcher page = CODE_PAGE.matcher(head);
    Optional<Charset> declared = page.find() ? CodePages.named(page.group(1)) : Optional.empty();
    // Layer names come early, and show what a writer did whatever it declares.
    String foreign =
        new String(file.head(), StandardCharsets.ISO_8859_1)
            .lines()
            .filter(line -> line.chars().anyMatch(c -> c > 127))
            .collect(Collectors.joining(" "));
    if (foreign.isEmpty()) {
      return unicode ? StandardCharsets.UTF_8 : declared.orElse(StandardCharsets.UTF_8);
    }
    return CodePages.choose(declared, foreign.getBytes(StandardCharsets.ISO_8859_1));
  }
}
