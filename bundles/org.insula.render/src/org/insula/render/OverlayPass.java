package org.insula.render;

import java.util.stream.IntStream;
import org.insula.geometry.IntList;
import org.insula.scene.Scene;
import org.insula.scene.Triangles;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** Draws an {@link Overlay}: strongly where it is in sight, and faintly where it is hidden. */
final class OverlayPass implements AutoCloseable {
  static final int HIGHLIGHT = 0xFF0A6CFF;

  private static final int FEW_WIRES = 12;

  private final Arena arena = new Arena(Packed.FLAT_WORDS);
  private final SketchPass sketches = new SketchPass();
  private final IntList words = new IntList();
  private Overlay uploaded = Overlay.NONE;
  private @Nullable Scene uploadedScene;
  private int triangleIndices;

  /** Needs blending on, and the flat program in use. */
  void draw(Overlay overlay, Scene scene) {
    drawMarks(overlay, scene);
    overlay.sketch().ifPresent(sketches::draw);
  }

  private void drawMarks(Overlay overlay, Scene scene) {
    if (scene != uploadedScene
        || !overlay.objectKeys().equals(uploaded.objectKeys())
        || !overlay.wires().equals(uploaded.wires())) {
      upload(overlay, scene);
    }
    if (arena.indexCount() == 0) {
      return;
    }
    GL33C.glBlendFunc(GL33C.GL_CONSTANT_ALPHA, GL33C.GL_ONE_MINUS_CONSTANT_ALPHA);
    GL33C.glEnable(GL33C.GL_POLYGON_OFFSET_FILL);
    GL33C.glEnable(GL33C.GL_DEPTH_CLAMP);
    GL33C.glPolygonOffset(-1, -2);
    GL33C.glLineWidth(overlay.wires().size() > FEW_WIRES ? 1 : 2);
    draw(GL33C.GL_GREATER, 0.16f, 0.4f);
    draw(GL33C.GL_LEQUAL, 0.68f, 1);
    GL33C.glDisable(GL33C.GL_DEPTH_CLAMP);
    GL33C.glDisable(GL33C.GL_POLYGON_OFFSET_FILL);
  }

  int endFrame() {
    return arena.endFrame() + sketches.endFrame();
  }

  @Override
  public void close() {
    arena.close();
    sketches.close();
  }

  private void draw(int depthTest, float faceOpacity, float lineOpacity) {
    GL33C.glDepthFunc(depthTest);
    GL33C.glBlendColor(0, 0, 0, faceOpacity);
    arena.draw(GL33C.GL_TRIANGLES, 0, triangleIndices);
    GL33C.glBlendColor(0, 0, 0, lineOpacity);
    arena.draw(GL33C.GL_LINES, triangleIndices, arena.indexCount() - triangleIndices);
  }

  private void upload(Overlay overlay, Scene scene) {
    words.truncate(0);
    overlay
        .holders()
        .ifPresentOrElse(
            all -> all.forEach(one -> one.visitObjects(overlay.objectKeys(), this::addObject)),
            () -> scene.visitObjects(overlay.objectKeys(), this::addObject));
    triangleIndices = words.size() / Packed.FLAT_WORDS;
    for (Wire wire : overlay.wires()) {
      wire.ends()
          .forEach(end -> Packed.add(words, end.x(), end.y(), end.z(), 0xFF000000 | wire.colour()));
    }
    arena.clear();
    arena.add(
        new Packed(
            words.toArray(), IntStream.range(0, words.size() / Packed.FLAT_WORDS).toArray()));
    uploaded = overlay;
    uploadedScene = scene;
  }

  private void addObject(Triangles triangles, int object) {
    Vector3d normal = new Vector3d();
    for (int triangle = triangles.firstTriangle(object);
        triangle < triangles.endTriangle(object);
        triangle++) {
      triangles.normal(triangle, normal);
      int colour = Lighting.USUAL.lit(HIGHLIGHT, normal, 0.7);
      int corners = triangles.material(triangle).doubleSided() ? 6 : 3;
      for (int i = 0; i < corners; i++) {
        int vertex = triangles.vertex(3 * triangle + Math.min(i, 5 - i));
        Packed.add(
            words,
            triangles.coordinate(vertex, 0),
            triangles.coordinate(vertex, 1),
            triangles.coordinate(vertex, 2),
            colour);
      }
    }
  }
}
