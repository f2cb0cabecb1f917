package org.insula.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.insula.geometry.Triangulator.Triangles;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;

class TriangulatorTest {
  /** Sums the areas, and checks that no triangle is clockwise. */
  private static double area(Triangles triangles, int stride) {
    double sum = 0;
    double[] p = triangles.points();
    for (int at = 0; at < triangles.corners().length; at += 3) {
      int a = stride * triangles.corners()[at];
      int b = stride * triangles.corners()[at + 1];
      int c = stride * triangles.corners()[at + 2];
      double twice = (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[b + 1] - p[a + 1]) * (p[c] - p[a]);
      assertThat(twice).isNotNegative();
      sum += twice / 2;
    }
    return sum;
  }

  private static double area(double... xy) {
    return area(Triangulator.of(xy, 2, xy.length / 2), 2);
  }

  @Test
  void takesConcaveRingsOfEitherWindingWithRepeatedPoints() {
    assertThat(area(0, 0, 4, 0, 4, 4, 2, 1, 0, 4)).isEqualTo(10);
    assertThat(area(0, 4, 2, 1, 2, 1, 4, 4, 4, 0, 0, 0, 0, 4)).isEqualTo(10);
  }

  @Test
  void leavesHolesOpenEvenWhereTheyTouchTheOutline() {
    assertThat(
            area(
                Triangulator.of(
                    new double[] {0, 0, 9, 0, 9, 9, 0, 9, 2, 2, 4, 2, 4, 4, 2, 4}, 2, 4, 8),
                2))
        .isEqualTo(77);
    assertThat(
            area(
                Triangulator.of(new double[] {0, 0, 9, 0, 9, 9, 0, 9, 0, 0, 4, 2, 2, 4}, 2, 4, 7),
                2))
        .isEqualTo(75);
  }

  @Test
  void aFigureOfEightGetsAPointWhereItCrosses() {
    Triangles triangles =
        Triangulator.of(new double[] {0, 0, 10, 4, 4, 30, 4, 0, 30, 0, 4, 10}, 3, 4);
    assertThat(area(triangles, 3)).isEqualTo(8);
    assertThat(Arrays.copyOfRange(triangles.points(), 12, 15)).containsExactly(2, 2, 20);
  }

  @Test
  void whatEnclosesNothingGivesNothing() {
    assertThat(area(0, 0, 1, 1, 2, 2)).isZero();
    assertThat(Triangulator.of(new double[] {0, 0, 1, Double.NaN, 2, 0}, 2, 3).corners()).isEmpty();
    assertThat(Triangulator.of(new double[] {0, 0, 1, 1}, 2, 2).corners()).isEmpty();
  }

  @Property(tries = 500, seed = "3")
  void anyRingGivesTheAreaThatItGoesRound(@ForAll long seed) {
    Random random = new Random(seed);
    double[] xy = random.doubles(2L * (3 + random.nextInt(7)), 0, 100).toArray();
    assertThat(area(xy)).isCloseTo(GeometryFixer.fix(Plans.polygon(xy)).getArea(), within(1e-6));
  }

  @Property(tries = 300, seed = "4")
  void everyEdgeIsKeptWhereCornersLieInARow(@ForAll long seed) {
    Random random = new Random(seed);
    Geometry plan = Plans.polygon(0, 0, 4, 0, 8, 0, 12, 0, 12, 6, 12, 12, 6, 12, 0, 12, 0, 5, 0, 3);
    for (int cut = 0; cut < 4; cut++) {
      int x = 3 * random.nextInt(4);
      int y = 3 * random.nextInt(4);
      plan = plan.difference(Plans.polygon(x, y, x + 1, y, x + 2, y, x + 2, y + 2, x, y + 2));
    }
    Polygon polygon = (Polygon) plan;
    List<Coordinate> corners = new ArrayList<>();
    Set<List<Integer>> edges = new HashSet<>();
    int[] ringEnds = new int[1 + polygon.getNumInteriorRing()];
    for (int ring = 0; ring < ringEnds.length; ring++) {
      Coordinate[] closed = polygon.getBoundary().getGeometryN(ring).getCoordinates();
      int first = corners.size();
      for (int i = 1; i < closed.length; i++) {
        corners.add(closed[i]);
        edges.add(edge(first + i - 1, first + i % (closed.length - 1)));
      }
      ringEnds[ring] = corners.size();
    }
    int[] found =
        Triangulator.of(
                corners.stream()
                    .flatMapToDouble(corner -> Arrays.stream(new double[] {corner.x, corner.y}))
                    .toArray(),
                2,
                ringEnds)
            .corners();
    for (int at = 0; at < found.length; at++) {
      List<Integer> edge = edge(found[at], found[at - at % 3 + (at + 1) % 3]);
      if (!edges.remove(edge)) {
        edges.add(edge);
      }
    }
    assertThat(edges).as("edges with nothing on their other side").isEmpty();
  }

  private static List<Integer> edge(int a, int b) {
    return List.of(Math.min(a, b), Math.max(a, b));
  }
}
