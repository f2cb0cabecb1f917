package org.insula.meshing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.insula.core.shape.Instance;
import org.insula.core.shape.Material;
import org.insula.core.shape.Model;
import org.insula.core.shape.Surfaces;
import org.insula.core.shape.SurfacesBuilder;
import org.joml.Matrix4x3d;
import org.junit.jupiter.api.Test;

class ModelsTest {
  private static final Surfaces.Role DRAWN = new Surfaces.Role("2", "MultiSurface", true);

  /** The corners of a box's faces, seen from outside; the bits of a corner are its x, y and z. */
  private static final int[][] BOX = {
    {0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}
  };

  private final SurfacesBuilder builder = new SurfacesBuilder();

  /**
   * Adds a cube's faces from {@code firstFace} on; those whose bit is set in {@code reversed} point
   * inward.
   */
  private static void addCube(
      SurfacesBuilder target, double west, double size, int firstFace, int reversed) {
    for (int face = firstFace; face < BOX.length; face++) {
      for (int i = 0; i < 4; i++) {
        int corner = BOX[face][(reversed >> face & 1) == 0 ? i : 3 - i];
        target.corner(west + size * (corner & 1), size * (corner >> 1 & 1), size * (corner >> 2));
      }
      target.endRing();
      target.endFace(-1, Material.AUTO);
    }
  }

  private void addRing(double... xyz) {
    for (int at = 0; at < xyz.length; at += 3) {
      builder.corner(xyz[at], xyz[at + 1], xyz[at + 2]);
    }
    builder.endRing();
  }

  private void addFace(double... xyz) {
    addRing(xyz);
    builder.endFace(-1, Material.AUTO);
  }

  private static Model model(SurfacesBuilder source) {
    return new Model(List.of(source.build(DRAWN)));
  }

  @Property(tries = 200, seed = "5")
  void facesThatPointInwardAreTurnedOutward(
      @ForAll @IntRange(max = 63) int first, @ForAll @IntRange(max = 63) int second) {
    SurfacesBuilder cubes = new SurfacesBuilder();
    addCube(cubes, 500_000, 2, 0, first);
    addCube(cubes, 500_010, 3, 0, second);
    Solid solid = Solid.of(model(cubes));
    assertThat(solid.volume()).isCloseTo(8 + 27, within(1e-6));
    assertThat(solid.mesh().materials()).noneMatch(Material::doubleSided);
  }

  @Test
  void whatEnclosesNothingIsDrawnFromBothSides() {
    addCube(builder, 0, 2, 2, 0);
    assertThat(Solid.of(model(builder)).mesh().materials())
        .isNotEmpty()
        .allMatch(Material::doubleSided);
  }

  @Test
  void boxesThatShareAWallAreTurnedTogether() {
    addCube(builder, 0, 2, 0, 63);
    addCube(builder, 2, 2, 0, 63);
    assertThat(Solid.of(model(builder)).volume()).isCloseTo(16, within(1e-6));
  }

  @Test
  void aFrontAndABackFaceStayOneSided() {
    addFace(0, 0, 0, 1, 0, 0, 1, 0, 1);
    addFace(1, 0, 1, 1, 0, 0, 0, 0, 0);
    Solid solid = Solid.of(model(builder));
    assertThat(solid.mesh().materials()).noneMatch(Material::doubleSided);
    assertThat(solid.areaVector(0).y).isEqualTo(-solid.areaVector(1).y).isNegative();
  }

  @Test
  void aCavityFacesInward() {
    addCube(builder, 0, 3, 0, 0);
    builder.endShell();
    addCube(builder, 1, 1, 0, 0);
    builder.endShell();
    builder.endSolid();
    assertThat(Solid.of(model(builder)).volume()).isCloseTo(26, within(1e-6));
  }

  @Test
  void aMirroredInstanceStillFacesOutward() {
    addCube(builder, 0, 2, 0, 0);
    assertThat(Solid.of(new Instance(model(builder), new Matrix4x3d().scale(-2, 1, 1))).volume())
        .isCloseTo(16, within(1e-6));
  }

  @Test
  void wallsWithHolesBendsAndCrossingsKeepTheirArea() {
    addRing(0, 0, 0, 10, 0, 0, 10, 0.01, 5, 0, 0, 5);
    addFace(1, 0, 1, 3, 0, 1, 3, 0, 3, 1, 0, 3);
    addFace(20, 0, 0, 20, 4, 4, 20, 4, 0, 20, 0, 4);
    assertThat(Solid.of(model(builder)).area()).isCloseTo(46 + 8, within(0.01));
  }

  @Test
  void onlyDrawnFacesAreMeshed() {
    addCube(builder, 0, 2, 0, 0);
    Surfaces cube = builder.build(DRAWN);
    Model model =
        new Model(
            List.of(
                cube,
                cube.withRole(new Surfaces.Role("1", "Solid", false)),
                cube.withRole(new Surfaces.Role("2", "MultiLineString", true))));
    assertThat(Solid.of(model).mesh().triangleCount()).isEqualTo(12);
  }

  @Test
  void textureCoordinatesStayWithTheirCorners() {
    for (int[] corner : new int[][] {{0, 0}, {0, 1}, {1, 1}, {1, 0}}) {
      builder.corner(corner[0], 0, corner[1], corner[0], corner[1]);
    }
    builder.endRing();
    builder.endFace(-1, new Material(0, "photo", false));
    Solid solid = Solid.of(model(builder));
    assertThat(solid.material(0).colour()).isEqualTo(0xFFFFFFFF);
    for (int at = 0; at < 6; at++) {
      assertThat((double) solid.mesh().uv()[2 * at])
          .isEqualTo(solid.corner(at / 3, at % 3).x + solid.mesh().origin().x());
      assertThat((double) solid.mesh().uv()[2 * at + 1]).isEqualTo(solid.corner(at / 3, at % 3).z);
    }
  }

  @Property(tries = 500, seed = "6")
  void anyFacesGiveFiniteTriangles(@ForAll long seed) {
    Random random = new Random(seed);
    double[] values = {0, 0, 1, 1, 2, 2, 3, 3, -1, 0.5, 1e-12, Double.NaN, -2147483.648};
    SurfacesBuilder dirty = new SurfacesBuilder();
    for (int face = 0; face < 8; face++) {
      for (int ring = random.nextInt(4); ring > 0; ring--) {
        for (int corner = random.nextInt(8); corner > 0; corner--) {
          dirty.corner(values[random.nextInt(values.length)], random.nextInt(3), random.nextInt(3));
        }
        dirty.endRing();
      }
      dirty.endFace(-1, Material.AUTO);
    }
    for (float value : Solid.of(model(dirty)).mesh().positions()) {
      assertThat(value).isFinite();
    }
  }
}
