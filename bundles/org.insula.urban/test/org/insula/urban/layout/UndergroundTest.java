package org.insula.urban.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.insula.core.ObjectClass;
import org.insula.core.Patch;
import org.insula.core.Underground;
import org.insula.core.shape.Line;
import org.insula.core.shape.Spot;
import org.insula.geometry.Plans;
import org.insula.geometry.SampleGrid;
import org.insula.terrain.HeightField;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Geometry;

class UndergroundTest {
  private static final Vector3dc UP = new Vector3d(0, 0, 1);
  private static final Vector3dc DOWN = new Vector3d(0, 0, -1);
  private static final Vector3dc EAST = new Vector3d(1, 0, 0);
  private static final Vector3dc NORTH = new Vector3d(0, 1, 0);

  private final Town town = new Town();
  private final List<Vector3d[]> triangles = new ArrayList<>();

  @Test
  void aTunnelIsClosedAllRoundThroughEveryBlockAndItsRampsAreHoles() {
    town.grid(3);
    town.street(-150, 150, -20, 150);
    town.line(Line.Kind.ROAD, Line.Course.TUNNEL, -20, 150, 320, 150);
    town.street(320, 150, 450, 150);
    dig(town.layOut());
    for (double x = 0.5; x < 300; x += 7) {
      assertThat(distance(x, 150, -4, DOWN)).isCloseTo(2, within(0.15));
      assertThat(distance(x, 150, -4, UP)).isCloseTo(2.6, within(0.15));
      assertThat(distance(x, 150, -4, NORTH)).isCloseTo(4.4, within(0.01));
    }
    assertThat(triangles.stream().mapToDouble(corners -> Math.max(0, normal(corners).z) / 2).sum())
        .as("the floor, once")
        .isCloseTo(8.8 * (340 + 2 * Gauge.ROAD.rampMetres()), within(1.0));
    assertThat(town.holes().getNumGeometries()).isEqualTo(2);
    assertThat(town.holes().covers(Town.point(-35, 150))).isTrue();
    assertThat(town.ground()).noneMatch(patch -> patch.area().intersects(Town.point(-35, 150)));
    assertThat(distance(-35, 150, 9, DOWN))
        .isCloseTo(9 + 0.16 * (Gauge.ROAD.rampMetres() - 15), within(0.15));
  }

  @Test
  void aJunctionIsOpenAndADeadEndIsClosed() {
    town.house(0, 200);
    town.line(Line.Kind.ROAD, Line.Course.TUNNEL, -100, 0, 0, 0, 100, 0);
    town.line(Line.Kind.ROAD, Line.Course.TUNNEL, 0, 0, 0, 80);
    dig(town.layOut());
    assertThat(distance(1, -2, -4, NORTH)).isCloseTo(82, within(0.01));
    assertThat(distance(-50, 2, -4, EAST)).isCloseTo(150, within(0.01));
    assertThat(town.holes().isEmpty()).isTrue();
  }

  @Test
  void aStationHasPlatformsBesideItsTrackAndStairsThatArriveOnThem() {
    town.house(0, 200);
    town.line(Line.Kind.RAIL, Line.Course.TUNNEL, -300, 0, 300, 0);
    town.add(ObjectClass.TUNNEL, Spot.of(0, 20, 0, 50));
    town.add(ObjectClass.STREET, Line.of(Plans.line(0, 80, 0, 120), Line.Kind.PATH, 2));
    town.add(
        ObjectClass.STREET,
        new Line(Plans.line(0, 80, 0, 7), Line.Kind.PATH, 2, Line.Course.TUNNEL, 0));
    dig(town.layOut());
    assertThat(distance(20, 0, -9, DOWN)).isCloseTo(3, within(0.01));
    assertThat(distance(20, 8, -9, DOWN)).isCloseTo(2, within(0.01));
    assertThat(distance(20, -8, -9, NORTH)).isCloseTo(19, within(0.01));
    assertThat(distance(-20, 1, -9, EAST)).as("along the track").isGreaterThan(200);
    assertThat(distance(0.3, 0, -10, NORTH)).as("into the stairs").isGreaterThan(11.2);
  }

