package org.insula.cli.tests;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.imageio.ImageIO;
import org.insula.core.BlockSnapshot;
import org.insula.core.BlockSummary;
import org.insula.core.CitySnapshot;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.Progress;
import org.insula.core.shape.Material;
import org.insula.core.shape.Model;
import org.insula.core.shape.Surfaces;
import org.insula.core.shape.SurfacesBuilder;
import org.insula.index.BqrTree;
import org.insula.scene.Scene;
import org.jspecify.annotations.NullMarked;
import org.locationtech.jts.geom.GeometryFactory;

/** A city of upright squares that face south, each its own block and object, keyed from 1. */
@NullMarked
final class Gallery implements CitySnapshot {
  private final List<Feature> squares = new ArrayList<>();
  private final Map<String, byte[]> images = new HashMap<>();

  /** Hangs a square of 2 m with its middle at a point. */
  Gallery hang(double x, double y, double z, Material material) {
    return hang(x, y, z, 0, material);
  }

  /** Hangs one whose right edge is some metres farther north, and its left edge as much south. */
  Gallery hang(double x, double y, double z, double skew, Material material) {
    SurfacesBuilder square = new SurfacesBuilder();
    square.corner(x - 1, y - skew, z - 1, 0, 0);
    square.corner(x + 1, y + skew, z - 1, 1, 0);
    square.corner(x + 1, y + skew, z + 1, 1, 1);
    square.corner(x - 1, y - skew, z + 1, 0, 1);
    square.endRing();
    square.endFace(-1, material);
    Model model = new Model(List.of(square.build(new Surfaces.Role("2", "MultiSurface", true))));
    squares.add(Feature.of("square", ObjectClass.OTHER, model).withKey(squares.size() + 1));
    return this;
  }

  Material material(byte[] image) {
    String name = "image" + images.size();
    images.put(name, image);
    return new Material(0xFFFFFFFF, name, false);
  }

  /** Makes a material from four quarters: top left, top right, bottom left, bottom right. */
  Material material(int side, int imageType, String format, int... quarters) throws IOException {
    BufferedImage image = new BufferedImage(side, side, imageType);
    for (int i = 0; i < side * side; i++) {
      image.setRGB(i % side, i / side, quarters[i % side * 2 / side + i / side * 2 / side * 2]);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, format, bytes);
    return material(bytes.toByteArray());
  }

  Scene scene() {
    return Scene.build(this, new BqrTree(), Progress.NONE);
  }

  @Override
  public List<BlockSummary> blocks() {
    return squares.stream()
        .map(square -> new BlockSummary(square.key(), "", square.bounds(), 1, 2, 0))
        .toList();
  }

  @Override
  public BlockSnapshot block(long key) {
    return new BlockSnapshot(
        key,
        "",
        new GeometryFactory().createPolygon(),
        List.of(squares.get((int) key - 1)),
        List.of());
  }

  @Override
  public byte[] image(String name) {
    return Objects.requireNonNull(images.get(name));
  }

  @Override
  public String objectId(long objectKey) {
    return "square";
  }

  @Override
  public String name() {
    return "gallery";
  }
}
