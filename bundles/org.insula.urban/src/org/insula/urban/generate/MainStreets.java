package org.insula.urban.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Facade;
import org.insula.core.shape.Heights;
import org.insula.core.shape.Line;
import org.insula.core.shape.Roof;

/** Lays what runs between the quarters: avenues, the railway, and the river with its bridges. */
final class MainStreets {
  /** Half an avenue, with its row of trees. */
  static final double AVENUE_MARGIN_METRES = 10;

  private static final double AVENUE_METRES = 14;
  private static final double ROAD_METRES = 9;
  private static final double RAILWAY_MARGIN_METRES = 16;
  private static final int STONE = 0xFFDCD2BC;
  private static final int COPPER = 0xFF62A08C;

  private static final int BEYOND_QUARTERS = 3;

  private final Site site;
  private final MasterPlan plan;
  private final Set<Cell> built;

  MainStreets(Site site, MasterPlan plan, Set<Cell> built) {
    this.site = site;
    this.plan = plan;
    this.built = built;
  }

  /** Returns a cell's land, with the south side first and room left for the main streets. */
  static Plot land(MasterPlan plan, Cell cell) {
    List<Cell> corners = List.of(cell, cell.step(1, 0), cell.step(1, 1), cell.step(0, 1));
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Point corner = plan.corner(corners.get(i));
      boolean onRailway = corners.get(i).row() == MasterPlan.RAILWAY_ROW;
      points.add(
          corner.plus(
              plan.corner(corners.get(3 - i)).minus(corner).unit(),
              onRailway ? RAILWAY_MARGIN_METRES : 0));
    }
    List<Plot.Side> sides = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      sides.add(
          new Plot.Side(
              points.get(i),
              points.get((i + 1) % 4),
              isAvenue(corners.get(i), i % 2 == 0) ? AVENUE_MARGIN_METRES : ROAD_METRES / 2));
    }
    return new Plot(sides);
  }

  /** Lays the streets on the south and west sides of a cell, and plants the river's banks. */
  void lay(Cell cell) {
    if (cell.row() != MasterPlan.RAILWAY_ROW
        && (built.contains(cell) || built.contains(cell.step(0, -1)))) {
      street(cell, true, Line.Course.GROUND);
    }
    besideRailway(cell);
    if (cell.row() == 0) {
      plantBanks(cell);
      if (cell.column() == 0 || touchesTown(cell.step(0, 1)) && touchesTown(cell.step(0, -1))) {
        street(cell, false, Line.Course.BRIDGE);
      }
    } else if (touchesTown(cell) || cell.column() == 0) {
      street(cell, false, Line.Course.GROUND);
    }
  }

  /**
   * Lays what runs on beyond the land between two corners: the river, the railway and the high
   * road.
   */
  void layThrough(Cell southWest, Cell northEast) {
    int west = southWest.column() - BEYOND_QUARTERS;
    int east = northEast.column() + BEYOND_QUARTERS;
    new River(site, plan).lay(west, east);
    if (southWest.row() < MasterPlan.RAILWAY_ROW + 1) {
      railway(west, east);
    }
    for (int way : new int[] {-1, 1}) {
      Cell edge = new Cell(0, way < 0 ? southWest.row() : northEast.row());
      Point from = plan.corner(edge);
      site.add(
          ObjectClass.STREET,
          "High Road",
          Line.of(
              Site.path(
                  List.of(
                      from,
                      from.plus(new Point(0, way), 20),
                      plan.corner(edge.step(0, BEYOND_QUARTERS * way)))),
              Line.Kind.ROAD,
              ROAD_METRES),
          "highway",
          "secondary");
    }
  }

  private static boolean isAvenue(Cell corner, boolean eastWest) {
    return eastWest ? Math.floorMod(corner.row(), 4) == 0 : Math.floorMod(corner.column(), 3) == 1;
  }

  private boolean touchesTown(Cell cell) {
    return built.contains(cell) || built.contains(cell.step(-1, 0));
  }

  private void street(Cell cell, boolean eastWest, Line.Course course) {
    boolean avenue = isAvenue(cell, eastWest);
    double width = avenue ? AVENUE_METRES : ROAD_METRES;
    Point from = plan.corner(cell);
    Point to = plan.corner(eastWest ? cell.step(1, 0) : cell.step(0, 1));
    // One name runs the whole length of a lattice line.
    Dice dice =
        plan.dice(
            eastWest ? new Cell(0, cell.row()) : new Cell(cell.column(), 0), eastWest ? 5 : 6);
    String name =
        Site.name(dice, course == Line.Course.BRIDGE ? "Bridge" : avenue ? "Avenue" : "Road");
    List<Point> stops =
        course == Line.Course.BRIDGE
            ? List.of(from, from.toward(to, 0.08), from.toward(to, 0.92), to)
            : List.of(from, to);
    if (course == Line.Course.BRIDGE) {
      piers(name, from, to, width);
    } else {
      bury(from, to, avenue);
    }
    for (int i = 1; i < stops.size(); i++) {
      site.add(
          ObjectClass.STREET,
          name,
          new Line(
              Site.path(stops.subList(i - 1, i + 1)),
              Line.Kind.ROAD,
              width,
              i == 2 ? course : Line.Course.GROUND,
              0),
          "highway",
          avenue ? "primary" : "secondary");
    }
  }

  /** Lays a water main under a street, and under an avenue also a cable. */
  private void bury(Point from, Point to, boolean avenue) {
    site.add(
        ObjectClass.UTILITY,
        "",
        new Line(
            Site.path(List.of(from, to)),
            Line.Kind.PIPE,
            avenue ? 0.9 : 0.6,
            Line.Course.TUNNEL,
            1.6),
        "man_made",
        "pipeline",
        "substance",
        "water");
    if (avenue) {
      Point aside = to.minus(from).unit().left();
      site.add(
          ObjectClass.UTILITY,
          "",
          new Line(
              Site.path(List.of(from.plus(aside, 3), to.plus(aside, 3))),
              Line.Kind.PIPE,
              0.2,
              Line.Course.TUNNEL,
              0.8),
          "power",
          "cable");
    }
  }

  /** A street runs along each side of the railway, so that no side street ends on the tracks. */
  private void besideRailway(Cell cell) {
    int side = 2 * (MasterPlan.RAILWAY_ROW - cell.row());
    if (built.contains(cell) && (side == 0 || side == 2)) {
      Plot.Side edge = land(plan, cell).sides().get(side);
      site.add(
          ObjectClass.STREET,
          side == 0 ? "Station Road" : "Sidings Road",
          Line.of(Site.path(List.of(edge.from(), edge.to())), Line.Kind.ROAD, ROAD_METRES),
          "highway",
          "tertiary");
    }
  }

  /** Stands piers under a deck, each with a turret on either side of the road. */
  private void piers(String name, Point from, Point to, double width) {
    Point across = to.minus(from).unit().left();
    for (double share : new double[] {0.36, 0.64}) {
      Point centre = from.toward(to, share);
      site.add(
          ObjectClass.BRIDGE,
          name,
          new Extrusion(
              Plot.ellipse(centre, across, width + 14, 7, 10).polygon(),
              Heights.of(2.2),
              new Roof(Roof.Form.FLAT, 0, Double.NaN, false, STONE),
              STONE,
              Facade.BLANK),
          "bridge:support",
          "pier");
      for (int side : new int[] {-1, 1}) {
        site.add(
            ObjectClass.BRIDGE,
            name,
            new Extrusion(
                Plot.rectangle(centre.plus(across, side * (width / 2 + 1.3)), across, 2.4, 2.4)
                    .polygon(),
                Heights.of(11),
                new Roof(Roof.Form.PYRAMIDAL, 2.5, Double.NaN, false, COPPER),
                STONE,
                Facade.BLANK),
            "bridge:support",
            "pylon");
      }
    }
  }

  private void railway(int west, int east) {
    site.area(
        "",
        River.between(
            track(west, east, -RAILWAY_MARGIN_METRES), track(west, east, RAILWAY_MARGIN_METRES)),
        Cover.GRASS,
        "landuse",
        "railway");
    for (int track : new int[] {-1, 1}) {

      site.add(
          ObjectClass.RAILWAY,
          "Valley Line",
          Line.of(Site.path(track(west, east, 2.4 * track)), Line.Kind.RAIL, 3.6),
          "railway",
          "rail");
    }
  }

  private List<Point> track(int west, int east, double northMetres) {
    return IntStream.rangeClosed(west, east)
        .mapToObj(
            column ->
                plan.corner(new Cell(column, MasterPlan.RAILWAY_ROW))
                    .plus(new Point(0, 1), northMetres))
        .toList();
  }

  private void plantBanks(Cell cell) {
    Dice dice = plan.dice(cell, 7);
    for (int bank = 0; bank < 2; bank++) {
      Point inward = new Point(0, bank == 0 ? 11 : -9);
      Point from = plan.corner(cell.step(0, bank)).plus(inward, 1);
      Point to = plan.corner(cell.step(1, bank)).plus(inward, 1);
      site.row(from.toward(to, 0.04), from.toward(to, 0.96), dice, 13);
    }
  }
}
