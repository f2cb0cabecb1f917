package org.insula.urban.generate;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Line;
import org.insula.core.shape.Spot;

/** Lays a subway under the first avenue east of the middle, with a station every third quarter. */
final class Subway {
  private static final int COLUMN = 1;
  private static final double HALL_METRES = 110;

  /** How far along its quarter a station's middle lies, and where its stairs begin. */
  private static final double STATION_METRES = 140;

  private static final double STAIRS_METRES = 36;
  private static final double PAVEMENT_METRES = 9.8;
  private static final double PLATFORM_DEPTH_METRES = 11;

  private final Site site;
  private final MasterPlan plan;

  Subway(Site site, MasterPlan plan) {
    this.site = site;
    this.plan = plan;
  }

  void lay(Set<Cell> built) {
    IntSummaryStatistics rows =
        built.stream()
            .filter(cell -> cell.column() == COLUMN)
            .mapToInt(Cell::row)
            .summaryStatistics();
    for (int row = rows.getMin(); row <= rows.getMax(); row++) {
      Cell cell = new Cell(COLUMN, row);
      Point from = plan.corner(cell);
      Point to = plan.corner(cell.step(0, 1));
      site.add(
          ObjectClass.RAILWAY,
          "River Line",
          new Line(Site.path(List.of(from, to)), Line.Kind.RAIL, 7, Line.Course.TUNNEL, 0),
          "railway",
          "subway",
          "tunnel",
          "yes");
      if (Math.floorMod(row, 3) == 1 && built.contains(cell)) {
        station(
            row == MasterPlan.RAILWAY_ROW ? "Central" : Site.name(plan.dice(cell, 9), "Cross"),
            from,
            to.minus(from).unit());
      }
    }
  }

  private void station(String name, Point corner, Point along) {
    Point middle = corner.plus(along, STATION_METRES);
    site.add(
        ObjectClass.TUNNEL,
        name,
        Spot.of(middle.x(), middle.y(), 0, HALL_METRES / 2),
        "railway",
        "station",
        "station",
        "subway");
    for (int side : new int[] {-1, 1}) {
      Point top = corner.plus(along, STAIRS_METRES).plus(along.left(), side * PAVEMENT_METRES);
      Point door = middle.plus(along, -HALL_METRES / 2).plus(along.left(), side * 7.5);
      site.add(
          ObjectClass.STREET,
          "",
          Line.of(Site.path(List.of(top.plus(along, -3), top)), Line.Kind.PATH, 1.6),
          "highway",
          "footway");
      site.add(
          ObjectClass.STREET,
          name + " Entrance",
          new Line(
              Site.path(
                  List.of(top, top.plus(along, 34), door.plus(along, -6), door.plus(along, 6))),
              Line.Kind.PATH,
              1.6,
              Line.Course.TUNNEL,
              PLATFORM_DEPTH_METRES),
          "highway",
          "steps",
          "tunnel",
          "yes");
    }
  }
}
