package org.insula.operations.view;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.insula.core.BlockSnapshot;
import org.insula.core.BlockSummary;
import org.insula.core.CitySnapshot;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.Progress;
import org.insula.core.shape.Model;
import org.insula.geometry.Box;
import org.insula.index.NoTree;
import org.insula.lod.ObjectLevel;
import org.insula.meshing.Mesh;
import org.insula.render.Look;
import org.insula.scene.Scene;
import org.insula.visibility.Camera;
import org.insula.visibility.Culler;
import org.insula.visibility.Quality;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.GeometryFactory;

/** Draws each level of an object alone, all from one camera. */
public final class LevelPortraits {
  private static final Vector3dc LOOKING = new Vector3d(-0.6, 0.7, -0.45);
  private static final int SAMPLES = 4;

  private LevelPortraits() {}

  /** Draws in an OpenGL context of its own, so the thread must have none. */
  public static List<BufferedImage> of(
      List<ObjectLevel> levels, CitySnapshot city, int width, int height, Progress progress) {
    Box fine = levels.get(0).mesh().bounds();
    Vector3d foot = new Vector3d(fine.centreX(), fine.centreY(), fine.minZ());
    Box room =
        new Box(
            -fine.sizeX() / 2,
            -fine.sizeY() / 2,
            0,
            fine.sizeX() / 2,
            fine.sizeY() / 2,
            fine.sizeZ());
    Camera camera = Camera.framing(room, LOOKING, width, height);
    ViewOptions options =
        new ViewOptions(
            new NoTree(), Quality.REFERENCE.culling(), Look.FULL, width, height, SAMPLES);
    List<BufferedImage> pictures = new ArrayList<>();
    try (OffscreenView view = new OffscreenView(options)) {
      for (ObjectLevel level : levels) {
        progress.checkCancelled();
        Scene scene =
            options.scene(
                new Stand(feature(level.mesh(), foot), level.triangles(), city), Progress.NONE);
        view.drawFinished(new Culler(), scene, camera, options.culling(), Progress.NONE);
        pictures.add(view.picture(camera));
      }
    }
    return pictures;
  }

  private static Feature feature(Mesh mesh, Vector3dc foot) {
    Model model =
        new Model(List.of(mesh.toSurfaces()))
            .map(
                point -> {
                  point[0] -= foot.x();
                  point[1] -= foot.y();
                  point[2] -= foot.z();
                });
    return Feature.of("", ObjectClass.OTHER, model).withKey(1);
  }

  /** A city of one object, with the images of another. */
  private record Stand(Feature object, int triangles, CitySnapshot images) implements CitySnapshot {
    @Override
    public String name() {
      return "";
    }

    @Override
    public List<BlockSummary> blocks() {
      return List.of(new BlockSummary(2, "", object.bounds(), 1, triangles, 0));
    }

    @Override
    public BlockSnapshot block(long blockKey) {
      return new BlockSnapshot(
          blockKey, "", new GeometryFactory().createPolygon(), List.of(object), List.of());
    }

    @Override
    public String objectId(long objectKey) {
      return "";
    }

    @Override
    public byte[] image(String name) {
      return images.image(name);
    }
  }
}
