package org.insula.lod;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import javax.imageio.ImageIO;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.insula.core.BlockSnapshot;
import org.insula.core.BlockSummary;
import org.insula.core.CitySnapshot;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.OwnModels;
import org.insula.core.Progress;
import org.insula.core.policy.Level;
import org.insula.core.shape.Instance;
import org.insula.core.shape.Material;
import org.insula.core.shape.Model;
import org.insula.core.shape.Surfaces;
import org.insula.lod.reduce.Kind;
import org.insula.meshing.Mesh;
import org.insula.meshing.Mesher;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;

/** What the levels promise, against brute force. */
class LevelErrorTest {
  private static final Surfaces.Role FINE = new Surfaces.Role("3", "MultiSurface", true);

  @Property(tries = 4, seed = "1", shrinking = ShrinkingMode.OFF)
  void eachErrorOfABlockOrACellBoundsTheTrueOne(@ForAll long seed) {
    Plain city = new Plain(Village.blocks(3, seed), new byte[0]);
    CityLevels levels = CityLevels.of(city, Progress.NONE);
    levels.roots().forEach(root -> check(root, levels));
  }

  @Property(tries = 4, seed = "2", shrinking = ShrinkingMode.OFF)
  void eachErrorOfAnObjectBoundsTheTrueOne(@ForAll long seed) {
    Plain city = new Plain(Village.blocks(1, seed), new byte[0]);
    city.all.get(0).features().forEach(object -> checked(object, city));
  }

  @Example
  void theGroundOfEveryLevelCoversItsBlocksSoNoCrackOpens() {
    Plain city =
        new Plain(
            Village.blocks(3, 5).stream().map(block -> block.withFeatures(List.of())).toList(),
            new byte[0]);
    CityLevels levels = CityLevels.of(city, Progress.NONE);
    Random random = new Random(3);
    for (Cell root : levels.roots()) {
      for (BlockLevels block : blocks(root)) {
        List<Mesh> meshes = new ArrayList<>(List.of(levels.mesh(root)));
        assertThat(block.levels()).isNotEmpty();
        for (int level = 0; level < block.levels().size(); level++) {
          meshes.add(levels.mesh(block, level));
        }
        Mesh fine = Mesher.of(city.block(block.key()));
        for (Mesh mesh : meshes) {
          Truth ground = new Truth(List.of(mesh));
          for (int at = 0; at < fine.indices().length; at += 3) {
            Vector3d point =
                fine.corner(at)
                    .lerp(fine.corner(at + 1), random.nextDouble())
                    .lerp(fine.corner(at + 2), 0.01)
                    .sub(0, 0, 1);
            assertThat(ground.roofsAbove(point)).as("ground at %s", point).isPositive();
          }
        }
      }
    }
  }

  @Example
  void objectsKeepTheirKeysAtFirstAndOnlyTopOnesToTheEnd() {
    List<BlockSnapshot> blocks = new ArrayList<>(Village.blocks(4, 1));
    List<Feature> objects = new ArrayList<>(blocks.get(5).features());
    Feature house = objects.get(3).withLevel(Optional.of(Level.TOP));
    objects.set(3, house);
    blocks.set(5, blocks.get(5).withFeatures(objects));
    CityLevels levels = CityLevels.of(new Plain(blocks, new byte[0]), Progress.NONE);
    BlockLevels block = levels.block(blocks.get(5).key()).orElseThrow();

    assertThat(levels.mesh(block, 0).objectKeys())
        .containsExactlyInAnyOrder(Mesher.of(blocks.get(5)).objectKeys());
    assertThat(levels.mesh(block, 1).objectKeys())
        .containsExactlyInAnyOrder(0, CityLevels.MERGED, house.key());
    Cell root =
        levels.roots().stream().filter(cell -> cell.topObjects() == 1).findFirst().orElseThrow();
    Mesh proxy = levels.mesh(root);
    int object = Arrays.stream(proxy.objectKeys()).boxed().toList().indexOf(house.key());
    assertThat(proxy.objectBounds(object).sizeZ()).isEqualTo(house.bounds().sizeZ());
    assertThat(proxy.objectEnds()[object] - proxy.firstTriangle(object)).isEqualTo(10);
  }

