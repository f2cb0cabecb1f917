package org.insula.urban.generate;

import java.util.Optional;

/**
 * The lattice of main streets, bent by the river, and what goes where. Every answer follows from
 * the seed.
 */
final class MasterPlan {
  static final double QUARTER_METRES = 270;

  /** The railway runs along the south side of this row. */
  static final int RAILWAY_ROW = -2;

  private static final double RIVER_METRES = 130;
  private static final int VILLAGE_BUILDINGS = 250;
  private static final double BUILDINGS_PER_QUARTER = 110;

  /** In a large city, a further centre stands every so many quarters. */
  private static final int CENTRE_SPACING = 16;

  private final long seed;
  private final boolean village;
  private final double radius;
  private final double phase;

  MasterPlan(int buildings, long seed) {
    this.seed = seed;
    village = buildings < VILLAGE_BUILDINGS;
    radius = Math.sqrt(buildings / BUILDINGS_PER_QUARTER / Math.PI);
    phase = new Dice(seed, Integer.MAX_VALUE, 0).between(0, 2 * Math.PI);
  }

  /** Returns the chance for one purpose in one cell. */
  Dice dice(Cell cell, int purpose) {
    return new Dice(seed * 16 + purpose, cell.column(), cell.row());
  }

  /** Returns a cell's south-west corner. */
  Point corner(Cell cell) {
    int row = cell.row();
    boolean bank = row == 0 || row == 1;
    Dice dice = dice(bank ? new Cell(cell.column(), 0) : cell, 0);
    double x =
        (cell.column() - 0.5) * QUARTER_METRES
            + dice.between(-28, 28)
            + (bank ? 0 : 30 * StrictMath.sin(0.9 * row + phase));
    double y =
        (row > 0
            ? (row - 1) * QUARTER_METRES + RIVER_METRES / 2
            : row * QUARTER_METRES - RIVER_METRES / 2);
    double meander = meander(x) / (1 + 0.35 * (Math.abs(row - 0.5) - 0.5));
    return new Point(x, y + meander + (bank || row == RAILWAY_ROW ? 0 : dice.between(-32, 32)));
  }

  /** Returns how far north the river has strayed. */
  double meander(double x) {
    return 85 * StrictMath.sin(x / 290 + phase);
  }

  /** Returns about how far the town reaches from its middle. */
  double radiusMetres() {
    return radius * QUARTER_METRES;
  }

  /** Returns when a cell is built on: the lesser, the sooner. */
  double turn(Cell cell) {
    return cell.distance(0, 0.2) * dice(cell, 1).between(0.93, 1.07);
  }

  District district(Cell cell) {
    if (village) {
      return District.SUBURB;
    }
    Optional<Landmark> landmark = landmark(cell);
    if (landmark.isPresent()) {
      return landmark.get().district;
    }
    if (rise(cell) > 0) {
      return District.DOWNTOWN;
    }
    if (cell.row() > 0 && cell.distance(-0.3, 0.4) < Math.min(4, 0.38 * radius)) {
      return District.OLD_TOWN;
    }
    return outerDistrict(cell);
  }

  /**
   * Returns how near a cell is to the heart of a business district, from 1 down to 0 and below
   * outside.
   */
  double rise(Cell cell) {
    int column = Math.round((float) cell.column() / CENTRE_SPACING) * CENTRE_SPACING;
    int row = Math.round((float) cell.row() / CENTRE_SPACING) * CENTRE_SPACING;
    boolean main = column == 0 && row == 0;
    double reach =
        main ? Math.min(4, 0.33 * radius) : dice(new Cell(column, row), 2).between(0.5, 2.2);
    return main && cell.row() > 0 ? -1 : 1 - cell.distance(column + 0.7, row - 0.75) / reach;
  }

  Optional<Landmark> landmark(Cell cell) {
    for (Landmark landmark : Landmark.values()) {
      if (landmark.cell.equals(cell) && !village) {
        return Optional.of(landmark);
      }
    }
    return Optional.empty();
  }

  private District outerDistrict(Cell cell) {
    double out = cell.distance(0, 0) / radius;
    Dice dice = dice(cell, 3);
    if (out > 0.75
        && cell.column() < 0
        && Math.abs(cell.row() - RAILWAY_ROW + 0.5) < 1 + radius / 12) {
      return District.INDUSTRY;
    }
    if (cell.distance(0, 0) > 3 && dice.chance(0.06)) {
      return District.PARK;
    }
    return out + dice.between(-0.06, 0.06) * Math.min(4, radius / 3) < 0.82
        ? District.TERRACES
        : District.SUBURB;
  }
}