  @Test
  void aTunnelRunsStraightThroughAHillAndABridgeSpansAValley() {
    town.street(-400, 0, -200, 0);
    town.line(Line.Kind.ROAD, Line.Course.TUNNEL, -200, 0, 200, 0);
    town.street(200, 0, 400, 0);
    town.line(Line.Kind.ROAD, Line.Course.BRIDGE, -300, 200, -50, 200);
    town.line(Line.Kind.ROAD, Line.Course.BRIDGE, -50, 200, 300, 200);
    dig(
        town.layOut(
            (x, y) -> 100 + x / 50 + Math.max(0, 180 - Math.abs(x)) * (y < 100 ? 0.5 : -0.3)));
    assertThat(distance(0, 0, 102, DOWN)).isCloseTo(2, within(0.3));
    assertThat(
            town.ground().stream()
                .filter(Patch::deck)
                .flatMap(deck -> Arrays.stream(deck.area().getCoordinates())))
        .isNotEmpty()
        .allSatisfy(corner -> assertThat(corner.z - (100 + corner.x / 50)).isBetween(0.0, 5.1));
  }

  @Test
  void aPipeKeepsItsDepthOverHills() {
    DoubleBinaryOperator hills = (x, y) -> 100 + 10 * Math.sin(x / 60);
    town.add(
        ObjectClass.UTILITY,
        new Line(Plans.line(-200, 0, 200, 0), Line.Kind.PIPE, 0.5, Line.Course.TUNNEL, 2));
    dig(town.layOut(hills));
    for (double x = -190; x < 200; x += 13) {
      assertThat(distance(x, 0.1, hills.applyAsDouble(x, 0), DOWN)).isCloseTo(2, within(0.15));
    }
  }

  @Property(tries = 20, seed = "5")
  void theRangeUnderAPolygonHoldsEveryPointOfItAndNoMore(@ForAll long seed) {
    Random random = new Random(seed);
    float[] heights = new float[100];
    IntStream.range(0, 100).forEach(at -> heights[at] = 10 * random.nextFloat());
    HeightField field = new HeightField(new SampleGrid(0, 0, 10, 10, 10, 10), heights);
    Geometry polygon = Plans.line(random.doubles(8, 20, 60).toArray()).convexHull();
    DoubleSummaryStatistics scanned = new DoubleSummaryStatistics();
    Arrays.stream(Densifier.densify(polygon.getBoundary(), 0.02).getCoordinates())
        .forEach(point -> scanned.accept(field.heightAt(point.x, point.y)));
    IntStream.range(0, 100)
        .filter(at -> polygon.covers(Town.point(at % 10 * 10, at / 10 * 10)))
        .forEach(at -> scanned.accept(heights[at]));
    DoubleSummaryStatistics range = Samples.range(field, Polylines.of(polygon));
    assertThat(range.getMin()).isCloseTo(scanned.getMin(), within(0.03));
    assertThat(range.getMax()).isCloseTo(scanned.getMax(), within(0.03));
  }

  private void dig(List<BlockPlan> blocks) {
    blocks.stream()
        .flatMap(block -> town.underground(block).stream())
        .map(Underground::faces)
        .forEach(
            faces -> {
              IntFunction<Vector3d> corner =
                  at -> new Vector3d(Arrays.copyOfRange(faces.xyz(), 3 * at, 3 * at + 3));
              for (int face = 0; face < faces.faceCount(); face++) {
                for (int at = faces.firstCorner(face) + 2; at < faces.ringEnds()[face]; at++) {
                  triangles.add(
                      new Vector3d[] {
                        corner.apply(faces.firstCorner(face)),
                        corner.apply(at - 1),
                        corner.apply(at)
                      });
                }
              }
            });
  }

  /** Returns how far a ray goes to the first face that is turned toward it. */
  private double distance(double x, double y, double z, Vector3dc way) {
    return triangles.stream()
        .mapToDouble(
            corners ->
                Intersectiond.intersectRayTriangleFront(
                    new Vector3d(x, y, z), way, corners[0], corners[1], corners[2], 1e-9))
        .filter(metres -> metres >= 0)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static Vector3d normal(Vector3d[] corners) {
    return new Vector3d(corners[1]).sub(corners[0]).cross(new Vector3d(corners[2]).sub(corners[0]));
  }
}
