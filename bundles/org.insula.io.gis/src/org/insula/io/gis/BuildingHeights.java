package org.insula.io.gis;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.insula.core.shape.Heights;
import org.insula.io.Measures;
import org.insula.io.ReadOptions;
import org.locationtech.jts.geom.Coordinate;

/**
 * Finds how tall a layer's buildings are and what they stand on. Names suggest fields, and values
 * have the last word: a "height" that follows the terrain is above sea level, and a Z that rises
 * with the height is the eaves.
 */
final class BuildingHeights {
  private static final String Z_GROUND = "z";
  private static final String Z_EAVES = "z-eaves";
  private static final double FOOT = 0.3048;
  private static final String HEIGHT_WORDS =
      """
      *height* *heigh hgt* *hgt hght ht h hauteur* haut *hoehe* *hohe *hoogte* altura* altezz* vyska* vysk wysok* hojde? hoyde korkeus magassag yukseklik* inaltime visina высот* висот* ύψος *高さ* *高度* 楼高 *높이* rel_h_?(max)? thickness""";
  private static final String SEA_WORDS =
      "abs* *elev* h_dak alt altitude* z zmin zmax asl a?msl aod nap nn nhn ngf sea ortho* cota quota kote nadm* *標高*";
  private static final String GROUND_WORDS =
      "*ground* gnd grd base* bottom terrain* dtm dem sol gel(a|ae)nde* boden* grund* fuss* maaiveld* suelo terreno suolo piede *地盤*";
  private static final Pattern HEIGHT = Names.anyOf(HEIGHT_WORDS);
  private static final Pattern SEA = Names.anyOf(SEA_WORDS);
  private static final Pattern LEVEL =
      Names.anyOf(SEA_WORDS + " " + HEIGHT_WORDS + " " + GROUND_WORDS);
  private static final Pattern GROUND = Names.anyOf(GROUND_WORDS);
  private static final Pattern ABOVE_GROUND = Names.anyOf("agl rel* above_ground");
  private static final Pattern LOW = Names.anyOf("min* zmin *hmin");
  private static final Pattern TOP =
      Names.anyOf("*max* top* *roof* dak* dach* first* ridge* nok* toit* faitage total*");
  private static final Pattern PARTIAL =
      Names.anyOf("walls? eaves? trauf* goot* min* *hmin gutter");
  private static final Pattern NOISE =
      Names.anyOf(
          "prec* acc* err* std* var source src date year id code type method* qual* area *flaeche under* below sous* basement* unter*");
  private static final Pattern PER_STOREY =
      Names.anyOf("floor storey story ceiling geschoss* etage");
  private static final Pattern STOREYS =
      Names.anyOf(
          """
      *floors* *floor flrs? *storeys* storey *stories story levels? lev lvls? *etage* etg *geschoss* stockwerk* aog *bouwla* verdieping* plantas pisos andares pavimentos piani podlaz* pater kondygn* vaningar kerro* kat этаж* поверх* *階* *层* *층*""");
  private static final Pattern FEET = Names.anyOf("ft feet");
  private static final Pattern METRES = Names.anyOf("m met(er|re)s?");

  private final Sample sample;
  private final Choices choices;
  private final double zUnit;
  private final String storeys;
  private final String ground;
  private final String height;
  private final boolean aboveSea;
  private final double unit;
  private final String base;

  /** {@code zUnit} is the metres in one unit of the layer's Z. */
  BuildingHeights(Sample sample, Choices choices, double zUnit) {
    this.sample = sample;
    this.choices = choices;
    this.zUnit = zUnit;
    storeys =
        choices.field(
            ReadOptions.STOREYS_FIELD, () -> choices.first(STOREYS, NOISE, this::countsStoreys));
    boolean fromZ =
        choices
            .given(ReadOptions.BASE_FIELD)
            .filter(List.of(Z_GROUND, Z_EAVES)::contains)
            .isPresent();
    ground = fromZ ? "" : choices.field(ReadOptions.BASE_FIELD, this::guessGround);
    height = choices.field(ReadOptions.HEIGHT_FIELD, this::guessHeight);
    aboveSea =
        isAboveSea(height)
            && (choices.given(ReadOptions.HEIGHT_FIELD).isEmpty()
                || sample.median(row -> overGround(row, height)) > 0);
    unit = guessUnit();
    base = fromZ ? choices.given(ReadOptions.BASE_FIELD).orElse("") : guessBase();
    choices.report(ReadOptions.BASE_FIELD, base);
  }