  @Example
  void aTexturedModelLosesTexelsThenTrianglesAndEndsInItsMeanColour() throws IOException {
    BufferedImage image = new BufferedImage(128, 128, BufferedImage.TYPE_INT_RGB);
    for (int at = 0; at < 128 * 128; at++) {
      image.setRGB(at % 128, at / 128, at % 2 == 0 ? 0x2060E0 : 0x20A0E0);
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(image, "png", png);
    Feature dome = building(Village.dome(0, 0, 20, 12, new Material(0, "photo", false), FINE));

    List<ObjectLevel> levels = checked(dome, new Plain(List.of(), png.toByteArray()));

    assertThat(levels)
        .extracting(ObjectLevel::kind)
        .startsWith(Kind.FINE, Kind.MEDIUM, Kind.SIMPLIFIED);
    assertThat(levels.get(1).mesh()).isSameAs(levels.get(0).mesh());
    assertThat(levels.get(2).mesh().material(0).texture()).isEqualTo("photo");
    assertThat(levels.get(levels.size() - 1).mesh().materials())
        .allSatisfy(
            material -> {
              assertThat(material.isTextured()).isFalse();
              assertThat(material.colour() >> 16 & 0xFF).isBetween(0x18, 0x28);
              assertThat(material.colour() >> 8 & 0xFF).isBetween(0x68, 0x98);
            });
  }

  @Example
  void theSourcesCoarserLevelAndTheUsersOwnAreUsed() {
    Plain city = new Plain(List.of(), new byte[0]);
    Surfaces fine = Village.dome(0, 0, 1, 12, Material.AUTO, FINE);
    Surfaces coarse =
        Village.dome(0, 0, 1, 11, Material.AUTO, new Surfaces.Role("2", "MultiSurface", false));
    assertThat(checked(building(fine, coarse), city))
        .extracting(ObjectLevel::kind)
        .contains(Kind.SOURCE);

    Model own = new Model(List.of(Village.dome(0.5, 0, 1, 2, Material.AUTO, FINE)));
    Feature edited = OwnModels.with(building(fine), OwnModels.Slot.ROUGH, Optional.of(own));
    List<ObjectLevel> levels = checked(edited, city);
    assertThat(levels.get(0).triangles()).isEqualTo(Mesher.of(building(fine)).triangleCount());
    assertThat(levels.get(levels.size() - 1).kind()).isEqualTo(Kind.OWN);
    assertThat(OwnModels.with(edited, OwnModels.Slot.ROUGH, Optional.empty()))
        .isEqualTo(building(fine));
  }

  @Example
  void anInstanceScalesTheErrorsOfItsPrototype() {
    Model prototype = new Model(List.of(Village.dome(0, 0, 2, 12, Material.AUTO, FINE)));
    Instance placed =
        new Instance(prototype, new Matrix4x3d().translation(900, 40, 0).rotateZ(1).scale(9, 3, 5));
    assertThat(
            checked(
                Feature.of("i", ObjectClass.BUILDING, placed), new Plain(List.of(), new byte[0])))
        .hasSizeGreaterThan(2);
  }

  private static Feature building(Surfaces... geometries) {
    return Feature.of("m", ObjectClass.BUILDING, new Model(List.of(geometries)));
  }

  private static List<ObjectLevel> checked(Feature object, CitySnapshot city) {
    List<ObjectLevel> levels = ObjectLevel.of(object, city);
    Truth truth = new Truth(List.of(Mesher.of(object)));
    for (int i = 1; i < levels.size(); i++) {
      assertThat(truth.errorOf(levels.get(i).mesh(), 400))
          .as("%s of %s", levels.get(i).kind(), object)
          .isLessThanOrEqualTo(levels.get(i).errorMetres() + 1e-3);
      assertThat(levels.get(i).bytes()).isLessThan(levels.get(i - 1).bytes());
      assertThat(levels.get(i).triangles()).isLessThanOrEqualTo(levels.get(i - 1).triangles());
    }
    return levels;
  }

  private static void check(Cell cell, CityLevels levels) {
    int beneath = 0;
    for (Cell child : cell.children()) {
      check(child, levels);
      beneath += child.proxy().triangles();
    }
    for (BlockLevels block : cell.blocks()) {
      Mesh fine = Mesher.of(levels.city().block(block.key()));
      int before = fine.triangleCount();
      assertThat(block.levels()).hasSize(2);
      for (int i = 0; i < block.levels().size(); i++) {
        check(block.levels().get(i), levels.mesh(block, i), List.of(fine), before);
        before = block.levels().get(i).triangles();
      }
      beneath += before;
    }
    check(
        cell.proxy(),
        levels.mesh(cell),
        blocks(cell).stream().map(block -> Mesher.of(levels.city().block(block.key()))).toList(),
        beneath);
    assertThat(cell.bounds().contains(levels.mesh(cell).bounds())).isTrue();
  }

  private static void check(Detail detail, Mesh mesh, List<Mesh> fine, int trianglesBefore) {
    assertThat(mesh.triangleCount()).isEqualTo(detail.triangles()).isLessThan(trianglesBefore);
    assertThat(new Truth(fine).errorOf(mesh, 300))
        .isBetween(detail.errorMetres() / 8, detail.errorMetres());
  }

  private static List<BlockLevels> blocks(Cell cell) {
    List<BlockLevels> blocks = new ArrayList<>(cell.blocks());
    cell.children().forEach(child -> blocks.addAll(blocks(child)));
    return blocks;
  }

  private record Plain(List<BlockSnapshot> all, byte[] image) implements CitySnapshot {
    @Override
    public String name() {
      return "plain";
    }

    @Override
    public List<BlockSummary> blocks() {
      return all.stream()
          .map(
              block -> {
                Mesh mesh = Mesher.of(block);
                return new BlockSummary(
                    block.key(),
                    block.id(),
                    mesh.bounds(),
                    block.features().size(),
                    mesh.triangleCount(),
                    0);
              })
          .toList();
    }

    @Override
    public BlockSnapshot block(long blockKey) {
      return all.get((int) (blockKey / 1000 - 1));
    }

    @Override
    public String objectId(long objectKey) {
      return "o" + objectKey;
    }

    @Override
    public byte[] image(String name) {
      return image;
    }
  }
}
