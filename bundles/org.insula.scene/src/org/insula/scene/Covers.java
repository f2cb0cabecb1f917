package org.insula.scene;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.insula.core.BlockSnapshot;
import org.insula.core.Patch;
import org.insula.core.shape.Cover;
import org.insula.geometry.Plans;
import org.locationtech.jts.geom.Envelope;

/**
 * One block's ground, in plan.
 *
 * @param areas on terrain, all that is painted there; in a flat city, which draws them as
 *     triangles, only the water
 * @param level on terrain, the middle of the ground's heights; in a flat city, the least
 */
public record Covers(
    long blockKey, Rings outline, List<Area> areas, BuiltUp builtUp, double level) {
  /** What a block shows of a street, a square, water or green. No two overlap. */
  public record Area(long objectKey, Cover cover, Rings rings) {}

  static Covers of(BlockSnapshot block) {
    List<Area> areas =
        block.ground().stream()
            .filter(
                patch ->
                    !patch.deck()
                        && (block.isOnTerrain()
                            ? patch.objectKey() != 0 || patch.cover() != Cover.GROUND
                            : patch.cover() == Cover.WATER))
            .map(patch -> new Area(patch.objectKey(), patch.cover(), new Rings(patch.area())))
            .toList();
    return new Covers(
        block.key(),
        new Rings(block.outline()),
        areas,
        BuiltUp.of(block.isOnTerrain() ? block.features() : List.of()),
        block.isOnTerrain() ? block.terrainBounds().centreZ() : lowest(block.ground()));
  }

  /** Returns the rectangle in which the block has a say in the ground's colour. */
  public Envelope reach() {
    Envelope reach = new Envelope(outline.extent());
    reach.expandToInclude(builtUp.extent());
    return reach;
  }

  Optional<Area> areaAt(double x, double y) {
    return areas.stream().filter(area -> area.rings().contains(x, y)).findFirst();
  }

  private static double lowest(List<Patch> ground) {
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    ground.stream()
        .filter(patch -> !patch.deck())
        .forEach(patch -> Plans.visit(patch.area(), 0, (x, y, z) -> heights.accept(z)));
    return heights.getCount() == 0 ? 0 : heights.getMin();
  }
}
