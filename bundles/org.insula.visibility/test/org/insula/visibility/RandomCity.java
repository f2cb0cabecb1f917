package org.insula.visibility;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.insula.core.BlockSnapshot;
import org.insula.core.BlockSummary;
import org.insula.core.CitySnapshot;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.Progress;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Material;
import org.insula.core.shape.Model;
import org.insula.core.shape.Surfaces;
import org.insula.core.shape.SurfacesBuilder;
import org.insula.index.BqrTree;
import org.insula.index.BrloTree;
import org.insula.index.Bvh;
import org.insula.index.IndexBuilder;
import org.insula.index.KdTree;
import org.insula.index.LooseOctree;
import org.insula.index.NoTree;
import org.insula.index.Octree;
import org.insula.index.VamSplitTree;
import org.insula.meshing.Mesher;
import org.insula.scene.Scene;
import org.joml.Vector3d;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Blocks of boxes and loose triangles, far from the origin. Object keys are ten times their
 * block's, and on.
 */
record RandomCity(List<BlockSnapshot> snapshots) implements CitySnapshot {
  private static final GeometryFactory PLANS = new GeometryFactory();

  static RandomCity of(int blocks, Random random) {
    return new RandomCity(
        IntStream.rangeClosed(1, blocks).mapToObj(key -> block(key, random)).toList());
  }

  /** Returns one 10 m cube at the origin, with the key 3. */
  static RandomCity house() {
    Geometry plan = PLANS.toGeometry(new Envelope(0, 10, 0, 10));
    return new RandomCity(
        List.of(
            new BlockSnapshot(
                1,
                "b1",
                plan,
                List.of(
                    Feature.of("house", ObjectClass.BUILDING, Extrusion.of(plan, 10)).withKey(3)),
                List.of())));
  }

  static List<IndexBuilder> builders() {
    IndexBuilder bvh = new Bvh().with("leaf-size", "2");
    return List.of(
        new NoTree(),
        new BqrTree(),
        new VamSplitTree(),
        new BrloTree(),
        new Octree().with("leaf-size", "2"),
        new LooseOctree().with("leaf-size", "2"),
        new KdTree().with("leaf-size", "2"),
        bvh,
        bvh.with("volume", "sphere"),
        bvh.with("volume", "oriented-box"));
  }

  static Vector3d place(Random random) {
    return new Vector3d(
        30_000 + 400 * random.nextDouble(),
        -20_000 + 400 * random.nextDouble(),
        60 * random.nextDouble());
  }

  static Camera camera(Random random) {
    return new Camera(
        place(random), place(random), 1 + random.nextInt(2000), 1 + random.nextInt(2000));
  }

  static BlockSnapshot block(int key, Random random) {
    Vector3d at = place(random);
    Geometry plan = PLANS.toGeometry(new Envelope(at.x, at.x + 30, at.y, at.y + 20));
    SurfacesBuilder loose = new SurfacesBuilder();
    int count = key == 5 ? 600 : 12; // enough for a hierarchy of its own
    for (int face = 0; face < count; face++) {
      for (int corner = 0; corner < 3; corner++) {
        loose.corner(
            at.x + 40 * random.nextDouble(),
            at.y + 40 * random.nextDouble(),
            40 * random.nextDouble());
      }
      loose.endRing();
      loose.endFace(-1, new Material(face % 5 == 0 ? 0x80808080 : 0xFF808080, "", face % 4 == 0));
    }
    List<Feature> features =
        List.of(
            Feature.of("house", ObjectClass.BUILDING, Extrusion.of(plan, 1 + at.z))
                .withKey(10L * key),
            Feature.of(
                    "shards",
                    ObjectClass.OTHER,
                    new Model(List.of(loose.build(new Surfaces.Role("2", "MultiSurface", true)))))
                .withKey(10L * key + 1));
    return new BlockSnapshot(
        key, "b" + key, plan, features.subList(0, random.nextInt(3)), List.of());
  }

  Scene scene() {
    return Scene.build(this, new BqrTree(), Progress.NONE);
  }

  @Override
  public String name() {
    return "random";
  }

  @Override
  public List<BlockSummary> blocks() {
    return snapshots.stream()
        .map(
            block ->
                new BlockSummary(
                    block.key(),
                    block.id(),
                    Mesher.of(block).bounds(),
                    block.features().size(),
                    Mesher.of(block).triangleCount(),
                    System.identityHashCode(block)))
        .toList();
  }

  @Override
  public BlockSnapshot block(long blockKey) {
    return snapshots.stream().filter(block -> block.key() == blockKey).findFirst().orElseThrow();
  }

  @Override
  public String objectId(long objectKey) {
    return "o" + objectKey;
  }

  @Override
  public byte[] image(String name) {
    return new byte[0];
  }
}
