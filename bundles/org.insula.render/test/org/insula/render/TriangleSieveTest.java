package org.insula.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.insula.geometry.IntList;
import org.joml.Intersectiond;
import org.joml.Matrix4d;
import org.joml.Vector3d;

class TriangleSieveTest {
  private static final int WIDTH = 48;
  private static final int HEIGHT = 30;
  private static final double FOCAL_PIXELS = HEIGHT / 2.0;

  @Property(tries = 40, seed = "9")
  void everyTriangleThatOwnsAPixelIsKeptAndMostOthersAreNot(@ForAll long seed) {
    Random random = new Random(seed);
    Vector3d[] corners = new Vector3d[3 * 1500];
    for (int at = 0; at < corners.length; at += 3) {
      // The depths grow, as a draw list's do, and the first few reach behind the eye.
      double depth = 1 + at / 3.0;
      double x = random.nextDouble(-30, 30);
      double y = random.nextDouble(-20, 20);
      double size = Math.pow(30, random.nextDouble()) / 4;
      for (int i = 0; i < 3; i++) {
        corners[at + i] =
            point(
                x + size * random.nextGaussian(),
                y + size * random.nextGaussian(),
                depth + random.nextDouble(-3, 3));
      }
    }
    Set<Integer> kept = kept(corners);
    assertThat(kept).containsAll(owners(corners)).hasSizeLessThan(corners.length / 3 / 3);
  }

  @Example
  void whatRoundingCouldDecideIsKept() {
    Vector3d[] corners = {
      point(-3, -3, 100), point(0.5, -3, 100), point(0.5, 3, 100), // ends on some middles
      point(0.4, 0.4, 200), point(0.6, 0.4, 200), point(0.5, 0.7, 200), // behind one of those
      point(-0.6, -0.6, 100), point(-0.4, -0.6, 100), point(-0.5, -0.3, 100), // as deep as it
      point(-0.6, -0.6, 101), point(-0.4, -0.6, 101), point(-0.5, -0.3, 101), // behind it
      point(5.6, 5.6, 50), point(6.4, 5.6, 50), point(6, 6.4, 50), // between the middles
      point(9, 9, 50), point(9, 12, 50), point(12, 9, 50) // turned away
    };
    assertThat(kept(corners)).containsExactlyInAnyOrder(0, 1, 2);
  }

  /** Returns the point at some pixels from the middle of the picture, on the vertices' grid. */
  private static Vector3d point(double across, double up, double depth) {
    return new Vector3d(across / FOCAL_PIXELS, up / FOCAL_PIXELS, -1)
        .mul(depth * Packed.STEPS_PER_METRE)
        .round()
        .div(Packed.STEPS_PER_METRE);
  }

  private static Set<Integer> kept(Vector3d[] corners) {
    IntList words = new IntList();
    Arrays.stream(corners).forEach(at -> Packed.add(words, at.x, at.y, at.z, 0));
    TriangleSieve sieve = new TriangleSieve();
    sieve.begin(
        WIDTH,
        HEIGHT,
        new int[3],
        new Matrix4d()
            .perspective(Math.PI / 2, (double) WIDTH / HEIGHT, 1, 60_000)
            .scale(1 / Packed.STEPS_PER_METRE)
            .get(new float[16]));
    System.arraycopy(words.toArray(), 0, sieve.roomFor(words.size()), 0, words.size());
    sieve.place(words.size());
    int[] indices = IntStream.range(7, 7 + corners.length).toArray();
    int end = sieve.keep(indices, 0, indices.length, 7);
    Set<Integer> kept = new HashSet<>();
    Arrays.stream(indices, 0, end).forEach(index -> kept.add((index - 7) / 3));
    return kept;
  }

  private static Set<Integer> owners(Vector3d[] corners) {
    Set<Integer> owners = new HashSet<>();
    Vector3d eye = new Vector3d();
    for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
      Vector3d way =
          new Vector3d(
                  pixel % WIDTH - WIDTH / 2 + 0.5, pixel / WIDTH - HEIGHT / 2 + 0.5, -FOCAL_PIXELS)
              .div(FOCAL_PIXELS);
      double least = Double.POSITIVE_INFINITY;
      int owner = -1;
      for (int at = 0; at < corners.length; at += 3) {
        double depth =
            Intersectiond.intersectRayTriangleFront(
                eye, way, corners[at], corners[at + 1], corners[at + 2], 1e-12);
        if (depth >= 1 && depth < least) {
          least = depth;
          owner = at / 3;
        }
      }
      owners.add(owner);
    }
    owners.remove(-1);
    return owners;
  }
}
