package org.insula.cli.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.insula.core.BlockSnapshot;
import org.insula.core.BlockSummary;
import org.insula.core.CitySnapshot;
import org.insula.core.Patch;
import org.insula.core.TerrainSnapshot;
import org.insula.core.Underground;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Material;
import org.insula.core.shape.Surfaces;
import org.insula.core.shape.SurfacesBuilder;
import org.insula.geometry.Box;
import org.insula.geometry.Plans;
import org.insula.geometry.SampleGrid;
import org.insula.terrain.HeightField;
import org.jspecify.annotations.NullMarked;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * One block with grass, a north-south street, water and, 20 m down at the origin, a red floor. Its
 * land rolls, and in the south is sea.
 *
 * @param streetX the street's middle, which is also the block's revision
 */
@NullMarked
record HillTown(Optional<TerrainSnapshot> terrain, int streetX, byte[] picture)
    implements CitySnapshot {
  static final long STREET = 2;
  static final long GRASS = 3;
  static final long FLOOR = 4;
  static final Envelope PICTURED = new Envelope(300, 400, 300, 400);
  static final HillTown FLAT = new HillTown(Optional.empty(), 50, new byte[0]);

  static HillTown rolling(Geometry holes, byte[] picture) {
    SampleGrid grid = new SampleGrid(-800, -700, 10, 12, 150, 120);
    float[] heights = new float[grid.sampleCount()];
    for (int at = 0; at < heights.length; at++) {
      double x = grid.x(at % grid.columns());
      double y = grid.y(at / grid.columns());
      heights[at] =
          y < -400 ? -40 : (float) (25 * Math.sin(x / 70) * Math.cos(y / 90) + 3 * Math.sin(x * y));
    }
    Optional<TerrainSnapshot.Image> image =
        picture.length == 0
            ? Optional.empty()
            : Optional.of(new TerrainSnapshot.Image("picture", PICTURED));
    return new HillTown(
        Optional.of(
            new TerrainSnapshot(
                new HeightField(grid, heights),
                image,
                holes,
                Plans.rectangle(-800, -700, 690, -420))),
        50,
        picture);
  }

  HillTown withStreetAt(int x) {
    return new HillTown(terrain, x, picture);
  }

  @Override
  public List<BlockSummary> blocks() {
    return List.of(new BlockSummary(1, "b", new Box(-200, -200, -30, 900, 200, 30), 0, 0, streetX));
  }

  @Override
  public BlockSnapshot block(long key) {
    List<Patch> ground = new ArrayList<>();
    ground.add(
        new Patch(GRASS, Cover.GRASS, Plans.rectangle(-200, -200, streetX - 10, 200), false));
    ground.add(
        new Patch(
            STREET, Cover.ROAD, Plans.rectangle(streetX - 10, -200, streetX + 10, 200), false));
    ground.add(new Patch(0, Cover.WATER, Plans.rectangle(streetX + 10, -200, 900, 200), false));
    SurfacesBuilder floor = new SurfacesBuilder();
    floor.corner(-15, -15, -20);
    floor.corner(15, -15, -20);
    floor.corner(15, 15, -20);
    floor.corner(-15, 15, -20);
    floor.endRing();
    floor.endFace(-1, Material.of(0xFFFF0000));
    return new BlockSnapshot(
        key,
        "b",
        Plans.rectangle(-200, -200, 900, 200),
        List.of(),
        ground,
        List.of(new Underground(FLOOR, floor.build(new Surfaces.Role("2", "MultiSurface", true)))),
        terrain.isPresent() ? blocks().get(0).bounds() : Box.EMPTY,
        0);
  }

  @Override
  public byte[] image(String name) {
    return picture;
  }

  @Override
  public String objectId(long objectKey) {
    return "object" + objectKey;
  }

  @Override
  public String name() {
    return "hill town";
  }
}
