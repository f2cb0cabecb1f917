package org.insula.lod.reduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.insula.meshing.Mesh;
import org.insula.meshing.MeshBuilder;
import org.joml.Intersectiond;
import org.joml.Vector3d;

class MeshDistanceTest {
  @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
  void findsTheTriangleAndTheDistanceThatAFullScanFinds(@ForAll long seed) {
    Random random = new Random(seed);
    Mesh mesh = scattered(random, 1 + random.nextInt(20));
    MeshDistance tree = new MeshDistance(mesh);
    FlatTriangles triangles = new FlatTriangles(mesh);
    for (int i = 0; i < 50; i++) {
      Vector3d point = point(random).mul(3);
      assertThat(Math.sqrt(triangles.squareTo(tree.nearest(point.x, point.y, point.z), point)))
          .isCloseTo(distance(mesh, point), within(1e-6));
    }
  }

  @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
  void theBoundLiesBetweenTheTrueDistanceAndThatPlusTheSlack(@ForAll long seed) {
    Random random = new Random(seed);
    Mesh a = scattered(random, 1 + random.nextInt(8));
    Mesh b = scattered(random, 1 + random.nextInt(8));
    double sampled = Math.max(farthest(a, b), farthest(b, a));
    // The samples are up to 0.6 m from any point.
    assertThat(MeshDistance.between(a, b, 0.2)).isBetween(sampled - 1e-6, sampled + 0.2 + 0.6);
  }

  private static double farthest(Mesh from, Mesh to) {
    double farthest = 0;
    for (int corner = 0; corner < 3 * from.triangleCount(); corner += 3) {
      for (int i = 0; i <= 30; i++) {
        for (int j = 0; i + j <= 30; j++) {
          Vector3d point =
              from.corner(corner)
                  .mul(1 - (i + j) / 30.0)
                  .fma(i / 30.0, from.corner(corner + 1))
                  .fma(j / 30.0, from.corner(corner + 2));
          farthest = Math.max(farthest, distance(to, point));
        }
      }
    }
    return farthest;
  }

  private static double distance(Mesh mesh, Vector3d point) {
    double least = Double.POSITIVE_INFINITY;
    Vector3d closest = new Vector3d();
    for (int corner = 0; corner < 3 * mesh.triangleCount(); corner += 3) {
      Intersectiond.findClosestPointOnTriangle(
          mesh.corner(corner), mesh.corner(corner + 1), mesh.corner(corner + 2), point, closest);
      least = Math.min(least, closest.distance(point));
    }
    return least;
  }

  /** Every other triangle is a sliver. */
  private static Mesh scattered(Random random, int triangles) {
    MeshBuilder mesh = new MeshBuilder(new Vector3d());
    for (int i = 0; i < triangles; i++) {
      Vector3d b = point(random);
      Vector3d c = point(random);
      Vector3d a = point(random).lerp(new Vector3d(b).lerp(c, random.nextDouble()), i % 2 * 0.97);
      mesh.fan(mesh.vertex(a.x, a.y, a.z), mesh.vertex(b.x, b.y, b.z), mesh.vertex(c.x, c.y, c.z));
    }
    mesh.endObject(1);
    return mesh.build();
  }

  private static Vector3d point(Random random) {
    return new Vector3d(
        random.nextDouble(-5, 5), random.nextDouble(-5, 5), random.nextDouble(-5, 5));
  }
}