  boolean found() {
    return !height.isEmpty() || !storeys.isEmpty();
  }

  /** Returns the height in metres that the row gives, or NaN. */
  double metres(Row row) {
    double value =
        aboveSea
            ? overGround(row, height)
            : Sample.number(
                row,
                height.isEmpty() && choices.given(ReadOptions.HEIGHT_FIELD).isEmpty()
                    ? "height"
                    : height);
    boolean hasOwnUnit =
        row.values().get(height) instanceof String text
            && text.chars().anyMatch(c -> c > '9' || c == '\'');
    return Measures.height(hasOwnUnit ? value : value * unit).orElse(Double.NaN);
  }

  Heights of(Row row, double guessMetres) {
    double metres = metres(row);
    if (Double.isNaN(metres)) {
      metres =
          Measures.storeys(row.values().get(storeys)).orElse(Double.NaN) * Heights.STOREY_METRES;
    }
    boolean guessed = Double.isNaN(metres);
    metres = guessed ? guessMetres : metres;
    double z =
        switch (base) {
          case Z_GROUND -> lowestZ(row);
          case Z_EAVES -> lowestZ(row) - metres / zUnit;
          default -> plausible(Sample.number(row, base)) * unit / zUnit;
        };
    double start = Sample.positive(row, "min_height");
    return new Heights(
        Double.isNaN(z) ? 0 : z, Double.isNaN(z), start < metres ? start : 0, metres, guessed);
  }

  /** Returns the lowest Z, or NaN where it is 0 or a no-data value. */
  double lowestZ(Row row) {
    return plausible(Solids.heights(row.geometry()).getMin());
  }

  private double plausible(double z) {
    return z != 0 && z * zUnit > -450 && z * zUnit < 6000 && Math.abs(z) != 9999 && z != -999
        ? z
        : Double.NaN;
  }

  private boolean countsStoreys(String field) {
    boolean isLevel = choices.says(field, LEVEL) && !choices.says(field, ABOVE_GROUND);
    return !isLevel
        && !choices.says(field, HEIGHT)
        && !choices.says(field, LOW)
        && sample.typical(field) < 80;
  }

  private String guessGround() {
    String named =
        choices.first(GROUND, NOISE, field -> hasLevels(field) && namesGroundLevel(field));
    if (!named.isEmpty() || hasZ()) {
      return named;
    }
    String low =
        choices.first(
            SEA,
            NOISE,
            field -> hasLevels(field) && choices.says(field, LOW) && !choices.says(field, TOP));
    // A bare "elevation" is the ground only beside a height; alone it is more often the top.
    boolean besideHeight = !choices.fieldsNamed(HEIGHT, SEA).isEmpty();
    return low.isEmpty() && besideHeight
        ? choices.first(
            SEA,
            NOISE,
            field -> hasLevels(field) && !choices.says(field, TOP) && !choices.says(field, HEIGHT))
        : low;
  }

  private boolean namesGroundLevel(String field) {
    return !choices.says(field, ABOVE_GROUND)
        && (choices.isJust(field, GROUND)
            || choices.says(field, SEA)
            || choices.says(field, HEIGHT));
  }

  private boolean hasLevels(String field) {
    return !Double.isNaN(sample.median(row -> plausible(Sample.number(row, field))));
  }

  private boolean hasZ() {
    return !Double.isNaN(sample.median(this::lowestZ));
  }

  private String guessHeight() {
    List<String> levels =
        choices.fieldsNamed(LEVEL, NOISE).stream()
            .filter(
                field ->
                    !field.equals(ground)
                        && !field.equals(storeys)
                        && !choices.says(field, PER_STOREY)
                        && sample.typical(field) > 0)
            .filter(field -> !choices.says(field, GROUND) || choices.says(field, ABOVE_GROUND))
            .toList();
    Comparator<String> best =
        Comparator.comparingInt(this::rank).thenComparingDouble(sample::typical);
    return levels.stream()
        .filter(
            field -> choices.says(field, HEIGHT) && !isAboveSea(field) && !choices.says(field, LOW))
        .max(best)
        .or(
            () ->
                levels.stream()
                    .filter(
                        field ->
                            isAboveSea(field) && sample.median(row -> overGround(row, field)) >= 2)
                    .max(best))
        .orElse("");
  }

