package org.insula.meshing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Facade;
import org.insula.core.shape.Heights;
import org.insula.core.shape.Roof;
import org.insula.core.shape.Roof.Form;
import org.insula.geometry.Plans;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

class RoofsTest {
  private static final Geometry HOUSE = Plans.rectangle(0, 0, 20, 10);
  private static final int WALL_AND_FLOOR_TRIANGLES = 10;

  /** Walls from 1 m to 7 m, with a floor, under a roof that ends at 10 m. */
  private static Solid roofed(Geometry footprint, Roof roof) {
    return Solid.of(
        new Extrusion(footprint, new Heights(0, true, 1, 10, false), roof, 0, Facade.BLANK));
  }

  @Provide
  Arbitrary<Geometry> footprints() {
    return Arbitraries.longs()
        .map(Random::new)
        .map(
            random -> {
              Geometry plan = random.nextBoolean() ? wings(random) : star(random);
              double turn = random.nextBoolean() ? 0 : random.nextDouble(7);
              return AffineTransformation.rotationInstance(turn)
                  .translate(20_000, -9_000)
                  .transform(plan);
            });
  }

  /** Rectangles on a grid: many equal widths and parallel edges, and often a courtyard. */
  private static Geometry wings(Random random) {
    Geometry plan = Plans.rectangle(0, 0, 40, 32);
    for (int cut = random.nextInt(6); cut > 0; cut--) {
      int x = 4 * random.nextInt(10);
      int y = 4 * random.nextInt(8);
      Geometry rest =
          plan.difference(
              Plans.rectangle(x, y, x + 4 + 4 * random.nextInt(5), y + 4 + 4 * random.nextInt(5)));
      plan = rest.getNumGeometries() == 1 && rest.getBoundary().isSimple() ? rest : plan;
    }
    return random.nextBoolean() ? plan : DouglasPeuckerSimplifier.simplify(plan, 0.01);
  }

  private static Geometry star(Random random) {
    double[] xy = new double[2 * (4 + random.nextInt(20))];
    for (int at = 0; at < xy.length; at += 2) {
      double angle = 2 * Math.PI * (at + random.nextDouble()) / xy.length;
      double radius = 5 + random.nextDouble(20);
      xy[at] = radius * Math.cos(angle);
      xy[at + 1] = radius * Math.sin(angle);
    }
    return Plans.polygon(xy);
  }

  @Property(tries = 1000, seed = "1")
  void everyFormIsWatertightAndFacesOutwardOnAnyOutline(
      @ForAll("footprints") Geometry footprint, @ForAll Form form) {
    Solid solid = roofed(footprint, Roof.of(form, 3));
    double area = footprint.getArea();
    assertThat(solid.openEdges()).isZero();
    assertThat(solid.volume()).isBetween(6.3 * area, 9.001 * area);
    assertThat(solid.mesh().bounds().maxZ()).isCloseTo(10, within(1e-3));
    if (form != Form.ONION) {
      assertThat(solid.upwardArea()).isCloseTo(area, within(1e-4 * area));
    }
  }

  @Property(tries = 300, seed = "2")
  void aHippedRoofHasLevelEavesAndOnePitch(@ForAll("footprints") Geometry footprint) {
    Solid solid = roofed(footprint, Roof.of(Form.HIPPED, 3));
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int triangle = 0; triangle < solid.mesh().triangleCount(); triangle++) {
      Vector3d normal = solid.areaVector(triangle);
      if (normal.z > 2) {
        least = Math.min(least, Math.hypot(normal.x, normal.y) / normal.z);
        most = Math.max(most, Math.hypot(normal.x, normal.y) / normal.z);
      }
      Vector3d corner = solid.corner(triangle, 0).add(solid.mesh().origin());
      double inside =
          footprint
              .getBoundary()
              .distance(Plans.FACTORY.createPoint(new Coordinate(corner.x, corner.y)));
      assertThat(inside > 1e-3 || corner.z <= 7).isTrue();
    }
    assertThat(most / least).isBetween(1.0, 1.1);
  }

  @Test
  void plainRoofsHaveTheirTextbookVolumes() {
    double walls = 20 * 10 * 6;
    assertThat(roofed(HOUSE, Roof.of(Form.GABLED, 3)).volume())
        .isCloseTo(walls + 300, within(0.01));
    assertThat(roofed(HOUSE, Roof.of(Form.SKILLION, 3)).volume())
        .isCloseTo(walls + 300, within(0.01));
    assertThat(roofed(HOUSE, Roof.of(Form.PYRAMIDAL, 3)).volume())
        .isCloseTo(walls + 200, within(0.01));
    assertThat(roofed(HOUSE, Roof.of(Form.HIPPED, 3)).volume())
        .isCloseTo(walls + 250, within(0.01));
  }

  @Test
  void plainRoofsTakeNoMoreTrianglesThanTheyNeed() {
    assertThat(roofed(HOUSE, Roof.of(Form.GABLED, 3)).mesh().triangleCount())
        .isEqualTo(WALL_AND_FLOOR_TRIANGLES + 6);
    assertThat(roofed(HOUSE, Roof.of(Form.HIPPED, 3)).mesh().triangleCount())
        .isEqualTo(WALL_AND_FLOOR_TRIANGLES + 6);
    assertThat(roofed(HOUSE, Roof.of(Form.PYRAMIDAL, 3)).mesh().triangleCount())
        .isEqualTo(WALL_AND_FLOOR_TRIANGLES + 4);
    assertThat(roofed(HOUSE, Roof.of(Form.MANSARD, 3)).mesh().triangleCount())
        .isEqualTo(WALL_AND_FLOOR_TRIANGLES + 14);
  }

  @Test
  void theRidgeRunsAlongTheLongerSideUnlessTold() {
    assertThat(largestSlope(Roof.of(Form.GABLED, 3)).x).isZero();
    assertThat(largestSlope(new Roof(Form.GABLED, 3, Double.NaN, true, 0)).y).isZero();
    assertThat(largestSlope(new Roof(Form.GABLED, 3, 85, false, 0)).y).isZero();
  }

  @Test
  void aSkillionLooksTowardItsDirection() {
    for (int bearing : new int[] {0, 45, 90, 180, 270}) {
      Vector3d normal = largestSlope(new Roof(Form.SKILLION, 3, bearing, false, 0));
      assertThat(Math.floorMod(Math.round(Math.toDegrees(Math.atan2(normal.x, normal.y))), 360))
          .isEqualTo(bearing);
    }
  }

  @Test
  void aGabledBuildingWithTwoWingsHasTwoGables() {
    Solid solid =
        roofed(Plans.polygon(0, 0, 30, 0, 30, 10, 10, 10, 10, 30, 0, 30), Roof.of(Form.GABLED, 3));
    assertThat(solid.volume()).isCloseTo(500 * 6 + 500 * 1.5, within(0.1));
  }

  private static Vector3d largestSlope(Roof roof) {
    Solid solid = roofed(HOUSE, roof);
    Vector3d largest = new Vector3d();
    for (int triangle = 0; triangle < solid.mesh().triangleCount(); triangle++) {
      largest = solid.areaVector(triangle).z > largest.z ? solid.areaVector(triangle) : largest;
    }
    return largest.add(0, 0, 0);
  }
}
