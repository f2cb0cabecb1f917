package org.insula.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.insula.geometry.SampleGrid;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class TerrainMesherTest {
  @Property(tries = 150, seed = "41")
  void withNoCameraTheMeshIsWholeAndKeepsItsBound(@ForAll long seed, @ForAll TerrainMethod method) {
    Random random = new Random(seed);
    HeightField field = Fields.random(random);
    double allowed = random.nextInt(4) * random.nextDouble(25);
    TerrainMesh mesh = Fields.mesh(field, method, allowed);
    assertTilesTheField(field.grid(), List.of(mesh));
    double worst = Arrays.stream(errorsBySample(field, List.of(mesh))).max().orElseThrow();
    assertThat(worst).isLessThanOrEqualTo(allowed + 1e-9);
    assertThat(mesh.measureErrorMetres()).isCloseTo(worst, within(1e-9));
  }

  @Property(tries = 60, seed = "42")
  void alongAFlightEveryFrameIsWholeKeepsItsBoundAndForgetsThePast(
      @ForAll long seed, @ForAll TerrainMethod method) {
    Random random = new Random(seed);
    HeightField field = Fields.random(random);
    SampleGrid grid = field.grid();
    QuadrantErrors errors = new QuadrantErrors(field);
    TerrainMesher mesher = new TerrainMesher(errors, method);
    Vector3d eye = Fields.pointNear(field, random);
    double pixels = random.nextDouble(0.5, 30);
    for (int frame = 0; frame < 6; frame++) {
      eye.lerp(Fields.pointNear(field, random), random.nextBoolean() ? 1 : 0.05);
      Tolerance tolerance = new ScreenTolerance(eye, 600, pixels, box -> box.maxX() >= eye.x);
      List<TerrainPatch> patches = mesher.update(tolerance);
      List<TerrainMesh> meshes = patches.stream().map(TerrainPatch::mesh).toList();
      assertTilesTheField(grid, meshes);
      double[] found = errorsBySample(field, meshes);
      double worstShare = 0;
      for (int at = 0; at < found.length; at++) {
        int column = at % grid.columns();
        int row = at / grid.columns();
        double allowed =
            pixels * (grid.x(column) >= eye.x ? 1 : ScreenTolerance.LOOSER_OUT_OF_VIEW);
        worstShare =
            Math.max(
                worstShare,
                found[at]
                    * 600
                    / eye.distance(grid.x(column), grid.y(row), field.sample(column, row))
                    / allowed);
      }
      assertThat(worstShare).isLessThanOrEqualTo(1 + 1e-9);
      TerrainMesh fresh = TerrainMesh.join(new TerrainMesher(errors, method).update(tolerance));
      assertThat(Arrays.equals(TerrainMesh.join(patches).positions(), fresh.positions())).isTrue();
    }
  }

  @Property(tries = 40, seed = "43")
  void bisectingNeverTakesMoreTrianglesThanBalancing(@ForAll long seed) {
    HeightField field = Fields.random(new Random(seed));
    assertThat(
            Stream.of(TerrainMethod.QBT, TerrainMethod.RQT_LEAN, TerrainMethod.RQT)
                .map(method -> Fields.mesh(field, method, 8).triangleCount())
                .toList())
        .isSorted();
  }

  @Test
  void aFlatSeaOfAnySizeIsAFewTrianglesWithNoError() {
    HeightField sea = new HeightField(new SampleGrid(0, 0, 1, 1, 300, 171), new float[300 * 171]);
    assertThat(Fields.mesh(sea, TerrainMethod.QBT, 0).triangleCount()).isEqualTo(3);
  }

  @Test
  void aSmallStepKeepsMostPatchesAndLookingAwayCoarsensThem() {
    TerrainMesher mesher = new TerrainMesher(new QuadrantErrors(hills()), TerrainMethod.QBT);
    List<TerrainPatch> before =
        mesher.update(new ScreenTolerance(new Vector3d(900, 900, 200), 600, 1, box -> true));
    List<TerrainPatch> after =
        mesher.update(new ScreenTolerance(new Vector3d(905, 900, 200), 600, 1, box -> true));
    assertThat(after.stream().filter(before::contains).count())
        .isGreaterThan(after.size() * 8L / 10);
    List<TerrainPatch> away =
        mesher.update(new ScreenTolerance(new Vector3d(905, 900, 200), 600, 1, box -> false));
    assertThat(TerrainMesh.join(away).triangleCount())
        .isLessThan(TerrainMesh.join(after).triangleCount() / 4);
  }

  @Test
  void indicesSuitASmallVertexCache() {
    TerrainMesh mesh = Fields.mesh(hills(), TerrainMethod.QBT, 0.5);
    Deque<Integer> cache = new ArrayDeque<>();
    int misses = 0;
    for (int index : mesh.indices()) {
      if (!cache.contains(index)) {
        misses++;
        cache.addLast(index);
        if (cache.size() > 32) {
          cache.removeFirst();
        }
      }
    }
    // Strips miss once for each triangle; no order can miss less than half as often.
    assertThat((double) misses / mesh.triangleCount()).isLessThan(0.75);
  }

  private static HeightField hills() {
    float[] heights = new float[257 * 257];
    for (int at = 0; at < heights.length; at++) {
      heights[at] = (float) (60 * Math.sin(at % 257 / 9.0) * Math.sin(at / 257 / 13.0));
    }
    return new HeightField(new SampleGrid(0, 0, 10, 10, 257, 257), heights);
  }

  /**
   * Upward triangles with the field's area, whose every inner edge has its exact reverse, leave no
   * crack, T-junction or overlap.
   */
  private static void assertTilesTheField(SampleGrid grid, List<TerrainMesh> meshes) {
    Set<List<Integer>> unmatched = new HashSet<>();
    long twiceArea = 0;
    for (int[] t : corners(meshes)) {
      int area = cross(t, 0, 2, t[4], t[5]);
      assertThat(area > 0).isTrue();
      twiceArea += area;
      for (int from = 0; from < 6; from += 2) {
        int to = (from + 2) % 6;
        if (!unmatched.remove(List.of(t[to], t[to + 1], t[from], t[from + 1]))) {
          assertThat(unmatched.add(List.of(t[from], t[from + 1], t[to], t[to + 1]))).isTrue();
        }
      }
    }
    assertThat(twiceArea).isEqualTo(2L * (grid.columns() - 1) * (grid.rows() - 1));
    assertThat(unmatched)
        .allMatch(
            edge ->
                edge.get(0).equals(edge.get(2)) && edge.get(0) % (grid.columns() - 1) == 0
                    || edge.get(1).equals(edge.get(3)) && edge.get(1) % (grid.rows() - 1) == 0);
  }

  private static double[] errorsBySample(HeightField field, List<TerrainMesh> meshes) {
    double[] errors = new double[field.grid().sampleCount()];
    for (int[] t : corners(meshes)) {
      for (int row = Math.min(t[1], Math.min(t[3], t[5]));
          row <= Math.max(t[1], Math.max(t[3], t[5]));
          row++) {
        for (int column = Math.min(t[0], Math.min(t[2], t[4]));
            column <= Math.max(t[0], Math.max(t[2], t[4]));
            column++) {
          double a = cross(t, 2, 4, column, row);
          double b = cross(t, 4, 0, column, row);
          double c = cross(t, 0, 2, column, row);
          if (a >= 0 && b >= 0 && c >= 0) {
            double height =
                (a * field.sample(t[0], t[1])
                        + b * field.sample(t[2], t[3])
                        + c * field.sample(t[4], t[5]))
                    / (a + b + c);
            errors[row * field.grid().columns() + column] =
                Math.abs(height - field.sample(column, row));
          }
        }
      }
    }
    return errors;
  }

  private static int cross(int[] t, int from, int to, int column, int row) {
    return (t[to] - t[from]) * (row - t[from + 1]) - (t[to + 1] - t[from + 1]) * (column - t[from]);
  }

  private static List<int[]> corners(List<TerrainMesh> meshes) {
    List<int[]> triangles = new ArrayList<>();
    for (TerrainMesh mesh : meshes) {
      for (int at = 0; at < mesh.indices().length; at += 3) {
        int[] t = new int[6];
        for (int corner = 0; corner < 3; corner++) {
          t[2 * corner] = mesh.column(mesh.indices()[at + corner]);
          t[2 * corner + 1] = mesh.row(mesh.indices()[at + corner]);
        }
        triangles.add(t);
      }
    }
    return triangles;
  }
}
