package org.insula.urban.generate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Line;

/** Divides the land between four main streets by side streets, and builds on the blocks. */
final class Quarter {
  private static final double PAVEMENT_METRES = 2.5;

  private final Site site;
  private final MasterPlan plan;
  private final Cell cell;
  private final District district;
  private final Dice dice;
  private final OpenLand openLand;

  Quarter(Site site, MasterPlan plan, Cell cell, District district) {
    this.site = site;
    this.plan = plan;
    this.cell = cell;
    this.district = district;
    dice = plan.dice(cell, 4);
    openLand = new OpenLand(site, dice);
  }

  void build(Plot land, boolean first) {
    Optional<Landmark> landmark =
        plan.landmark(cell).filter(unused -> district != District.COUNTRY);
    if (district == District.PARK) {
      pave(land, land.inset(PAVEMENT_METRES));
      openLand.park(land.inset(PAVEMENT_METRES), landmark.isEmpty());
      landmark.ifPresent(tower -> tower.build(site, land.inset(PAVEMENT_METRES)));
    } else if (landmark.isPresent()) {
      fill(setAside(land, landmark.get()), false);
    } else {
      fill(List.of(land), first);
    }
  }

  /** Gives a landmark a block of its own on the quarter's south side, and returns the rest. */
  private List<Plot> setAside(Plot land, Landmark landmark) {
    Plot.Side south = land.sides().get(0);
    List<Plot> rest = new ArrayList<>();
    double length = landmark == Landmark.STADIUM ? 210 : 135;
    List<Plot> halves =
        street(land, south.from().plus(south.inward(), 0.72 * length), south.inward());
    rest.add(halves.get(1));
    Plot block = halves.get(0);
    if (landmark != Landmark.STADIUM) {
      halves = street(block, south.from().plus(south.along(), length + 10), south.along());
      rest.add(halves.get(1));
      block = halves.get(0);
    }
    Plot inner = block.inset(PAVEMENT_METRES);
    Plot taken = landmark.build(site, inner.inset(5));
    if (landmark == Landmark.STADIUM) {
      pave(block, inner);
      site.area("", inner.polygon(), Cover.GRASS, "leisure", "sports_centre");
      site.scatter(inner, dice, 200, at -> taken.room(at) < -3);
    } else {
      pave(block, Plot.of(List.of()));
    }
    return rest;
  }

  private void fill(List<Plot> parts, boolean first) {
    List<Plot> blocks = new ArrayList<>();
    parts.forEach(part -> divide(part, blocks));
    blocks.removeIf(block -> block.inset(PAVEMENT_METRES + 1).isEmpty());
    // The last quarter is only partly built, and that part should touch the town.
    blocks.sort(Comparator.comparingDouble(block -> block.centre().length()));
    if (district == District.COUNTRY) {
      blocks.forEach(block -> openLand.country(block.inset(0)));
    } else {
      for (int i = 0; i < blocks.size(); i++) {
        block(blocks.get(i), first && i == 0);
      }
    }
  }

  private void divide(Plot plot, List<Plot> blocks) {
    if (plot.area() < district.blockSquareMetres * dice.between(0.85, 1.3)) {
      blocks.add(plot);
      return;
    }
    Point along = plot.longest().along();
    // Long, narrow blocks suit two rows of houses, back to back.
    if (district == District.SUBURB
        && plot.extent(along.left()) > 105
        && plot.extent(along) < 200) {
      along = along.left();
    }
    Point through = plot.centre().plus(along, dice.between(-0.1, 0.1) * plot.extent(along));
    street(plot, through, along.turned(dice.between(-1, 1) * district.skewRadians))
        .forEach(half -> divide(half, blocks));
  }

  /**
   * Lays a street through a point and across a direction, and returns the land before and beyond
   * it.
   */
  private List<Plot> street(Plot plot, Point through, Point direction) {
    double width = district.streetMetres;
    Plot before = plot.before(through, direction, width / 2);
    Plot beyond = plot.beyond(through, direction, width / 2);
    if (width > 0 && !before.isEmpty() && !beyond.isEmpty()) {
      Plot.Side cut = before.sides().get(before.sides().size() - 1);
      boolean lane = district == District.OLD_TOWN && cut.length() < 130;
      site.add(
          ObjectClass.STREET,
          Site.name(dice, lane ? "Lane" : "Street"),
          Line.of(
              Site.path(List.of(cut.from(), cut.to())),
              lane ? Line.Kind.PEDESTRIAN : Line.Kind.ROAD,
              lane ? width - 1 : width),
          "highway",
          lane ? "pedestrian" : "residential");
    }
    return List.of(before, beyond);
  }

  private void block(Plot block, boolean church) {
    Plot inner = block.inset(district == District.OLD_TOWN ? 1 : PAVEMENT_METRES);
    if (church) {
      pave(block, inner);
      site.area("", inner.polygon(), Cover.GRASS, "landuse", "village_green");
      Plot taken = Landmark.church(site, inner);
      site.scatter(inner, dice, 350, at -> taken.room(at) < -8);
    } else if (site.buildingsLeft() == 0) {
      openLand.country(block.inset(0));
    } else if (district != District.SUBURB && district != District.INDUSTRY && dice.chance(0.06)) {
      pave(block, inner);
      if (district == District.TERRACES) {
        openLand.park(inner, dice.chance(0.5));
      } else {
        openLand.square(inner);
      }
    } else {
      develop(block, inner);
    }
  }

  private void develop(Plot block, Plot inner) {
    boolean paved = district == District.DOWNTOWN || district == District.INDUSTRY;
    pave(block, paved ? Plot.of(List.of()) : inner);
    switch (district) {
      case DOWNTOWN -> new Workplaces(site, dice).offices(inner.inset(1), plan.rise(cell));
      case INDUSTRY -> new Workplaces(site, dice).works(inner.inset(2));
      case SUBURB -> new Housing(site, dice).gardens(inner);
      default -> new Housing(site, dice).perimeter(inner, district == District.OLD_TOWN);
    }
  }

  /** Paves from under the kerb to a hole, and plants trees where a main street leaves room. */
  private void pave(Plot block, Plot hole) {
    List<Plot.Side> kerbs =
        block.sides().stream()
            .map(side -> new Plot.Side(side.from(), side.to(), Math.min(side.margin(), 2)))
            .toList();
    site.area("", new Plot(kerbs).inset(0).around(hole), Cover.PAVING, "area:highway", "footway");
    for (Plot.Side side : block.sides()) {
      if (side.margin() == MainStreets.AVENUE_MARGIN_METRES && side.length() > 40) {
        Point from = side.from().plus(side.inward(), side.margin() - 1.5);
        site.row(
            from.plus(side.along(), 12), from.plus(side.along(), side.length() - 12), dice, 14);
      }
    }
  }
}
