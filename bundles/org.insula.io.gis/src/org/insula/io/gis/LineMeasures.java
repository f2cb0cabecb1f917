package org.insula.io.gis;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.insula.core.shape.Line;
import org.insula.core.shape.Line.Course;
import org.insula.io.ReadOptions;
import org.locationtech.jts.geom.Geometry;

/**
 * Finds how wide a layer's streets and pipes are, and whether they run above or below the ground.
 */
final class LineMeasures {
  private static final Pattern WIDTH =
      Names.anyOf(
          "*width* wid largeur* larg *breite *breedte ancho anchura largura larghezza sirka szerok* bredde? leveys ширин* *幅* *宽*");
  private static final Pattern DIAMETER =
      Names.anyOf("*diam* dia dn durchmesser nennweite pipe_size prumer srednica диаметр* *径*");
  private static final Pattern DEPTH =
      Names.anyOf("*depth* *tiefe* profond* prof profund* diepte* hloubka glebok* глубин* *深*");
  private static final Pattern LANES = Names.anyOf("lanes nb_voies fahrstreifen");
  private static final Pattern NOISE = Names.anyOf("prec* acc* source id units? shoulder sidewalk");
  private static final Pattern INCHES = Names.anyOf("in inch*");
  private static final Pattern BRIDGE =
      Names.anyOf("bridge viaduct pont br(u|ue)cke brug puente ponte");
  private static final Pattern TUNNEL = Names.anyOf("tunnel tunel galleria");
  private static final Pattern CROSSING = Names.anyOf("crossing franchis* structure");
  private static final List<String> NO =
      List.of("", "no", "false", "f", "n", "0", "building_passage");
  private static final double LANE_METRES = 3.25;
  private static final double GUESSED_DEPTH_METRES = 1;

  private final String width;
  private final String depth;
  private final String lanes;
  private final String bridge;
  private final String tunnel;
  private final String crossing;
  private final double unit;
  private final double diameterUnit;

  LineMeasures(Sample sample, Choices choices, double unit, boolean pipes) {
    this.unit = unit;
    width =
        choices.field(
            ReadOptions.WIDTH_FIELD,
            () -> {
              String diameter =
                  pipes ? choices.first(DIAMETER, NOISE, field -> sample.typical(field) > 0) : "";
              return diameter.isEmpty()
                  ? choices.first(WIDTH, NOISE, field -> sample.typical(field) > 0)
                  : diameter;
            });
    depth =
        pipes
            ? choices.field(
                ReadOptions.DEPTH_FIELD,
                () ->
                    choices.first(
                        DEPTH,
                        NOISE,
                        field -> sample.median(row -> Math.abs(Sample.number(row, field))) > 0))
            : "";
    lanes = choices.first(LANES, NOISE, field -> sample.typical(field) < 10);
    bridge = choices.first(BRIDGE, NOISE, field -> choices.isJust(field, BRIDGE));
    tunnel = choices.first(TUNNEL, NOISE, field -> choices.isJust(field, TUNNEL));
    crossing = choices.first(CROSSING, NOISE, field -> true);
    // No pipe is 4 m wide, so such numbers are millimetres, or inches where lengths are feet.
    double small = unit < 1 || choices.says(width, INCHES) ? 0.0254 : 0.001;
    diameterUnit = sample.typical(width) >= 4 || choices.says(width, INCHES) ? small : unit;
  }

  Line of(Row row, Geometry path, Theme theme) {
    if (theme == Theme.PIPE) {
      double diameter = metres(row, width, diameterUnit);
      double below = Math.abs(metres(row, depth, unit));
      return new Line(
          path,
          theme.kind,
          diameter > 0 && diameter < 20 ? diameter : theme.widthMetres,
          Course.TUNNEL,
          below > 0 && below < 500 ? below : GUESSED_DEPTH_METRES);
    }
    double metres = metres(row, width, unit);
    if (!isWidth(metres)) {
      metres = Sample.number(row, lanes) * LANE_METRES;
    }
    return new Line(path, theme.kind, isWidth(metres) ? metres : theme.widthMetres, course(row), 0);
  }

  private static boolean isWidth(double metres) {
    return metres > 0 && metres < 200;
  }

  private static double metres(Row row, String field, double fieldUnit) {
    boolean hasOwnUnit =
        row.values().get(field) instanceof String text
            && text.chars().anyMatch(Character::isLetter);
    return Sample.number(row, field) * (hasOwnUnit ? 1 : fieldUnit);
  }

  private Course course(Row row) {
    String words = Names.words(Identities.text(row, crossing));
    if (isSet(row, tunnel) || TUNNEL.matcher(words).find()) {
      return Course.TUNNEL;
    }
    return isSet(row, bridge) || BRIDGE.matcher(words).find() ? Course.BRIDGE : Course.GROUND;
  }

  private static boolean isSet(Row row, String field) {
    return !NO.contains(Identities.text(row, field).toLowerCase(Locale.ROOT));
  }
}
