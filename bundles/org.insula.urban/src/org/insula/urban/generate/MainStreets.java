package org.insula.urban.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Line;

/** Lays what runs between the quarters: avenues, the railway, and the river with its bridges. */
final class MainStreets {
  /** Half an avenue, with its row of trees. */
  static final double AVENUE_MARGIN_METRES = 10;

  private static final double AVENUE_METRES = 14;
  private static final double ROAD_METRES = 9;
  private static final double RAILWAY_MARGIN_METRES = 9;
  private static final int BANK_STEPS = 8;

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
    List<Plot.Side> sides = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Cell from = corners.get(i);
      boolean eastWest = i % 2 == 0;
      double margin = isAvenue(from, eastWest) ? AVENUE_MARGIN_METRES : ROAD_METRES / 2;
      sides.add(
          new Plot.Side(
              plan.corner(from),
              plan.corner(corners.get((i + 1) % 4)),
              eastWest && from.row() == MasterPlan.RAILWAY_ROW ? RAILWAY_MARGIN_METRES : margin));
    }
    return new Plot(sides);
  }

  /** Lays the south and west sides of a cell, and the river if it runs through. */
  void lay(Cell cell) {
    if (cell.row() == MasterPlan.RAILWAY_ROW) {
      railway(cell);
    } else if (built.contains(cell) || built.contains(cell.step(0, -1))) {
      street(cell, true, Line.Course.GROUND);
    }
    if (cell.row() == 0) {
      river(cell);
      if (touchesTown(cell.step(0, 1)) && (cell.column() == 0 || touchesTown(cell.step(0, -1)))) {
        street(cell, false, Line.Course.BRIDGE);
      }
    } else if (touchesTown(cell) || cell.column() == 0) {
      street(cell, false, Line.Course.GROUND);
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

  private void railway(Cell cell) {
    for (int track : new int[] {-1, 1}) {
      Point aside = new Point(0, 2.4 * track);
      site.add(
          ObjectClass.RAILWAY,
          "Valley Line",
          Line.of(
              Site.path(
                  List.of(
                      plan.corner(cell).plus(aside, 1),
                      plan.corner(cell.step(1, 0)).plus(aside, 1))),
              Line.Kind.RAIL,
              3.6),
          "railway",
          "rail");
    }
  }

  private void river(Cell cell) {
    List<Point> outline = new ArrayList<>();
    List<Point> middle = new ArrayList<>();
    Dice dice = plan.dice(cell, 7);
    for (int step = 0; step <= BANK_STEPS; step++) {
      Point south = curve(cell, (double) step / BANK_STEPS);
      Point north = curve(cell.step(0, 1), (double) step / BANK_STEPS);
      outline.add(step, south.toward(north, 0.19));
      outline.add(step + 1, south.toward(north, 0.81));
      middle.add(south.toward(north, 0.5));
    }
    site.area(
        "Long Water",
        Plot.of(outline).polygon(),
        Cover.WATER,
        "natural",
        "water",
        "water",
        "river");
    site.add(
        ObjectClass.WATER,
        "Long Water",
        Line.of(Site.path(middle), Line.Kind.RIVER, 20),
        "waterway",
        "river");
    for (int bank = 0; bank < 2; bank++) {
      Point inward = new Point(0, bank == 0 ? 11 : -9);
      Point from = plan.corner(cell.step(0, bank)).plus(inward, 1);
      Point to = plan.corner(cell.step(1, bank)).plus(inward, 1);
      site.row(from.toward(to, 0.04), from.toward(to, 0.96), dice, 13);
    }
  }

  /** Follows a Catmull-Rom spline through the corners of a row. */
  private Point curve(Cell cell, double t) {
    if (t == 1) {
      return curve(cell.step(1, 0), 0);
    }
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
