package org.insula.render;

import org.insula.core.Refusal;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.Configuration;

/** Binds OpenGL once for the process, whichever kind of context comes first. */
public final class OpenGl {
  private static boolean bound;

  private OpenGl() {}

  /** Makes the message for a machine on which nothing can be drawn. */
  public static Refusal unusable(String cause, @Nullable Throwable fault) {
    return new Refusal(
        "Cannot draw: "
            + cause
            + ". Insula needs OpenGL 3.3. Install your graphics card's driver, or Mesa; on Debian and Ubuntu: sudo apt-get install libgl1 libegl1 libegl-mesa0 libglx-mesa0 libgl1-mesa-dri",
        fault);
  }

  /**
   * Runs {@code binding} unless OpenGL is bound. The same entry points serve EGL and GLX contexts.
   */
  static synchronized void bind(Runnable binding) {
    if (!bound) {
      Configuration.OPENGL_EXPLICIT_INIT.set(true);
      binding.run();
      bound = true;
    }
  }

  /** Readies this thread for its current context, or refuses. */
  static GLCapabilities adoptCurrentContext() {
    try {
      bind(() -> GL.create());
      GLCapabilities capabilities = GL.createCapabilities();
      if (!capabilities.OpenGL33) {
        throw unusable(
            "this machine offers only OpenGL " + GL33C.glGetString(GL33C.GL_VERSION), null);
      }
      return capabilities;
    } catch (LinkageError | IllegalStateException e) {
      throw unusable("the OpenGL library does not start", e);
    }
  }

  /** Tells whether the current context draws on the processor. */
  static boolean isSoftware() {
    return String.valueOf(GL33C.glGetString(GL33C.GL_RENDERER)).contains("llvmpipe");
  }

  /** Turns a failed allocation into a message. */
  static void checkMemory(String what) {
    if (GL33C.glGetError() == GL33C.GL_OUT_OF_MEMORY) {
      throw new Refusal("Cannot draw: OpenGL has no memory left for " + what + ".");
    }
  }
}
