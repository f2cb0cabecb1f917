package org.insula.meshing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.insula.core.BlockSnapshot;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.Patch;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Facade;
import org.insula.core.shape.Heights;
import org.insula.core.shape.Line;
import org.insula.core.shape.Material;
import org.insula.core.shape.Roof;
import org.insula.core.shape.Spot;
import org.insula.geometry.Box;
import org.insula.geometry.Plans;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class MesherTest {
  private static final Geometry PLOT = Plans.rectangle(0, 0, 20, 10);

  @Test
  void aBoxOnTheGroundHasNoFloorAndSharesItsCorners() {
    Mesh mesh = Solid.of(Extrusion.of(PLOT, 9)).mesh();
    assertThat(mesh.triangleCount()).isEqualTo(10);
    assertThat(mesh.positions()).hasSize(3 * 8);
    assertThat(mesh.bounds()).isEqualTo(new Box(0, 0, 0, 20, 10, 9));
  }

  @Test
  void aCourtyardIsOpenAndHasWalls() {
    Solid solid = Solid.of(Extrusion.of(PLOT.difference(Plans.rectangle(2, 2, 6, 6)), 10));
    assertThat(solid.upwardArea()).isEqualTo(184);
    assertThat(solid.volume()).isCloseTo(1840, within(1e-6));
  }

  @Test
  void everyFacadeHasWholeWindowsAndAPatternOfTheOneSize() throws IOException {
    for (Facade facade : Facade.values()) {
      Mesh mesh = Solid.of(new Extrusion(PLOT, Heights.of(10), Roof.FLAT, 0, facade)).mesh();
      List<String> textures =
          mesh.materials().stream().filter(Material::isTextured).map(Material::texture).toList();
      assertThat(textures).hasSize(facade == Facade.BLANK ? 0 : 1).allMatch(Patterns::isBuiltIn);
      for (float value : mesh.uv()) {
        assertThat(value % 1).isZero();
      }
      for (String texture : textures) {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(Patterns.png(texture)));
        assertThat(List.of(image.getWidth(), image.getHeight())).containsOnly(Patterns.SIZE_PIXELS);
      }
    }
    assertThat(Patterns.isBuiltIn("pattern:blank")).isFalse();
  }

  @Test
  void aBlockListsEachObjectOnceWithItsPartsAndPatches() {
    Feature tower =
        Feature.of("tower", ObjectClass.BUILDING, Extrusion.of(Plans.rectangle(0, 0, 5, 5), 30));
    Feature house =
        Feature.of("house", ObjectClass.BUILDING, Extrusion.of(PLOT, 9))
            .withKey(1)
            .withParts(List.of(tower));
    Feature street =
        Feature.of("street", ObjectClass.STREET, Line.of(Plans.line(0, 0, 9, 0), Line.Kind.ROAD, 6))
            .withKey(2);
    Feature unseen = street.withKey(3);
    Feature tree = Feature.of("tree", ObjectClass.TREE, Spot.of(1, 1, 8, 3)).withKey(4);
    List<Patch> ground =
        List.of(
            new Patch(2, Cover.ROAD, PLOT, false),
            new Patch(0, Cover.GROUND, PLOT, false),
            new Patch(2, Cover.ROAD, PLOT, false));
    Mesh mesh =
        Mesher.of(
            new BlockSnapshot(1, "block", PLOT, List.of(house, street, unseen, tree), ground));
    assertThat(mesh.objectKeys()).containsExactly(1, 2, 4, 0);
    assertThat(mesh.objectEnds()).containsExactly(20, 24, 43, 45);
    assertThat(mesh.objectBounds(0).maxZ()).isEqualTo(30);
    assertThat(mesh.objectBounds(2).maxZ()).isEqualTo(8);
    assertThat(mesh.materials()).noneMatch(material -> material.colour() == 0);
  }

  @Test
  void aDeckIsAClosedSlabUnderItsOwnHeights() throws ParseException {
    Geometry ramp = new WKTReader().read("POLYGON Z ((0 0 3, 20 0 5, 20 6 5, 0 6 3, 0 0 3))");
    Solid solid =
        new Solid(
            Mesher.of(
                new BlockSnapshot(
                    1, "block", PLOT, List.of(), List.of(new Patch(7, Cover.ROAD, ramp, true)))));
    assertThat(solid.openEdges()).isZero();
    assertThat(solid.volume()).isCloseTo(120 * 1.2, within(1e-3));
    assertThat(solid.mesh().bounds().maxZ()).isEqualTo(5);
  }

  @Property(tries = 1000, seed = "7")
  void aTangledFootprintStaysWithinItsHeights(@ForAll long seed, @ForAll Roof.Form form) {
    Random random = new Random(seed);
    Geometry tangle =
        Plans.polygon(random.ints(2L * (4 + random.nextInt(8)), 0, 5).asDoubleStream().toArray());
    Mesh mesh =
        Solid.of(Extrusion.of(tangle, 10).withRoof(Roof.of(form, random.nextInt(20)))).mesh();
    for (int at = 2; at < mesh.positions().length; at += 3) {
      assertThat(mesh.positions()[at]).isBetween(0f, 10f);
    }
  }
}
