package org.insula.urban.generate;

import java.util.ArrayList;
import java.util.List;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Facade;
import org.insula.core.shape.Heights;
import org.insula.core.shape.Roof;
import org.insula.core.shape.Roof.Form;

/** Builds offices and works. */
final class Workplaces {
  private static final int[] GLASS = {0x9CC0DA, 0x86A9C9, 0xA6CDCB, 0xC2D3DE, 0x7C9BB5, 0xCDBFA6};
  private static final int[] STONE = {0xE6DFD0, 0xD8CBB4, 0xEDEBE6, 0xC3C7CC, 0xC69C82};
  private static final int[] SHEDS = {0xD9DBDA, 0xC5CDD4, 0xBD8B70, 0xDDD5C2};
  private static final int[] SHED_ROOFS = {0xA9B0B6, 0x8795A3, 0xC3C6C6, 0x9A7466};
  private static final int[] SLABS = {0xA3A29E, 0x8D9197, 0xB5B1A8};

  private final Site site;
  private final Dice dice;

  Workplaces(Site site, Dice dice) {
    this.site = site;
    this.dice = dice;
  }

  /** Fills a plot with towers on podiums. {@code rise} runs from 0 at the district's rim to 1. */
  void offices(Plot plot, double rise) {
    for (Plot lot : lots(plot, 2300, 2)) {
      int storeys =
          (int) (dice.between(5, 11) + (14 + 62 * rise) * StrictMath.pow(dice.between(0, 1), 2.2));
      storeys = Math.min(storeys, (int) (3.4 * lot.room(lot.centre())));
      List<Extrusion> solids = new ArrayList<>();
      if (storeys < 13) {
        solids.add(solid(lot, 0, 3 * storeys, dice.colour(STONE), Facade.OFFICE, flat()));
        plant(solids, lot, 3 * storeys);
      } else {
        tower(solids, lot, 3 * storeys);
      }
      site.building(
          storeys > 40 ? Site.name(dice, "Tower") : "",
          solids,
          "building",
          "office",
          "building:levels",
          storeys,
          "start_date",
          dice.roll(1955, 2022));
    }
  }

  /** Fills a plot with halls, tanks and chimneys. */
  void works(Plot plot) {
    for (Plot lot : lots(plot, 4200, 5)) {
      Point along = lot.longest().along();
      double length = lot.largestLength(0.6);
      if (dice.chance(0.2)) {
        for (int side : new int[] {-1, 1}) {
          Plot tank =
              Plot.ellipse(
                  lot.centre().plus(along, side * length / 4),
                  along,
                  0.42 * length,
                  0.42 * length,
                  16);
          site.building(
              "",
              List.of(
                  solid(
                      tank,
                      0,
                      14,
                      0xFFEDEDE8,
                      Facade.BLANK,
                      new Roof(Form.PYRAMIDAL, 2, Double.NaN, false, 0xFFD5D8D8))),
              "building",
              "storage_tank");
        }
      } else {
        site.building(
            "",
            hall(lot.centre(), along, length),
            "building",
            "industrial",
            "start_date",
            dice.roll(1900, 2010));
      }
    }
  }

  private List<Extrusion> hall(Point centre, Point along, double length) {
    List<Extrusion> solids = new ArrayList<>();
    int bays = dice.roll(2, 4);
    int wall = dice.colour(SHEDS);
    int height = dice.roll(9, 13);
    double width = 0.6 * length / bays;
    Roof roof =
        new Roof(
            dice.pick(List.of(Form.GABLED, Form.SKILLION, Form.ROUND)),
            3,
            along.left().bearingDegrees(),
            false,
            dice.colour(SHED_ROOFS));
    for (int bay = 0; bay < bays; bay++) {
      solids.add(
          solid(
              Plot.rectangle(
                  centre.plus(along.left(), (bay + 0.5 - bays / 2.0) * width),
                  along,
                  length,
                  width),
              0,
              height,
              wall,
              Facade.INDUSTRIAL,
              roof));
    }
    if (dice.chance(0.25)) {
      solids.add(
          solid(
              Plot.ellipse(centre.plus(along, 0.4 * length), along, 3.5, 3.5, 8),
              0,
              dice.roll(32, 52),
              0xFFAE7158,
              Facade.BLANK,
              flat()));
    }
    return solids;
  }

