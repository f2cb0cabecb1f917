package org.insula.visibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.insula.core.Progress;
import org.insula.core.policy.Level;
import org.insula.scene.LevelTree;
import org.insula.scene.Scene;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class ImpostorsTest {
  private static final GridCity CITY = GridCity.of(12, key -> Level.LOW);
  private static final Scene SCENE = CITY.scene();
  private static final Culling SHARP =
      Quality.BALANCED.culling().withLod(Lod.ON.with(policy -> policy.withErrorPixels(0.02)));

  private static Camera at(double east) {
    return new Camera(new Vector3d(east, -600, 120), new Vector3d(east, 1500, 0), 1280, 720);
  }

  private static Culler moving() {
    Culler culler = new Culler();
    culler.setMoving(true);
    return culler;
  }

  private static DrawList fly(Culler culler, double stepMetres, int frames, Culling culling) {
    for (int left = frames - 1; left > 0; left--) {
      culler.cull(SCENE, at(1500 - left * stepMetres), culling);
    }
    return culler.cull(SCENE, at(1500), culling);
  }

  private static long firstPicturedTower(DrawList list) {
    return CITY.towers().stream()
        .mapToLong(tower -> tower.key())
        .filter(key -> Explanation.of(list, key).lod().orElse("").equals("impostor"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theyServeASlowFlightButNotAFastOneOrAStillPicture() {
    DrawList still = new Culler().cull(SCENE, at(1500), SHARP);
    assertThat(still.impostors().shown()).isEmpty();
    DrawList slow = fly(moving(), 1, 10, SHARP);
    assertThat(slow.impostors().painted()).isZero();
    assertThat(slow.triangles()).isLessThan(still.triangles() / 2);
    assertThat(fly(moving(), 400, 4, SHARP).impostors().held()).isEmpty();
    assertThat(fly(moving(), 1, 10, SHARP.with(Stage.IMPOSTOR, false)).impostors().held())
        .isEmpty();
  }

  @Property(tries = 10, seed = "5")
  void everyFrameKeepsToTheLimitsAndLosesNoFace(@ForAll long seed) {
    Random random = new Random(seed);
    int megabytes = random.nextBoolean() ? 24 : 1024;
    Culling culling = SHARP.withLod(SHARP.lod().withMemoryMb(megabytes));
    Culler culler = moving();
    Vector3d eye = new Vector3d(random.nextDouble(3000), -600, random.nextDouble(60, 300));
    Vector3d step = new Vector3d(random.nextGaussian(), random.nextGaussian(), 0).mul(6);
    int shown = 0;
    for (int frame = 0; frame < 30; frame++) {
      eye.add(step).add(frame == 20 ? 300 : 0, 0, 0);
      Camera camera = new Camera(eye, new Vector3d(100 * frame, 1500, 0), 1280, 720);
      DrawList list = culler.cull(SCENE, camera, culling);
      Impostors impostors = list.impostors();
      shown += impostors.shown().size();
      assertThat(impostors.painted()).isLessThanOrEqualTo(Impostors.MOST_PAINTED);
      assertThat(impostors.bytes() + SCENE.pager().bytes()).isLessThanOrEqualTo(megabytes << 20);
      for (Impostor impostor : impostors.shown()) {
        assertThat(Parallax.radians(impostor.box(), impostor.eye(), eye) * camera.focalPixels())
            .isLessThanOrEqualTo(Impostors.LIMIT_PIXELS);
      }
      for (int entry = 0; entry < list.size(); entry++) {
        assertCoveredOnce(list, entry);
      }
    }
    assertThat(shown).isPositive();
  }

  private static void assertCoveredOnce(DrawList list, int entry) {
    List<Impostor> over =
        list.impostors().shown().stream()
            .filter(impostor -> holds(impostor.cell(), list.blockOrdinal(entry)))
            .toList();
    assertThat(over).hasSize(list.impostors().covers(entry) ? 1 : 0);
    for (Impostor impostor : over) {
      assertThat(impostor.box().touches(list.model(entry).bounds())).isTrue();
      if (impostor.age() == 0) {
        assertThat(impostor.subjects()).anyMatch(subject -> subject.page() == list.page(entry));
      }
    }
  }

  private static boolean holds(int cell, int block) {
    return IntStream.iterate(
            SCENE.levels().cellOf(block), at -> at != LevelTree.NO_CELL, SCENE.levels()::parent)
        .anyMatch(at -> at == cell);
  }

  @Test
  void aFilterOrAnEditDropsThem() {
    Culler culler = moving();
    long tower = firstPicturedTower(fly(culler, 1, 5, SHARP));
    long before = picturedTriangles(fly(culler, 0, 3, SHARP));
    Culling filtered =
        SHARP.withFilter(new Filter(List.of(new Filter.Rule("hidden", key -> key == tower))));
    assertThat(fly(culler, 0, 1, filtered).impostors().held()).isEmpty();
    assertThat(picturedTriangles(fly(culler, 0, 3, filtered))).isBetween(1L, before - 1);
    Scene edited = SCENE.update(CITY.without(tower), Progress.NONE);
    assertThat(culler.cull(edited, at(1500), filtered).impostors().held()).isEmpty();
  }

  private static long picturedTriangles(DrawList list) {
    return list.impostors().shown().stream().mapToLong(Impostor::triangles).sum();
  }

  @Test
  void aQuadStandsOnlyForWhatTheDetailStageDrops() {
    Culling coarse = SHARP.withDetailPixels(20);
    DrawList list = new Culler().cull(SCENE, at(1500), coarse);
    List<Explanation> quads =
        CITY.towers().stream()
            .map(tower -> Explanation.of(list, tower.key()))
            .filter(why -> why.reason().contains("a quad in its mean colour"))
            .toList();
    assertThat(quads).isNotEmpty().allMatch(why -> why.stage().orElse("").equals("detail"));
    assertThat(
            new Culler().cull(SCENE, at(1500), coarse.with(Stage.IMPOSTOR, false)).quads().count())
        .isZero();
  }

  @Test
  void anExplanationNamesTheImpostor() {
    long tower = firstPicturedTower(fly(moving(), 1, 2, SHARP));
    Explanation why = Explanation.of(fly(moving(), 1, 5, SHARP), tower);
    assertThat(why.isDrawn()).isTrue();
    assertThat(why.reason()).contains("impostor of cell", "3 frames old", "where 4 are allowed");
  }

  @Test
  void theyStandInAfterAJumpBackWhileTheGeometryLoads() {
    Culler culler = moving();
    fly(culler, 1, 5, SHARP);
    Scene scene = SCENE;
    long frame = scene.pager().beginFrame();
    for (int cell = 0; cell < scene.levels().cellCount(); cell++) {
      scene.levels().proxy(cell).use(frame, 1);
      scene.levels().proxy(cell).load();
    }
    scene.pager().dropUnused();
    scene.pager().loader().setPaused(true);
    culler.loadInBackground(() -> {});
    try {
      DrawList list = culler.cull(scene, at(1510), SHARP);
      assertThat(list.isFinished()).isFalse();
      assertThat(list.impostors().shown()).isNotEmpty().allMatch(Impostor::standsIn);
    } finally {
      scene.pager().loader().setPaused(false);
      scene.pager().loader().stop();
    }
  }
}
