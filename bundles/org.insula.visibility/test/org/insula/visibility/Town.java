package org.insula.visibility;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.imageio.ImageIO;
import org.insula.core.BlockSnapshot;
import org.insula.core.BlockSummary;
import org.insula.core.CitySnapshot;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.Progress;
import org.insula.core.TerrainSnapshot;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Heights;
import org.insula.core.shape.Material;
import org.insula.core.shape.Model;
import org.insula.core.shape.Shape;
import org.insula.core.shape.Surfaces;
import org.insula.core.shape.SurfacesBuilder;
import org.insula.geometry.Plans;
import org.insula.index.BqrTree;
import org.insula.scene.Scene;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A city that a test puts together. Keys count from 1, in the order of adding. */
final class Town {
  static final String PHOTO = "photo";
  static final String CUT_OUT = "cut-out";

  final List<List<Feature>> blocks = new ArrayList<>();
  final Set<Long> seeThrough = new HashSet<>();
  Optional<TerrainSnapshot> terrain = Optional.empty();
  long lastKey;
  private final List<BlockSnapshot> made = new ArrayList<>();

  Town() {
    nextBlock();
  }

  static Geometry plan(double west, double east, double south, double north) {
    return Plans.FACTORY.toGeometry(new Envelope(west, east, south, north));
  }

  Town nextBlock() {
    blocks.add(new ArrayList<>());
    return this;
  }

  long add(Shape shape) {
    blocks
        .get(blocks.size() - 1)
        .add(Feature.of("o" + ++lastKey, ObjectClass.OTHER, shape).withKey(lastKey));
    return lastKey;
  }

  long house(Geometry plan, double bottom, double top) {
    return add(
        Extrusion.of(plan, 1).withHeights(new Heights(bottom, false, 0, top - bottom, false)));
  }

  /** Adds a box with a floor. */
  long aloft(Geometry plan, double bottom, double top) {
    return add(
        Extrusion.of(plan, 1)
            .withHeights(new Heights(bottom - 1, false, 1, top - bottom + 1, false)));
  }

  /** Adds faces, each given by the X, Y and Z of its corners, anticlockwise from its front. */
  long faces(Material material, double[]... faces) {
    SurfacesBuilder surfaces = new SurfacesBuilder();
    for (double[] face : faces) {
      for (int at = 0; at < face.length; at += 3) {
        surfaces.corner(face[at], face[at + 1], face[at + 2], 0, 0);
      }
      surfaces.endRing();
      surfaces.endFace(-1, material);
    }
    long key =
        add(new Model(List.of(surfaces.build(new Surfaces.Role("2", "MultiSurface", true)))));
    if (material.colour() >>> 24 < 0xFF || material.texture().equals(CUT_OUT)) {
      seeThrough.add(key);
    }
    return key;
  }

  Scene scene() {
    return Scene.build(snapshot(), new BqrTree(), Progress.NONE);
  }

  /** Blocks that are as they were last time stay the same objects. */
  CitySnapshot snapshot() {
    for (int at = 0; at < blocks.size(); at++) {
      BlockSnapshot block =
          new BlockSnapshot(
              at + 1, "b" + at, plan(0, 1, 0, 1), List.copyOf(blocks.get(at)), List.of());
      if (at == made.size()) {
        made.add(block);
      } else if (!made.get(at).features().equals(block.features())) {
        made.set(at, block);
      }
    }
    return new Snapshot(new RandomCity(List.copyOf(made)), terrain);
  }

  private record Snapshot(RandomCity city, Optional<TerrainSnapshot> terrain)
      implements CitySnapshot {
    @Override
    public String name() {
      return "town";
    }

    @Override
    public List<BlockSummary> blocks() {
      return city.blocks();
    }

    @Override
    public BlockSnapshot block(long blockKey) {
      return city.block(blockKey);
    }

    @Override
    public String objectId(long objectKey) {
      return city.objectId(objectKey);
    }

    @Override
    public byte[] image(String name) {
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      int type = name.equals(PHOTO) ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB;
      try {
        ImageIO.write(new BufferedImage(2, 2, type), "png", png);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return png.toByteArray();
    }
  }
}
