package org.insula.urban.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Line;
import org.locationtech.jts.geom.Polygon;

/**
 * Lays the river between its quays, and the island that it flows around in the middle of the town.
 */
final class River {
  private static final String NAME = "Long Water";
  private static final int BANK_STEPS = 8;
  private static final int ISLAND_STEPS = 16;
  private static final Cell ISLAND = new Cell(0, 0);

  private final Site site;
  private final MasterPlan plan;

  River(Site site, MasterPlan plan) {
    this.site = site;
    this.plan = plan;
  }

  static Polygon between(List<Point> south, List<Point> north) {
    List<Point> outline = new ArrayList<>(north);
    Collections.reverse(outline);
    outline.addAll(south);
    return Plot.of(outline).polygon();
  }

  /** Lays it between two columns of the lattice. */
  void lay(int west, int east) {
    site.area(
        "",
        between(course(west, east, -0.1), course(west, east, 1.1)),
        Cover.GRASS,
        "landuse",
        "grass");
    Polygon island =
        between(around(0.15, 0.85, -0.14).subList(1, ISLAND_STEPS), around(0.15, 0.85, 0.14));
    site.area(
        NAME,
        between(course(west, east, 0.19), course(west, east, 0.81)).difference(island),
        Cover.WATER,
        "natural",
        "water",
        "water",
        "river");
    for (List<Point> reach :
        List.of(
            course(west, 0, 0.5), around(0, 1, -0.23), around(0, 1, 0.23), course(1, east, 0.5))) {
      site.add(
          ObjectClass.WATER,
          NAME,
          Line.of(Site.path(reach), Line.Kind.RIVER, 10),
          "waterway",
          "river");
    }
    Point landing = across(ISLAND, 0.5, 0.54);
    site.add(
        ObjectClass.STREET,
        "Island Walk",
        new Line(
            Site.path(List.of(across(ISLAND, 0.5, 0.9), landing)),
            Line.Kind.PATH,
            3,
            Line.Course.BRIDGE,
            0),
        "highway",
        "footway");
    site.footpath(List.of(across(ISLAND, 0.3, 0.52), landing, across(ISLAND, 0.7, 0.52)));
    Dice dice = plan.dice(ISLAND, 10);
    for (double t = 0.24; t < 0.78; t += 0.045) {
      site.tree(across(ISLAND, t, dice.between(0.45, 0.48)), dice, 12);
    }
  }

  /** Returns a line along the river, a share of the way from its south quay to its north quay. */
  private List<Point> course(int west, int east, double share) {
    List<Point> points = new ArrayList<>();
    for (int step = 0; step <= (east - west) * BANK_STEPS; step++) {
      points.add(
          across(
              new Cell(west + step / BANK_STEPS, 0),
              (double) (step % BANK_STEPS) / BANK_STEPS,
              share));
    }
    return points;
  }

  /** Returns a line that leaves the middle of the river by a share of its width, and comes back. */
  private List<Point> around(double from, double to, double bulge) {
    List<Point> points = new ArrayList<>();
    for (int step = 0; step <= ISLAND_STEPS; step++) {
      double t = (double) step / ISLAND_STEPS;
      points.add(across(ISLAND, from + t * (to - from), 0.5 + bulge * 4 * t * (1 - t)));
    }
    return points;
  }

  private Point across(Cell cell, double t, double share) {
    return curve(cell, t).toward(curve(cell.step(0, 1), t), share);
  }

  /** Follows a Catmull-Rom spline through the corners of a row. */
  private Point curve(Cell cell, double t) {
    double[] weights = {
      t * ((2 - t) * t - 1), t * t * (3 * t - 5) + 2, t * ((4 - 3 * t) * t + 1), (t - 1) * t * t
    };
    Point sum = new Point(0, 0);
    for (int i = 0; i < weights.length; i++) {
      sum = sum.plus(plan.corner(cell.step(i - 1, 0)), weights[i] / 2);
    }
    return sum;
  }
}
