package org.insula.visibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.insula.core.BlockSnapshot;
import org.insula.core.Feature;
import org.insula.core.Progress;
import org.insula.core.policy.Level;
import org.insula.geometry.Box;
import org.insula.geometry.Frustum;
import org.insula.geometry.Ray;
import org.insula.index.BqrTree;
import org.insula.index.BrloTree;
import org.insula.index.IndexBuilder;
import org.insula.index.Invariants;
import org.insula.meshing.Mesh;
import org.insula.meshing.Mesher;
import org.insula.scene.Pick;
import org.insula.scene.Scene;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class SceneViewTest {
  private static Vector3d corner(Mesh mesh, int corner) {
    int at = 3 * mesh.indices()[corner];
    return new Vector3d(mesh.origin())
        .add(mesh.positions()[at], mesh.positions()[at + 1], mesh.positions()[at + 2]);
  }

  @Property(tries = 80, seed = "1")
  void pickingEqualsTestingEveryTriangle(@ForAll long seed) {
    Random random = new Random(seed);
    RandomCity city = RandomCity.of(40, random);
    Camera camera = RandomCity.camera(random);
    Ray ray = camera.ray(camera.width() / 2.0, camera.height() / 2.0);
    TreeMap<Double, Long> hits = new TreeMap<>();
    for (Mesh mesh : city.snapshots().stream().map(Mesher::of).toList()) {
      for (int object = 0; object < mesh.objectKeys().length; object++) {
        for (int t = mesh.firstTriangle(object); t < mesh.objectEnds()[object]; t++) {
          Vector3d a = corner(mesh, 3 * t);
          Vector3d b = corner(mesh, 3 * t + 1);
          Vector3d c = corner(mesh, 3 * t + 2);
          double distance =
              Intersectiond.intersectRayTriangle(ray.origin(), ray.direction(), a, b, c, 1e-12);
          boolean front = b.sub(a).cross(c.sub(a)).dot(ray.direction()) < 0;
          if (distance >= 0
              && (front || mesh.materials().get(mesh.triangleMaterials()[t]).doubleSided())) {
            hits.put(distance, mesh.objectKeys()[object]);
          }
        }
      }
    }
    Scene scene = city.scene();
    for (IndexBuilder builder : RandomCity.builders()) {
      Optional<Pick> pick = scene.withIndex(builder, Progress.NONE).pick(ray);
      assertThat(pick.map(Pick::objectKey)).isEqualTo(hits.values().stream().findFirst());
      pick.ifPresent(
          found -> {
            assertThat(found.blockKey()).isEqualTo(found.objectKey() / 10);
            assertThat(found.point().distance(ray.at(hits.firstKey()))).isLessThan(1e-6);
          });
    }
  }

  @Test
  void aGlanceLoadsNothingAndIsAsExactAsWhatIsLoaded() {
    GridCity city = GridCity.of(3, key -> Level.INTERMEDIATE);
    Scene scene = Scene.build(city, new BqrTree(), Progress.NONE);
    Ray down = new Ray(new Vector3d(340, 370, 100), new Vector3d(0, 0, -1));
    Pick bare = scene.glance(down, key -> true).orElseThrow();
    assertThat(List.of(bare.blockKey(), bare.objectKey())).containsExactly(5L, 0L);
    assertThat(bare.distance()).isEqualTo(100);
    assertThat(scene.pager().bytes()).isZero();

    Scene coarse = scene.withLevels(Progress.NONE);
    coarse.levels().ladder(4)[1].load();
    Pick rough = coarse.glance(down, key -> true).orElseThrow();
    assertThat(rough.triangle()).isEqualTo(Pick.COARSE);
    assertThat(Math.round(rough.distance())).isEqualTo(88);
    assertThat(coarse.blocks().get(4).finePage().resident()).isNull();

    Pick exact = coarse.pick(down).orElseThrow();
    assertThat(exact.objectKey()).isEqualTo(50);
    assertThat(coarse.glance(down, key -> true)).contains(exact);
  }

  @Test
  void anUpdateRebuildsOnlyTheChangedBlocks() {
    Random random = new Random(5);
    RandomCity city = RandomCity.of(5, random);
    Scene before = city.scene().withIndex(new BrloTree(), Progress.NONE);
    List<BlockSnapshot> blocks = new ArrayList<>(city.snapshots());
    blocks.set(1, RandomCity.block(2, random));
    blocks.remove(3);
    blocks.add(RandomCity.block(6, random));
    Scene after = before.update(new RandomCity(blocks), Progress.NONE);
    assertThat(
            after.blocks().stream()
                .map(block -> before.blocks().stream().anyMatch(old -> old == block)))
        .containsExactly(true, false, true, true, false);
    assertThat(after.blocks().stream().map(block -> block.bounds()))
        .isEqualTo(
            new RandomCity(blocks).scene().blocks().stream().map(block -> block.bounds()).toList());
    assertThat(after.nodeOf(4)).isEmpty();
    assertThat(Invariants.faults(after.index())).isEmpty();
    assertThat(after.index().node(after.nodeOf(1).orElseThrow()))
        .isSameAs(before.index().node(before.nodeOf(1).orElseThrow()));
  }

  @Test
  void anObjectsBoundsAreThoseOfItsShape() {
    RandomCity city = RandomCity.of(10, new Random(6));
    Feature house =
        city.snapshots().stream()
            .flatMap(block -> block.features().stream())
            .findFirst()
            .orElseThrow();
    assertThat(city.scene().objectBounds(Set.of(house.key())))
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 0.002, Double.class)
        .isEqualTo(house.bounds());
    assertThat(city.scene().objectBounds(Set.of(9999L)).isEmpty()).isTrue();
  }

  @Property(tries = 100, seed = "1")
  void framingShowsEveryCorner(@ForAll long seed) {
    Random random = new Random(seed);
    Camera any = RandomCity.camera(random);
    Box box =
        new Box(0, 0, 0, 1 + random.nextInt(100), 1 + random.nextInt(100), 1 + random.nextInt(100));
    Camera camera = Camera.framing(box, any.forward(), 200 + any.width(), 200 + any.height());
    Frustum frustum = new Frustum();
    camera.fill(frustum);
    double[] corners = {1e-3, 1e-3, 1e-3, box.maxX() - 1e-3, box.maxY() - 1e-3, box.maxZ() - 1e-3};
    assertThat(frustum.testBox(corners, 0, Frustum.ALL_PLANES)).isZero();
  }
}
