package org.insula.render;

import java.util.function.IntSupplier;
import org.insula.visibility.Camera;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** Leads a frame with several samples to a pixel through a framebuffer of its own. */
final class Multisampling implements AutoCloseable {
  private @Nullable Framebuffer kept;
  private int samples = 1;

  void setSamples(int value) {
    samples = value;
  }

  boolean isOff() {
    return samples == 1;
  }

  /** Has a frame drawn so that it ends in the bound framebuffer, and returns what that returns. */
  int around(Camera camera, IntSupplier drawing) {
    if (isOff()) {
      return drawing.getAsInt();
    }
    int target = GL33C.glGetInteger(GL33C.GL_DRAW_FRAMEBUFFER_BINDING);
    Framebuffer own = kept;
    if (own == null || !own.fits(camera, samples)) {
      close();
      own = new Framebuffer(camera.width(), camera.height(), samples);
      kept = own;
    }
    own.bind();
    int result = drawing.getAsInt();
    own.resolveInto(target);
    return result;
  }

  @Override
  public void close() {
    Framebuffer own = kept;
    if (own != null) {
      own.close();
    }
    kept = null;
  }
}
