package org.insula.urban.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import org.insula.core.BlockSnapshot;
import org.insula.core.Feature;
import org.insula.geometry.Plans;
import org.insula.store.CityState;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds the points that a dragged one jumps to. It keeps the blocks that it has read, so make one
 * for each state and thread.
 */
public final class Snaps {
  /** No more corners of one model are offered; they would lie too close to choose among. */
  private static final int MOST_POINTS = 4096;

  private final BlockCache blocks;
  private final GroundHeights ground;

  public Snaps(CityState city) {
    this(city, city::block);
  }

  /** Takes the blocks from a reader. If that throws, the same can be asked again later. */
  public Snaps(CityState city, LongFunction<BlockSnapshot> reader) {
    blocks = new BlockCache(city, reader);
    ground = new GroundHeights(city, blocks);
  }

  /** Rounds a length or an angle to a step; a step of 0 leaves it alone. */
  public static double toStep(double value, double step) {
    return step > 0 ? Math.rint(value / step) * step + 0.0 : value;
  }

  public static Coordinate toGrid(Coordinate point, double stepMetres) {
    return new Coordinate(toStep(point.x, stepMetres), toStep(point.y, stepMetres), point.getZ());
  }

  public Coordinate toGround(Coordinate point) {
    return new Coordinate(point.x, point.y, ground.at(point.x, point.y));
  }

  /**
   * Returns, on the ground, the corner of any but some objects that is nearest in the plan, if one
   * is within reach.
   */
  public Optional<Coordinate> toCorner(Coordinate point, double reachMetres, Set<Long> except) {
    Envelope near = BlockCache.around(point, reachMetres);
    return blocks
        .near(near)
        .flatMap(block -> block.features().stream())
        .filter(
            feature ->
                !except.contains(feature.key())
                    && !feature.membership().hidden()
                    && Plans.extent(feature.bounds()).intersects(near))
        .flatMap(feature -> points(feature).stream())
        .filter(corner -> corner.distance(point) <= reachMetres)
        .min(Comparator.comparingDouble(point::distance))
        .map(this::toGround);
  }

  private static List<Coordinate> points(Feature feature) {
    List<Coordinate> points = new ArrayList<>();
    feature.visit((x, y, z) -> points.add(new Coordinate(x, y)));
    return points.size() <= MOST_POINTS ? points : List.of(Footprints.of(feature).getCoordinates());
  }
}
