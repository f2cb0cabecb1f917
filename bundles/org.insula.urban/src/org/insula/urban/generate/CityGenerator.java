package org.insula.urban.generate;

import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import org.insula.core.Feature;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.core.shape.Cover;
import org.insula.geometry.Plans;
import org.insula.io.FeatureSink;
import org.insula.io.Layer;
import org.insula.io.LayerSink;

/**
 * Grows a city outward from its river, quarter by quarter, until it has the buildings asked for.
 * Features are handed on as they are made, and the same seed gives the same city.
 */
public final class CityGenerator {
  public static final int DEFAULT_BUILDINGS = 4000;
  public static final int MOST_BUILDINGS = 5_000_000;

  private final int buildings;
  private final MasterPlan plan;
  private final long seed;
  private Finish finish = Finish.PATTERNED;

  /** What the walls of the houses show. */
  public enum Finish {
    PATTERNED,
    TEXTURED,
    MODELLED
  }

  /** Refuses a number of buildings that is out of range. */
  public CityGenerator(int buildings, long seed) {
    if (buildings < 1 || buildings > MOST_BUILDINGS) {
      throw new Refusal(
          "Cannot generate " + buildings + " buildings: ask for 1 to " + MOST_BUILDINGS + ".");
    }
    this.buildings = buildings;
    this.seed = seed;
    plan = new MasterPlan(buildings, seed);
  }

  public CityGenerator with(Finish value) {
    finish = value;
    return this;
  }

  /** Gives the features as one layer, and any images that they have. */
  public void generateLayer(FeatureSink sink, Progress progress) {
    LayerSink layer = sink.layer(Layer.of("", ""));
    UnaryOperator<Feature> finishing =
        switch (finish) {
          case PATTERNED -> UnaryOperator.identity();
          case TEXTURED -> new FacadeImages(sink::image, seed)::finish;
          case MODELLED -> new ModelledHouses(land())::finish;
        };
    grow(feature -> layer.keep(finishing.apply(feature)), progress);
  }

  /** Returns the height of the land at an X and a Y. */
  public DoubleBinaryOperator land() {
    return new Hills(plan)::heightAt;
  }

  /** Gives the features, in metres from the middle of the town. */
  public void generate(LayerSink sink, Progress progress) {
    grow(sink::keep, progress);
  }

  private void grow(Consumer<Feature> sink, Progress progress) {
    Site site = new Site(sink, buildings);
    Set<Cell> built = new HashSet<>();
    Cell start = new Cell(0, 1);
    Set<Cell> seen = new HashSet<>(List.of(start));
    PriorityQueue<Cell> frontier = new PriorityQueue<>(Comparator.comparingDouble(plan::turn));
    frontier.add(start);
    while (site.buildingsLeft() > 0) {
      progress.checkCancelled();
      progress.report("Generating", 1 - (double) site.buildingsLeft() / buildings);
      Cell cell = frontier.remove();
      if (cell.row() != 0) {
        new Quarter(site, plan, cell, plan.district(cell))
            .build(MainStreets.land(plan, cell), built.isEmpty());
        built.add(cell);
      }
      List.of(cell.step(1, 0), cell.step(0, 1), cell.step(-1, 0), cell.step(0, -1)).stream()
          .filter(seen::add)
          .forEach(frontier::add);
    }
    new Subway(site, plan).lay(built);
    surround(site, built, progress);
  }

  /** Lays the main streets, and fills the rectangle around the town with countryside. */
  private void surround(Site site, Set<Cell> built, Progress progress) {
    IntSummaryStatistics columns = built.stream().mapToInt(Cell::column).summaryStatistics();
    IntSummaryStatistics rows = built.stream().mapToInt(Cell::row).summaryStatistics();
    MainStreets streets = new MainStreets(site, plan, built);
    for (int row = rows.getMin() - 1; row <= rows.getMax() + 1; row++) {
      progress.checkCancelled();
      for (int column = columns.getMin() - 1; column <= columns.getMax() + 1; column++) {
        Cell cell = new Cell(column, row);
        streets.lay(cell);
        if (row != 0 && !built.contains(cell)) {
          new Quarter(site, plan, cell, District.COUNTRY)
              .build(MainStreets.land(plan, cell), false);
        }
      }
    }
    streets.layThrough(
        new Cell(columns.getMin() - 1, rows.getMin() - 1),
        new Cell(columns.getMax() + 2, rows.getMax() + 2));
    double reach = MasterPlan.QUARTER_METRES;
    site.area(
        "",
        Plans.rectangle(
            (columns.getMin() - 4) * reach,
            (rows.getMin() - 4) * reach,
            (columns.getMax() + 4) * reach,
            (rows.getMax() + 4) * reach),
        Cover.FIELD,
        "landuse",
        "farmland");
  }
}