  private void tower(List<Extrusion> solids, Plot lot, int height) {
    boolean glass = dice.chance(0.68);
    int wall = dice.colour(glass ? GLASS : STONE);
    Facade facade = glass ? Facade.GLASS : Facade.OFFICE;
    int bottom = 3 * dice.roll(3, 6);
    solids.add(solid(lot, 0, bottom, glass ? dice.colour(STONE) : wall, Facade.OFFICE, flat()));
    Point along = lot.longest().along();
    double proportion = Math.max(0.6, Math.min(1, lot.extent(along.left()) / lot.extent(along)));
    double length = Math.min(42, 0.88 * lot.largestLength(proportion));
    boolean round = glass && dice.chance(0.22);
    int stages = glass ? dice.roll(1, 2) : 3;
    Plot plan = lot;
    for (int stage = 1; stage <= stages; stage++) {
      int top = 3 * (int) (height / 3 * (1 - 0.15 * (stages - stage)));
      plan =
          round
              ? Plot.ellipse(lot.centre(), along, 1.1 * length, 1.1 * length * proportion, 16)
              : Plot.rectangle(lot.centre(), along, length, length * proportion);
      solids.add(solid(plan, bottom, top, wall, facade, flat()));
      bottom = top;
      length *= 0.78;
    }
    crown(solids, plan, height, glass);
  }

  private void crown(List<Extrusion> solids, Plot plan, int height, boolean glass) {
    if (!glass && height > 70 && dice.chance(0.4)) {
      solids.add(
          solid(
              plan.inset(1),
              height,
              height + 14,
              dice.colour(STONE),
              Facade.BLANK,
              new Roof(Form.PYRAMIDAL, 12, Double.NaN, false, 0xFF62A08C)));
      return;
    }
    plant(solids, plan, height);
    if (height > 120) {
      solids.add(
          solid(
              Plot.ellipse(plan.centre(), new Point(1, 0), 1.4, 1.4, 4),
              height,
              height + dice.roll(18, 32),
              0xFFE8E8E8,
              Facade.BLANK,
              flat()));
    }
  }

  /** Puts the machine room on a flat roof. */
  private void plant(List<Extrusion> solids, Plot roof, int height) {
    double length = dice.between(0.35, 0.6) * roof.largestLength(0.6);
    solids.add(
        solid(
            Plot.rectangle(roof.centre(), roof.longest().along(), length, 0.6 * length),
            height,
            height + 3,
            0xFFC9CACA,
            Facade.BLANK,
            flat()));
  }

  private List<Plot> lots(Plot plot, double squareMetres, double gap) {
    if (plot.area() < squareMetres) {
      return plot.room(plot.isEmpty() ? new Point(0, 0) : plot.centre()) > 6
          ? List.of(plot)
          : List.of();
    }
    Point along = plot.longest().along();
    Point cut = plot.centre().plus(along, dice.between(-0.1, 0.1) * plot.extent(along));
    List<Plot> lots =
        new ArrayList<>(lots(plot.before(cut.plus(along, -gap), along, 0), squareMetres, gap));
    lots.addAll(lots(plot.beyond(cut.plus(along, gap), along, 0), squareMetres, gap));
    return lots;
  }

  private Roof flat() {
    return new Roof(Form.FLAT, 0, Double.NaN, false, dice.colour(SLABS));
  }

  private static Extrusion solid(
      Plot plan, double bottom, double top, int wall, Facade facade, Roof roof) {
    return new Extrusion(
        plan.polygon(), new Heights(0, true, bottom, top, false), roof, wall, facade);
  }
}
