package org.insula.render;

import java.util.stream.IntStream;
import org.insula.core.shape.Cover;
import org.insula.geometry.Box;
import org.insula.geometry.IntList;
import org.insula.meshing.Mesher;
import org.insula.scene.Horizon;
import org.insula.scene.Scene;
import org.insula.visibility.Camera;
import org.insula.visibility.DrawList;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.lwjgl.opengl.GL33C;

/**
 * Fills what the city has left empty: with sky, distant land and sea, or below ground with earth.
 */
final class SkyPass implements AutoCloseable {
  private static final Vector3dc UP = new Vector3d(0, 0, 1);
  private static final int EARTH = 0xFF2B2420;

  /**
   * From below, the plain is left out within this, so that the sky shows through a tunnel's mouth.
   */
  private static final double MOST_OPEN_METRES = 250;

  private final Program above = new Program("sky");
  private final Program plain = new Program("sky", "PLAIN");
  private final Program below = new Program("sky", "BELOW");
  private final int vertexArray = GL33C.glGenVertexArrays();
  private final Arena sea = new Arena(Packed.FLAT_WORDS);
  private @Nullable Horizon uploaded;
  private Lighting lighting = Lighting.USUAL;
  private int drawCalls;

  /** Draws behind all else, the sea with a program for hazy, flat colours. */
  void draw(DrawList list, Viewing viewing, Program hazy) {
    if (!lighting.equals(viewing.lighting())) {
      lighting = viewing.lighting();
      uploaded = null;
    }
    Camera camera = list.camera();
    if (viewing.underground()) {
      fill(below, -1, 1, list, viewing);
      return;
    }
    // The camera is upright, so the horizon is a row. Each side has a shader of its own, since
    // llvmpipe would work out both for every pixel.
    double row = -camera.forward().z() / Math.max(1e-9, camera.up().z() * Camera.TAN_HALF_HEIGHT);
    fill(plain, -1, Math.min(1, row), list, viewing);
    fill(above, Math.max(-1, row), 1, list, viewing);
    Horizon horizon = list.scene().ground().horizon();
    if (!list.culling().ground().seeThrough() && !horizon.sea().isEmpty()) {
      hazy.use(viewing);
      drawSea(horizon);
    }
  }

  int endFrame() {
    int taken = drawCalls;
    drawCalls = 0;
    return taken + sea.endFrame();
  }

  @Override
  public void close() {
    above.close();
    plain.close();
    below.close();
    sea.close();
    GL33C.glDeleteVertexArrays(vertexArray);
  }

  private void fill(Program program, double foot, double top, DrawList list, Viewing viewing) {
    if (foot >= top) {
      return;
    }
    Camera camera = list.camera();
    Scene scene = list.scene();
    boolean seeThrough = list.culling().ground().seeThrough();
    int land =
        seeThrough || viewing.underground()
            ? EARTH
            : lighting.lit(
                scene.ground().terrain().isPresent()
                    ? Hillside.WILD
                    : Mesher.colourOf(scene.landCover()),
                UP,
                1);
    Horizon horizon = scene.ground().horizon();
    double height = camera.eye().z() - horizon.level();
    program.use(viewing);
    program.set(
        "axes",
        new Matrix3d(
            new Vector3d(camera.right()).mul(camera.tanHalfWidth()),
            new Vector3d(camera.up()).mul(Camera.TAN_HALF_HEIGHT),
            camera.forward()));
    program.set("sun", lighting.toSun());
    program.set("land", new Vector3d(land >> 16 & 0xFF, land >> 8 & 0xFF, land & 0xFF).div(255));
    program.set("perEyeHeight", 1 / Math.max(1, height));
    program.set("leastSkyRise", Math.max(0, -height) / openMetres(scene, camera.eye()));
    program.set("gloom", Lighting.BELOW_GROUND);
    program.set("foot", foot);
    program.set("top", top);
    GL33C.glBindVertexArray(vertexArray);
    GL33C.glDrawArrays(GL33C.GL_TRIANGLE_STRIP, 0, 4);
    drawCalls++;
  }

  /** Returns how far from an eye below it the plain may be left out, as known ground lies there. */
  private static double openMetres(Scene scene, Vector3dc eye) {
    Box known = scene.boundsWithFlank();
    double toEdge =
        Math.min(
            known.sizeX() / 2 - Math.abs(eye.x() - known.centreX()),
            known.sizeY() / 2 - Math.abs(eye.y() - known.centreY()));
    return toEdge > 0 ? Math.min(MOST_OPEN_METRES, toEdge) : Camera.NEAR_METRES;
  }

  private void drawSea(Horizon horizon) {
    if (horizon != uploaded) {
      upload(horizon);
    }
    GL33C.glEnable(GL33C.GL_DEPTH_CLAMP);
    GL33C.glDepthRange(1, 1);
    sea.draw(GL33C.GL_TRIANGLES, 0, sea.indexCount());
    GL33C.glDepthRange(0, 1);
    GL33C.glDisable(GL33C.GL_DEPTH_CLAMP);
  }

  private void upload(Horizon horizon) {
    int colour = lighting.lit(Mesher.colourOf(Cover.WATER), UP, 1);
    IntList words = new IntList();
    for (Polygon piece : horizon.sea()) {
      Coordinate[] corners = piece.getCoordinates();
      for (int corner : new int[] {0, 1, 2, 0, 2, 3}) {
        Packed.add(words, corners[corner].x, corners[corner].y, horizon.level(), colour);
      }
    }
    sea.clear();
    sea.add(
        new Packed(
            words.toArray(), IntStream.range(0, words.size() / Packed.FLAT_WORDS).toArray()));
    uploaded = horizon;
  }
}
