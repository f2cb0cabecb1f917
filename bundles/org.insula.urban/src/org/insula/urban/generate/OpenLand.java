package org.insula.urban.generate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.insula.core.shape.Cover;
import org.locationtech.jts.geom.Geometry;

/** Lays out parks, squares, fields and woods. */
final class OpenLand {
  private static final int LOOP_POINTS = 28;

  private final Site site;
  private final Dice dice;

  OpenLand(Site site, Dice dice) {
    this.site = site;
    this.dice = dice;
  }

  /**
   * A lawn with a round walk, paths to the corners, and a pond unless something else has the
   * middle.
   */
  void park(Plot plot, boolean withPond) {
    site.area(Site.name(dice, "Park"), plot.polygon(), Cover.GRASS, "leisure", "park");
    Point centre = plot.centre();
    double radius = 0.62 * plot.room(centre);
    double phase = dice.between(0, 2 * Math.PI);
    List<Point> walk = loop(centre, radius, phase);
    List<List<Point>> paths = new ArrayList<>(List.of(walk));
    for (Plot.Side side : plot.sides()) {
      Point nearest =
          walk.stream()
              .min(Comparator.comparingDouble(point -> point.minus(side.from()).length()))
              .orElseThrow();
      paths.add(List.of(nearest, side.from()));
    }
    paths.forEach(site::footpath);
    if (withPond) {
      site.area(
          "",
          Plot.of(loop(centre, 0.68 * radius, phase + 0.4).subList(0, LOOP_POINTS)).polygon(),
          Cover.WATER,
          "natural",
          "water",
          "water",
          "pond");
    }
    List<Geometry> lines = paths.stream().<Geometry>map(Site::path).toList();
    site.scatter(
        plot,
        dice,
        170,
        at ->
            at.minus(centre).length() > 0.85 * radius
                && StrictMath.sin(at.x() / 17 + phase) + StrictMath.sin(at.y() / 21) > -0.5
                && lines.stream()
                    .noneMatch(line -> line.isWithinDistance(Site.path(List.of(at, at)), 3.5)));
  }

  /** A paved square with a fountain, and trees along its sides. */
  void square(Plot plot) {
    site.area(Site.name(dice, "Square"), plot.polygon(), Cover.PAVING, "place", "square");
    double diameter = Math.min(11, plot.room(plot.centre()));
    site.area(
        "",
        Plot.ellipse(plot.centre(), new Point(1, 0), diameter, diameter, 12).polygon(),
        Cover.WATER,
        "amenity",
        "fountain");
    plot.inset(3).sides().forEach(side -> site.row(side.from(), side.to(), dice, 11));
  }

  /** A field, a meadow or a wood, with a hedge of trees here and there. */
  void country(Plot plot) {
    if (plot.isEmpty()) {
      return;
    }
    Cover cover =
        dice.pick(
            List.of(
                Cover.FIELD,
                Cover.FIELD,
                Cover.SAND,
                Cover.GRASS,
                Cover.GRASS,
                Cover.GRASS,
                Cover.WOOD));
    site.area(
        "",
        plot.polygon(),
        cover,
        "landuse",
        cover == Cover.WOOD ? "forest" : cover == Cover.GRASS ? "meadow" : "farmland");
    if (cover == Cover.WOOD) {
      site.scatter(plot, dice, 260, at -> true);
    } else if (dice.chance(0.4)) {
      site.row(plot.longest().from(), plot.longest().to(), dice, 13);
    }
  }

  private static List<Point> loop(Point centre, double radius, double phase) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < LOOP_POINTS; i++) {
      double angle = 2 * Math.PI * i / LOOP_POINTS;
      points.add(
          centre.plus(
              Point.heading(angle),
              radius
                  * (1
                      + 0.16 * StrictMath.sin(2 * angle + phase)
                      + 0.1 * StrictMath.sin(3 * angle + 2 * phase))));
    }
    points.add(points.get(0));
    return points;
  }
}
