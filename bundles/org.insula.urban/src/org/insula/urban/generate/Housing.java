package org.insula.urban.generate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Facade;
import org.insula.core.shape.Heights;
import org.insula.core.shape.Roof;
import org.insula.core.shape.Roof.Form;

/** Builds homes: wall to wall around a courtyard, or each in its garden. */
final class Housing {
  private static final int[] OLD_WALLS = {
    0xF2E3C4, 0xEBC987, 0xE8B796, 0xF5EFE2, 0xDDA183, 0xCFD8C4, 0xF0D9A6, 0xC5D2DA, 0xE9CDBE,
    0xF4EAD5
  };
  private static final int[] TERRACE_WALLS = {
    0xEFE6D4, 0xE5D6BA, 0xF2EDE3, 0xDCC7A8, 0xC9977A, 0xE8D5C2, 0xD9D6CC
  };
  private static final int[] HOUSE_WALLS = {
    0xF5F1E8, 0xF1E5CB, 0xEBD9AE, 0xD5A588, 0xDDE2E0, 0xF3EBDD
  };
  private static final int[] TILES = {0xB85F3C, 0xAC5638, 0xC46F48, 0xA0513B, 0xC9794F, 0xB3664A};
  private static final int[] SLATES = {0x626B78, 0x6F7783, 0x58616D, 0x7B8088};
  private static final double SMALLEST_SQUARE_METRES = 30;

  private final Site site;
  private final Dice dice;

  Housing(Site site, Dice dice) {
    this.site = site;
    this.dice = dice;
  }

  /** Lines a plot with houses, side by side, and leaves the middle green. */
  void perimeter(Plot plot, boolean old) {
    Plot rest = plot;
    int storeys = old ? dice.roll(3, 4) : dice.roll(5, 6);
    boolean slate = !old && dice.chance(0.55);
    for (Plot.Side side : longestFirst(plot)) {
      Point back =
          side.from().plus(side.inward(), old ? dice.between(10, 12) : dice.between(12, 14));
      Plot strip = rest.before(back, side.inward(), 0);
      rest = rest.beyond(back, side.inward(), 0);
      for (Plot lot : slices(strip, side.along(), old ? 11 : 19)) {
        if (lot.area() > SMALLEST_SQUARE_METRES) {
          townHouse(lot, side, storeys + dice.roll(old ? -1 : 0, 1), old, slate);
        }
      }
    }
    if (rest.area() > 100) {
      site.area("", rest.polygon(), Cover.GRASS, "leisure", "garden");
      site.scatter(rest, dice, 330, at -> true);
    }
  }

  /** Sets houses back from each side of a plot, with trees behind them. */
  void gardens(Plot plot) {
    site.area("", plot.polygon(), Cover.GRASS, "leisure", "garden");
    List<Point> taken = new ArrayList<>();
    for (Plot.Side side : longestFirst(plot)) {
      int count = (int) (side.length() / 21);
      for (int i = 0; i < count; i++) {
        double depth = dice.between(8, 9.5);
        Point centre =
            side.from()
                .toward(side.to(), (i + 0.5) / count)
                .plus(side.inward(), dice.between(4, 6) + depth / 2);
        if (plot.room(centre) > 7.5
            && taken.stream().allMatch(other -> other.minus(centre).length() > 18)) {
          taken.add(centre);
          house(centre, side, depth);
        }
      }
    }
    site.scatter(
        plot, dice, 300, at -> taken.stream().allMatch(house -> house.minus(at).length() > 11));
  }

  private static List<Plot.Side> longestFirst(Plot plot) {
    return plot.sides().stream()
        .sorted(Comparator.comparingDouble(Plot.Side::length).reversed())
        .toList();
  }

  private List<Plot> slices(Plot strip, Point along, double typicalWidth) {
    List<Plot> lots = new ArrayList<>();
    Plot rest = strip;
    while (rest.extent(along) > 1.9 * typicalWidth) {
      double width = typicalWidth * (lots.isEmpty() ? 1.15 : dice.between(0.7, 1.2));
      Point cut = new Point(0, 0).plus(along, rest.low(along) + width);
      lots.add(rest.before(cut, along, 0));
      rest = rest.beyond(cut, along, 0);
    }
    lots.add(rest);
    return lots;
  }

  private void townHouse(Plot lot, Plot.Side street, int storeys, boolean old, boolean slate) {
    Roof roof = old ? oldRoof(lot, street) : terraceRoof(street, slate);
    site.building(
        "",
        List.of(
            solid(
                lot,
                storeys,
                roof,
                dice.colour(old ? OLD_WALLS : TERRACE_WALLS),
                old ? Facade.HOUSE : Facade.APARTMENTS)),
        "building",
        old ? "house" : "apartments",
        "building:levels",
        storeys,
        "start_date",
        old ? dice.roll(1520, 1830) : dice.roll(1865, 1935));
  }

  private Roof oldRoof(Plot lot, Plot.Side street) {
    boolean gableToStreet = lot.extent(street.along()) < 11 && dice.chance(0.55);
    return new Roof(
        dice.chance(0.85) ? Form.GABLED : Form.HIPPED,
        dice.roll(8, 11) / 2.0,
        (gableToStreet ? street.along() : street.inward()).bearingDegrees(),
        false,
        dice.colour(dice.chance(0.08) ? SLATES : TILES));
  }

  private Roof terraceRoof(Plot.Side street, boolean slate) {
    if (dice.chance(0.1)) {
      return Roof.FLAT;
    }
    return new Roof(
        Form.GABLED,
        slate ? 3.5 : 4.5,
        street.inward().bearingDegrees(),
        false,
        dice.colour(slate ? SLATES : TILES));
  }

  private void house(Point centre, Plot.Side street, double depth) {
    int storeys = dice.chance(0.7) ? 2 : 1;
    double length = dice.between(10, 13.5);
    int wall = dice.colour(HOUSE_WALLS);
    int tiles = dice.colour(dice.chance(0.35) ? SLATES : TILES);
    Form form = dice.pick(List.of(Form.GABLED, Form.GABLED, Form.HIPPED, Form.HALF_HIPPED));
    List<Extrusion> solids = new ArrayList<>();
    solids.add(
        solid(
            Plot.rectangle(centre, street.along(), length, depth),
            storeys,
            new Roof(form, 3.5, Double.NaN, false, tiles),
            wall,
            Facade.HOUSE));
    if (dice.chance(0.4)) {
      Point wing =
          centre
              .plus(street.along(), (dice.chance(0.5) ? 1 : -1) * (length / 2 - 3.4))
              .plus(street.inward(), -3.9);
      solids.add(
          solid(
              Plot.rectangle(wing, street.inward(), 7.8, 5.6),
              storeys,
              new Roof(Form.GABLED, 2.3, Double.NaN, false, tiles),
              wall,
              Facade.HOUSE));
    }
    site.building(
        "",
        solids,
        "building",
        "detached",
        "building:levels",
        storeys,
        "start_date",
        dice.roll(1925, 2015));
  }

  private static Extrusion solid(Plot lot, int storeys, Roof roof, int wall, Facade facade) {
    return new Extrusion(
        lot.polygon(),
        Heights.of(storeys * Heights.STOREY_METRES + roof.height()),
        roof,
        wall,
        facade);
  }
}
