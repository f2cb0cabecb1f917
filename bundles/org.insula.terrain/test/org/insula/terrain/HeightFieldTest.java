package org.insula.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.insula.geometry.Box;
import org.insula.geometry.SampleGrid;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class HeightFieldTest {
  @Property(tries = 40, seed = "44")
  void heightsAndRaysAgreeWithAScanOfTheExactMesh(@ForAll long seed) {
    Random random = new Random(seed);
    HeightField field = Fields.random(random);
    TerrainMesh exact = Fields.mesh(field, TerrainMethod.QBT, 0);
    for (int tries = 0; tries < 8; tries++) {
      Vector3d origin = Fields.pointNear(field, random);
      Vector3d direction = Fields.pointNear(field, random).sub(origin).normalize();
      assertThat(Math.min(1e9, field.hit(origin, direction)))
          .isCloseTo(scan(exact, origin, direction), within(1e-6));
      origin.z = 1000;
      Vector3d down = new Vector3d(0, 0, -1);
      double drop = scan(exact, origin, down);
      assertThat(Math.min(1e9, field.hit(origin, down))).isCloseTo(drop, within(1e-6));
      if (drop < 1e9) {
        assertThat(field.heightAt(origin.x, origin.y)).isCloseTo(1000 - drop, within(1e-6));
      }
    }
  }

  @Test
  void beyondTheRimTheNearestHeightGoesOn() {
    HeightField field =
        new HeightField(new SampleGrid(0, 0, 10, 10, 2, 2), new float[] {1, 2, 3, 4});
    assertThat(field.heightAt(-50, 5)).isEqualTo(2);
    assertThat(field.heightAt(99, 99)).isEqualTo(4);
    assertThat(field.bounds()).isEqualTo(new Box(0, 0, 1, 10, 10, 4));
  }

  @Test
  void refusesVoids() {
    assertThatThrownBy(
            () ->
                new HeightField(new SampleGrid(0, 0, 1, 1, 2, 2), new float[] {1, Float.NaN, 3, 4}))
        .hasMessageContaining("voids");
  }

  private static double scan(TerrainMesh mesh, Vector3d origin, Vector3d direction) {
    float[] xyz = mesh.positions();
    double nearest = 1e9;
    for (int at = 0; at < mesh.indices().length; at += 3) {
      Vector3d[] corners =
          IntStream.range(at, at + 3)
              .map(i -> 3 * mesh.indices()[i])
              .mapToObj(i -> new Vector3d(xyz[i], xyz[i + 1], xyz[i + 2]))
              .toArray(Vector3d[]::new);
      double t =
          Intersectiond.intersectRayTriangle(
              origin, direction, corners[0], corners[1], corners[2], 1e-12);
      nearest = t >= 0 ? Math.min(nearest, t) : nearest;
    }
    return nearest;
  }

  @Property(tries = 100, seed = "9")
  void theBoxOfARectangleHoldsItsSurface(@ForAll long seed) {
    Random random = new Random(seed);
    HeightField field = Fields.random(random);
    Box all = field.bounds();
    double share = Math.pow(0.5, random.nextDouble(0.1, 12));
    double west = all.minX() + random.nextDouble(1 - share) * all.sizeX();
    double south = all.minY() + random.nextDouble(1 - share) * all.sizeY();
    Box box =
        field.boundsWithin(west, south, west + share * all.sizeX(), south + share * all.sizeY());
    for (int i = 0; i < 21 * 21; i++) {
      assertThat(
              field.heightAt(west + i % 21 * box.sizeX() / 20, south + i / 21 * box.sizeY() / 20))
          .isBetween(box.minZ() - 1e-4, box.maxZ() + 1e-4);
    }
  }
}
