package org.insula.visibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.insula.core.BlockSnapshot;
import org.insula.core.BlockSummary;
import org.insula.core.CitySnapshot;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.Patch;
import org.insula.core.Progress;
import org.insula.core.policy.Level;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Extrusion;
import org.insula.geometry.Plans;
import org.insula.index.BqrTree;
import org.insula.meshing.Mesh;
import org.insula.meshing.Mesher;
import org.insula.scene.Scene;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Square blocks with a row of round towers each. A tower's key is ten times its block's, and on.
 */
record GridCity(List<BlockSnapshot> snapshots, List<BlockSummary> blocks) implements CitySnapshot {
  static final double PITCH_METRES = 250;
  static final int TOWERS = 4;

  static GridCity of(int side, LongFunction<Level> levelOfKey) {
    List<BlockSnapshot> snapshots =
        LongStream.rangeClosed(1, side * side)
            .mapToObj(key -> block(key, side, levelOfKey))
            .toList();
    return new GridCity(snapshots, snapshots.stream().map(block -> summary(block, 0)).toList());
  }

  GridCity without(long objectKey) {
    int at = (int) objectKey / 10 - 1;
    List<BlockSnapshot> edited = new ArrayList<>(snapshots);
    List<BlockSummary> summaries = new ArrayList<>(blocks);
    BlockSnapshot block = snapshots.get(at);
    edited.set(
        at,
        block.withFeatures(
            block.features().stream().filter(tower -> tower.key() != objectKey).toList()));
    summaries.set(at, summary(edited.get(at), objectKey));
    return new GridCity(edited, summaries);
  }

  List<Feature> towers() {
    return snapshots.stream().flatMap(block -> block.features().stream()).toList();
  }

  Scene scene() {
    return Scene.build(this, new BqrTree(), Progress.NONE).withLevels(Progress.NONE);
  }

  private static BlockSummary summary(BlockSnapshot block, long revision) {
    Mesh mesh = Mesher.of(block);
    return new BlockSummary(
        block.key(),
        block.id(),
        mesh.bounds(),
        block.features().size(),
        mesh.triangleCount(),
        revision);
  }

  private static BlockSnapshot block(long key, int side, LongFunction<Level> levelOfKey) {
    double west = (key - 1) % side * PITCH_METRES;
    double south = Math.floorDiv(key - 1, side) * PITCH_METRES;
    Geometry outline = Plans.rectangle(west, south, west + PITCH_METRES, south + PITCH_METRES);
    List<Feature> towers = new ArrayList<>();
    for (int i = 0; i < TOWERS; i++) {
      Geometry plan =
          Plans.FACTORY.createPoint(new Coordinate(west + 90 + 23 * i, south + 120)).buffer(10, 12);
      towers.add(
          Feature.of("tower " + (10 * key + i), ObjectClass.BUILDING, Extrusion.of(plan, 12))
              .withKey(10 * key + i)
              .withLevel(Optional.of(levelOfKey.apply(10 * key + i))));
    }
    return new BlockSnapshot(
        key, "b" + key, outline, towers, List.of(new Patch(0, Cover.GROUND, outline, false)));
  }

  @Override
  public String name() {
    return "grid";
  }

  @Override
  public BlockSnapshot block(long blockKey) {
    return snapshots.get((int) blockKey - 1);
  }

  @Override
  public String objectId(long objectKey) {
    return "tower " + objectKey;
  }

  @Override
  public byte[] image(String name) {
    return new byte[0];
  }
}