  private int rank(String field) {
    if (choices.isJust(field, HEIGHT)
        && !choices.says(field, TOP)
        && !choices.says(field, PARTIAL)) {
      return 2;
    }
    return choices.says(field, PARTIAL) ? 0 : 1;
  }

  private boolean isAboveSea(String field) {
    if (choices.says(field, ABOVE_GROUND)) {
      return false;
    }
    double lowest = sample.quantile(row -> Sample.positive(row, field), 0.05);
    double perStorey = perStorey(field);
    boolean followsGround =
        sample.median(this::groundLevel) > 25
            && sample.quantile(row -> overGround(row, field), 0.05) > 0;
    boolean noneIsLow =
        lowest * zUnit > 80 && sample.typical(field) < 1.5 * lowest && sample.rows().size() >= 5;
    return choices.says(field, SEA)
        || followsGround
        || (Double.isNaN(perStorey) ? noneIsLow : perStorey > 20);
  }

  private double perStorey(String field) {
    return sample.median(row -> Sample.positive(row, field) / Sample.positive(row, storeys));
  }

  private double groundLevel(Row row) {
    return ground.isEmpty() ? lowestZ(row) : Sample.number(row, ground);
  }

  private double overGround(Row row, String field) {
    return Sample.positive(row, field) - groundLevel(row);
  }

  /**
   * A layer in feet gives its heights in feet, unless the field's name or the storeys say
   * otherwise.
   */
  private double guessUnit() {
    double perStorey = aboveSea ? Double.NaN : perStorey(height);
    if (choices.says(height, METRES) || perStorey < 6) {
      return 1;
    }
    boolean feetByStoreys = perStorey > 9 && perStorey < 16 && sample.rows().size() >= 20;
    return zUnit == 1 && (choices.says(height, FEET) || feetByStoreys) ? FOOT : zUnit;
  }

  private String guessBase() {
    if (!ground.isEmpty() || !hasZ() || choices.given(ReadOptions.BASE_FIELD).isPresent()) {
      return ground;
    }
    return !aboveSea && zIsEaves() ? Z_EAVES : Z_GROUND;
  }

  private boolean zIsEaves() {
    ToDoubleFunction<Row> z = row -> lowestZ(row) * zUnit;
    String top = choices.first(SEA, NOISE, field -> choices.says(field, TOP) && hasLevels(field));
    double topShare =
        sample.median(
            row -> (Sample.number(row, top) * zUnit - z.applyAsDouble(row)) / metres(row));
    if (!Double.isNaN(topShare)) {
      return Math.abs(topShare) < 0.5;
    }
    if (sample.quantile(row -> Math.abs(z.applyAsDouble(row) - metres(row)), 0.9) < 0.01) {
      return true;
    }
    // Neighbours share their ground, so what differs between them tells what Z includes.
    List<Row> known =
        sample.rows().stream()
            .filter(row -> !Double.isNaN(z.applyAsDouble(row) + metres(row)))
            .limit(1000)
            .toList();
    List<Coordinate> places = known.stream().map(row -> row.geometry().getCoordinate()).toList();
    DoubleStream.Builder slopes = DoubleStream.builder();
    for (int i = 0; known.size() > 1 && i < known.size(); i++) {
      Row neighbour = known.get(nearest(places, i));
      double taller = metres(known.get(i)) - metres(neighbour);
      if (Math.abs(taller) >= 1) {
        slopes.add((z.applyAsDouble(known.get(i)) - z.applyAsDouble(neighbour)) / taller);
      }
    }
    double slope = Sample.quantile(slopes.build(), 0.5);
    return slope > 0.6 && slope < 1.4;
  }

  private static int nearest(List<Coordinate> places, int to) {
    int best = to == 0 ? 1 : 0;
    for (int i = 0; i < places.size(); i++) {
      if (i != to
          && places.get(i).distance(places.get(to)) < places.get(best).distance(places.get(to))) {
        best = i;
      }
    }
    return best;
  }
}
