package org.insula.render;

import org.insula.core.shape.Cover;
import org.insula.meshing.Mesher;
import org.insula.visibility.Camera;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lwjgl.opengl.GL33C;

/** Fills what the city has left empty with sky and distant land. */
final class SkyPass implements AutoCloseable {
  private static final Vector3dc UP = new Vector3d(0, 0, 1);

  private final Program program = new Program("sky");
  private final int vertexArray = GL33C.glGenVertexArrays();

  void draw(Camera camera, Viewing viewing, Cover landCover) {
    int land = Lighting.lit(Mesher.colourOf(landCover), UP, 1);
    program.use(viewing);
    program.set(
        "axes",
        new Matrix3d(
            new Vector3d(camera.right()).mul(camera.tanHalfWidth()),
            new Vector3d(camera.up()).mul(Camera.TAN_HALF_HEIGHT),
            camera.forward()));
    program.set("sun", Lighting.SUN);
    program.set("land", new Vector3d(land >> 16 & 0xFF, land >> 8 & 0xFF, land & 0xFF).div(255));
    program.set("perEyeHeight", 1 / viewing.eyeHeight());
    GL33C.glBindVertexArray(vertexArray);
    GL33C.glDrawArrays(GL33C.GL_TRIANGLE_STRIP, 0, 4);
  }

  @Override
  public void close() {
    program.close();
    GL33C.glDeleteVertexArrays(vertexArray);
  }
}
